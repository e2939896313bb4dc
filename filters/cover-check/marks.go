package main

import (
	"slices"
	"strconv"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// compareMarks checks that the attributes of vertices and edges, which are what
// scripts and pictures use, tell the same story as the sets.
func (v *verdict) compareMarks(doc *formats.Document) {
	name := quoted(&doc.Names)
	numbers := setNumbers(doc, v.found.Sets)
	var held []int
	for u := range int32(len(doc.VertexAttrs)) {
		if doc.Sets == nil {
			break // the sets were made from these very numbers
		}
		held = appendNumbers(held[:0], v.Holding(u), numbers)
		if listed, differs := listsOthers(doc.VertexAttrs[u], held); differs {
			v.Faultf("the vertex %s lists the sets %v, but is in %v", name(u), listed, held)
		}
	}
	var both []int32
	for i, e := range doc.Graph.Edges() {
		attrs := doc.EdgeAttrs.At(i)
		if len(attrs) == 0 {
			continue
		}
		both = appendCommon(both[:0], v.Holding(e.U), v.Holding(e.V))
		held = appendNumbers(held[:0], both, numbers)
		if listed, differs := listsOthers(attrs, held); differs {
			v.Faultf("the edge %s -- %s lists the sets %v, but is in %v", name(e.U), name(e.V), listed, held)
		}
		if edit, marked := attrs.Get(result.KeyEdit); marked && v.problem.Edits() {
			v.compareEdit(e, edit.Value, v.costs.Apart(attrs), held)
		}
	}
	if v.problem == result.Critical {
		for _, set := range v.found.Sets {
			v.compareReducible(doc, set)
		}
	}
}

// compareEdit checks the mark of an edge that lies in the given sets. If apart, its
// weight is negative.
func (v *verdict) compareEdit(e graph.Edge, edit string, apart bool, sets []int) {
	fault := ""
	switch {
	case edit == result.Delete && len(sets) > 0:
		fault = "deleted, but is in set " + strconv.Itoa(sets[0])
	case edit == result.Delete && apart:
		fault = "deleted, but its negative weight makes it no edge"
	case edit == result.Add && v.costs != nil && (!apart || len(sets) == 0):
		fault = "added, but is not a pair of negative weight in a set"
	default:
		return
	}
	v.Faultf("the edge %q -- %q is marked as %s", v.doc.Names.At(e.U), v.doc.Names.At(e.V), fault)
}

// setNumbers returns the numbers by which doc calls its sets, or nil if they count
// from 1. Those that only the attributes of the vertices give may have gaps.
func setNumbers(doc *formats.Document, sets cover.Family) []int {
	if doc.Sets != nil || len(sets) == 0 {
		return nil
	}
	// The sets were made from these very attributes, so they can be read.
	member := sets[len(sets)-1][0]
	if listed, _ := result.SetNumbers(doc.VertexAttrs.At(int(member))); slices.Max(listed) == len(sets) {
		return nil
	}
	numbers, _ := result.UsedNumbers(doc)
	return numbers
}

func appendNumbers(list []int, sets []int32, numbers []int) []int {
	for _, set := range sets {
		if numbers == nil {
			list = append(list, int(set)+1)
		} else {
			list = append(list, numbers[set])
		}
	}
	return list
}

// listsOthers reports whether attrs list other sets than want, and if so which.
func listsOthers(attrs formats.Attrs, want []int) (listed []int, differs bool) {
	attr, marked := attrs.Get(result.KeySets)
	if !marked {
		return nil, false
	}
	var buffer [32]int
	numbers, err := result.AppendSetNumbers(buffer[:0], attr.Value)
	if err == nil && slices.Equal(numbers, want) {
		return nil, false
	}
	return append(listed, numbers...), true
}

// appendCommon appends the members of both of two increasing lists.
func appendCommon(both, few, many []int32) []int32 {
	if len(few) > len(many) {
		few, many = many, few
	}
	for _, set := range few {
		if _, found := slices.BinarySearch(many, set); found {
			both = append(both, set)
		}
	}
	return both
}
