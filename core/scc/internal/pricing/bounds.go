package pricing

import "example.com/cleave/core/internal/bitset"

// peel drops the candidates that lower the profit of every clique they could
// join, and leaves in p.inner the price of each other's edges to the rest.
func (p *Pricer) peel(candidates bitset.Set, gain []float64) {
	p.stack = p.stack[:0]
	steps := 0
	for u := range candidates.All() {
		sum, price := 0.0, p.price[u*p.d:]
		for v := range candidates.Among(p.priced.Row(u)) {
			sum += price[v]
			steps++
		}
		p.inner[u] = sum
		if gain[u]+sum <= 0 {
			p.stack = append(p.stack, int32(u))
		}
		steps += 4
	}
	for _, u := range p.stack {
		candidates.Remove(int(u))
	}
	for k := 0; k < len(p.stack); k++ {
		u := int(p.stack[k])
		for v := range candidates.Among(p.priced.Row(u)) {
			p.inner[v] -= p.price[u*p.d+v]
			if gain[v]+p.inner[v] <= 0 {
				candidates.Remove(v)
				p.stack = append(p.stack, int32(v))
			}
		}
	}
	p.meter.Spend(2*steps + 20)
}

// coloringBound bounds what any clique of the candidates adds to the profit. The
// candidates are coloured, so that a clique takes at most one of each class.
func (p *Pricer) coloringBound(candidates bitset.Set, gain []float64) float64 {
	left, free := p.sets.Row(0), p.sets.Row(1)
	copy(left, candidates)
	p.stack = p.stack[:0]
	for class := int32(0); left.First() >= 0; class++ {
		copy(free, left)
		for u := free.First(); u >= 0; u = free.First() {
			free.AndNot(free, p.local.Adjacent.Row(u))
			free.Remove(u)
			left.Remove(u)
			p.class[u] = class
			p.stack = append(p.stack, int32(u))
		}
		p.best[class] = 0
	}
	// Either each member takes half of its edges to the other candidates, or
	// those edges are left out: cliques above the root are already feasible, so
	// among themselves the new members collect no more than they cost.
	halves, links := 0.0, float64(p.in.Charge)
	var half, link float64
	steps := 0
	for k, member := range p.stack {
		u := int(member)
		sum, price := 0.0, p.price[u*p.d:]
		for v := range candidates.Among(p.priced.Row(u)) {
			if best := &p.best[p.class[v]]; price[v] > *best {
				sum += price[v] - *best
				*best = price[v]
			}
			steps++
		}
		clear(p.best[:p.class[p.stack[len(p.stack)-1]]+1])
		half = max(half, gain[u]+sum/2)
		link = max(link, gain[u]-p.net[u])
		if k+1 == len(p.stack) || p.class[p.stack[k+1]] != p.class[u] {
			halves, links = halves+half, links+link
			half, link = 0, 0
		}
	}
	p.meter.Spend(3*steps + 25*len(p.stack))
	return min(halves, links)
}

// mostConflicted returns the candidate with the fewest neighbours among the
// candidates, or -1 if they form a clique.
func (p *Pricer) mostConflicted(candidates bitset.Set) int {
	worst, fewest := -1, candidates.Count()-1
	for u := range candidates.All() {
		if count := candidates.Common(p.local.Adjacent.Row(u)); count < fewest {
			worst, fewest = u, count
		}
	}
	return worst
}
