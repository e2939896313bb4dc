package main

import (
	"cmp"
	"errors"

	"example.com/cleave/core/cost"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A question is what sets are judged by: a problem, and its costs on one graph.
type question struct {
	problem result.Problem
	costs   *result.Costs // nil if every modification costs 1
	model   *cost.Model
}

// problemFor returns the problem of -p, else the one that doc names, else cevs if
// the options are about clusters, else "".
func (opt *options) problemFor(doc *formats.Document) result.Problem {
	named := result.ProblemOf(doc)
	switch {
	case named.Edits(), named.Known() && !opt.costs.Given():
		return cmp.Or(opt.problem, named)
	case opt.costs.Given(), opt.truth.name != "":
		return cmp.Or(opt.problem, result.CEVS)
	}
	return opt.problem
}

// ask returns the question for sets in the graph of doc. The costs are those of the
// options, else those that the job's graph records.
func (opt *options) ask(job *frame.Job, doc *formats.Document, problem result.Problem) (question, error) {
	q := question{problem: problem}
	if !problem.Edits() {
		return q, nil
	}
	recorded, err := result.CostsOf(job.Doc)
	switch {
	case err != nil:
	case !opt.costs.Given():
		q.costs = recorded
		q.model, err = recorded.Model(doc)
	case opt.costs.PicksAdd() && (recorded == nil || recorded.Preset != "communities"):
		err = errors.New("--preset communities leaves the cost of an addition to the solver; give the --add-cost that it picked")
	default:
		q.costs, q.model, err = opt.costs.For(job, doc)
		if err == nil && opt.costs.PicksAdd() {
			q.costs.Add = recorded.Add
			q.costs.Unit = q.costs.Unit.Fit(recorded.Add)
			q.model, err = q.costs.Model(doc)
		}
	}
	return q, err
}

// answers reports whether a result is for this question.
func (q question) answers(claimed result.Result) bool {
	return q.problem == claimed.Problem && q.costs.Same(claimed.Costs)
}

// unit returns what costs are counted in.
func (q question) unit() result.Unit {
	if q.costs == nil {
		return 0
	}
	return q.costs.Unit
}

// pairCost returns what it costs to add or delete the edge uv of doc's graph.
func (q question) pairCost(doc *formats.Document, u, v int32) int {
	edge := doc.Graph.EdgeIndex(u, v)
	if edge < 0 {
		return q.model.Add
	}
	return max(q.model.Weight(edge), -q.model.Weight(edge))
}
