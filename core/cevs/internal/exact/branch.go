package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/relax"
)

// A branch confines a decision to the values above at if up, and otherwise to the rest.
type branch struct {
	variable relax.Variable
	at       int
	up       bool
	fraction float64 // by which the variable exceeded at; 0 if it was integral
}

func (b branch) opposite() branch {
	b.up = !b.up
	return b
}

// pseudocosts are what the branches on each variable have added to the bound, for
// each unit by which they moved it (Achterberg, Koch and Martin, "Branching Rules
// Revisited", Operations Research Letters 33, 2005).
type pseudocosts struct {
	variables []struct{ down, up mean }
	all       mean
}

type mean struct{ sum, count float64 }

func (m *mean) add(x float64) {
	m.sum += x
	m.count++
}

// with returns the mean, with a prior counted as one more observation.
func (m mean) with(prior float64) float64 { return (m.sum + prior) / (m.count + 1) }

// update records that a branch has raised the bound by gain.
func (c *pseudocosts) update(b branch, gain float64) {
	if b.fraction == 0 {
		return
	}
	side := &c.variables[b.variable].down
	distance := b.fraction
	if b.up {
		side = &c.variables[b.variable].up
		distance = 1 - b.fraction
	}
	side.add(max(gain, 0) / distance)
	c.all.add(max(gain, 0) / distance)
}

// fractionalBranch returns the branch on a fractional decision whose two expected
// gains have the greatest product. The side nearer to the estimate comes first.
func (p *Prover) fractionalBranch() (best branch, found bool) {
	c := &p.pseudocosts
	count := int(p.program.Variables())
	c.variables = append(c.variables, make([]struct{ down, up mean }, count-len(c.variables))...)
	average := c.all.with(p.scale)
	bestScore := 0.0
	for j := range p.program.decisions {
		at, fraction := math.Modf(p.program.estimate(j))
		if fraction < integrality || fraction > 1-integrality {
			continue
		}
		prior := average
		if p.program.isVertex(j) {
			prior *= vertexPrior
		}
		down := fraction * c.variables[j].down.with(prior)
		up := (1 - fraction) * c.variables[j].up.with(prior)
		if down*up > bestScore {
			bestScore = down * up
			best = branch{variable: j, at: int(at), up: fraction > 0.5, fraction: fraction}
		}
	}
	p.meter.Spend(10 * count)
	return best, bestScore > 0
}
