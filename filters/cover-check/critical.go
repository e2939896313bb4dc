package main

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

const quotientForm = "critical clique graph"

// examineQuotient checks a critical clique graph, in which no two vertices can
// have the same closed neighbourhood. The original may be nil.
func examineQuotient(doc, original *formats.Document) (*verdict, error) {
	alone := make(cover.Family, doc.Graph.Order())
	for u := range alone {
		alone[u] = []int32{int32(u)}
	}
	v := judge(doc, question{problem: result.Critical}, alone)
	v.form = quotientForm
	v.confirmed = doc
	for _, class := range alone {
		v.compareReducible(doc, class)
	}
	if original == nil {
		v.unchecked = append(v.unchecked, "the members; give --original")
		return v, nil
	}
	classes, err := v.members(original)
	if err != nil || len(v.Faults) > 0 {
		return v, err
	}
	v.absorb(judge(original, v.question, classes))
	if len(v.Faults) == 0 {
		v.compareQuotient(original, classes)
	}
	return v, nil
}

// members returns the vertices of the original that each vertex stands for.
func (v *verdict) members(original *formats.Document) (cover.Family, error) {
	index := lists.Index(&original.Names)
	name := quoted(&v.doc.Names)
	classes := make(cover.Family, v.doc.Graph.Order())
	for u := range int32(len(classes)) {
		attrs := v.doc.VertexAttrs.At(int(u))
		names, err := result.MemberNames(attrs)
		if err != nil {
			return nil, fmt.Errorf("vertex %s: %w", name(u), err)
		}
		if count, ok := attrs.Get(result.KeyMemberCount); ok && count.Value != strconv.Itoa(len(names)) {
			v.Faultf("the vertex %s has member_count=%s, but lists %d", name(u), count.Value, len(names))
		}
		for _, member := range names {
			w, found := index[member]
			if !found {
				v.Faultf("the original has no vertex %q", member)
			}
			classes[u] = append(classes[u], w)
		}
	}
	return classes, nil
}

// compareQuotient requires two vertices to be adjacent just when their members,
// which are the critical cliques of the original, are.
func (v *verdict) compareQuotient(original *formats.Document, classes cover.Family) {
	name := quoted(&v.doc.Names)
	class := classes.Memberships(original.Graph.Order())
	for _, e := range v.doc.Graph.Edges() {
		if !original.Graph.HasEdge(classes[e.U][0], classes[e.V][0]) {
			v.Faultf("%s and %s are adjacent, but their members are not", name(e.U), name(e.V))
		}
	}
	for _, e := range original.Graph.Edges() {
		a, b := class[e.U][0], class[e.V][0]
		if classes[a][0] == e.U && classes[b][0] == e.V && !v.doc.Graph.HasEdge(a, b) {
			v.Faultf("%s and %s are not adjacent, but their members are", name(a), name(b))
		}
	}
}

// compareReducible checks what the members of a critical clique say of it.
func (v *verdict) compareReducible(doc *formats.Document, class []int32) {
	var truth *bool
	for _, u := range class {
		attr, marked := doc.VertexAttrs.At(int(u)).Get(result.KeyReducible)
		if marked && truth == nil {
			truth = new(v.Simplicial(u))
		}
		if marked && strings.EqualFold(attr.Value, "true") != *truth {
			v.Faultf("the vertex %q has reducible=%s, but it is %t that its neighbours form a clique",
				doc.Names.At(u), attr.Value, *truth)
		}
	}
}
