package main

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A verdict is what has been found out about one solution.
type verdict struct {
	*check.Checker
	question
	doc       *formats.Document // the graph that the sets lie in
	found     result.Result     // worked out here; nothing in it is taken on trust
	units     int               // found's cost, in the unit of the question
	form      string            // what was examined, if not a solution as such
	unchecked []string
	claims    boundClaims
	partial   bool // whether doc lacks edges of the graph that was solved
	// confirmed is the input, if its own claims were compared with found.
	confirmed *formats.Document
}

func quoted(names *formats.Names) func(int32) string {
	return func(v int32) string { return strconv.Quote(names.At(v)) }
}

// judge tests sets against the definition of a problem, and works out their cost.
func judge(doc *formats.Document, q question, sets cover.Family) *verdict {
	v := &verdict{Checker: check.New(doc.Graph, sets, quoted(&doc.Names)), question: q, doc: doc, form: "solution"}
	v.found = result.Result{Problem: q.problem, Sets: sets, Costs: q.costs}
	switch q.problem.Definition().Shape {
	case result.Cliques:
		v.Cliques()
		frame.RequireCover(v.Checker, q.problem)
		if q.problem.Modifies() {
			v.found.Splits = new(v.Splits())
		}
		v.setCost(q.problem.CliqueCost(len(sets), v.Size(), v.Splits()))
	case result.AnySets:
		frame.RequireCover(v.Checker, q.problem)
		v.setBill(v.bill())
	case result.Stars:
		v.setCost(v.Packing())
	case result.CriticalCliques:
		v.Critical()
	}
	return v
}

// bill counts the modifications that the sets stand for, and their cost.
func (v *verdict) bill() check.Bill {
	if v.model != nil {
		return v.Bill(v.model)
	}
	additions, deletions := v.Edits()
	splits := v.Splits()
	return check.Bill{Additions: additions, Deletions: deletions, Splits: splits, Cost: additions + deletions + splits}
}

func (v *verdict) setBill(b check.Bill) {
	v.found.Additions, v.found.Deletions, v.found.Splits = &b.Additions, &b.Deletions, &b.Splits
	v.setCost(b.Cost)
}

func (v *verdict) setCost(units int) {
	v.units = units
	v.found.SetCost(v.unit().Amount(units))
}

// report prints the verdict and sets the exit status. It returns the annotated
// graph if the solution is valid.
func (v *verdict) report(job *frame.Job, budget *frame.Budget) (*formats.Document, error) {
	if v.costs != nil && v.units > result.MaxUnits {
		return nil, v.costs.TooLarge()
	}
	what := v.subject()
	if len(v.Faults) > 0 {
		job.Report(cli.No)
		job.Printf("INVALID %s", what)
		for _, fault := range v.Faults {
			job.Printf("%s", fault)
		}
		if v.More {
			job.Printf("and more faults")
		}
		return nil, nil
	}
	job.Printf("valid %s: %s", what, v.figures())
	if v.costs != nil {
		job.Printf("costs: %s", v.costs)
	} else {
		v.reportCuts(job)
	}
	for _, what := range v.unchecked {
		job.Printf("not checked: %s", what)
	}
	// A result has answered the budget that it carries; compare has checked that.
	cost := v.found.CostAmount()
	if cost != nil && (v.confirmed == nil || budget.Given()) {
		k, err := budget.Under(job.Doc, v.problem, v.costs)
		if err != nil {
			return nil, err
		}
		if k != nil && *cost > *k {
			job.Report(cli.No)
			job.Printf("OVER BUDGET: %s is more than %s", cost, k)
		}
	}
	if v.confirmed != nil {
		return v.confirmed, nil
	}
	return v.found.On(v.doc), nil
}

func (v *verdict) subject() string {
	switch {
	case v.found.Problem == result.Packing:
		return "packing"
	case v.found.Problem == result.Critical && v.form == "solution":
		return "partition into critical cliques"
	case v.found.Problem == result.Critical:
		return v.form
	}
	return string(v.found.Problem) + " " + v.form
}

func (v *verdict) figures() string {
	r := v.found
	switch {
	case r.Problem == result.Packing && v.Size() == 3*len(r.Sets):
		return fmt.Sprintf("value %d, %s", *r.Cost, formats.Count(len(r.Sets), "path"))
	case r.Problem == result.Packing:
		return fmt.Sprintf("value %d, %s", *r.Cost, formats.Count(len(r.Sets), "star"))
	case r.Problem == result.Critical:
		return formats.Count(len(r.Sets), "critical clique")
	}
	text := fmt.Sprintf("cost %s, %s", r.CostAmount(), formats.Count(len(r.Sets), "set"))
	if r.Problem.Edits() {
		text += ", " + formats.Count(*r.Additions, "addition") + ", " + formats.Count(*r.Deletions, "deletion")
	}
	if r.Problem.Definition().CountsSplits {
		text += ", " + formats.Count(*r.Splits, "split")
	}
	return text
}

// reportCuts names the critical cliques that a cover cuts.
func (v *verdict) reportCuts(job *frame.Job) {
	shape := v.problem.Definition().Shape
	if shape == result.Stars || shape == result.CriticalCliques || v.found.Clusters {
		return
	}
	cut := v.Cut()
	if len(cut) == 0 {
		if v.found.Problem.Edits() {
			job.Printf("cuts no critical clique")
		}
		return
	}
	spellClass := func(class []int32) string { return "{" + firstFew(class, quoted(&v.doc.Names)) + "}" }
	job.Printf("cuts %s: %s", formats.Count(len(cut), "critical clique"), firstFew(cut, spellClass))
}

func firstFew[T any](items []T, spell func(T) string) string {
	const few = 10
	var words []string
	for _, item := range items[:min(len(items), few)] {
		words = append(words, spell(item))
	}
	if len(items) > few {
		words = append(words, "...")
	}
	return strings.Join(words, ", ")
}
