// Package search holds what all of cleave's solvers share: their options, and
// a result that carries its own proof of quality.
//
// A solver runs until its result is optimal, its budget is decided or its
// context ends, and always returns a valid solution. Work is scheduled by step
// counts and the context only stops it, so an optimal result depends on the
// input and the seed alone, not on the number of threads or the machine's load.
package search

import "example.com/cleave/core/cover"

// Options steer a solver. The zero value searches for an optimum on all cores.
type Options struct {
	// Threads limits the goroutines that search at once; 0 means all cores.
	Threads int
	// Seed picks the random choices.
	Seed uint64
	// Quick asks for reductions, a first solution and a cheap bound only.
	Quick bool
	// Budget, if not nil, ends the search once it is known whether a solution
	// of at most this cost exists.
	Budget *int
	// Progress, if not nil, hears of the cost and the bound as they improve.
	// Calls never overlap. The search waits for them, so they should be brief.
	Progress func(cost, bound int)
	// Start holds solutions to begin with, on the vertices of the graph. The
	// solvers of covers and clusters repair those that are incomplete or invalid,
	// combine them, and return nothing worse than the best valid one.
	Start []cover.Family
	// Report, if not nil, is called when the search ends.
	Report func(Report)
}

// A Result is the best solution found and a proven bound on the optimum.
type Result struct {
	Sets cover.Family
	// Cost is the value of Sets.
	Cost int
	// Bound is a value that no solution beats: at most Cost for a problem that
	// minimises, at least Cost for one that maximises.
	Bound int
}

// Optimal reports whether the solution is proven to be the best.
func (r Result) Optimal() bool { return r.Cost == r.Bound }
