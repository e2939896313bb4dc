package setcover

import (
	"cmp"
	"slices"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/rng"
)

// A Need is met when all the columns of one of its options, given by ID, are
// chosen. It stands for exponentially many rows: whichever column is picked from
// each option, one of those must be chosen. They are added as they are violated.
type Need [][]int32

// valuesByID returns the estimated values, with the decided columns at 0 or 1.
func (s *Solver) valuesByID(p *Problem) []float64 {
	values := make([]float64, len(s.groups))
	for _, id := range p.taken {
		values[id] = 1
	}
	for _, c := range p.Columns {
		values[c.ID] = c.X
	}
	return values
}

// met returns how far a need is met: the sum of each option's least value.
func (n Need) met(values []float64) (sum float64) {
	for _, option := range n {
		least := 1.0
		for _, id := range option {
			least = min(least, values[id])
		}
		if sum += least; sum >= 1 {
			break
		}
	}
	return sum
}

// unmet returns rows for the needs that the values of p miss by most.
func (s *Solver) unmet(p *Problem) (rows []addition) {
	if p.Needs == nil {
		return nil
	}
	values := s.valuesByID(p)
	place := make([]int32, len(values)) // by ID: its column + 1, or 0
	for j, c := range p.Columns {
		place[c.ID] = int32(j) + 1
	}
	type miss struct {
		columns []int32
		score   float64
	}
	var misses []miss
	seen := map[uint64]bool{}
	for _, need := range p.Needs {
		met := need.met(values)
		if s.meter.Spend(10 + 4*len(need)); met > 1-leastMiss {
			continue
		}
		var columns []int32
		hash := uint64(0)
		for _, option := range need {
			// Of equally low columns, one that is refused binds best.
			key := func(id int32) float64 {
				if place[id] == 0 {
					return values[id] - 1e-6
				}
				return values[id]
			}
			id := slices.MinFunc(option, func(a, b int32) int { return cmp.Compare(key(a), key(b)) })
			if place[id] > 0 {
				columns, hash = append(columns, place[id]-1), hash+rng.Mix(uint64(id))
			}
		}
		if s.meter.Spend(30 * len(need)); !seen[hash] {
			seen[hash], misses = true, append(misses, miss{columns, (1 - met) * (1 - met) / float64(len(columns)+1)})
		}
	}
	slices.SortStableFunc(misses, func(a, b miss) int { return cmp.Compare(b.score, a.score) })
	uses := make([]int, len(p.Columns))
	for _, m := range misses {
		used := 0
		for _, j := range m.columns {
			used += uses[j]
		}
		if float64(used) > needOverlap*float64(len(m.columns)) {
			continue
		}
		for _, j := range m.columns {
			uses[j]++
		}
		rows = append(rows, addition{Row{Sense: lp.AtLeast, Count: 1, Implied: true}, m.columns})
	}
	return rows
}

// roundNeeds takes the columns above one half, if they meet every need.
func (s *Solver) roundNeeds(p *Problem) (choice Choice, ok bool) {
	if p.Needs == nil {
		return Choice{}, true
	}
	values := s.valuesByID(p)
	for _, c := range p.Columns {
		if values[c.ID] = 0; c.X > 0.5 {
			values[c.ID], choice.IDs, choice.Cost = 1, append(choice.IDs, c.ID), choice.Cost+int(c.Cost)
		}
	}
	return choice, !slices.ContainsFunc(p.Needs, func(n Need) bool { return n.met(values) < 1 })
}
