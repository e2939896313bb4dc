// Package exact raises the lower bound of a graph until it meets the best cover:
// first by the linear relaxation alone, then by branch and bound on its
// variables.
//
// Each search of the tree asks only whether some cover costs as little as a
// target near the present bound. So the bound rises while the work goes on, and
// a budget is decided long before the optimum is known.
package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A Prover holds what is known about one graph. Its fields may be used while Run
// is suspended, or after it has ended.
type Prover struct {
	// Bound is a cost that no cover beats.
	Bound int
	// Best is the cheapest cover known. The caller may put a cheaper one here.
	Best weighted.Solution

	g       weighted.Graph
	grain   int
	target  int // of the present search
	random  rng.Source
	meter   *schedule.Meter
	program *relax.Program
	history history
}

// New returns a prover that starts from a known lower bound and cover.
func New(g weighted.Graph, bound int, best weighted.Solution, random rng.Source) *Prover {
	return &Prover{Bound: bound, Best: best, g: g, grain: g.Grain(), random: random}
}

// Run returns once Best is proven optimal; it is a lane for package schedule.
func (p *Prover) Run(meter *schedule.Meter) {
	p.meter, p.program = meter, relax.New(p.g, p.random, meter)
	p.raise(float64(p.Bound))
	for leap, last := 1, 0; ; {
		root, start := p.converge(), meter.Spent()
		if p.Bound >= p.Best.Cost {
			return
		}
		p.target = p.Bound + (leap-1)*p.grain
		p.search(root, nil)
		p.Bound = p.goal() + p.grain
		// Each tree should be a few times the size of the last. Where vertices
		// are heavy, that takes a leap over many values.
		spent := meter.Spent() - start
		if spent < 2*last {
			leap *= 2
		} else if spent > 6*last {
			leap = max(1, leap/2)
		}
		last = spent
	}
}

// goal returns the greatest cost that the present search looks for. It never
// rises during a search.
func (p *Prover) goal() int { return min(p.target, p.Best.Cost-p.grain) }

// raise rounds a proven bound up to a cost that a cover can have, and keeps it
// if it is the best.
func (p *Prover) raise(bound float64) {
	if bound >= float64(p.Bound) {
		p.Bound = p.grain * int(math.Ceil(bound/float64(p.grain)))
	}
}

// converge improves the relaxation at the root until it stalls.
func (p *Prover) converge() float64 {
	best := math.Inf(-1)
	for rounds := 8; ; rounds += rounds / 4 {
		before := best
		for range rounds {
			best = max(best, p.program.Improve())
			p.raise(best)
		}
		if !(best-before > float64(p.grain)/50) {
			return best
		}
	}
}

// search finds an optimal cover, if one lies within the variables' ranges and
// meets the goal. The node arises by the given branch from its parent, whose
// relaxation gave the value floor.
func (p *Prover) search(floor float64, taken *branch) {
	defer p.program.Undo(p.program.Restrictions())
	value := p.evaluate()
	if taken != nil {
		p.history.learn(*taken, min(value, float64(p.goal()+p.grain))-floor)
	}
	if value > float64(p.goal()) {
		return
	}
	b, found := p.fractionalBranch()
	if !found {
		b, found = p.examine(p.round())
	}
	if !found {
		return
	}
	low, high := p.program.Range(b.variable)
	mark := p.program.Restrictions()
	for side := 0; side < 2 && max(value, float64(p.Bound)) <= float64(p.goal()); side++ {
		if b.up {
			p.program.Restrict(b.variable, b.at+1, high)
		} else {
			p.program.Restrict(b.variable, low, b.at)
		}
		p.search(value, &b)
		p.program.Undo(mark)
		b.up = !b.up
	}
}

// evaluate returns a lower bound for the present node. It stops when that
// exceeds the goal, or rises too slowly to get there.
func (p *Prover) evaluate() float64 {
	const window, hope = 6, 2 // rounds between looks; windows to look ahead
	goal, best := float64(p.goal()), math.Inf(-1)
	for {
		before, latest := best, 0.0
		for range window {
			latest = p.program.Improve()
			if best = max(best, latest); best > goal {
				return best
			}
		}
		p.program.Tighten(goal - latest)
		if !(hope*(best-before) > goal-best+1e-3) {
			return best
		}
	}
}
