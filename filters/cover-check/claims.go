package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// examineResult checks the result that a graph carries.
func examineResult(job *frame.Job, opt *options) (*verdict, error) {
	doc := job.Doc
	claimed, err := result.Read(doc)
	if err != nil {
		return nil, err
	}
	var original *formats.Document
	if opt.original.Given() {
		if original, err = opt.original.For(job); err != nil {
			return nil, err
		}
	}
	problem := cmp.Or(opt.problem, claimed.Problem, result.SCC)
	var v *verdict
	switch {
	case claimed.Sets == nil && claimed.Problem == result.Critical && problem == result.Critical:
		return examineQuotient(doc, original)
	case claimed.Sets == nil:
		return nil, errors.New("the graph carries no sets; pipe in a solver's result, or give --sets FILE")
	case claimed.Clusters:
		if v, err = judgeClusters(doc, original, problem, claimed); err != nil {
			return nil, err
		}
	default:
		v = judge(doc, problem, claimed.Sets)
		if original != nil {
			v.compareGraphs(doc, original)
		}
		if len(v.Faults) == 0 && problem == claimed.Problem {
			v.compareMarks(doc)
		}
	}
	if problem == claimed.Problem {
		v.confirmed = claimed.On(doc)
		if claimed.Clusters {
			v.confirmed.EdgeAttrs = doc.EdgeAttrs // the added edges stay marked
		}
		if len(v.Faults) == 0 {
			v.compareFigures(claimed)
			v.compareStatus(claimed)
			v.compareAnswer(claimed)
		}
	}
	return v, nil
}

func (v *verdict) compareFigures(claimed result.Result) {
	for _, figure := range []struct {
		name           string
		claimed, found *int
	}{
		{"cost", claimed.Cost, v.found.Cost},
		{"additions", claimed.Additions, v.found.Additions},
		{"deletions", claimed.Deletions, v.found.Deletions},
		{"splits", claimed.Splits, v.found.Splits},
	} {
		if figure.claimed != nil && figure.found != nil && *figure.claimed != *figure.found {
			v.Faultf("it claims %s=%d, but the sets give %d", figure.name, *figure.claimed, *figure.found)
		}
	}
}

// compareStatus checks the bound and the status against the cost.
func (v *verdict) compareStatus(claimed result.Result) {
	if v.found.Cost == nil {
		return
	}
	cost, bound, side := *v.found.Cost, claimed.LowerBound, "lower"
	if claimed.Problem == result.Packing {
		bound, side = claimed.UpperBound, "upper"
	}
	met := bound != nil && *bound == cost
	switch {
	case bound != nil && !met && (*bound > cost) == (side == "lower"):
		v.Faultf("it claims the %s bound %d, which its own cost of %d refutes", side, *bound, cost)
	case claimed.Status == result.Optimal && !met:
		v.Faultf("it claims to be optimal, but has no %s bound equal to its cost of %d", side, cost)
	case claimed.Status == result.Feasible && met:
		v.Faultf("it claims to be only feasible, but its %s bound equals its cost", side)
	case !slices.Contains([]result.Status{"", result.Optimal, result.Feasible}, claimed.Status):
		v.Faultf("its status is %q, which is neither optimal nor feasible", claimed.Status)
	}
	if bound == nil {
		return
	}
	var rests []string
	if met {
		rests = append(rests, `"optimal"`)
	}
	if claimed.Answer == result.No && side == "lower" {
		rests = append(rests, `the answer "no"`)
	}
	note := fmt.Sprintf("the %s bound %d", side, *bound)
	switch len(rests) {
	case 1:
		note += ", on which " + rests[0] + " rests"
	case 2:
		note += ", on which " + strings.Join(rests, " and ") + " rest"
	}
	v.unchecked = append(v.unchecked, note)
}

// compareAnswer checks that the answer follows from the budget, cost and bound.
func (v *verdict) compareAnswer(claimed result.Result) {
	if claimed.Answer == "" || v.found.Cost == nil {
		return
	}
	if claimed.Budget == nil {
		v.Faultf("it answers %q, but has no budget k", claimed.Answer)
		return
	}
	k, cost, follows := *claimed.Budget, *v.found.Cost, result.Unknown
	switch {
	case claimed.Problem == result.Packing:
		if cost > k {
			follows = result.No
		}
	case cost <= k:
		follows = result.Yes
	case claimed.LowerBound != nil && *claimed.LowerBound > k:
		follows = result.No
	}
	if claimed.Answer != follows {
		v.Faultf("it answers %q for k=%d, but its cost and bound give %q", claimed.Answer, k, follows)
	}
}

// compareMarks checks that the attributes of vertices and edges, which are what
// scripts and pictures use, tell the same story as the sets.
func (v *verdict) compareMarks(doc *formats.Document) {
	name := quoted(&doc.Names)
	numbers := make([][]int, doc.Graph.Order())
	for u := range int32(len(numbers)) {
		attrs := doc.VertexAttrs.At(int(u))
		listed, err := result.SetNumbers(attrs)
		if numbers[u] = listed; doc.Sets == nil {
			continue // the sets were made from these very numbers
		}
		numbers[u] = nil
		for _, set := range v.Holding(u) {
			numbers[u] = append(numbers[u], int(set)+1)
		}
		if _, marked := attrs.Get(result.KeySets); marked && (err != nil || !slices.Equal(listed, numbers[u])) {
			v.Faultf("the vertex %s lists the sets %v, but is in %v", name(u), listed, numbers[u])
		}
	}
	for i, e := range doc.Graph.Edges() {
		attrs := doc.EdgeAttrs.At(i)
		both := common(numbers[e.U], numbers[e.V])
		if _, marked := attrs.Get(result.KeySets); marked {
			if listed, err := result.SetNumbers(attrs); err != nil || !slices.Equal(listed, both) {
				v.Faultf("the edge %s -- %s lists the sets %v, but is in %v", name(e.U), name(e.V), listed, both)
			}
		}
		if edit, _ := attrs.Get(result.KeyEdit); v.found.Problem.Edits() && edit.Value == result.Delete && len(both) > 0 {
			v.Faultf("the edge %s -- %s is marked as deleted, but is in set %d", name(e.U), name(e.V), both[0])
		}
	}
	if v.found.Problem == result.Critical {
		for _, set := range v.found.Sets {
			v.compareReducible(doc, set)
		}
	}
}

// common returns the numbers in both of two increasing lists.
func common(few, many []int) (both []int) {
	if len(few) > len(many) {
		few, many = many, few
	}
	for _, number := range few {
		if _, found := slices.BinarySearch(many, number); found {
			both = append(both, number)
		}
	}
	return both
}
