package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/proof"
)

// search finds an optimal cover, if one lies within the variables' ranges and costs
// at most the cutoff. The node arises by the given branch from its parent, whose
// relaxation had the given value.
//
// The node is pruned if its relaxation passes the cutoff. Otherwise it branches on
// a fractional variable, or if there is none on what is wrong with the integral point.
func (p *Prover) search(parent float64, taken branch) {
	if p.Bound > p.cutoff() || p.tree.Abandoned() {
		return // the search has nothing left to prove, or no way to record it
	}
	defer p.program.Undo(p.program.Restrictions())
	value, pruned := p.solveNode()
	p.meter.Spend(p.tree.Work())
	ceiling := float64(p.cutoff()) + max(p.scale, float64(p.grain))
	p.pseudocosts.update(taken, min(value, ceiling)-parent)
	if pruned {
		return
	}
	if b, found := p.fractionalBranch(); found {
		p.bisect(b, value)
	} else {
		p.searchPoint(p.round(), value)
	}
}

// bisect searches a branch and then its opposite.
func (p *Prover) bisect(b branch, value float64) {
	p.exhaust(b, value)
	p.search(value, b.opposite())
}

// exhaust searches a branch, and confines the rest of the node to its opposite.
func (p *Prover) exhaust(b branch, value float64) {
	p.tree.Assume(proof.Comparison{Ends: p.program.Ends(b.variable), Above: b.up, Value: b.at})
	mark := p.program.Restrictions()
	p.program.take(b)
	p.search(value, b)
	p.program.Undo(mark)
	p.program.take(b.opposite())
}

// solveNode returns a lower bound for the present node. It stops when that passes
// the cutoff, or rises too slowly to get there.
func (p *Prover) solveNode() (best float64, pruned bool) {
	best = math.Inf(-1)
	for {
		before := best
		var latest float64
		for round := range nodeRounds {
			if round == nodeRounds/2 {
				p.program.SeparateWheels()
			}
			latest = p.program.Improve()
			best = max(best, latest)
			excess := latest - float64(p.cutoff())
			if excess > 0 && p.tree.Refute(p.program.Program, excess) {
				return best, true
			}
		}
		cutoff := float64(p.cutoff())
		p.fixByReducedCost(max(0, cutoff-latest))
		if !(lookahead*(best-before) > max(0, cutoff-best)+nodeStall*p.scale) {
			return best, false
		}
	}
}

// fixByReducedCost rules out each value that by itself would add more than slack to
// the latest bound (Crowder, Johnson and Padberg, "Solving Large-Scale Zero-One
// Linear Programming Problems", Operations Research 31, 1983).
//
// A proof has whole multipliers, so it needs a margin for their rounding.
func (p *Prover) fixByReducedCost(slack float64) {
	if p.tree == nil {
		p.program.tighten(slack)
		return
	}
	type domain struct{ low, high int }
	before := make([]domain, p.program.Variables())
	for j := range p.program.decisions {
		before[j].low, before[j].high = p.program.domain(j)
	}
	margin := fixingMargin * p.scale
	mark := p.program.Restrictions()
	p.program.tighten(slack + margin)
	if p.program.Restrictions() == mark || !p.tree.Sum(p.program.Program, margin) {
		p.program.Undo(mark)
		return
	}
	for j := range p.program.decisions {
		low, high := p.program.domain(j)
		if low > before[j].low {
			p.tree.Fix(proof.Comparison{Ends: p.program.Ends(j), Above: true, Value: low - 1})
		}
		if high < before[j].high {
			p.tree.Fix(proof.Comparison{Ends: p.program.Ends(j), Value: high})
		}
	}
}
