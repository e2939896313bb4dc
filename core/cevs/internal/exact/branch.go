package exact

import (
	"math"

	"example.com/cleave/core/cevs/internal/cliques"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A branch confines a variable to the values above at, or to the others.
type branch struct {
	variable relax.Variable
	at       int
	up       bool
	fraction float64 // by which the variable exceeded at; 0 if it was whole
}

// A history holds pseudo-costs: what the branches on each variable have added
// to the bound, for each unit by which they moved it.
type history struct {
	variables [][2]mean // down and up
	splits    mean
	pairs     mean
}

type mean struct{ sum, count float64 }

func (m *mean) add(x float64) { m.sum, m.count = m.sum+x, m.count+1 }

func (h *history) learn(b branch, gain float64) {
	if b.fraction == 0 {
		return
	}
	side, distance := 0, b.fraction
	if b.up {
		side, distance = 1, 1-b.fraction
	}
	h.variables[b.variable][side].add(max(gain, 0) / distance)
	h.pairs.add(max(gain, 0) / distance)
}

// whole is how near to an integer a value must be to count as one.
var whole = 0.1
var prior, splitPrior, degPow = 1.0, 1.0, 0.0

// fractionalBranch returns the most promising branch that cuts off the present
// solution of the relaxation on both sides.
func (p *Prover) fractionalBranch() (best branch, found bool) {
	h, top := &p.history, 0.0
	count := p.program.Variables()
	h.variables = append(h.variables, make([][2]mean, int(count)-len(h.variables))...)
	usual := (h.pairs.sum + 1) / (h.pairs.count + 1)
	for j := range count {
		at, fraction := math.Modf(p.program.Value(j))
		if fraction < whole || fraction > 1-whole {
			continue
		}
		guess := usual * prior
		e := p.program.Ends(j)
		if e.U == e.V {
			guess *= splitPrior
		}
		guess *= math.Pow(float64(p.g.Degree(e.U)*p.g.Degree(e.V))/math.Pow(2*float64(p.g.Size())/float64(p.g.Order()), 2), degPow)
		score := fraction * (1 - fraction)
		for _, m := range h.variables[j] {
			score *= (m.sum + guess) / (m.count + 1)
		}
		if score > top {
			best, top, found = branch{j, int(at), fraction > 0.5, fraction}, score, true
		}
	}
	p.meter.Spend(10 * int(count))
	return best, found
}

// realise rounds the solution of the relaxation to a point, and looks for a
// cover with just the point's pairs and at most its splits. The stars do not
// ensure that there is one; if not, some vertices are in conflict.
func (p *Prover) realise() (clusters cover.Family, conflict []int32, point []int) {
	point = make([]int, p.program.Variables())
	capacity := make([]int, p.g.Order())
	var pairs []graph.Edge
	for j := range p.program.Variables() {
		point[j] = int(math.Round(p.program.Value(j)))
		if e := p.program.Ends(j); e.U == e.V {
			capacity[e.U] = 1 + point[j]
		} else if point[j] == 1 {
			pairs = append(pairs, e)
		}
	}
	p.meter.Spend(30 * len(point))
	clusters, conflict = cliques.Cover(graph.New(p.g.Order(), pairs), capacity, p.meter)
	return clusters, conflict, point
}

// conflictBranch returns a way out of a conflict: one more split of one of its
// vertices, or a change to one of its pairs. With none, the node has no cover.
func (p *Prover) conflictBranch(conflict []int32, point []int) (branch, bool) {
	for _, v := range conflict {
		if _, high := p.program.Range(v); point[v] < high {
			return branch{variable: v, at: point[v]}, true
		}
	}
	for i, v := range conflict {
		for _, u := range conflict[:i] {
			j := p.program.Pair(u, v)
			if low, high := p.program.Range(j); low < high {
				return branch{variable: j, up: p.program.Value(j) > 0.5}, true
			}
		}
	}
	return branch{}, false
}

// cheaperBranch serves when the point costs too much, yet the relaxation has not
// converged far enough to show it. It returns a variable that could be cheaper.
// With none, the point is the cheapest of the node.
func (p *Prover) cheaperBranch(point []int) (branch, bool) {
	for i, value := range point {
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
