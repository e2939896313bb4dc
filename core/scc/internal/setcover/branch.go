package setcover

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/internal/lp"
)

// A record is what branching on a group has gained on each side, for each unit
// by which the group's value had to move.
type record struct {
	gain  [2]float64
	times float64
}

// A split is a way to branch: on how many columns of a group are chosen.
type split struct {
	group   int32 // or -1 for a single column
	columns []int32
	value   float64
	score   float64
}

func (b split) distance() [2]float64 {
	fraction := b.value - math.Floor(b.value)
	return [2]float64{fraction, 1 - fraction}
}

// sides returns the problems in which the count is below and above the value.
func (b split) sides(p *Problem) [2]*Problem {
	count := int32(b.value)
	return [2]*Problem{
		p.with(addition{Row{Sense: lp.AtMost, Count: count}, b.columns}),
		p.with(addition{Row{Sense: lp.AtLeast, Count: count + 1}, b.columns}),
	}
}

// branch divides p, whose bound is given, into two problems; the first is the
// more likely to have a solution. Groups that promise most by their records are
// tried out for a few rounds, until those records can be trusted.
func (s *Solver) branch(p *Problem, bound float64, limit int) [2]*Problem {
	splits := s.splits(p)
	var best [2]*Problem
	bestScore := -1.0
	for k, b := range splits[:min(len(splits), trials)] {
		if b.columns == nil {
			for j := range p.Columns {
				if slices.Contains(s.groups[p.Columns[j].ID], b.group) {
					b.columns = append(b.columns, int32(j))
				}
			}
		}
		sides := b.sides(p)
		s.meter.Spend(2*p.entries() + 60*len(p.Columns))
		var gain [2]float64
		for side := range sides {
			gain[side] = min(s.relax(sides[side], float64(limit), trialRounds), float64(limit)+0.01) - bound
			if b.group >= 0 {
				s.records[b.group].gain[side] += max(0, gain[side]) / b.distance()[side]
			}
		}
		if b.group >= 0 {
			s.records[b.group].times++
		}
		if score := max(gain[0], 1e-3) * max(gain[1], 1e-3); score > bestScore {
			if best, bestScore = sides, score; gain[1] < gain[0]+1e-3 {
				best = [2]*Problem{sides[1], sides[0]}
			}
		}
		if bound+max(gain[0], gain[1]) > float64(limit) || k+1 < len(splits) && splits[k+1].score < bestScore {
			break
		}
	}
	return best
}

// splits lists the ways to branch, the most promising first. The last is on a
// single column, which is always possible.
func (s *Solver) splits(p *Problem) (splits []split) {
	var groups []int32
	single := split{group: -1, columns: []int32{0}, value: 0.5, score: -1}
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
			single.columns[0], single.score = int32(j), score
		}
	}
	for _, g := range groups {
		b := split{group: g, value: s.values[g]}
		s.values[g] = 0
		distance, r := b.distance(), s.records[g]
		if min(distance[0], distance[1]) < 0.1 {
			continue
		}
		// A group that has not been tried gets the benefit of the doubt.
		b.score = 1
		for side := range distance {
			b.score *= distance[side] * (r.gain[side] + 0.5) / (r.times + 0.5)
		}
		splits = append(splits, b)
	}
	slices.SortStableFunc(splits, func(a, b split) int { return cmp.Compare(b.score, a.score) })
	return append(splits, single)
}
