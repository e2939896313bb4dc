package search

import (
	"fmt"
	"time"
)

// A Report says where the time of a search went, and where its gap lies. For a
// problem that maximises, costs are values and bounds are upper bounds.
type Report struct {
	// Reductions lists what was removed before the search, rule by rule.
	Reductions []Reduction
	// Pieces counts the independent pieces that were left.
	Pieces int
	// Open lists those that are not proven optimal, the widest gap first.
	Open []Piece
	// FirstCost and FirstBound are the totals from which the search started.
	FirstCost, FirstBound int
	// Stages lists the methods that ran.
	Stages []Stage
	// Work is the time spent on all cores together. Span is the longest chain
	// of that work which had to run in order, so Span/Work is the serial share.
	Work, Span time.Duration
}

// A Reduction is what one rule removed from the graph.
type Reduction struct {
	Name            string
	Vertices, Edges int
}

// A Piece is a part of the problem that is solved by itself.
type Piece struct {
	Vertices, Edges int
	Cost, Bound     int
}

// A Stage is one method's part in a search.
type Stage struct {
	Name string
	// Time is the sum over all cores.
	Time time.Duration
	// CostGain and BoundGain say how far the stage moved each toward the other.
	CostGain, BoundGain int
}

// An InternalError is the value with which a solver panics when it finds that it
// has contradicted itself, rather than return a result that may be false.
type InternalError struct {
	// Cost is that of a solution, and Bound the supposed bound that it beats.
	Cost, Bound int
}

func (e InternalError) Error() string {
	return fmt.Sprintf("internal error: the bound %d passes a solution of cost %d", e.Bound, e.Cost)
}
