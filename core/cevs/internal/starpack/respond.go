package starpack

import "example.com/cleave/core/internal/rng"

// A finder looks for the best star for one slot, by local search. Gains and
// prices are fractions of the slot's multiplier.
type finder struct {
	source  rng.Source
	slot    mask
	perSlot float32   // 1 over the multiplier
	gains   []float32 // by leaf: what it adds, or would add, to the star's value
	prices  []float32 // by link, for the leaves that are priced
	priced  []bool
	value   float32
	order   []int32
	swapped []int32
}

// respond gives each slot of c, which is loaded, its best star.
func (n *neighborhood) respond(c int32) {
	n.perSlot = 1 / float32(n.capacity[c])
	n.order = n.order[:0]
	for i := range n.leaves {
		if n.leaves[i].eligible {
			n.order = append(n.order, int32(i))
		}
	}
	n.gains = resized(n.gains, len(n.leaves))
	n.priced = resized(n.priced, len(n.leaves))
	n.prices = resized(n.prices, len(n.links))
	// The first slots are free, as far as the centre's first membership pays for them.
	free := float32(n.g.MembershipCost(c, 0)*n.slots) * n.perSlot
	for k := range n.slots {
		n.slot = 1 << k
		n.findStar()
		if n.value <= min(1, max(0, float32(k+1)-free))+tolerance {
			for _, i := range n.order {
				n.leaves[i].slots &^= n.slot
			}
		}
		n.report()
	}
}

func resized[T any](list []T, size int) []T {
	if size > cap(list) {
		return make([]T, size, 2*size)
	}
	return list[:size]
}

// edgePrice is the marginal value of one slot's multiplier to an edge whose
// surplus, without it, is so many multipliers. Unsmoothed, it falls from 1 at -1 to
// 0 at 0. The tails let a centre claim an edge that its other end can spare.
func edgePrice(surplus float32) float32 {
	x := surplus + 0.5
	size := max(x, -x)
	return 0.5 - 0.5*x*min(2, 1/(size+smoothing))
}

// nonEdgePrice is edgePrice for a non-edge. Most are cheap, so it has only a low tail.
func nonEdgePrice(surplus float32) float32 {
	if surplus < 0 {
		return min(1, fullNonEdge-surplus)
	}
	x := 1 + surplus*nonEdgeDecay
	return fullNonEdge / (x * x)
}

// findStar improves the star of the present slot: it adds and drops single leaves,
// and tries to replace each leaf by those that it keeps out.
func (n *neighborhood) findStar() {
	n.value = 0
	rng.Shuffle(&n.source, n.order)
	n.swapped = n.swapped[:0]
	for _, i := range n.order {
		l := &n.leaves[i]
		if l.slots&n.slot != 0 {
			n.swapped = append(n.swapped, i)
			l.slots &^= n.slot
		}
		n.gains[i] = edgePrice(float32(l.surplus)*n.perSlot + float32(l.slots.size()))
		n.gains[i] += noise * (float32(n.source.Float64()) - 0.5)
		n.priced[i] = false
	}
	for _, i := range n.swapped {
		n.flip(i)
	}
	n.climb()
	for _, i := range n.order {
		if n.leaves[i].slots&n.slot != 0 {
			n.replace(i)
		}
	}
	n.climb()
	n.steps += 40 + 35*len(n.order)
}

func (n *neighborhood) climb() {
	for _, i := range n.order {
		if (n.leaves[i].slots&n.slot != 0) != (n.gains[i] > tolerance) {
			n.flip(i)
		}
	}
}

// replace exchanges the leaf i for those that it keeps out, unless that loses.
func (n *neighborhood) replace(i int32) {
	l := &n.leaves[i]
	n.swapped = n.swapped[:0]
	var hope float32
	for k := l.first; k < l.end; k++ {
		j := n.links[k].to
		if gain := n.gains[j] + n.prices[k]; gain > tolerance && n.leaves[j].slots&n.slot == 0 && n.leaves[j].eligible {
			hope += gain
			n.swapped = append(n.swapped, j)
		}
	}
	n.steps += 10 + 3*int(l.end-l.first)
	if hope < n.gains[i]-tolerance || len(n.swapped) == 0 {
		return
	}
	before := n.value
	n.flip(i)
	taken := 0
	for ; taken < len(n.swapped); taken++ {
		best := taken
		for k := taken + 1; k < len(n.swapped); k++ {
			if n.gains[n.swapped[k]] > n.gains[n.swapped[best]] {
				best = k
			}
		}
		if n.gains[n.swapped[best]] <= tolerance {
			break
		}
		n.swapped[taken], n.swapped[best] = n.swapped[best], n.swapped[taken]
		n.flip(n.swapped[taken])
		n.steps += 2 * len(n.swapped)
	}
	if n.value < before-tolerance {
		for _, j := range n.swapped[:taken] {
			n.flip(j)
		}
		n.flip(i)
	}
}

// flip takes leaf i into the star, or out of it.
func (n *neighborhood) flip(i int32) {
	l := &n.leaves[i]
	links, prices := n.links[l.first:l.end], n.prices[l.first:l.end]
	if !n.priced[i] {
		n.priced[i] = true
		others := l.slots &^ n.slot
		for k, link := range links {
			surplus := float32(link.surplus)*n.perSlot - float32(1+(others&n.leaves[link.to].slots).size())
			if link.isEdge {
				prices[k] = edgePrice(surplus)
			} else {
				prices[k] = nonEdgePrice(surplus)
			}
		}
		n.steps += 6 * len(links)
	}
	l.slots ^= n.slot
	sign := float32(1)
	if l.slots&n.slot == 0 {
		sign = -1
	}
	n.value += sign * n.gains[i]
	for k, link := range links {
		n.gains[link.to] -= sign * prices[k]
	}
	n.steps += 15 + len(links)
}
