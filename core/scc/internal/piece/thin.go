package piece

import (
	"math"

	"example.com/cleave/core/scc/internal/maximal"
)

// thin works on the relaxation with fewer edges, for as long as pricing gives up on many.
//
// Where an edge lies in a vast number of large cliques, no price on it can be shown
// to be feasible. Cutting such prices down after each step leaves less than the
// floors alone give. Without rows for those edges, the program turns to the floors
// there, and converges quickly. Each time it has, they get another chance with
// four times the effort.
func (p *prover) thin() {
	if len(p.cover) < manyCliques {
		return
	}
	for p.master.Probe() > manyHard && p.hasManyMaximalCliques() {
		p.master.Thin()
		for p.master.Probe() > fewHard {
			p.master.Thin()
		}
		for range mostThinSteps {
			p.master.Thin()
			p.master.Step()
			p.Raise(int(math.Ceil(p.master.Bound)))
			if math.Abs(p.master.Objective()-p.master.Latest) < thinPrecision*(float64(p.cost)-p.master.Bound) {
				break
			}
		}
		p.relaxationDone = true
		p.master.Reopen()
		p.master.DoubleEffort()
		p.master.DoubleEffort()
	}
}

// hasManyMaximalCliques reports whether the search over their members is out of reach.
func (p *prover) hasManyMaximalCliques() bool {
	left := mostMembers
	return !maximal.Cliques(p.in, p.meter.Spent()+countingSteps, p.meter, func(clique []int32) bool {
		left -= len(clique)
		return left >= 0
	})
}
