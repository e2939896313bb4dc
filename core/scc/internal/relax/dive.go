package relax

import (
	"cmp"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Dive rounds a solution to a cover. It fixes the cliques of highest value,
// solves the relaxation of what they leave open, and repeats. Each round fixes
// about the fraction pace of the cliques that are still needed.
func Dive(in *instance.Instance, s *Solution, pace float64, random *rng.Source, meter *schedule.Meter) cover.Family {
	rest := *in
	rest.Open = slices.Clone(in.Open)
	var fixed cover.Family
	for {
		floor := slices.Clone(s.Floor)
		for _, j := range choose(&rest, s, pace, random, meter) {
			fixed = append(fixed, slices.Clone(s.Cliques[j]))
			for _, v := range s.Cliques[j] {
				floor[v]--
			}
		}
		if rest.OpenEdges() == 0 {
			return fixed
		}
		m := New(&rest, remainder(&rest, s, floor, meter), meter)
		m.effort = diveEffort
		m.pricer.Heuristic = true
		m.Step()
		m.sweep(diveSweeps)
		s = m.Solution()
	}
}

// choose picks cliques to fix and closes their edges. Those in fractional share no
// vertex, so that one choice has little bearing on another.
func choose(rest *instance.Instance, s *Solution, pace float64, random *rng.Source, meter *schedule.Meter) (chosen []int) {
	type option struct {
		column int
		rank   float64
	}
	var options []option
	fractional := 0.0
	for j, x := range s.Values {
		options = append(options, option{j, x + diveNoise*random.Float64()*x})
		if x < sureValue {
			fractional += x
		}
	}
	slices.SortFunc(options, func(a, b option) int { return cmp.Or(cmp.Compare(b.rank, a.rank), a.column-b.column) })
	meter.Spend(100 * len(options))
	taken := make([]bool, rest.Order())
	quota := pace * fractional
	var open []int32
	for _, o := range options {
		clique := s.Cliques[o.column]
		sure := s.Values[o.column] >= sureValue
		if !sure && (quota <= 0 || o.rank < options[0].rank/2) && len(chosen) > 0 {
			break
		}
		if !sure && slices.ContainsFunc(clique, func(v int32) bool { return taken[v] }) {
			continue
		}
		open = rest.AppendOpen(open[:0], clique)
		if len(open) == 0 {
			continue
		}
		rest.Close(clique)
		chosen = append(chosen, o.column)
		if !sure {
			quota--
			for _, v := range clique {
				taken[v] = true
			}
		}
	}
	return chosen
}

// remainder carries a solution over to the edges that are still open. Each
// clique keeps the members that have one, and each such edge is a clique too if
// no other holds it.
func remainder(rest *instance.Instance, s *Solution, floor []int32, meter *schedule.Meter) *Solution {
	next := &Solution{Floor: floor, Prices: s.Prices, Typical: s.Typical}
	var store arena.Arena
	var members []int32
	uncovered := slices.Clone(rest.Open)
	for j, clique := range s.Cliques {
		for pair := range rest.OpenPairs(clique) {
			uncovered[pair.Edge] = false
		}
		members = rest.AppendUseful(members[:0], clique)
		if len(members) > 0 {
			next.Cliques = append(next.Cliques, store.Keep(members))
			next.Values = append(next.Values, s.Values[j])
		}
		meter.Spend(30 + 4*len(clique)*len(clique))
	}
	for e, edge := range rest.Edges() {
		if uncovered[e] {
			next.Cliques = append(next.Cliques, store.Keep([]int32{edge.U, edge.V}))
			next.Values = append(next.Values, 0)
		}
	}
	return next
}
