package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/cliques"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/graph"
)

// A point is a solution of the relaxation, rounded.
type point struct {
	values []int        // by decision, so the vertices' numbers of clusters come first
	pairs  *graph.Graph // those of value 1
}

func (p *Prover) round() point {
	values := make([]int, p.program.Variables())
	var pairs []graph.Edge
	for j := range p.program.decisions {
		values[j] = int(math.Round(p.program.estimate(j)))
		if !p.program.isVertex(j) && values[j] == 1 {
			pairs = append(pairs, p.program.Ends(j))
		}
	}
	p.meter.Spend(30 * len(values))
	return point{values, graph.New(p.g.Order(), pairs)}
}

// integralBranch looks for a cover with just the point's pairs and at most its
// numbers of clusters, which the stars do not ensure. It returns a branch, unless
// the node can have nothing better to offer.
func (p *Prover) integralBranch(x point) (branch, bool) {
	clusters, conflict := cliques.Cover(x.pairs, x.values[:p.g.Order()], p.meter)
	if conflict != nil {
		b, found := p.conflictBranch(x, conflict)
		if !found {
			p.tree.Conflict(conflict)
		}
		return b, found
	}
	if cost := p.g.Cost(clusters); cost < p.Best.Cost {
		p.Best = weighted.Solution{Clusters: clusters, Cost: cost}
		p.meter.Lowered()
	}
	b, found := p.cheaperBranch(x)
	if !found {
		p.tree.Exhausted()
	}
	return b, found
}

// conflictBranch returns a way out of a conflict: more clusters for one of its
// vertices, or a change to one of its pairs. It passes over the vertices whose
// further clusters, all together, would not help. If it finds no branch, the
// conflict holds throughout the node.
func (p *Prover) conflictBranch(x point, conflict []int32) (branch, bool) {
	among := x.pairs.Induced(conflict)
	capacity := make([]int, len(conflict))
	for i, v := range conflict {
		capacity[i] = x.values[v]
	}
	for i, v := range conflict {
		_, high := p.program.domain(v)
		if capacity[i] == high {
			continue
		}
		capacity[i] = high
		if _, remains := cliques.Cover(among, capacity, p.meter); remains == nil {
			return branch{variable: v, at: x.values[v]}, true
		}
	}
	for i, v := range conflict {
		for _, u := range conflict[:i] {
			j := p.program.Pair(u, v)
			if low, high := p.program.domain(j); low < high {
				return branch{variable: j, up: x.pairs.HasEdge(u, v)}, true
			}
		}
	}
	return branch{}, false
}

// cheaperBranch returns a branch on a decision that could be cheaper than at the
// point. The relaxation is inexact, so it may not have shown that none is. If it
// finds no branch, nothing in the node costs less than the point.
func (p *Prover) cheaperBranch(x point) (branch, bool) {
	for j := range p.program.decisions {
		value := x.values[j]
		low, high := p.program.domain(j)
		switch price := p.program.price(j, value); {
		case p.program.price(j, low) < price:
			return branch{variable: j, at: value - 1}, true
		case p.program.price(j, high) < price:
			return branch{variable: j, at: value, up: true}, true
		}
	}
	return branch{}, false
}
