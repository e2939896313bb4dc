// Package formats holds the document that cleave's readers produce and its
// writers consume: a graph with its names and attributes.
//
// Package read makes documents from files, package result puts a solver's
// result on one, and package write prints it. The algorithms under core see
// only [Document.Graph], whose vertices are numbers that index the names and
// the attributes.
package formats

import (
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
}
