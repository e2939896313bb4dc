// Package exact raises the lower bound of a graph until it meets the best cover:
// first by the linear relaxation alone, then by branch and bound on its
// variables.
//
// Each search of the tree asks only whether some cover costs as little as the
// present bound. So the bound rises while the work goes on, a budget is decided
// as early as it can be, and the last tree is as small as it can be.
package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A Prover holds what has been proven about one graph. Its fields may be read
// while Run is suspended, or after it has ended.
type Prover struct {
	// Bound is a cost that no cover beats.
	Bound int
	// Optimum, once Solved, is a cover that costs Bound.
	Optimum cover.Family
	Solved  bool

	g       weighted.Graph
	grain   int
	random  rng.Source
	meter   *schedule.Meter
	program *relax.Program
	history history
}

// New returns a prover that starts from a known lower bound.
func New(g weighted.Graph, bound int, random rng.Source) *Prover {
	return &Prover{Bound: bound, g: g, grain: g.Grain(), random: random}
}

// Run returns once the graph is solved; it is a lane for package schedule.
func (p *Prover) Run(meter *schedule.Meter) {
	p.meter, p.program = meter, relax.New(p.g, p.random, meter)
	for p.raise(float64(p.Bound)); !p.search(p.converge(), nil); {
		p.Bound += p.grain
	}
}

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

// search reports whether a cover within the variables' ranges costs no more than
// the bound, and keeps it if so. The node arises from its parent, whose
// relaxation gave the value floor, by the given branch.
func (p *Prover) search(floor float64, taken *branch) bool {
	defer p.program.Undo(p.program.Restrictions())
	value := p.evaluate()
	if taken != nil {
		p.history.learn(*taken, min(value, float64(p.Bound+p.grain))-floor)
	}
	if value > float64(p.Bound) {
		return false
	}
	b, found := p.fractionalBranch()
	if !found {
		if b, found = p.examine(p.round()); !found {
			return p.Solved
		}
	}
	low, high := p.program.Range(b.variable)
	mark := p.program.Restrictions()
	for range 2 {
		if b.up {
			p.program.Restrict(b.variable, b.at+1, high)
		} else {
			p.program.Restrict(b.variable, low, b.at)
		}
		if p.search(value, &b) {
			return true
		}
		p.program.Undo(mark)
		b.up = !b.up
	}
	return false
}

// evaluate returns a lower bound for the present node. It stops when that
// exceeds the bound to be proven, or rises too slowly to get there.
func (p *Prover) evaluate() float64 {
	const window, hope = 6, 2 // rounds between looks; windows to look ahead
	goal, best := float64(p.Bound), math.Inf(-1)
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
