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
	doc       *formats.Document // the graph that the sets lie in
	found     result.Result     // worked out here; nothing in it is taken on trust
	form      string            // what was examined, if not a solution as such
	unchecked []string
	// confirmed is the input, if its own claims were compared with found.
	confirmed *formats.Document
}

func quoted(names *formats.Names) func(int32) string {
	return func(v int32) string { return strconv.Quote(names.At(v)) }
}

// judge tests sets against the definition of a problem, and works out their cost.
func judge(doc *formats.Document, problem result.Problem, sets cover.Family) *verdict {
	c := check.New(doc.Graph, sets, quoted(&doc.Names))
	r := result.Result{Problem: problem, Sets: sets}
	switch problem {
	case result.SCC, result.CVS, result.ECC:
		c.Cliques()
		c.CoverEdges()
		r.Splits = new(c.Splits())
		r.Cost = map[result.Problem]*int{result.SCC: new(c.Size()), result.CVS: r.Splits, result.ECC: new(len(sets))}[problem]
	case result.NCC:
		c.Cliques()
		c.CoverVertices()
		r.Cost = new(len(sets))
	case result.CEVS, result.CE:
		if c.CoverVertices(); problem == result.CE {
			c.Disjoint()
		}
		additions, deletions := c.Edits()
		r.Additions, r.Deletions, r.Splits = &additions, &deletions, new(c.Splits())
		r.Cost = new(additions + deletions + *r.Splits)
	case result.Packing:
		r.Cost = new(c.Packing())
	case result.Critical:
		c.Critical()
	}
	return &verdict{Checker: c, doc: doc, found: r, form: "solution"}
}

// report prints the verdict and sets the exit status. It returns the annotated
// graph if the solution is valid.
func (v *verdict) report(job *frame.Job, budget *frame.Budget) (*formats.Document, error) {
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
	v.reportCuts(job)
	for _, what := range v.unchecked {
		job.Printf("not checked: %s", what)
	}
	// A result has answered the budget that it carries; compare has checked that.
	if v.found.Cost != nil && (v.confirmed == nil || budget.Given()) {
		k, err := budget.For(job.Doc, v.found.Problem)
		if err != nil {
			return nil, err
		}
		if k != nil && *v.found.Cost > *k {
			job.Report(cli.No)
			job.Printf("OVER BUDGET: %d is more than %d", *v.found.Cost, *k)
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
	text := fmt.Sprintf("cost %d, %s", *r.Cost, formats.Count(len(r.Sets), "set"))
	if r.Problem.Edits() {
		text += ", " + formats.Count(*r.Additions, "addition") + ", " + formats.Count(*r.Deletions, "deletion")
	}
	if r.Problem == result.SCC || r.Problem == result.CVS || r.Problem == result.CEVS {
		text += ", " + formats.Count(*r.Splits, "split")
	}
	return text
}

// reportCuts names the critical cliques that a cover cuts.
func (v *verdict) reportCuts(job *frame.Job) {
	if p := v.found.Problem; p == result.Packing || p == result.Critical || v.found.Clusters {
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
