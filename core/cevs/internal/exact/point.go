package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/cliques"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/graph"
)

// A point is a solution of the relaxation, rounded.
type point struct {
	values   []int
	pairs    *graph.Graph // those of value 1
	capacity []int        // for each vertex, its splits plus one
}

func (p *Prover) round() point {
	x := point{values: make([]int, p.program.Variables()), capacity: make([]int, p.g.Order())}
	var pairs []graph.Edge
	for j := range p.program.Variables() {
		x.values[j] = int(math.Round(p.program.Value(j)))
		if e := p.program.Ends(j); j == e.U {
			x.capacity[e.U] = 1 + x.values[j]
		} else if e.U == e.V {
			x.capacity[e.U] -= x.values[j]
		} else if x.values[j] == 1 {
			pairs = append(pairs, e)
		}
	}
	p.meter.Spend(30 * len(x.values))
	x.pairs = graph.New(p.g.Order(), pairs)
	return x
}

// examine looks for a cover with just the point's pairs and at most its splits,
// which the stars do not ensure. It returns a branch, unless the node can have
// nothing better to offer.
func (p *Prover) examine(x point) (branch, bool) {
	if b, found := p.aloneBranch(x); found {
		return b, true
	}
	if p.strandsAPair(x) {
		return branch{}, false
	}
	clusters, conflict := cliques.Cover(x.pairs, x.capacity, p.meter)
	if conflict != nil {
		return p.conflictBranch(x, conflict)
	}
	if cost := p.g.Cost(clusters); cost < p.Best.Cost {
		p.Best = weighted.Solution{Clusters: clusters, Cost: cost}
	}
	return p.cheaperBranch(x)
}

// aloneBranch returns a branch that settles whether some vertex is alone, or
// whether a pair of one that is alone shares a cluster.
func (p *Prover) aloneBranch(x point) (branch, bool) {
	for v := range int32(p.g.Order()) {
		alone, exists := p.program.Alone(v)
		if !exists || x.values[alone] == 0 || x.pairs.Degree(v) == 0 {
			continue
		}
		for _, j := range []relax.Variable{alone, p.program.Pair(v, x.pairs.Neighbors(v)[0])} {
			if low, high := p.program.Range(j); low < high {
				return branch{variable: j}, true
			}
		}
	}
	return branch{}, false
}

// strandsAPair reports whether a vertex that is alone shares a cluster.
func (p *Prover) strandsAPair(x point) bool {
	for v := range int32(p.g.Order()) {
		if alone, exists := p.program.Alone(v); exists && x.values[alone] == 1 && x.pairs.Degree(v) > 0 {
			return true
		}
	}
	return false
}

// conflictBranch returns a way out of a conflict: more splits of one of its
// vertices, or a change to one of its pairs. It passes over the vertices whose
// splits, all together, would not help.
func (p *Prover) conflictBranch(x point, conflict []int32) (branch, bool) {
	among, capacity := x.pairs.Induced(conflict), make([]int, len(conflict))
	for i, v := range conflict {
		capacity[i] = x.capacity[v]
	}
	for i, v := range conflict {
		if _, high := p.program.Range(v); x.values[v] < high {
			capacity[i] = 1 + high
			if _, remains := cliques.Cover(among, capacity, p.meter); remains == nil {
				return branch{variable: v, at: x.values[v]}, true
			}
		}
	}
	for i, v := range conflict {
		for _, u := range conflict[:i] {
			j := p.program.Pair(u, v)
			if low, high := p.program.Range(j); low < high {
				return branch{variable: j, up: x.pairs.HasEdge(u, v)}, true
			}
		}
	}
	return branch{}, false
}

// cheaperBranch returns a branch on a variable that could be cheaper than at the
// point. The relaxation is inexact, so it may not have shown that none is.
func (p *Prover) cheaperBranch(x point) (branch, bool) {
	for i, value := range x.values {
		j := relax.Variable(i)
		switch low, high := p.program.Range(j); {
		case p.program.Cost(j) > 0 && value > low:
			return branch{variable: j, at: value - 1}, true
		case p.program.Cost(j) < 0 && value < high:
			return branch{variable: j, at: value, up: true}, true
		}
	}
	return branch{}, false
}
