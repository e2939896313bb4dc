package lists

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// Replay makes steps on a graph whose vertices have the given names, and returns the
// clusters that result, as sets of the graph's own vertices. If edited is not nil,
// it is told of each addition and deletion, by the vertices that the ends came from.
//
// A step that is not possible is a *formats.Error. Any other error says why the
// steps leave no cluster graph.
func Replay(g *graph.Graph, names *formats.Names, steps []Step, edited func(u, v int32)) (cover.Family, error) {
	r := &replay{edited: edited}
	for v := range int32(g.Order()) {
		r.names.Append(names.At(v))
	}
	r.index = Index(&r.names)
	r.Replay = check.NewReplay(g, func(v int32) string { return strconv.Quote(r.names.At(v)) })
	for _, step := range steps {
		if err := r.make(step); err != nil {
			return nil, &formats.Error{Line: step.Line, Message: err.Error()}
		}
	}
	return r.Clusters()
}

// A replay is a graph under modification, whose vertices have names.
type replay struct {
	*check.Replay
	names  formats.Names
	index  map[string]int32
	edited func(u, v int32)
}

func (r *replay) make(step Step) error {
	mentioned := slices.Concat([]string{step.U}, step.Kept, step.Given)
	if step.Verb != Split {
		mentioned = append(mentioned, step.V)
	}
	var vertices []int32
	for _, name := range mentioned {
		v, ok := r.index[name]
		if !ok {
			return fmt.Errorf("there is no vertex %q", name)
		}
		vertices = append(vertices, v)
	}
	if step.Verb != Split {
		return r.edit(step.Verb, vertices[0], vertices[1])
	}
	if _, taken := r.index[step.V]; taken {
		return fmt.Errorf("there is a vertex %q already", step.V)
	}
	r.index[step.V] = r.names.Append(step.V)
	return r.Split(vertices[0], vertices[1:1+len(step.Kept)], vertices[1+len(step.Kept):])
}

func (r *replay) edit(verb Verb, u, v int32) error {
	if r.edited != nil {
		r.edited(r.Origin(u), r.Origin(v))
	}
	if verb == Add {
		return r.Add(u, v)
	}
	return r.Delete(u, v)
}
