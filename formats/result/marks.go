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
	apart *graph.Graph // the pairs of negative weight, or nil
}

// MarksOf indexes the sets of doc, in time linear in their total size.
func MarksOf(doc *formats.Document) Marks {
	if doc.Sets == nil {
		return Marks{}
	}
	m := Marks{lists: doc.Sets.Memberships(doc.Graph.Order()), edits: ProblemOf(doc).Edits()}
	costs, _ := CostsOf(doc) // costs that cannot be read set no pair apart
	if apart := costs.apartPairs(doc); apart != nil {
		m.apart = graph.New(doc.Graph.Order(), apart)
	}
	return m
}

// Vertex returns the sets that hold v. The slice must not be changed.
func (m Marks) Vertex(v int32) []int32 {
	if m.lists == nil {
		return nil
	}
	return m.lists[v]
}

// Edge appends to sets those that hold both ends of e, and reports whether the
// solution deletes e. A pair of negative weight is no edge, and so is never deleted.
func (m Marks) Edge(sets []int32, e graph.Edge) (_ []int32, deleted bool) {
	few, many := m.Vertex(e.U), m.Vertex(e.V)
	if len(few) > len(many) {
		few, many = many, few
	}
	before := len(sets)
	for _, set := range few {
		at, found := slices.BinarySearch(many, set)
		many = many[at:]
		if found {
			sets = append(sets, set)
		}
	}
	return sets, m.edits && len(sets) == before && (m.apart == nil || !m.apart.HasEdge(e.U, e.V))
}
