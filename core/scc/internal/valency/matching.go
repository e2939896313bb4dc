package valency

import (
	"cmp"
	"slices"

	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// A Matching is a list of non-edges whose ends are otherwise all joined by open
// edges: an induced matching of the complement.
//
// The two ends of a pair share no clique, and each shares one with every other
// end. So if they lie in a and b cliques, the terms 2/C(a+b, a) of all the pairs
// sum to at most 1. This is the set-pair inequality, with each pair taken both ways
// round: B. Bollobás, "On Generalized Graphs", Acta Mathematica Academiae
// Scientiarum Hungaricae 16, 1965.
type Matching [][2]int32

// The terms are counted in units of 1/whole and rounded down, which only weakens
// the inequality. The number is a multiple of C(s, s/2) for every s up to 16.
const whole = 16 * 9 * 5 * 7 * 11 * 13 << 16

// middleBinomial returns C(s, ⌊s/2⌋), or some number past 2·whole if it is that large.
func middleBinomial(s int32) int64 {
	binomial := int64(1)
	for i := int64(1); i <= int64(s/2) && binomial <= 2*whole; i++ {
		binomial = binomial * (int64(s) + 1 - i) / i
	}
	return binomial
}

// term returns the least term of a pair whose valencies sum to s.
func term(s int32) int64 { return 2 * whole / middleBinomial(s) }

// Excess returns how far, at least, the valencies of the ends together exceed
// their floors.
//
// Each pair starts at the sum of its floors. The term is convex in that sum, so
// raising the lowest pair first makes the terms fit with the fewest raises.
func (m Matching) Excess(floor []int32) (excess int) {
	sums := make([]int32, len(m))
	total := int64(0)
	for i, pair := range m {
		sums[i] = max(2, floor[pair[0]]+floor[pair[1]])
		total += term(sums[i])
	}
	for total > whole {
		lowest := slices.Index(sums, slices.Min(sums))
		total += term(sums[lowest]+1) - term(sums[lowest])
		sums[lowest]++
		excess++
	}
	return excess
}

// Cliques returns a number of cliques that every cover has: the ends of a pair
// lie in no more than that together.
func (m Matching) Cliques() int {
	count := int32(0)
	for len(m) > 1 && middleBinomial(count) < 2*int64(len(m)) {
		count++
	}
	return int(count)
}

// lightest returns the least weight of an end.
func (m Matching) lightest(in *instance.Instance) int {
	weight := in.Weight[m[0][0]]
	for _, pair := range m {
		weight = min(weight, in.Weight[pair[0]], in.Weight[pair[1]])
	}
	return int(weight)
}

// MatchingBound returns a bound on the cost of a cover: that of the floors, plus
// the excess of some matchings that share no vertex. Only a vertex with a low floor
// can add to an excess, so the matchings are sought among those.
func (f Floors) MatchingBound(in *instance.Instance, meter *schedule.Meter) int {
	bound := f.Bound(in)
	if in.Order() > mostMatched || in.OpenEdges() < in.Order()*in.Order()/sparsestMatched {
		return bound
	}
	s := newMatcher(in, meter)
	free := make(bitset.Set, bitset.Words(in.Order()))
	for v, floor := range f.Vertex {
		if floor > 0 && (floor <= highestMatchedFloor || in.CountsOnly()) {
			free.Add(v)
		}
	}
	m := s.largest(free, f.Vertex)
	bound += in.Charge * max(0, m.Cliques()-f.Cliques)
	f.Witnesses.addMatching(m)
	for m.Excess(f.Vertex) > 0 {
		bound += m.Excess(f.Vertex) * m.lightest(in)
		for _, pair := range m {
			free.Remove(int(pair[0]))
			free.Remove(int(pair[1]))
		}
		m = s.largest(free, f.Vertex)
		f.Witnesses.addMatching(m)
	}
	return bound
}

// A matcher finds matchings greedily.
type matcher struct {
	open, apart bitset.Matrix
	meter       *schedule.Meter
}

func newMatcher(in *instance.Instance, meter *schedule.Meter) *matcher {
	s := &matcher{meter: meter}
	n := in.Order()
	s.open.Reset(n, n)
	s.apart.Reset(n, n)
	for v := range n {
		s.apart.Row(v).Fill(n)
		s.apart.Row(v).Remove(v)
	}
	for e, edge := range in.Edges() {
		u, v := int(edge.U), int(edge.V)
		s.apart.Row(u).Remove(v)
		s.apart.Row(v).Remove(u)
		if in.Open[e] {
			s.open.Link(u, v)
		}
	}
	meter.Spend(10 * in.Size())
	return s
}

// largest returns a matching among the free vertices. It takes first the pairs
// with the lowest floors, and of those the ones that rule out the fewest vertices.
func (s *matcher) largest(free bitset.Set, floor []int32) (m Matching) {
	type option struct{ u, v, floors, keeps int }
	var options []option
	left := slices.Clone(free)
	common := slices.Clone(free)
	for u := range free.All() {
		common.And(free, s.open.Row(u))
		for v := range free.Among(s.apart.Row(u)) {
			if u < v {
				options = append(options, option{u, v, int(floor[u] + floor[v]), common.Common(s.open.Row(v))})
			}
		}
	}
	slices.SortStableFunc(options, func(a, b option) int { return cmp.Or(a.floors-b.floors, b.keeps-a.keeps) })
	s.meter.Spend(200 * len(options))
	for _, o := range options {
		if left.Has(o.u) && left.Has(o.v) {
			m = append(m, [2]int32{int32(o.u), int32(o.v)})
			left.And(left, s.open.Row(o.u))
			left.And(left, s.open.Row(o.v))
		}
	}
	return m
}
