package main

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
)

// compareGraphs requires doc to have the vertices and edges of original.
func (v *verdict) compareGraphs(doc, original *formats.Document) {
	v.contains(original, doc, "the original")
	v.contains(doc, original, "the result")
}

// contains requires whole, which messages call so, to hold all that part does.
func (v *verdict) contains(whole, part *formats.Document, called string) {
	index, name := lists.Index(&whole.Names), quoted(&part.Names)
	same := make([]int32, part.Graph.Order())
	complete := true
	for u := range int32(len(same)) {
		var found bool
		if same[u], found = index[part.Names.At(u)]; !found {
			v.Faultf("%s has no vertex %s", called, name(u))
			complete = false
		}
	}
	for _, e := range part.Graph.Edges() {
		if complete && !whole.Graph.HasEdge(same[e.U], same[e.V]) {
			v.Faultf("%s has no edge %s -- %s", called, name(e.U), name(e.V))
		}
	}
}

// absorb adds the faults that another verdict found.
func (v *verdict) absorb(other *verdict) {
	for _, fault := range other.Faults {
		v.Faultf("%s", fault)
	}
	v.More = v.More || other.More
}
