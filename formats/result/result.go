// Package result puts what a tool found on a document, as attributes and sets,
// and reads it back from any format that keeps attributes.
package result

import (
	"example.com/cleave/core/cover"
	"example.com/cleave/core/search"
)

// A Status says whether a cost is proven to be the best.
type Status string

// The statuses.
const (
	Optimal  Status = "optimal"
	Feasible Status = "feasible"
)

// An Answer says whether a solution within the budget exists.
type Answer string

// The answers.
const (
	Yes     Answer = "yes"
	No      Answer = "no"
	Unknown Answer = "unknown"
)

// A Result is everything that a tool says about a graph. What does not apply is
// nil or empty: an instance that is yet to be solved has only a Problem and
// perhaps a Budget.
//
// With Costs, the cost, the lower bound and the budget may be decimals. The fields
// Cost, LowerBound and Budget are never rounded or scaled: each is nil unless its
// value is whole. [Result.CostAmount] and its like give either kind.
type Result struct {
	Problem Problem
	Sets    cover.Family

	Cost, LowerBound, UpperBound *int
	Status                       Status

	Budget *int
	Answer Answer

	Splits, Additions, Deletions *int

	// Clusters is true when the document is not the input graph but the cluster
	// graph that the solution makes of it.
	Clusters bool
	// Shard is set when only a share of the graph was searched.
	Shard *Shard
	// Costs is nil if every modification costs 1.
	Costs *Costs

	decimalCost, decimalBound, decimalBudget *Amount
}

// A Shard records one share of a search that was spread over several runs.
type Shard struct {
	// Number runs from 1 to Count.
	Number, Count int
	// Sets counts the leading sets that belong to the share, and Bound is the
	// share's part of the lower bound.
	Sets, Bound int
	// Fingerprint tells which graph and problem were shared out.
	Fingerprint string
}

// Solved returns the result of a search, with its status and, if budget is not
// nil, the answer. A packing is a lower bound, so it answers no when it exceeds
// the budget and never answers yes.
func Solved(problem Problem, found search.Result, budget *int) Result {
	r := Result{Problem: problem, Sets: found.Sets, Cost: &found.Cost, Status: Feasible, Budget: budget}
	if found.Optimal() {
		r.Status = Optimal
	}
	maximises := problem.Definition().Maximises
	atLeast := found.Bound
	if maximises {
		r.UpperBound = &found.Bound
		atLeast = found.Cost
	} else {
		r.LowerBound = &found.Bound
	}
	switch {
	case budget == nil:
	case atLeast > *budget:
		r.Answer = No
	case !maximises && found.Cost <= *budget:
		r.Answer = Yes
	default:
		r.Answer = Unknown
	}
	return r
}
