package setcover

import (
	"math"
	"slices"
)

// A node is a problem as it gets tightened.
type node struct {
	*Problem
	cheapest bool       // whether the cheapest solution is sought, or any within the limit
	forced   Choice     // the columns taken out of the problem
	solved   bool       // whether those are an answer
	parts    []*Problem // otherwise, the independent parts of the rest
	reduced  []float64  // the reduced costs of the rest, if it is one part
	relaxed  float64    // and its bound
	bound    int        // with the forced columns
}

// progress follows the bound over the passes at a node.
type progress struct {
	gain     float64 // the least that counts
	patience int     // passes without such a gain before cutting ends
	last     float64
	stalls   int
}

// atRoot reports whether a node begins a search of its own. Only those get cuts:
// further down, they slow the relaxation by as much as they raise it.
func (s *Solver) atRoot(n *node) bool { return n.cheapest || s.depth == 0 }

func (s *Solver) newProgress(n *node, bySimplex bool) progress {
	p := progress{gain: nodeGain, patience: 1, last: math.Inf(-1)}
	switch root := s.atRoot(n); {
	case n.Lazy != nil && root:
		p.patience = lazyRootPatience
	case n.Lazy != nil:
		p.patience = lazyNodePatience
	case bySimplex && root:
		p.gain, p.patience = rootGain, rootPatience
	}
	return p
}

// stalled records a bound and reports whether cutting should end.
func (p *progress) stalled(bound float64) bool {
	p.stalls++
	if bound > p.last+p.gain {
		p.last, p.stalls = bound, 0
	}
	return p.stalls >= p.patience
}

// needsSimplex reports whether a node should leave the Lagrangian: because it is
// small, or because that method has stalled and the node is about to branch. Lazy
// constraints make for dense bases, so there the Lagrangian stays for longer.
func (n *node) needsSimplex(stalled bool) bool {
	if n.Lazy != nil {
		return stalled && !n.cheapest && len(n.Rows) < largeRows
	}
	return stalled && !n.cheapest || len(n.Rows) < smallRows && n.entries() < smallEntries
}

// tighten bounds a node, adds cuts and simplifies it, for as long as that pays.
// It returns false if no solution is within the limit.
//
// One pass goes as follows.
//
//  1. Relax the problem. If the bound passes the limit, the node is pruned.
//  2. Round the values. A solution ends the node if any will do, or if it meets
//     the bound.
//  3. Find the violated lazy constraints and, at a root, zero-half cuts.
//  4. Fix the columns whose reduced costs exceed the gap, and retire idle cuts.
//  5. Presolve. If the problem is then solved or falls apart, the caller goes on.
//
// The node is done once a pass gains little and fixes few columns. One more
// relaxation follows, so that branching sees the values of the final problem. A
// node that is about to branch first moves from the Lagrangian to the simplex method.
func (s *Solver) tighten(n *node, goal Goal) bool {
	bySimplex, purged := n.hasBasis, math.Inf(-1)
	progress := s.newProgress(n, bySimplex)
	for done := false; ; {
		if !bySimplex && n.needsSimplex(done) {
			bySimplex = true
			done = false
			progress = s.newProgress(n, true)
		}
		room := goal.Limit() - n.forced.Cost
		n.reduced, n.relaxed = s.relax(n.Problem, room, bySimplex)
		total := float64(n.forced.Cost) + n.relaxed
		n.bound = max(n.bound, n.forced.Cost+int(math.Ceil(n.relaxed)))
		s.proof.sumPrices(n.Problem, n.bound > goal.Limit())
		if n.bound > goal.Limit() {
			return false
		}
		goal.Raise(n.bound)
		choice, ok := s.round(n.Problem, n.reduced)
		if ok && choice.Cost <= room && (!n.cheapest || n.forced.Cost+choice.Cost <= n.bound) {
			n.forced.add(choice)
			n.solved = true
			return true
		}
		cuts := s.separateLazy(n.Problem)
		if done && (len(cuts) == 0 || !bySimplex || n.fractional()) {
			return true
		}
		stalled := progress.stalled(total)
		if !stalled && s.atRoot(n) && len(cuts) < fewLazyRows {
			cuts = append(cuts, s.separate(n.Problem)...)
		}
		fixings, decided := fixByReducedCost(n.reduced, float64(room)-n.relaxed)
		done = (stalled || len(cuts) == 0) && decided <= len(fixings)/4
		// Lazy rows go only when the bound has risen, or they could cycle.
		if n.Lazy == nil || total > purged+leastGain {
			purged = total
			n.retireIdleRows()
		}
		if feasible := s.advance(n, cuts, fixings); !feasible || n.forced.Cost > goal.Limit() {
			return false
		}
		if n.solved || len(n.parts) > 1 {
			return true
		}
	}
}

// advance adds rows to a node and decides some of its columns. It returns false
// if that leaves no solution.
func (s *Solver) advance(n *node, rows []addition, fixings []fixing) bool {
	s.meter.Spend(25*n.entries() + 40*len(n.Columns) + 500)
	s.proof.derive(n.Problem, rows)
	rest, forced := n.with(rows...).presolve(fixings, s.proof)
	if rest == nil {
		return false
	}
	n.forced.add(forced)
	n.Problem, n.solved = rest, len(rest.Columns) == 0
	if n.solved {
		_, ok := s.roundLazy(rest)
		return ok
	}
	n.parts = rest.parts()
	return true
}

// fixByReducedCost decides the columns whose reduced costs alone exceed the gap between the
// bound and the limit.
func fixByReducedCost(reduced []float64, gap float64) (fixings []fixing, decided int) {
	fixings = make([]fixing, len(reduced))
	for j, cost := range reduced {
		if cost > gap {
			fixings[j] = atZero
		} else if -cost > gap {
			fixings[j] = atOne
		} else {
			continue
		}
		decided++
	}
	return fixings, decided
}

// retireIdleRows makes trivial the implied rows that have slack and no price.
func (p *Problem) retireIdleRows() {
	for i, activity := range p.activity() {
		row := &p.Rows[i]
		if row.Implied && row.Price < 1e-6 && (row.start.IsBasic() || !p.hasBasis) && activity > float64(row.Count)+idleSlack {
			row.Count = 0
		}
	}
}

func (p *Problem) fractional() bool {
	return slices.ContainsFunc(p.Columns, func(c Column) bool { return weightOf(c.X) > integralityTolerance })
}
