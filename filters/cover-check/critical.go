package main

import (
	"strings"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// examineQuotient checks a critical clique graph, in which no two vertices can
// have the same closed neighbourhood.
func examineQuotient(doc, original *formats.Document) (*verdict, error) {
	alone := make(cover.Family, doc.Graph.Order())
	for u := range alone {
		alone[u] = []int32{int32(u)}
	}
	v := judge(doc, result.Critical, alone)
	v.form, v.confirmed = "critical clique graph", doc
	for _, class := range alone {
		v.compareReducible(doc, class)
	}
	v.unchecked = append(v.unchecked, "the members")
	return v, nil
}

// compareReducible checks what the members of a critical clique say of it.
func (v *verdict) compareReducible(doc *formats.Document, class []int32) {
	var truth *bool
	for _, u := range class {
		attr, marked := doc.VertexAttrs.At(int(u)).Get("reducible")
		if marked && truth == nil {
			truth = new(v.Simplicial(u))
		}
		if marked && strings.EqualFold(attr.Value, "true") != *truth {
			v.Faultf("the vertex %q has reducible=%s, but it is %t that its neighbours form a clique", doc.Names.At(u), attr.Value, *truth)
		}
	}
}
