package check

import (
	"fmt"
	"maps"
	"slices"

	"example.com/cleave/core/graph"
)

// A Replay is a graph under modification. A step that is not possible returns an
// error and changes nothing. Every vertex passed to a step must exist.
type Replay struct {
	name      func(int32) string
	neighbors []map[int32]bool
	origin    []int32
}

// NewReplay starts from g. Errors call a vertex, or a copy, by its name.
func NewReplay(g *graph.Graph, name func(v int32) string) *Replay {
	r := &Replay{name: name}
	for v := range int32(g.Order()) {
		r.neighbors = append(r.neighbors, setOf(g.Neighbors(v)))
		r.origin = append(r.origin, v)
	}
	return r
}

func setOf(vertices []int32) map[int32]bool {
	set := make(map[int32]bool, len(vertices))
	for _, v := range vertices {
		set[v] = true
	}
	return set
}

// Origin returns the vertex of the first graph that v is a copy of, or v itself.
func (r *Replay) Origin(v int32) int32 { return r.origin[v] }

// Add adds the edge uv.
func (r *Replay) Add(u, v int32) error {
	switch {
	case u == v:
		return fmt.Errorf("an edge cannot join %s to itself", r.name(u))
	case r.neighbors[u][v]:
		return fmt.Errorf("%s and %s are adjacent already", r.name(u), r.name(v))
	}
	r.neighbors[u][v], r.neighbors[v][u] = true, true
	return nil
}

// Delete deletes the edge uv.
func (r *Replay) Delete(u, v int32) error {
	if !r.neighbors[u][v] {
		return fmt.Errorf("%s and %s are not adjacent", r.name(u), r.name(v))
	}
	delete(r.neighbors[u], v)
	delete(r.neighbors[v], u)
	return nil
}

// Split leaves v the neighbours kept, and gives the others to a copy that takes
// the next free number. Each neighbour must go to one of the two, or to both.
func (r *Replay) Split(v int32, kept, given []int32) error {
	for _, w := range slices.Concat(kept, given) {
		if !r.neighbors[v][w] {
			return fmt.Errorf("%s is not a neighbour of %s", r.name(w), r.name(v))
		}
	}
	keeps, gets := setOf(kept), setOf(given)
	for _, w := range slices.Sorted(maps.Keys(r.neighbors[v])) {
		if !keeps[w] && !gets[w] {
			return fmt.Errorf("neither copy of %s gets its neighbour %s", r.name(v), r.name(w))
		}
	}
	twin := int32(len(r.neighbors))
	for w := range gets {
		r.neighbors[w][twin] = true
		if !keeps[w] {
			delete(r.neighbors[w], v)
		}
	}
	r.neighbors[v] = keeps
	r.neighbors = append(r.neighbors, gets)
	r.origin = append(r.origin, r.origin[v])
	return nil
}

// Clusters returns the components of the graph as it now is, each as the origins
// of its vertices, or an error if one is not a clique.
func (r *Replay) Clusters() (clusters [][]int32, err error) {
	placed := make([]bool, len(r.neighbors))
	for v := range int32(len(r.neighbors)) {
		if placed[v] {
			continue
		}
		members := slices.Sorted(maps.Keys(r.neighbors[v]))
		cluster := []int32{r.origin[v]}
		for i, u := range members {
			for _, w := range members[:i] {
				if !r.neighbors[u][w] {
					return nil, r.inducedPath(w, v, u)
				}
			}
			placed[u] = true
			cluster = append(cluster, r.origin[u])
		}
		for _, u := range members {
			if len(r.neighbors[u]) == len(members) {
				continue
			}
			for _, w := range slices.Sorted(maps.Keys(r.neighbors[u])) {
				if w != v && !r.neighbors[v][w] {
					return nil, r.inducedPath(v, u, w)
				}
			}
		}
		slices.Sort(cluster)
		clusters = append(clusters, slices.Compact(cluster))
	}
	return clusters, nil
}

func (r *Replay) inducedPath(a, centre, b int32) error {
	return fmt.Errorf("the steps leave no cluster graph: %s and %s are not adjacent, but both are joined to %s",
		r.name(a), r.name(b), r.name(centre))
}
