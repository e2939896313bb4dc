package certificate

import (
	"slices"

	"example.com/cleave/core/internal/bitset"
)

// mayAdd returns false only if no clique of the candidates adds as much as wanted to the profit.
// It drops the candidates that add nothing even with all their edges to the others.
func (s *search) mayAdd(candidates bitset.Set, gain []int64, wanted int64) bool {
	for dropped := true; dropped; {
		dropped = false
		for u := range candidates.All() {
			var inner int64
			price := s.price[u]
			for w := range candidates.Among(s.priced.Row(u)) {
				inner += price[w]
			}
			s.inner[u] = inner
			if gain[u]+inner <= 0 {
				candidates.Remove(u)
				dropped = true
			}
		}
	}
	if s.leastAdjacent(candidates) < 0 {
		return s.flowAllows(candidates, gain, wanted)
	}
	return s.coloursAllow(candidates, gain, wanted)
}

// coloursAllow colours the candidates, so that a clique has at most one of each colour, and
// bounds what it adds in two ways. A member brings its gain and half of its dearest edge to each
// colour. Or it brings only its edges to the root and the chosen: as a clique above the root,
// the new members collect no more among themselves than their weights and the charge.
func (s *search) coloursAllow(candidates bitset.Set, gain []int64, wanted int64) bool {
	left, fitting := s.sets.Row(0), s.sets.Row(1)
	colour := s.level
	var colours int64
	s.order = s.order[:0]
	copy(left, candidates)
	for ; left.First() >= 0; colours++ {
		copy(fitting, left)
		for u := fitting.First(); u >= 0; u = fitting.First() {
			fitting.AndNot(fitting, s.adjacent.Row(u))
			fitting.Remove(u)
			left.Remove(u)
			colour[u] = colours
			s.order = append(s.order, u)
		}
	}
	doubled, outward := int64(0), s.scale*s.charge
	var bestDoubled, bestOutward int64 // of the present colour
	for k, u := range s.order {
		price := s.price[u]
		dearest := s.excess[:colours] // by colour
		clear(dearest)
		for w := range candidates.Among(s.priced.Row(u)) {
			dearest[colour[w]] = max(dearest[colour[w]], price[w])
		}
		own := 2 * gain[u]
		for _, price := range dearest {
			own += price
		}
		bestDoubled = max(bestDoubled, own)
		bestOutward = max(bestOutward, gain[u]-s.net(s.above[u]))
		if k+1 == len(s.order) || colour[s.order[k+1]] != colour[u] {
			doubled += bestDoubled
			outward += bestOutward
			bestDoubled, bestOutward = 0, 0
		}
	}
	return doubled >= 2*wanted && outward >= wanted
}

// flowAllows decides exactly whether some of the candidates, which form a clique, add as much as wanted.
//
// Twice the price of each edge is shared between its ends, and the excess of a vertex is twice its
// gain plus its shares. However the edges are shared, no set adds more than half of the positive
// excesses. So that sum is made small, by pushing shares towards the vertices of negative excess
// (A. V. Goldberg and R. E. Tarjan, "A new approach to the maximum-flow problem", Journal of the ACM, 1988).
func (s *search) flowAllows(candidates bitset.Set, gain []int64, wanted int64) bool {
	for u := range candidates.All() {
		s.excess[u] = 2*gain[u] + s.inner[u]
		copy(s.share[u], s.price[u][:len(s.above)])
	}
	for {
		s.tick()
		var surplus int64
		for u := range candidates.All() {
			surplus += max(0, s.excess[u])
		}
		if surplus < 2*wanted {
			return false
		}
		if !s.pushShares(candidates) {
			return true
		}
	}
}

// pushShares finds each vertex's distance from a negative excess. Then, beginning with
// the farthest, each passes its excess to nearer ones. It reports whether anything moved.
func (s *search) pushShares(candidates bitset.Set) (moved bool) {
	unreached, reached := s.sets.Row(0), s.sets.Row(1)
	copy(unreached, candidates)
	s.order = s.order[:0]
	reach := func(u int, level int64) {
		unreached.Remove(u)
		s.level[u] = level
		s.order = append(s.order, u)
	}
	for u := range candidates.All() {
		if s.excess[u] < 0 {
			reach(u, 0)
		}
	}
	for k := 0; k < len(s.order); k++ {
		w := s.order[k]
		for u := range unreached.Among(s.priced.Row(w)) {
			if s.share[u][w] > 0 {
				reach(u, s.level[w]+1)
			}
		}
	}
	reached.AndNot(candidates, unreached)
	for _, u := range slices.Backward(s.order) {
		for w := range reached.Among(s.priced.Row(u)) {
			if s.excess[u] <= 0 {
				break
			}
			amount := min(s.excess[u], s.share[u][w])
			if s.level[w] < s.level[u] && amount > 0 {
				s.share[u][w] -= amount
				s.share[w][u] += amount
				s.excess[u] -= amount
				s.excess[w] += amount
				moved = true
			}
		}
	}
	return moved
}
