package bound

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// The profit of a star is its value less the prices of its pairs.

// A candidate is a possible leaf, and what it would add to a star's profit.
type candidate struct {
	vertex int32
	gain   float64
}

// A finder hears of a star, centre first, whose profit is above the floor, and
// returns the floor from then on. It must not keep the slice.
type finder func(star []int32, profit float64) (floor float64)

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

// stars finds the stars at c with a profit above floor. If it gives up on some,
// it returns a bound on their profit, and otherwise minus infinity.
func (r *Relaxation) stars(c int32, floor float64, found finder) float64 {
	around := r.candidates(c)
	if r.maxLeaves > 2 {
		return r.wideStars(c, around, floor, found)
	}
	for i, x := range around {
		for _, y := range around[i+1:] {
			if x.gain+y.gain-1 <= floor {
				break
			}
			r.meter.Spend(40)
			if !r.g.HasEdge(x.vertex, y.vertex) {
				if profit := x.gain + y.gain - 1 - r.price(x.vertex, y.vertex); profit > floor {
					floor = found(append(r.star[:0], c, x.vertex, y.vertex), profit)
				}
			}
		}
	}
	return math.Inf(-1)
}

// maxDegree is the greatest degree at which stars are searched for: their
// possible leaves then fit in a word.
const maxDegree = 64

// A neighbourhood is the scratch space of a branch and bound for stars.
type neighbourhood struct {
	adjacent [maxDegree]uint64
	price    [maxDegree][maxDegree]float64
	gain     [maxDegree + 2][maxDegree]float64 // by the number of leaves, and a spare beyond the most
}

// wideStars is stars for any number of leaves.
func (r *Relaxation) wideStars(c int32, around []candidate, floor float64, found finder) float64 {
	if r.near == nil {
		r.near = new(neighbourhood)
	}
	near := r.near
	for i, x := range around {
		near.adjacent[i], near.gain[0][i] = 0, x.gain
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
	unseen, effort := math.Inf(-1), r.effort
	var grow func(star []int32, open uint64, profit float64)
	grow = func(star []int32, open uint64, profit float64) {
		if len(star) > 2 && profit > floor {
			floor = found(star, profit)
		}
		gain, next := &near.gain[len(star)-1], &near.gain[len(star)]
		for ; open != 0; open &= open - 1 {
			r.meter.Spend(20 + 8*bits.OnesCount64(open))
			most := profit + near.mostGain(open, gain)
			if most <= floor {
				return
			}
			if effort--; effort < 0 {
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

// mostGain bounds what leaves from open can add: it divides them into cliques,
// each of which holds one leaf at most.
func (n *neighbourhood) mostGain(open uint64, gain *[maxDegree]float64) float64 {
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
