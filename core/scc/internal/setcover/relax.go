package setcover

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/internal/lp"
)

// reducedCosts returns the columns' reduced costs at the rows' prices, and the
// Lagrangian bound, which holds whatever the prices are.
func (p *Problem) reducedCosts() (reduced []float64, bound float64) {
	size := 1.0
	for _, row := range p.Rows {
		bound += float64(row.Count) * row.Price
		size += math.Abs(float64(row.Count) * row.Price)
	}
	reduced = make([]float64, len(p.Columns))
	for j := range p.Columns {
		reduced[j] = float64(p.Columns[j].Cost)
		for _, i := range p.Columns[j].Rows {
			reduced[j] -= p.Rows[i].Price
		}
		bound += min(0, reduced[j])
		size -= min(0, reduced[j])
	}
	return reduced, bound - 1e-9*size - 1e-7 // a margin for rounding
}

// relax improves the values and prices of p, and returns an estimate of the
// bound. It stops when that passes limit, settles, or has had its rounds.
func (s *Solver) relax(p *Problem, limit float64, rounds int) float64 {
	program := lp.New(stiffness * s.typical)
	program.Overshoot, program.Damping = overshoot, damping
	for _, row := range p.Rows {
		program.AddSoftRow(row.Sense, float64(row.Count), row.Price, math.Pow(float64(max(1, row.Count)), softness))
	}
	program.Columns = make([]lp.Column, 0, len(p.Columns))
	for _, c := range p.Columns {
		if j := program.AddColumn(float64(c.Cost), c.Rows); c.X > 0 {
			program.SetValue(j, c.X)
		}
	}
	entries := p.entries()
	_, best := p.reducedCosts()
	s.meter.Spend(5*entries + 30*len(p.Columns) + 40*len(p.Rows))
	for round := 0; round < rounds && best <= limit; round++ {
		for range sweepsPerRound {
			s.meter.Spend(program.Sweep() + program.Update())
		}
		s.meter.Spend(entries + 3*len(p.Columns))
		bound := program.Bound() - 1e-6
		if bound > best {
			best = bound
			for i := range p.Rows {
				p.Rows[i].Price = program.Price[i]
			}
		}
		// The values cost at least the optimum, once their shortfalls are paid for.
		above := program.Objective()
		for i, row := range p.Rows {
			above += math.Abs(program.Price[i]) * max(0, float64(row.Sense)*(float64(row.Count)-program.Activity(int32(i))))
		}
		// log 5, "   relax", bound, program.Objective(), above
		if round > 0 && math.Abs(above-best) < max(precision, patience*min(1, limit-above)) {
			break
		}
	}
	for j := range p.Columns {
		p.Columns[j].X = program.Columns[j].X
	}
	return best
}

// round makes a solution from the values: it takes the columns that are still
// needed in order of value, then drops those that have become redundant. It
// heeds only the rows that a solution must satisfy.
func (p *Problem) round(reduced []float64) (choice Choice, ok bool) {
	short := make([]int32, len(p.Rows))
	missing := 0
	for i, row := range p.Rows {
		if short[i] = math.MinInt32 / 2; row.Sense == lp.AtLeast && !row.Implied {
			short[i] = row.Count
			missing += int(row.Count)
		}
	}
	var order, chosen []int32
	for j := range p.Columns {
		if p.Columns[j].X > 0 || reduced[j] < 0.01 {
			order = append(order, int32(j))
		}
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(cmp.Compare(p.Columns[b].X, p.Columns[a].X), int(a-b)) })
	for _, j := range order {
		if rows := p.Columns[j].Rows; slices.ContainsFunc(rows, func(i int32) bool { return short[i] > 0 }) {
			for _, i := range rows {
				if short[i]--; short[i] >= 0 {
					missing--
				}
			}
			chosen = append(chosen, j)
		}
	}
	for _, j := range slices.Backward(chosen) {
		c, needed := &p.Columns[j], false
		for _, i := range c.Rows {
			short[i]++
			needed = needed || short[i] > 0
		}
		if needed {
			for _, i := range c.Rows {
				short[i]--
			}
			choice.IDs, choice.Cost = append(choice.IDs, c.ID), choice.Cost+int(c.Cost)
		}
	}
	return choice, missing == 0
}
