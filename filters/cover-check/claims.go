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
	problem := cmp.Or(opt.problemFor(doc), result.SCC)
	ask := func(of *formats.Document) (question, error) { return opt.ask(job, of, problem) }
	var v *verdict
	switch {
	case claimed.Sets == nil && claimed.Problem == result.Critical && problem == result.Critical:
		return examineQuotient(doc, original)
	case claimed.Sets == nil:
		err = errors.New("the graph carries no sets; pipe in a solver's result, or give --sets FILE")
	case claimed.Clusters && !problem.Modifies():
		err = errors.New("a cluster graph solves scc, cvs, ecc, cevs or ce; choose one of those for -p")
	case claimed.Clusters:
		v, err = judgeClusters(doc, original, ask, claimed)
	default:
		v, err = judgeAnnotated(doc, original, ask, claimed)
	}
	if err != nil {
		return nil, err
	}
	if v.answers(claimed) {
		v.confirmed = claimed.On(doc)
		if claimed.Clusters {
			v.confirmed.EdgeAttrs = doc.EdgeAttrs // the added edges stay marked
		}
		if len(v.Faults) == 0 {
			v.compareFigures(claimed)
			v.compareStatus(claimed)
			v.compareAnswer(claimed)
		}
	} else if problem == claimed.Problem {
		v.unchecked = append(v.unchecked, "the result's own figures, which are for other costs")
	}
	return v, nil
}

// An asker returns the question for sets in a graph.
type asker func(*formats.Document) (question, error)

// judgeAnnotated checks a graph that carries sets. The original may be nil.
func judgeAnnotated(doc, original *formats.Document, ask asker, claimed result.Result) (*verdict, error) {
	q, err := ask(doc)
	if err != nil {
		return nil, err
	}
	v := judge(doc, q, claimed.Sets)
	if original != nil {
		v.compareGraphs(doc, original)
	}
	if len(v.Faults) == 0 && q.answers(claimed) {
		v.compareMarks(doc)
	}
	return v, nil
}

func (v *verdict) compareFigures(claimed result.Result) {
	said, found := claimed.CostAmount(), v.found.CostAmount()
	if said != nil && found != nil && *said != *found {
		v.Faultf("it claims cost=%s, but the sets give %s", said, found)
	}
	for _, figure := range []struct {
		name           string
		claimed, found *int
	}{
		{"additions", claimed.Additions, v.found.Additions},
		{"deletions", claimed.Deletions, v.found.Deletions},
		{"splits", claimed.Splits, v.found.Splits},
	} {
		if figure.claimed != nil && figure.found != nil && *figure.claimed != *figure.found {
			v.Faultf("it claims %s=%d, but the sets give %d", figure.name, *figure.claimed, *figure.found)
		}
	}
}

// boundOf returns the bound that a result claims, or nil, and its side.
func boundOf(claimed result.Result) (bound *result.Amount, side string) {
	if !claimed.Problem.Definition().Maximises {
		return claimed.LowerBoundAmount(), "lower"
	}
	if claimed.UpperBound != nil {
		bound = new(result.Amount(*claimed.UpperBound))
	}
	return bound, "upper"
}

// compareStatus checks the bound and the status against the cost.
func (v *verdict) compareStatus(claimed result.Result) {
	cost := v.found.CostAmount()
	if cost == nil {
		return
	}
	bound, side := boundOf(claimed)
	met := bound != nil && *bound == *cost
	switch {
	case bound != nil && !met && (*bound > *cost) == (side == "lower"):
		v.Faultf("it claims the %s bound %s, which its own cost of %s refutes", side, bound, cost)
	case claimed.Status == result.Optimal && !met:
		v.Faultf("it claims to be optimal, but has no %s bound equal to its cost of %s", side, cost)
	case claimed.Status == result.Feasible && met:
		v.Faultf("it claims to be only feasible, but its %s bound equals its cost", side)
	case !slices.Contains([]result.Status{"", result.Optimal, result.Feasible}, claimed.Status):
		v.Faultf("its status is %q, which is neither optimal nor feasible", claimed.Status)
	}
	if bound == nil {
		return
	}
	v.claims.bound = bound
	var rests []string
	if met {
		rests = append(rests, `"optimal"`)
	}
	if claimed.Answer == result.No && side == "lower" {
		v.claims.refuted = claimed.BudgetAmount()
		rests = append(rests, `the answer "no"`)
	}
	note := fmt.Sprintf("the %s bound %s", side, bound)
	switch len(rests) {
	case 1:
		note += ", on which " + rests[0] + " rests"
	case 2:
		note += ", on which " + strings.Join(rests, " and ") + " rest"
	}
	v.claims.note = note
	v.unchecked = append(v.unchecked, note)
}

// compareAnswer checks that the answer follows from the budget, cost and bound.
func (v *verdict) compareAnswer(claimed result.Result) {
	cost, bound, k := v.found.CostAmount(), claimed.LowerBoundAmount(), claimed.BudgetAmount()
	if claimed.Answer == "" || cost == nil {
		return
	}
	if k == nil {
		v.Faultf("it answers %q, but has no budget k", claimed.Answer)
		return
	}
	follows := result.Unknown
	switch {
	case claimed.Problem.Definition().Maximises:
		if *cost > *k {
			follows = result.No
		}
	case *cost <= *k:
		follows = result.Yes
	case bound != nil && *bound > *k:
		follows = result.No
	}
	if claimed.Answer != follows {
		v.Faultf("it answers %q for k=%s, but its cost and bound give %q", claimed.Answer, k, follows)
	}
}
