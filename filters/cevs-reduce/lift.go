package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/filters/internal/lift"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// restore lifts a solution to the original. The options, or else the attributes
// of the solution, say which reduction to undo.
func (opt *options) restore(job *frame.Job, original *formats.Document) (*formats.Document, error) {
	source, k, err := lift.Recorded(job.Doc)
	if err != nil {
		return nil, err
	}
	source = cmp.Or(opt.source, source, result.CVS)
	if !slices.Contains(sources, source) {
		return nil, fmt.Errorf("the graph attribute source_problem is %q; give --source", source)
	}
	if opt.budget.Given() {
		if k, err = opt.budget.For(job.Doc, source); err != nil {
			return nil, err
		}
	}
	if k == nil {
		return nil, errors.New("the graph has no attribute source_k; " +
			"if cevs-reduce made it, give the -k and --source that it was made with")
	}
	target := cmp.Or(opt.target, targetOf(job.Doc, original, source))
	r, err := build(job, original, source, *k, target)
	if err != nil {
		return nil, err
	}
	solvable := []result.Problem{target}
	if target != result.CEVS {
		solvable = append(solvable, result.SCC, result.CVS) // they have the same solutions
	}
	reduced := document(original, r, false)
	s, err := lift.Read(job.Doc, reduced, solvable...)
	if err != nil {
		return nil, err
	}
	if target == result.SCC {
		s.Bound += reduced.Graph.NonIsolated()
	}
	return lift.Solved(job, original, source, r.Lift(s.Sets), r.LiftBound(s.Bound), k)
}

// targetOf returns the problem to which source was reduced, to judge by a solution.
//
// The solver may have been asked for scc where the instance posed cvs, or the other
// way round, so its problem does not separate those two targets. Nor need it: they
// have the same graph, unless the budget fell below zero on the way to cvs.
func targetOf(solved, original *formats.Document, source result.Problem) result.Problem {
	switch problem := result.ProblemOf(solved); {
	case source == result.CVS || problem != result.SCC && problem != result.CVS:
		return result.CEVS
	case source == result.SCC || lift.IsNoInstance(solved, original):
		return result.CVS
	}
	return result.SCC
}
