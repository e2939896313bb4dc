package setcover

import (
	"math"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/simplex"
)

// A Solver holds what the nodes of a search share.
type Solver struct {
	groups  [][]int32
	records []record
	values  []float64 // scratch space, by group
	slot    []int32   // likewise
	program simplex.Program
	Pivots  int
	typical float64
	meter   *schedule.Meter
	random  rng.Source
	Nodes   int
}

// NewSolver returns a solver. Each column ID belongs to some groups, numbered
// below count; the search branches on how many columns of a group are chosen.
func NewSolver(groups [][]int32, count int, typical float64, meter *schedule.Meter) *Solver {
	return &Solver{groups: groups, records: make([]record, count), values: make([]float64, count), slot: make([]int32, count), typical: typical, meter: meter}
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
	fates, _ := fix(reduced, float64(goal.Limit())-bound)
	rest, forced := p.simplify(fates)
	if s.meter.Spend(30 * p.entries()); rest == nil || forced.Cost > goal.Limit() {
		return Choice{}, false
	}
	return s.solveParts(&node{forced: forced, parts: rest.parts()}, goal, true)
}

func (s *Solver) minimize(p *Problem, goal Goal) (Choice, bool) {
	n := &node{Problem: p}
	if !s.tighten(n, goal, true) {
		return Choice{}, false
	}
	if n.solved {
		return n.forced, true
	}
	if len(n.parts) != 1 {
		return s.solveParts(n, goal, true)
	}
	// Asking for the least cost that is still possible prunes the most.
	for target := n.bound; target <= goal.Limit(); target++ {
		goal.Raise(target)
		// log 2, "target", target, "limit", goal.Limit(), len(n.Rows), len(n.Columns), "nodes", s.Nodes
		if choice, ok := s.decide(n.Problem, target-n.forced.Cost); ok {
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

// A share is the part of a goal that is left when others have had theirs.
type share struct {
	whole  Goal
	others int
}

func (s share) Limit() int      { return s.whole.Limit() - s.others }
func (s share) Raise(bound int) { s.whole.Raise(bound + s.others) }

// decide returns any solution that costs at most target, or false.
func (s *Solver) decide(p *Problem, target int) (Choice, bool) {
	s.Nodes++
	n := &node{Problem: p}
	if !s.tighten(n, limit(target), false) {
		return Choice{}, false
	}
	if n.solved {
		return n.forced, true
	}
	if len(n.parts) != 1 {
		return s.solveParts(n, limit(target), false)
	}
	target -= n.forced.Cost
	// log 4, "node", s.Nodes, float64(target)-n.relaxed, len(n.Rows), len(n.Columns)
	for _, side := range s.branch(n.Problem, n.reduced, target) {
		if choice, ok := s.decide(side, target); ok {
			choice.add(n.forced)
			return choice, true
		}
	}
	return Choice{}, false
}

// solveParts solves a node that has fallen apart. Every part is minimised,
// except that the largest need only fit if the cheapest is not asked for.
func (s *Solver) solveParts(n *node, goal Goal, cheapest bool) (Choice, bool) {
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
		if cheapest || k+1 < len(n.parts) {
			choice, ok = s.minimize(part, share{goal, others})
		} else {
			choice, ok = s.decide(part, goal.Limit()-others)
		}
		if !ok {
			return Choice{}, false
		}
		n.forced.add(choice)
		others += choice.Cost
	}
	return n.forced, true
}

// A node is a problem as it gets tightened.
type node struct {
	*Problem
	forced  Choice     // the columns taken out of the problem
	solved  bool       // whether those are an answer
	parts   []*Problem // otherwise, the independent parts of the rest
	relaxed float64    // the bound of the rest, if it is one part
	reduced []float64
	bound   int // with the forced columns
}

// tighten simplifies a node, bounds it and adds cuts for as long as that pays.
// It returns false if no solution is within the limit.
func (s *Solver) tighten(n *node, goal Goal, cheapest bool) bool {
	root := cheapest || !n.hasBasis
	exactly := n.hasBasis
	last, stalls := math.Inf(-1), 0
	for done := false; ; {
		room := goal.Limit() - n.forced.Cost
		if !exactly && (len(n.Rows) < smallRows && n.entries() < smallEntries || done && !cheapest) {
			exactly, done, stalls = true, false, -1
		}
		gain, patience := nodeGain, 1
		if !exactly {
			gain, patience = roughGain, roughPatience
		} else if root {
			gain, patience = rootGain, rootPatience
		}
		n.reduced, n.relaxed = s.relax(n.Problem, room, exactly)
		n.bound = max(n.bound, n.forced.Cost+int(math.Ceil(n.relaxed)))
		// log 3, "tighten", cheapest, exactly, float64(n.forced.Cost)+n.relaxed, goal.Limit(), len(n.Rows), len(n.Columns), n.entries(), s.Pivots
		if n.bound > goal.Limit() {
			return false
		}
		goal.Raise(n.bound)
		if choice, ok := n.round(n.reduced); ok && choice.Cost <= room && (!cheapest || n.forced.Cost+choice.Cost <= n.bound) {
			n.forced.add(choice)
			n.solved = true
			return true
		}
		if done {
			return true
		}
		fates, decided := fix(n.reduced, float64(room)-n.relaxed)
		total := n.relaxed + float64(n.forced.Cost)
		if stalls++; total > last+gain {
			last, stalls = total, 0
		}
		var cuts []addition
		if stalls < patience && (root || nodeCuts > 0) {
			cuts = s.separate(n.Problem)
		}
		done = len(cuts) == 0 && decided < len(fates)/4+1
		s.meter.Spend(25*n.entries() + 40*len(n.Columns) + 500)
		grown := n.with(cuts...)
		grown.idleCuts(len(n.Rows))
		rest, forced := grown.simplify(fates)
		if n.forced.add(forced); rest == nil || n.forced.Cost > goal.Limit() {
			return false
		}
		if n.Problem, n.solved = rest, len(rest.Columns) == 0; n.solved {
			return true
		}
		if n.parts = rest.parts(); len(n.parts) > 1 {
			return true
		}
	}
}

// fix decides the columns whose reduced costs alone exceed the gap between the
// bound and the limit.
func fix(reduced []float64, gap float64) (fates []fate, decided int) {
	fates = make([]fate, len(reduced))
	for j, cost := range reduced {
		if cost > gap {
			fates[j] = refused
		} else if -cost > gap {
			fates[j] = taken
		} else {
			continue
		}
		decided++
	}
	return fates, decided
}
