package certificate

import (
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/bitset"
)

// witnesses reads that a vertex lies in at least so many cliques. Those cliques cover
// its open neighbours, so it is enough that fewer cannot cover the ones listed.
func (c *piece) witnesses() {
	v := c.vertex()
	least := c.between(1, int64(c.Order()), "valency")
	c.demand(least, []int32{v})
	witnesses := c.vertexList()
	for _, w := range witnesses {
		if !c.isOpen(v, w) {
			c.refuse("there is no open edge from %d to its witness %d", v, w)
		}
	}
	if c.fewCliquesCover(c.induced(witnesses), int(least)-1) {
		c.refuse("fewer than %d cliques cover the witnesses", least)
	}
	c.valency[v] = max(c.valency[v], least)
}

// fewCliquesCover reports whether at most k cliques cover the vertices of g.
func (c *piece) fewCliquesCover(g *graph.Graph, k int) bool {
	n := g.NonIsolated()
	k -= g.Order() - n
	if k < 0 || n == 0 {
		return k >= 0
	}
	if n > mostWitnesses {
		c.refuse("more than %d witnesses have neighbours among the others", mostWitnesses)
	}
	var left []int32
	number := make([]int, g.Order()) // among the vertices that are not isolated
	for v := range int32(g.Order()) {
		if g.Degree(v) > 0 {
			number[v] = len(left)
			left = append(left, int32(len(left)))
		}
	}
	var adjacent bitset.Matrix
	adjacent.Reset(n, n)
	for _, edge := range g.Edges() {
		adjacent.Link(number[edge.U], number[edge.V])
	}
	return c.placeAll(&adjacent, left, nil, k)
}

// placeAll reports whether the vertices that are left can join the cliques begun so far, or
// begin others, k in all. For each clique, fits has the vertices adjacent to all its members.
// The vertex with the fewest choices goes first (D. Brélaz, "New methods to color the
// vertices of a graph", Communications of the ACM, 1979).
func (c *piece) placeAll(adjacent *bitset.Matrix, left []int32, fits []bitset.Set, k int) bool {
	c.tick()
	if len(left) == 0 {
		return true
	}
	next, fewest := 0, len(fits)+1
	for i := 0; i < len(left) && fewest > 0; i++ {
		choices := 0
		for j := 0; j < len(fits) && choices < fewest; j++ {
			if fits[j].Has(int(left[i])) {
				choices++
			}
		}
		if choices < fewest {
			next, fewest = i, choices
		}
	}
	v := int(left[next])
	left = slices.Concat(left[:next], left[next+1:])
	for j, before := range fits {
		if before.Has(v) {
			fits[j] = slices.Clone(before)
			fits[j].And(before, adjacent.Row(v))
			if c.placeAll(adjacent, left, fits, k) {
				return true
			}
			fits[j] = before
		}
	}
	return len(fits) < k && c.placeAll(adjacent, left, append(slices.Clip(fits), adjacent.Row(v)), k)
}

// matching reads that the valencies of the ends of some non-edges add up to at least so much.
// All other pairs of those ends must be open edges. If the ends of the i-th non-edge lie in s(i)
// cliques together, then Σ 2/binom(s(i), ⌊s(i)/2⌋) ≤ 1 (B. Bollobás, "On generalized graphs",
// Acta Mathematica Academiae Scientiarum Hungaricae, 1965). The terms are convex in s(i), so
// for a given total the sum is least if each unit goes to the smallest s(i).
func (c *piece) matching() {
	least := c.between(1, int64(c.Order())*int64(c.Order())*64, "sum of valencies")
	var ends []int32
	var sums []int64
	spare := least - 1
	for range c.between(2, int64(c.Order()), "number of non-edges") {
		u, v := c.vertex(), c.vertex()
		unjoined := func(w int32) bool { return !c.isOpen(u, w) || !c.isOpen(v, w) }
		if c.near(u, v) || slices.ContainsFunc(ends, unjoined) {
			c.refuse("%d and %d are no non-edge with open edges to all the ends before", u, v)
		}
		ends = append(ends, u, v)
		sums = append(sums, max(1, c.valency[u])+max(1, c.valency[v]))
		spare -= sums[len(sums)-1]
	}
	c.demand(least, ends)
	if spare < 0 {
		c.refuse("the valencies alone add up to %d or more", least)
	}
	for ; spare > 0; spare-- {
		c.tick()
		sums[slices.Index(sums, slices.Min(sums))]++
	}
	const one = 720720 << 16 // the terms are rounded down to multiples of 1/one, which the first few are
	var total int64
	for _, s := range sums {
		s = min(s, 50) // whose term is 0 already
		binomial := int64(1)
		for i := int64(1); i <= s/2; i++ {
			binomial = binomial * (s - s/2 + i) / i
		}
		total += 2 * one / binomial
	}
	if total <= one {
		c.refuse("Bollobás's inequality allows valencies that add up to %d", least-1)
	}
}
