package main

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
)

// compareGraphs requires doc to have the vertices and edges of original.
func (v *verdict) compareGraphs(doc, original *formats.Document) {
	v.contains(original, doc, "the original")
	v.contains(doc, original, "the result")
	if len(v.Faults) == 0 && v.costs != nil && v.costs.WeightKey != "" {
		v.compareWeights(doc, original)
	}
}

// compareWeights requires the edges of doc, which are those of original, to have
// the same weights there.
func (v *verdict) compareWeights(doc, original *formats.Document) {
	model, err := v.costs.Model(original)
	if err != nil {
		v.Faultf("in the original, %v", err)
		return
	}
	index := lists.Index(&original.Names)
	for i, e := range doc.Graph.Edges() {
		from, to := doc.Names.At(e.U), doc.Names.At(e.V)
		if model.Weights[original.Graph.EdgeIndex(index[from], index[to])] != v.model.Weights[i] {
			v.Faultf("the edge %q -- %q has another %s in the original", from, to, v.costs.WeightKey)
		}
	}
}

// contains requires whole, which messages call so, to hold all that part does.
func (v *verdict) contains(whole, part *formats.Document, called string) {
	index := lists.Index(&whole.Names)
	name := quoted(&part.Names)
	same := make([]int32, part.Graph.Order())
	complete := true
	for u := range int32(len(same)) {
		w, found := index[part.Names.At(u)]
		same[u] = w
		if !found {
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
