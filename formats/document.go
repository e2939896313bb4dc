// Package formats holds the document that cleave's readers produce and its
// writers consume: a graph with its names and attributes.
//
// Package read makes documents from files, package result puts a solver's
// result on one, and package write prints it. The algorithms under core see
// only [Document.Graph], whose vertices are numbers that index the names and
// the attributes.
package formats

import (
	"slices"
	"strings"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A Document is a graph together with what a file says about it. All its text
// is valid UTF-8.
type Document struct {
	Name  string
	Graph *graph.Graph
	// Names holds a distinct name for each vertex.
	Names Names
	// Attrs are the attributes of the graph itself.
	Attrs Attrs
	// VertexAttrs is indexed by vertex, and EdgeAttrs by the edge's index in Graph.
	VertexAttrs, EdgeAttrs Table
	// Sets is the family of vertex sets that the document carries, if any.
	Sets cover.Family
	// Reversed marks, by index, the edges that the file gave from the greater vertex
	// to the smaller, if they have attributes that may refer to one end, such as
	// taillabel or source_type. It may be shorter than the number of edges, or nil.
	Reversed []bool
}

// Ends returns the ends of e, the edge with index i, in the order to which its
// attributes refer.
func (d *Document) Ends(i int, e graph.Edge) (tail, head int32) {
	if i < len(d.Reversed) && d.Reversed[i] {
		return max(e.U, e.V), min(e.U, e.V)
	}
	return min(e.U, e.V), max(e.U, e.V)
}

// CopyEdge gives the edge with index i the attributes of the edge uv of another
// document, and the same order of ends. The smaller end of edge i stands for u,
// and the greater for v. It reports whether u and v are adjacent.
func (d *Document) CopyEdge(i int, from *Document, u, v int32) bool {
	was := from.Graph.EdgeIndex(u, v)
	if was < 0 {
		return false
	}
	attrs := from.EdgeAttrs.At(was)
	d.EdgeAttrs.Set(i, attrs)
	tail, _ := from.Ends(was, graph.Edge{U: u, V: v})
	d.Orient(i, tail == v)
	return true
}

// Orient says whether the attributes that edge i now has take its greater end for
// its tail. The order of the ends is kept only if an attribute may depend on it.
func (d *Document) Orient(i int, reversed bool) {
	reversed = reversed && slices.ContainsFunc(d.EdgeAttrs.At(i), mayReferToAnEnd)
	if reversed && i >= len(d.Reversed) {
		d.Reversed = append(d.Reversed, make([]bool, i+1-len(d.Reversed))...)
	}
	if i < len(d.Reversed) {
		d.Reversed[i] = reversed
	}
}

// mayReferToAnEnd is false for a weight and for the marks of a result.
func mayReferToAnEnd(attr Attr) bool {
	return !strings.EqualFold(attr.Key, "weight") && attr.Key != "sets" && attr.Key != "edit"
}
