package setcover

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/internal/lp"
)

// A pseudocost is what branching on a group has gained on each side, for each
// unit by which the group's value had to move.
type pseudocost struct {
	gain  [2]float64
	times float64
}

// A candidate is a way to branch: on how many columns of a group are chosen.
type candidate struct {
	group   int32 // or -1 for a single column
	columns []int32
	value   float64
	score   float64
}

func (b candidate) distance() [2]float64 {
	fraction := b.value - math.Floor(b.value)
	return [2]float64{fraction, 1 - fraction}
}

// sides returns the problems in which the count is below and above the value.
func (b candidate) sides(p *Problem) [2]*Problem {
	count := int32(b.value)
	return [2]*Problem{
		p.with(addition{Row: Row{Sense: lp.AtMost, Count: count}, columns: b.columns}),
		p.with(addition{Row: Row{Sense: lp.AtLeast, Count: count + 1}, columns: b.columns}),
	}
}

// A probe gives the bound that each side of candidate k gains, and the two sides if
// it has had to make them.
type probe func(k int) (gain [2]float64, sides [2]*Problem)

// branch divides p into two problems; the first is the more likely to have a
// solution.
//
// Pseudocosts rank the candidates, and strong branching probes the first few. The
// best is the one whose two gains have the greatest product, or one that ends a
// side. See T. Achterberg, T. Koch and A. Martin, "Branching Rules Revisited",
// Operations Research Letters 33(1), 2005.
func (s *Solver) branch(p *Problem, reduced []float64, limit int) (best [2]*Problem) {
	count, prepare := lagrangianProbes, s.probeByLagrangian
	if p.hasBasis {
		count, prepare = simplexProbes, s.probeBySimplex
	}
	candidates := s.candidates(p)
	candidates = candidates[:min(len(candidates), count)]
	s.listColumns(p, candidates)
	strongBranch := prepare(p, candidates, reduced, limit)
	_, bound := p.reducedCosts()
	var chosen candidate
	var gains [2]float64
	for k, b := range candidates {
		gain, sides := strongBranch(k)
		if b.group >= 0 {
			r := &s.pseudocosts[b.group]
			r.gain[0] += gain[0] / b.distance()[0]
			r.gain[1] += gain[1] / b.distance()[1]
			r.times++
		}
		ends := bound+max(gain[0], gain[1]) > float64(limit)
		b.score = max(gain[0], leastGain) * max(gain[1], leastGain)
		if k == 0 || ends || b.score > chosen.score {
			chosen = b
			gains = gain
			best = sides
		}
		if ends {
			break
		}
	}
	if best[0] == nil {
		best = chosen.sides(p)
	}
	if gains[1] < gains[0]+leastGain {
		return [2]*Problem{best[1], best[0]}
	}
	return best
}

func (s *Solver) listColumns(p *Problem, candidates []candidate) {
	for k, b := range candidates {
		if b.group >= 0 {
			s.slot[b.group] = int32(k) + 1
		}
	}
	for j := range p.Columns {
		for _, g := range s.groups[p.Columns[j].ID] {
			if k := s.slot[g] - 1; k >= 0 {
				candidates[k].columns = append(candidates[k].columns, int32(j))
			}
		}
	}
	clear(s.slot)
	s.meter.Spend(3*p.entries() + 60*len(p.Columns))
}

// probeBySimplex gives each candidate a row that binds nothing, and tries a side by
// taking a few pivots with that row's bounds changed.
func (s *Solver) probeBySimplex(p *Problem, candidates []candidate, reduced []float64, limit int) probe {
	rows := make([]addition, len(candidates))
	for k, b := range candidates {
		rows[k] = addition{Row: Row{Sense: lp.AtLeast, Count: -1}, columns: b.columns}
	}
	loaded, _ := p.sift(reduced, nil, true)
	s.load(p.with(rows...), loaded)
	base := s.program.Objective()
	ceiling := float64(limit) + cutoffMargin
	return func(k int) (gain [2]float64, sides [2]*Problem) {
		count := math.Floor(candidates[k].value)
		row := len(p.Rows) + k
		most := float64(len(candidates[k].columns) + 1)
		gain[0] = min(ceiling, s.program.Probe(row, -1, count, ceiling, probePivots)) - base
		gain[1] = min(ceiling, s.program.Probe(row, count+1, most, ceiling, probePivots)) - base
		s.meter.Spend(s.program.Work())
		return gain, sides
	}
}

// probeByLagrangian tries a side by making it and relaxing it.
func (s *Solver) probeByLagrangian(p *Problem, candidates []candidate, _ []float64, limit int) probe {
	_, base := p.reducedCosts()
	return func(k int) (gain [2]float64, sides [2]*Problem) {
		sides = candidates[k].sides(p)
		for i, side := range sides {
			_, bound := s.relax(side, limit, false)
			gain[i] = min(bound, float64(limit)+cutoffMargin) - base
		}
		return gain, sides
	}
}

// candidates lists the ways to branch, the most promising first. The last is on a
// single column, which is always possible.
func (s *Solver) candidates(p *Problem) (candidates []candidate) {
	var groups []int32
	single := candidate{group: -1, columns: []int32{0}, value: 0.5, score: -1}
	for j, c := range p.Columns {
		if c.X == 0 {
			continue
		}
		for _, g := range s.groups[c.ID] {
			if s.values[g] == 0 {
				groups = append(groups, g)
			}
			s.values[g] += c.X
		}
		if score := c.X * c.X * (1 - c.X); score > single.score {
			single.columns[0] = int32(j)
			single.score = score
		}
	}
	for _, g := range groups {
		b := candidate{group: g, value: s.values[g]}
		s.values[g] = 0
		distance, r := b.distance(), s.pseudocosts[g]
		if min(distance[0], distance[1]) < leastFraction {
			continue
		}
		// A group that has not been tried gets the benefit of the doubt.
		b.score = 1
		for side := range distance {
			b.score *= distance[side] * (r.gain[side] + priorProbes) / (r.times + priorProbes)
		}
		candidates = append(candidates, b)
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	return append(candidates, single)
}
