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

	g                     weighted.Graph
	random                rng.Source
	meter                 *schedule.Meter
	program               *relax.Program
	history               history
	Nodes, Leaves, Rounds int
}

// New returns a prover that starts from a known lower bound.
func New(g weighted.Graph, bound int, random rng.Source) *Prover {
	return &Prover{Bound: bound, g: g, random: random}
}

// Run returns once the graph is solved; it is a lane for package schedule.
func (p *Prover) Run(meter *schedule.Meter) {
	p.meter, p.program = meter, relax.New(p.g, p.random, meter)
	grain := p.g.Grain()
	raise := func(bound float64) {
		if bound > float64(p.Bound) {
			p.Bound = grain * int(math.Ceil(bound/float64(grain)))
		}
	}
	raise(float64(p.Bound) + 1e-3*float64(min(p.Bound%grain, 1)))
	for {
		root := p.relax(float64(grain), raise)
		if p.Solved = p.search(root, nil); p.Solved {
			return
		}
		p.Bound += grain
	}
}

// relax improves the relaxation for as long as that promises to raise the bound.
func (p *Prover) relax(grain float64, raise func(float64)) float64 {
	best := math.Inf(-1)
	for rounds := 8; ; rounds += rounds / 4 {
		before := best
		for range rounds {
			best = max(best, p.program.Improve())
			raise(best)
		}
		if best-before < grain/50 {
			return best
		}
	}
}

var window, hope = 6, 3.0

// search reports whether a cover within the variables' ranges costs no more than
// the bound, and keeps it if so. The node arises from its parent, whose
// relaxation gave the value floor, by the given branch.
func (p *Prover) search(floor float64, taken *branch) bool {
	defer p.program.Undo(p.program.Restrictions())
	p.Nodes++
	value := p.evaluate()
	if taken != nil {
		p.history.learn(*taken, min(value, float64(p.Bound)+1)-floor)
	}
	if value > float64(p.Bound) {
		return false
	}
	b, found := p.fractionalBranch()
	if !found {
		p.Leaves++
		clusters, conflict, point := p.realise()
		switch {
		case conflict != nil:
			b, found = p.conflictBranch(conflict, point)
		case p.g.Cost(clusters) <= p.Bound:
			p.Optimum = clusters
			return true
		default:
			b, found = p.cheaperBranch(point)
		}
		if !found {
			return false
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
	goal, best := float64(p.Bound), math.Inf(-1)
	for {
		before, latest := best, 0.0
		for range window {
			latest = p.program.Improve()
			p.Rounds++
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
