package result

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/modify"
	"example.com/cleave/formats"
)

// ClusterGraph returns the cluster graph that the solution on doc results in.
// Copies keep their attributes and name their origin, and added edges are marked.
// It refuses a graph of more than maxEdges edges.
func ClusterGraph(doc *formats.Document, maxEdges int) (*formats.Document, error) {
	r, err := Read(doc)
	if err != nil {
		return nil, err
	}
	if !r.Problem.Modifies() || r.Sets == nil {
		return nil, errors.New("only a solution of scc, cvs, ecc, cevs or ce has a cluster graph")
	}
	plan := modify.New(r.Costs.Graph(doc), r.Sets)
	limit := min(maxEdges, graph.MaxSize)
	if _, size := plan.ClusterSize(); size > limit {
		return nil, formats.Errorf(0, "the cluster graph would have %d edges, past the limit of %d; raise %v",
			size, limit, formats.Setting{Option: "MaxEdges"})
	}
	clusters := plan.Clusters()
	r.Sets = clusters.Sets
	r.Clusters = true
	r.Shard = nil
	out := r.On(&formats.Document{
		Name: doc.Name, Graph: clusters.Graph, Names: CopyNames(doc, clusters.Origin), Attrs: doc.Attrs,
	})
	for v, origin := range clusters.Origin {
		out.VertexAttrs.Set(v, doc.VertexAttrs.At(int(origin)).With(formats.Attr{Key: KeyOrigin, Value: doc.Names.At(origin)}))
	}
	added := formats.Attrs{{Key: KeyEdit, Value: Add}}
	for i, e := range clusters.Graph.Edges() {
		attrs := added
		if out.CopyEdge(i, doc, clusters.Origin[e.U], clusters.Origin[e.V]) {
			attrs = out.EdgeAttrs.At(i)
		}
		if r.Costs.Apart(attrs) {
			attrs = attrs.With(added...)
		}
		out.EdgeAttrs.Set(i, attrs)
	}
	return out, nil
}

// CopyNames names the vertices that splits leave, given the origin of each. The
// vertices of doc come first and keep their names. The further copies of "v" are
// "v~2", "v~3" and so on, with more tildes if such a name is taken.
func CopyNames(doc *formats.Document, origins []int32) formats.Names {
	var names formats.Names
	taken := map[string]bool{}
	copies := slices.Repeat([]int32{1}, doc.Graph.Order())
	for v, origin := range origins {
		name := doc.Names.At(origin)
		if v != int(origin) {
			copies[origin]++
			stem, number := name+"~", strconv.Itoa(int(copies[origin]))
			for taken[stem+number] {
				stem += "~"
			}
			name = stem + number
		}
		if strings.Contains(name, "~") {
			taken[name] = true
		}
		names.Append(name)
	}
	return names
}
