package proof

import (
	"iter"
	"math"
	"slices"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/rounding"
)

// A rounder turns multipliers into whole multiples of 1/scale, by rounding down.
//
// The left side of a star or a wheel exceeds the right by at most its number of leaves.
// So lowering its multiplier by d lowers the Lagrangian by at most d times that
// number, whatever the variables' ranges. The scale is a power of two, by which
// floating-point numbers multiply exactly.
type rounder struct {
	g     weighted.Graph
	costs float64      // exceeds every sum of costs that the checker forms
	rows  []relax.Star // the stars, and then the wheels
	stars int
}

func newRounder(g weighted.Graph) rounder {
	r := rounder{g: g}
	heaviest := 0.0
	for v := range int32(g.Order()) {
		heaviest = max(heaviest, float64(g.Weight[v]))
		r.costs += float64(g.VertexCost(v, 1+g.Degree(v)))
	}
	r.costs += heaviest * heaviest * float64(g.Costs.Add)
	for i, e := range g.Edges() {
		r.costs += 2 * math.Abs(float64(g.EdgeCost(i, e.U, e.V)))
	}
	return r
}

// take sets the rows to round. The wheels may be nil.
func (r *rounder) take(stars, wheels iter.Seq[relax.Star]) {
	r.rows = slices.AppendSeq(r.rows[:0], stars)
	r.stars = len(r.rows)
	if wheels != nil {
		r.rows = slices.AppendSeq(r.rows, wheels)
	}
}

// choose returns the least scale at which rounding loses less than slack, or failing
// that the greatest that the checker's integers allow, and a bound on the loss.
func (r *rounder) choose(slack float64) (scale, loss float64) {
	size := 1 + r.costs
	for _, s := range r.rows {
		leaves := float64(len(s.Leaves))
		size += s.Multiplier * (leaves*leaves + float64(r.g.Degree(s.Centre)))
	}
	for scale = 1; 2*scale*size < largestSum; scale *= 2 {
		loss = r.loss(scale, slack)
		if loss < slack {
			return scale, loss
		}
	}
	return scale, r.loss(scale, math.Inf(1))
}

// loss bounds what rounding at a scale takes off the Lagrangian. It stops
// counting at enough.
func (r *rounder) loss(scale, enough float64) float64 {
	sum := 0.0
	for _, s := range r.rows {
		scaled := s.Multiplier * scale
		sum += (scaled - math.Floor(scaled)) / scale * float64(len(s.Leaves))
		if sum >= enough {
			break
		}
	}
	if sum == 0 {
		return 0
	}
	return rounding.Above(sum, sum, len(r.rows))
}

// write appends the sum of the rows.
func (r *rounder) write(steps *certificate.Steps, scale float64) {
	steps.Add("sum", int(scale))
	for i, s := range r.rows {
		word := "star"
		if i >= r.stars {
			word = "wheel"
		}
		if multiplier := int(s.Multiplier * scale); multiplier > 0 {
			steps.Add(word, multiplier, int(s.Centre))
			steps.Vertices(s.Leaves)
		}
	}
	clear(r.rows)
}
