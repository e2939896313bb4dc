package result

import (
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// Marks says which of a document's sets hold each vertex and edge. Sets are
// given by their indices, in increasing order.
type Marks struct {
	lists [][]int32
	edits bool
}

// MarksOf indexes the sets of doc, in time linear in their total size.
func MarksOf(doc *formats.Document) Marks {
	if doc.Sets == nil {
		return Marks{}
	}
	return Marks{doc.Sets.Memberships(doc.Graph.Order()), ProblemOf(doc).Edits()}
}

// Vertex returns the sets that hold v. The slice must not be changed.
func (m Marks) Vertex(v int32) []int32 {
	if m.lists == nil {
		return nil
	}
	return m.lists[v]
}

// Edge appends to sets those that hold both ends of e, and reports whether the
// solution deletes e.
func (m Marks) Edge(sets []int32, e graph.Edge) (_ []int32, deleted bool) {
	few, many := m.Vertex(e.U), m.Vertex(e.V)
	if len(few) > len(many) {
		few, many = many, few
	}
	before := len(sets)
	for _, set := range few {
		at, found := slices.BinarySearch(many, set)
		if many = many[at:]; found {
			sets = append(sets, set)
		}
	}
	return sets, m.edits && len(sets) == before
}
