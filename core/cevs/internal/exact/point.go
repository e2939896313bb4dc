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

// searchPoint ends a node whose relaxation has the given value at an integral point.
//
// It looks for a cover with just the point's pairs and at most its numbers of
// clusters, which the relaxation does not ensure. If a conflict is in the way, any
// cover takes one of a few escapes from it. Each is searched in turn and then ruled
// out, which leaves the point feasible, so the node need not be solved again.
func (p *Prover) searchPoint(x point, value float64) {
	clusters, conflict := cliques.Cover(x.pairs, x.values[:p.g.Order()], p.meter)
	if conflict != nil {
		for _, escape := range p.escapes(x, conflict) {
			p.exhaust(escape, value)
		}
		p.tree.Conflict(conflict)
		return
	}
	if cost := p.g.Cost(clusters); cost < p.Best.Cost {
		p.Best = weighted.Solution{Clusters: clusters, Cost: cost}
		p.meter.Lowered()
	}
	if b, found := p.cheaperBranch(x); found {
		p.bisect(b, value)
	} else {
		p.tree.Exhausted()
	}
}

// escapes returns branches of which every cover in the node takes at least one: more
// clusters for a vertex of the conflict, or a change to one of its pairs.
func (p *Prover) escapes(x point, conflict []int32) (escapes []branch) {
	capacity := make([]int, len(conflict))
	most := make([]int, len(conflict))
	var vertices, pairs []graph.Edge // the decisions that are still open, by places in the conflict
	for i, v := range conflict {
		capacity[i] = x.values[v]
		_, most[i] = p.program.domain(v)
		if capacity[i] < most[i] {
			vertices = append(vertices, graph.Edge{U: int32(i), V: int32(i)})
		}
		for k, u := range conflict[:i] {
			j := p.program.Pair(u, v)
			if low, high := p.program.domain(j); low < high {
				pairs = append(pairs, graph.Edge{U: int32(k), V: int32(i)})
			}
		}
	}
	for _, e := range cliques.Explain(x.pairs.Induced(conflict), capacity, most, append(vertices, pairs...), p.meter) {
		u, v := conflict[e.U], conflict[e.V]
		if u == v {
			escapes = append(escapes, branch{variable: v, at: x.values[v], up: true})
		} else {
			escapes = append(escapes, branch{variable: p.program.Pair(u, v), up: !x.pairs.HasEdge(u, v)})
		}
	}
	return escapes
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
