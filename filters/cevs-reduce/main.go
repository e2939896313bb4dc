// Cevs-reduce runs any stretch of the reductions NCC → SCC → CVS → CEVS, and
// lifts solutions back. See cevs-reduce(1).
package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/reduction"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/filters/internal/lift"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// chain names the problems in the order of their numbers in core.
var chain = []result.Problem{
	reduction.NCC: result.NCC, reduction.SCC: result.SCC, reduction.CVS: result.CVS, reduction.CEVS: result.CEVS,
}

var sources, targets = chain[:reduction.CEVS], chain[reduction.SCC:]

func place(problem result.Problem) reduction.Problem {
	return reduction.Problem(slices.Index(chain, problem))
}

type options struct {
	source, target result.Problem // empty unless given
	budget         *frame.Budget
}

func main() {
	tool := frame.New(about)
	var opt options
	cli.Choice(tool, &opt.source, "source", "",
		"reduce from `PROBLEM` (default: the one that the input poses with a budget, else cvs)", sources...)
	cli.Choice(tool, &opt.target, "target", "", "reduce to `PROBLEM` (default: cevs)", targets...)
	opt.budget = tool.Budget("take `K` as the budget of the source problem")
	tool.Check(func() error {
		if opt.source == "" || opt.target == "" {
			return nil
		}
		return inOrder(opt.source, opt.target)
	})
	lift.Filter(tool, opt.reduce, opt.restore)
}

func inOrder(source, target result.Problem) error {
	if place(source) >= place(target) {
		return fmt.Errorf("there is no reduction from %s to %s; --source must come before --target in ncc, scc, cvs, cevs",
			source, target)
	}
	return nil
}

// reduce returns the instance that a job's graph reduces to.
func (opt *options) reduce(job *frame.Job) (*formats.Document, error) {
	source := opt.source
	if k, _ := job.Doc.Attrs.Get("k"); source == "" && k.Value != "" && slices.Contains(sources, result.ProblemOf(job.Doc)) {
		source = result.ProblemOf(job.Doc)
	}
	source = cmp.Or(source, result.CVS)
	k, err := opt.budget.For(job.Doc, source)
	if err != nil {
		return nil, err
	}
	if k == nil {
		return nil, fmt.Errorf("the reduction needs a budget for %s; give -k", source)
	}
	r, err := build(job, job.Doc, source, *k, cmp.Or(opt.target, result.CEVS))
	if err != nil {
		return nil, err
	}
	out := document(job.Doc, r, job.Format().KeepsAttributes())
	if r.Refuted {
		job.Verbosef("the budget for cvs would be below zero; the answer is no")
	} else {
		job.Verbosef("%s with k = %d becomes %s with k = %d, on %s",
			source, *k, chain[r.Target.Problem], r.Target.Budget, frame.Size(out))
	}
	return out, nil
}

// build reduces the graph of doc, within the limits of the job.
func build(job *frame.Job, doc *formats.Document, source result.Problem, k int,
	target result.Problem,
) (*reduction.Reduction, error) {
	if err := inOrder(source, target); err != nil {
		return nil, err
	}
	var limits reduction.Limits
	limits.Vertices, limits.Edges = job.Limits()
	r, err := reduction.New(reduction.Instance{Problem: place(source), Graph: doc.Graph, Budget: k}, place(target), limits)
	size, tooLarge := errors.AsType[*reduction.SizeError](err)
	switch {
	case !tooLarge:
		return r, err
	case size.Exceeds(reduction.Limits{}):
		return nil, fmt.Errorf("%w, past the %d vertices and %d edges that a graph can hold; lower -k or take a smaller graph",
			err, graph.MaxOrder, graph.MaxSize)
	case size.Exceeds(reduction.Limits{Vertices: limits.Vertices}):
		return nil, fmt.Errorf("%w, past the limit of %d vertices; raise --max-vertices", err, limits.Vertices)
	case size.Exceeds(limits):
		return nil, fmt.Errorf("%w, past the limit of %d edges; raise --max-edges", err, limits.Edges)
	}
	return nil, fmt.Errorf("%w, past the largest budget, %d; lower -k", err, math.MaxInt)
}
