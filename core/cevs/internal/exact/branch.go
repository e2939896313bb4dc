package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/relax"
)

// A branch confines a variable to the values above at, or to the others.
type branch struct {
	variable relax.Variable
	at       int
	up       bool
	fraction float64 // by which the variable exceeded at; 0 if it was whole
}

// A history holds pseudo-costs: what the branches on each variable have added
// to the bound, for each unit by which they moved it.
type history struct {
	variables [][2]mean // down and up
	all       mean
}

type mean struct{ sum, count float64 }

func (m *mean) add(x float64) { m.sum, m.count = m.sum+x, m.count+1 }

// with returns the mean, with a guess counted as one more observation.
func (m mean) with(guess float64) float64 { return (m.sum + guess) / (m.count + 1) }

func (h *history) learn(b branch, gain float64) {
	if b.fraction == 0 {
		return
	}
	side, distance := 0, b.fraction
	if b.up {
		side, distance = 1, 1-b.fraction
	}
	h.variables[b.variable][side].add(max(gain, 0) / distance)
	h.all.add(max(gain, 0) / distance)
}

// whole is how near to an integer a value must be to count as one.
const whole = 0.1

// fractionalBranch returns the most promising branch that cuts off the present
// solution of the relaxation on both sides.
func (p *Prover) fractionalBranch() (best branch, found bool) {
	h, top := &p.history, 0.0
	count := p.program.Variables()
	h.variables = append(h.variables, make([][2]mean, int(count)-len(h.variables))...)
	usual := h.all.with(1)
	for j := range count {
		at, fraction := math.Modf(p.program.Value(j))
		if fraction < whole || fraction > 1-whole {
			continue
		}
		guess := usual
		if int(j) < p.g.Order() {
			guess /= 2 // splits are easily shifted to another vertex
		}
		score := fraction * (1 - fraction) * h.variables[j][0].with(guess) * h.variables[j][1].with(guess)
		if score > top {
			best, top, found = branch{j, int(at), fraction > 0.5, fraction}, score, true
		}
	}
	p.meter.Spend(10 * int(count))
	return best, found
}
