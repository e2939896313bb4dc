package main

import (
	"errors"
	"math"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/kernel"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/filters/internal/lift"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// restore lifts the solution of a kernel to the original. One for scc stays so,
// unless -k asks about splits.
func restore(job *frame.Job, original *formats.Document, budget *frame.Budget) (*formats.Document, error) {
	kern := kernel.New(original.Graph)
	if lift.IsNoInstance(job.Doc, original) {
		return restoreRefuted(job, original, kern, budget)
	}
	s, err := lift.Read(job.Doc, named(original, kern), result.CVS, result.SCC)
	if err != nil {
		return nil, err
	}
	problem := s.Problem
	bound := max(s.Bound, kern.LowerBound())
	if budget.Given() {
		problem = result.CVS
	}
	k, err := budget.For(job.Doc, problem)
	if err != nil {
		return nil, err
	}
	if problem == result.SCC {
		free := original.Graph.NonIsolated()
		bound += free
		if k != nil {
			removed := free - kern.Graph.Order()
			*k = min(*k, math.MaxInt-removed) + removed
		}
	}
	return lift.Solved(job, original, problem, kern.Lift(s.Sets), bound, k)
}

// restoreRefuted answers for the original after Rule II. The path that took its
// place says nothing of a cover, so each edge of the kernel is a clique by itself.
func restoreRefuted(job *frame.Job, original *formats.Document, kern *kernel.Kernel,
	budget *frame.Budget,
) (*formats.Document, error) {
	_, k, err := lift.Recorded(job.Doc)
	if budget.Given() {
		k, err = budget.For(job.Doc, result.CVS)
	}
	switch {
	case err != nil:
		return nil, err
	case k == nil:
		return nil, errors.New("the graph has lost its attribute source_k; give the -k that it was made with")
	case *k >= kern.LowerBound():
		return nil, lift.Foreign("Rule II does not refute its budget for the original")
	}
	edges := make(cover.Family, kern.Graph.Size())
	for i, e := range kern.Graph.Edges() {
		edges[i] = []int32{e.U, e.V}
	}
	return lift.Solved(job, original, result.CVS, kern.Lift(edges), kern.LowerBound(), k)
}
