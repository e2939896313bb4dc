package setcover

import (
	"math"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/simplex"
)

// A Solver holds what the nodes of a search share.
type Solver struct {
	groups      [][]int32
	pseudocosts []pseudocost // by group
	typical     float64
	meter       *schedule.Meter
	random      rng.Source
	depth       int
	proof       *Proof // or nil

	// Scratch space.
	values  []float64 // by group
	slot    []int32   // by group
	program simplex.Program
}

// NewSolver returns a solver. Each column ID belongs to some groups, numbered
// below count; the search branches on how many columns of a group are chosen.
// Typical is the scale of a row's price.
func NewSolver(groups [][]int32, count int, typical float64, meter *schedule.Meter) *Solver {
	return &Solver{groups: groups, pseudocosts: make([]pseudocost, count), typical: typical, meter: meter,
		values: make([]float64, count), slot: make([]int32, count)}
}

// A Goal is the caller's side of a minimisation.
type Goal interface {
	// Limit returns the most that a solution of interest may cost. It may fall
	// from one call to the next.
	Limit() int
	// Raise hears that no solution within the limit costs less than bound.
	Raise(bound int)
}

// Minimize returns a cheapest solution, or false if none is within the limit.
func (s *Solver) Minimize(p *Problem, goal Goal) (Choice, bool) {
	reduced, bound := p.reducedCosts()
	fixings, _ := fixByReducedCost(reduced, float64(goal.Limit())-bound)
	rest, forced := p.presolve(fixings, s.proof)
	s.meter.Spend(30 * p.entries())
	if rest == nil || forced.Cost > goal.Limit() {
		return Choice{}, false
	}
	return s.solveParts(&node{forced: forced, parts: rest.parts(), cheapest: true}, goal)
}

// minimize is Minimize for one part. After the root's cuts it asks for a solution
// at the bound, then at one more, and so on, each time by a new tree search.
func (s *Solver) minimize(p *Problem, goal Goal) (Choice, bool) {
	n := &node{Problem: p, cheapest: true}
	if !s.tighten(n, goal) {
		return Choice{}, false
	}
	if n.solved {
		return n.forced, true
	}
	if len(n.parts) != 1 {
		return s.solveParts(n, goal)
	}
	// Asking for the least cost that is still possible prunes the most.
	for target := n.bound; target <= goal.Limit(); target++ {
		goal.Raise(target)
		if choice, ok := s.decideTarget(n.Problem, target-n.forced.Cost, target > n.bound); ok {
			choice.add(n.forced)
			return choice, true
		}
	}
	return Choice{}, false
}

// A limit is a goal that only has a limit.
type limit int

func (l limit) Limit() int { return int(l) }
func (limit) Raise(int)    {}

// A remainder is the part of a goal that is left when others have had theirs.
type remainder struct {
	whole  Goal
	others int
}

func (s remainder) Limit() int      { return s.whole.Limit() - s.others }
func (s remainder) Raise(bound int) { s.whole.Raise(bound + s.others) }

// decide returns any solution that costs at most target, or false.
func (s *Solver) decide(p *Problem, target int) (Choice, bool) {
	n := &node{Problem: p}
	if !s.tighten(n, limit(target)) {
		return Choice{}, false
	}
	if n.solved {
		return n.forced, true
	}
	if len(n.parts) != 1 {
		return s.solveParts(n, limit(target))
	}
	target -= n.forced.Cost
	s.depth++
	defer func() { s.depth-- }()
	for k, side := range s.branch(n.Problem, n.reduced, target) {
		if choice, ok := s.decideSide(side, target, k == 0); ok {
			choice.add(n.forced)
			return choice, true
		}
	}
	return Choice{}, false
}

// solveParts solves a node that has fallen apart. Every part is minimised,
// except that the largest need only fit if the cheapest is not asked for.
func (s *Solver) solveParts(n *node, goal Goal) (Choice, bool) {
	bounds := make([]int, len(n.parts))
	others := n.forced.Cost
	for k, part := range n.parts {
		_, bound := part.reducedCosts()
		bounds[k] = int(math.Ceil(bound))
		others += bounds[k]
	}
	for k, part := range n.parts {
		others -= bounds[k]
		var choice Choice
		var ok bool
		if n.cheapest || k+1 < len(n.parts) {
			choice, ok = s.minimizePart(part, remainder{goal, others})
		} else {
			choice, ok = s.decideTarget(part, goal.Limit()-others, false)
		}
		if !ok {
			s.proof.boundParts(n.parts[k+1:], bounds[k+1:])
			return Choice{}, false
		}
		n.forced.add(choice)
		others += choice.Cost
	}
	return n.forced, true
}
