package result

import (
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// The keys of the annotations on an instance that was made from another.
const (
	KeySourceProblem = "source_problem" // the problem that it was made from
	KeySourceBudget  = "source_k"       // the budget of that problem
	KeyUniversal     = "universal"      // on a vertex that was added next to all others
)

// Derive returns a document for a graph g that was made from that of doc. Vertex
// v has the attributes of origin[v], unless that is past the vertices of doc, and
// an edge has those of the edge between the origins of its ends, if there is one.
// The vertices are yet to be named.
func Derive(doc *formats.Document, g *graph.Graph, origin []int32) *formats.Document {
	out := &formats.Document{Name: doc.Name, Graph: g, Attrs: doc.Attrs}
	if len(doc.VertexAttrs) > 0 {
		out.VertexAttrs = make(formats.Table, len(origin))
		for v, was := range origin {
			out.VertexAttrs[v] = doc.VertexAttrs.At(int(was))
		}
	}
	if len(doc.EdgeAttrs) == 0 {
		return out
	}
	for i, e := range g.Edges() {
		if u, v := origin[e.U], origin[e.V]; int(max(u, v)) < doc.Graph.Order() {
			out.CopyEdge(i, doc, u, v)
		}
	}
	return out
}
