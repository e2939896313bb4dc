package bound

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// The pricing problem asks for the star of greatest profit at a centre. Its leaves
// are an independent set among the neighbours, and each pair of them has a price.

// A candidate is a possible leaf, and what it would add to a star's profit.
type candidate struct {
	vertex int32
	gain   float64
}

// A finder hears of a star, centre first, whose profit is above the threshold, and
// returns the threshold from then on. It must not keep the slice.
type finder func(star []int32, profit float64) (threshold float64)

// candidates returns the neighbours of c, the most gainful first.
func (r *Relaxation) candidates(c int32) []candidate {
	r.around = r.around[:0]
	for _, x := range r.g.Neighbors(c) {
		r.around = append(r.around, candidate{x, 1 - r.price(c, x)})
	}
	slices.SortStableFunc(r.around, func(a, b candidate) int { return cmp.Compare(b.gain, a.gain) })
	r.meter.Spend(80 * len(r.around))
	return r.around
}

// priceStars finds the stars at c with a profit above threshold. If it gives up on some,
// it returns a bound on their profit, and otherwise minus infinity.
func (r *Relaxation) priceStars(c int32, threshold float64, found finder) float64 {
	around := r.candidates(c)
	if r.maxLeaves > 2 {
		return r.branchOnLeaves(c, around, threshold, found)
	}
	for i, x := range around {
		for _, y := range around[i+1:] {
			if x.gain+y.gain-1 <= threshold {
				break
			}
			r.meter.Spend(40)
			if !r.g.HasEdge(x.vertex, y.vertex) {
				if profit := x.gain + y.gain - 1 - r.price(x.vertex, y.vertex); profit > threshold {
					threshold = found(append(r.star[:0], c, x.vertex, y.vertex), profit)
				}
			}
		}
	}
	return math.Inf(-1)
}

// A neighbourhood is the scratch space of a branch and bound for stars.
type neighbourhood struct {
	adjacent [maxDegree]uint64
	price    [maxDegree][maxDegree]float64
	gain     [maxDegree + 2][maxDegree]float64 // by the number of leaves, and a spare beyond the most
}

// branchOnLeaves is priceStars for any number of leaves, by branch and bound.
//
// A node is a star and the set of neighbours that are open to it, as bits. The gain
// of an open neighbour is 1 less the prices of its pairs with the star. The node
// takes each in turn as the next leaf, and closes it for the branches that follow.
// Past the limit on nodes, it only notes the bound of each branch that it skips.
func (r *Relaxation) branchOnLeaves(c int32, around []candidate, threshold float64, found finder) float64 {
	if r.near == nil {
		r.near = new(neighbourhood)
	}
	near := r.near
	for i, x := range around {
		near.adjacent[i] = 0
		near.gain[0][i] = x.gain
		for j, y := range around[:i] {
			if r.g.HasEdge(x.vertex, y.vertex) {
				near.adjacent[i] |= 1 << j
				near.adjacent[j] |= 1 << i
			} else {
				near.price[j][i] = r.price(x.vertex, y.vertex)
			}
		}
	}
	r.meter.Spend(25 * len(around) * len(around))
	unseen := math.Inf(-1)
	nodesLeft := r.nodeLimit
	var grow func(star []int32, open uint64, profit float64)
	grow = func(star []int32, open uint64, profit float64) {
		if len(star) > 2 && profit > threshold {
			threshold = found(star, profit)
		}
		gain, next := &near.gain[len(star)-1], &near.gain[len(star)]
		for ; open != 0; open &= open - 1 {
			r.meter.Spend(20 + 8*bits.OnesCount64(open))
			most := profit + near.cliqueCoverBound(open, gain)
			if most <= threshold {
				return
			}
			nodesLeft--
			if nodesLeft < 0 {
				unseen = max(unseen, most)
				return
			}
			i := bits.TrailingZeros64(open)
			rest := open & (open - 1) &^ near.adjacent[i]
			for w := rest; w != 0; w &= w - 1 {
				j := bits.TrailingZeros64(w)
				next[j] = gain[j] - near.price[i][j]
			}
			grow(append(star, around[i].vertex), rest, profit+gain[i])
		}
	}
	grow(append(r.star[:0], c), 1<<len(around)-1, -1)
	return unseen
}

// cliqueCoverBound bounds what leaves from open can add: it divides them into cliques,
// each of which holds one leaf at most.
func (n *neighbourhood) cliqueCoverBound(open uint64, gain *[maxDegree]float64) float64 {
	sum := 0.0
	for open != 0 {
		best := 0.0
		for fits := open; fits != 0; {
			i := bits.TrailingZeros64(fits)
			best = max(best, gain[i])
			open &^= 1 << i
			fits &= n.adjacent[i]
		}
		sum += best
	}
	return sum
}
