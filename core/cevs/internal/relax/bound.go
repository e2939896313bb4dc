package relax

import (
	"math"
	"slices"

	"example.com/cleave/core/internal/rounding"
)

// A pricer adds up what the stars ask of the non-edges that have no variable,
// one leaf at a time, in linear memory.
type pricer struct {
	uses    [][]use // by leaf
	load    []float64
	fresh   []Variable // by vertex: its new pair with the leaf in hand, or 0
	touched []int32
	pairs   int // that were added to the loss
}

// A use is a star that has some leaf, and the index of that leaf.
type use struct {
	star *row
	at   int
}

// bound returns the Lagrangian, computed afresh from the multipliers, less a
// margin for rounding error. It also gives a variable to the non-edges that are
// loaded past the given share of their cost, which is at most 1.
func (p *Program) bound(share float64) float64 {
	loss := p.priceNonEdges(share)
	sum, size := p.constant-loss, p.constant+loss
	p.reduced = slices.Grow(p.reduced[:0], len(p.x))[:len(p.x)]
	for j := range p.variables {
		p.reduced[j] = p.variables[j].cost
	}
	p.terms = 0
	for r := range p.rows {
		p.terms += len(r.terms)
		if r.y == 0 {
			continue
		}
		for _, t := range r.terms {
			p.reduced[t.variable] += r.y * float64(t.factor)
		}
		sum -= r.y
		size += r.y * float64(len(r.terms)+len(r.leaves)*len(r.leaves)+p.g.Degree(r.terms[0].variable))
		p.spend(15 + len(r.terms))
	}
	wheelLoss, wheelSize := p.priceWheels()
	sum -= wheelLoss
	size += wheelSize
	for j, reduced := range p.reduced {
		s := &p.proximals[j]
		least := min(reduced*float64(s.low), reduced*float64(s.high))
		sum += least
		size += (math.Abs(p.variables[j].cost) + math.Abs(reduced)) * float64(s.high)
		s.free = p.variables[j].anchor - s.mobility*float32(reduced)
		p.x[j] = s.clamp(s.free)
	}
	p.spend(5 * len(p.x))
	return rounding.Below(sum, size, 2*len(p.x)+p.terms+p.pricer.pairs)
}

// priceNonEdges finds the non-edges without a variable whose stars' multipliers add up
// to more than a share of their cost. It gives them variables while there is room, and
// returns what the others take off the Lagrangian.
func (p *Program) priceNonEdges(share float64) (loss float64) {
	a, n := &p.pricer, p.g.Order()
	a.pairs = 0
	for v := range a.uses {
		a.uses[v] = a.uses[v][:0]
	}
	for r := range p.rows {
		for i, v := range r.leaves {
			a.uses[v] = append(a.uses[v], use{r, i})
		}
		p.spend(5 + 5*len(r.leaves))
	}
	for u := range int32(n) {
		loss += p.pricePairsOf(u, share)
	}
	return loss
}

// pricePairsOf is that for the pairs of u with greater vertices. Unless all the stars
// at u together are too light to overload a pair, it adds each star's multiplier to
// the load of each of its later leaves. Pairs that have a variable are passed over.
func (p *Program) pricePairsOf(u int32, share float64) (loss float64) {
	a := &p.pricer
	total, steps := 0.0, 10
	for _, s := range a.uses[u] {
		total += s.star.y
	}
	if total <= share*float64(p.g.Costs.Add)*float64(p.g.Weight[u]) {
		return 0
	}
	a.touched = a.touched[:0]
	for _, s := range a.uses[u] {
		if y := s.star.y; y > 0 {
			for _, v := range s.star.leaves[s.at+1:] {
				if a.load[v] == 0 {
					a.touched = append(a.touched, v)
				}
				a.load[v] += y
			}
			steps += 10 + len(s.star.leaves) - s.at
		}
	}
	for _, known := range p.arcs[u] {
		a.load[known.to] = 0
	}
	before := Variable(len(p.x))
	for _, v := range a.touched {
		load, cost := a.load[v], float64(p.g.AddCost(u, v))
		a.load[v] = 0
		switch {
		case load > share*cost+leastOverload*p.scale && len(p.x) < p.room:
			a.fresh[v] = p.addNonEdge(u, v)
		case load > cost:
			loss += load - cost
			a.pairs++
		}
	}
	if int(before) < len(p.x) {
		p.extendStars(u)
		for _, x := range p.variables[before:] {
			a.fresh[x.ends.V] = 0
		}
		steps = 2*steps + 100*(len(p.x)-int(before))
	}
	p.spend(steps + 3*len(a.touched) + len(p.arcs[u]))
	return loss
}

// extendStars gives the stars at leaf u a term for each of its fresh pairs.
func (p *Program) extendStars(u int32) {
	a := &p.pricer
	for _, s := range a.uses[u] {
		for _, v := range s.star.leaves[s.at+1:] {
			if j := a.fresh[v]; j != 0 {
				s.star.terms = append(s.star.terms, term{j, -1})
			}
		}
	}
}
