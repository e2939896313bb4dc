// Package reduction holds the chain of reductions NCC → SCC → CVS → CEVS of Firbas, Dobler,
// Holzer, Schafellner, Sorge, Villedieu and Wißmann, "The Complexity of Cluster
// Vertex Splitting and Company", SOFSEM 2024 (arXiv 2309.00504). Each keeps the
// answer, and carries solutions and lower bounds back.
package reduction

import (
	"errors"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A Problem is a place in the chain.
type Problem int

// The problems, in the order of the chain.
const (
	NCC  Problem = iota // Node Clique Cover: the number of cliques that cover the vertices
	SCC                 // Sigma Clique Cover: the total size of cliques that cover the edges
	CVS                 // Cluster Vertex Splitting: the splits that leave a cluster graph
	CEVS                // Cluster Editing with Vertex Splitting: additions, deletions and splits
)

// An Instance asks whether a problem has a solution within a budget.
type Instance struct {
	Problem Problem
	Graph   *graph.Graph
	Budget  int
}

// A Reduction is an instance made from another that has the same answer.
type Reduction struct {
	Source, Target Instance
	// Origin gives, for each vertex of the target, the vertex of the source that
	// it is or copies. The numbers from the source's order on stand for vertices
	// that were added. Copies of one vertex are consecutive.
	Origin []int32
	// Refuted is true if a budget fell below zero on the way. The answer is then
	// no, and the target is a path of three added vertices with a budget of 0.
	Refuted bool

	steps []step
}

// A step reduces one problem to the next.
type step struct {
	to Instance
	// lift and bound turn a solution of to, and a lower bound on its cost, into
	// those of the instance before it.
	lift  func(cover.Family) cover.Family
	bound func(int) int
}

// New reduces source to the problem target, which must not come before it in
// the chain. It first works out the size, and returns a [*SizeError] if that is
// past the limits. It takes time near-linear in the size of the two graphs.
func New(source Instance, target Problem, limits Limits) (*Reduction, error) {
	if source.Problem < NCC || target < source.Problem || target > CEVS {
		return nil, errors.New("reduction: the chain runs from NCC through SCC and CVS to CEVS")
	}
	if source.Budget < 0 {
		return nil, errors.New("reduction: the budget is negative")
	}
	size := measure(source, target)
	if err := size.within(limits); err != nil {
		return nil, err
	}
	r := &Reduction{Source: source, Target: source, Refuted: size.refuted}
	if r.Refuted {
		r.refute(target)
		return r, nil
	}
	for r.Target.Problem < target {
		var s step
		switch r.Target.Problem {
		case NCC:
			s = addUniversal(r.Target)
		case SCC:
			s = countSplits(r.Target)
		case CVS:
			s, r.Origin = blowUp(r.Target)
		}
		r.Target = s.to
		r.steps = append(r.steps, s)
	}
	if r.Origin == nil {
		r.Origin = sequence(0, r.Target.Graph.Order())
	}
	return r, nil
}

// Lift turns a solution of the target into a sorted solution of the source,
// which is within its budget if the given one is. A solution of CEVS is any
// family of sets; one of SCC or CVS is cliques that cover the edges.
func (r *Reduction) Lift(sets cover.Family) cover.Family {
	lifted := make(cover.Family, len(sets))
	for i, set := range sets {
		lifted[i] = slices.Clone(set)
	}
	for _, s := range slices.Backward(r.steps) {
		lifted = s.lift(lifted)
	}
	lifted.Sort()
	return lifted
}

// LiftBound turns a lower bound on the target's cost into one on the source's,
// which is above its budget if the given one is.
func (r *Reduction) LiftBound(bound int) int {
	for _, s := range slices.Backward(r.steps) {
		bound = s.bound(max(bound, 0))
	}
	return bound
}

// sequence returns count numbers, from first on.
func sequence(first, count int) []int32 {
	numbers := make([]int32, count)
	for i := range numbers {
		numbers[i] = int32(first + i)
	}
	return numbers
}
