package setcover

import (
	"cmp"
	"slices"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/scc/internal/instance"
)

// A LazyConstraint is met when all the columns of one of its options, given by ID,
// are chosen. It stands for exponentially many rows: whichever column is picked from
// each option, one of those must be chosen. They are added as they are violated.
type LazyConstraint [][]int32

// valuesByID returns the estimated values, with the decided columns at 0 or 1.
func (s *Solver) valuesByID(p *Problem) []float64 {
	values := make([]float64, len(s.groups))
	for _, id := range p.chosenIDs {
		values[id] = 1
	}
	for _, c := range p.Columns {
		values[c.ID] = c.X
	}
	return values
}

// met returns how far a constraint is met: the sum of each option's least value.
func (n LazyConstraint) met(values []float64) (sum float64) {
	for _, option := range n {
		least := 1.0
		for _, id := range option {
			least = min(least, values[id])
		}
		sum += least
		if sum >= 1 {
			break
		}
	}
	return sum
}

// A violatedRow is a row of a lazy constraint that the values miss.
type violatedRow struct {
	columns []int32
	score   float64
}

// separateLazy returns rows for the lazy constraints that the values of p miss by most.
func (s *Solver) separateLazy(p *Problem) []addition {
	if p.Lazy == nil {
		return nil
	}
	values := s.valuesByID(p)
	place := make([]int32, len(values)) // by ID: its column + 1, or 0
	for j, c := range p.Columns {
		place[c.ID] = int32(j) + 1
	}
	// Of equally low columns, one that is fixed at zero binds best.
	lower := func(a, b int32) int {
		return cmp.Or(cmp.Compare(values[a], values[b]), int(min(place[a], 1)-min(place[b], 1)))
	}
	var violated []violatedRow
	seen := map[uint64]bool{}
	for _, constraint := range p.Lazy {
		met := constraint.met(values)
		s.meter.Spend(10 + 4*len(constraint))
		if met > 1-leastLazyViolation {
			continue
		}
		var columns []int32
		for _, option := range constraint {
			if at := place[slices.MinFunc(option, lower)]; at > 0 {
				columns = append(columns, at-1)
			}
		}
		s.meter.Spend(30 * len(constraint))
		if hash := instance.Fingerprint(columns); !seen[hash] {
			seen[hash] = true
			violated = append(violated, violatedRow{columns, (1 - met) * (1 - met) / float64(len(columns)+1)})
		}
	}
	return spread(violated, len(p.Columns))
}

// spread returns the most violated rows that have few columns in common.
func spread(violated []violatedRow, columns int) (rows []addition) {
	slices.SortStableFunc(violated, func(a, b violatedRow) int { return cmp.Compare(b.score, a.score) })
	uses := make(usage, columns)
	for _, m := range violated {
		if uses.mean(m.columns) <= lazyOverlap {
			uses.add(m.columns)
			rows = append(rows, addition{Row: Row{Sense: lp.AtLeast, Count: 1, Implied: true}, columns: m.columns})
		}
	}
	return rows
}

// roundLazy takes the columns above one half, if they meet every constraint.
func (s *Solver) roundLazy(p *Problem) (choice Choice, ok bool) {
	if p.Lazy == nil {
		return Choice{}, true
	}
	values := s.valuesByID(p)
	for _, c := range p.Columns {
		values[c.ID] = 0
		if c.X > 0.5 {
			values[c.ID] = 1
			choice.IDs = append(choice.IDs, c.ID)
			choice.Cost += int(c.Cost)
		}
	}
	return choice, !slices.ContainsFunc(p.Lazy, func(n LazyConstraint) bool { return n.met(values) < 1 })
}
