package setcover

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/internal/lp"
)

// round makes a solution from the values: it takes the columns that are still
// needed in order of value, then drops those that have become redundant. It
// heeds only the rows that a solution must satisfy.
func (s *Solver) round(p *Problem, reduced []float64) (choice Choice, ok bool) {
	if p.Lazy != nil {
		return s.roundLazy(p)
	}
	short := make([]int32, len(p.Rows))
	missing := 0
	for i, row := range p.Rows {
		short[i] = math.MinInt32 / 2
		if row.Sense == lp.AtLeast && !row.Implied {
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
				short[i]--
				if short[i] >= 0 {
					missing--
				}
			}
			chosen = append(chosen, j)
		}
	}
	for _, j := range slices.Backward(chosen) {
		c := &p.Columns[j]
		needed := false
		for _, i := range c.Rows {
			short[i]++
			needed = needed || short[i] > 0
		}
		if needed {
			for _, i := range c.Rows {
				short[i]--
			}
			choice.IDs = append(choice.IDs, c.ID)
			choice.Cost += int(c.Cost)
		}
	}
	return choice, missing == 0
}
