// Package relax bounds the cost of a cover by a linear program.
//
// The program has a variable s(v) for the splits of each vertex, and a variable
// z(uv) for each pair that is 1 if the pair shares a cluster. If a centre c
// shares clusters with k of the leaves T, then at least k−1−s(c) pairs of them
// share one too, since c has only 1+s(c) clusters. So every cover satisfies
//
//	Σ z(ct) − Σ z(tt') − s(c) ≤ 1,  summed over t and over pairs tt' in T.
//
// For induced stars the dual of this program is fractional star packing. The
// weights appear only in the objective, so the inequalities hold for any
// weights: a pair's capacity is the cost of editing it, a centre's the cost of
// splitting it.
//
// The method is a proximal one, with coordinate steps on the multipliers of the
// inequalities. They need not be feasible or optimal, because Bound evaluates
// the Lagrangian, which is a lower bound for any multipliers that are not
// negative. Most non-edges are never near their capacity, and get no variable.
package relax

import (
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

var rho, rhoS, rhoN, z0 = 0.5, 1.0, 1.0, 0.5

// A Variable is an index into the program's variables. Variable v, for a vertex
// v, is the number of its splits; the others are pairs.
type Variable = int32

// A value is the part of a variable that the inner loops need.
type value struct {
	free      float64 // anchor − mobility·(reduced cost); the value before clamping
	mobility  float64
	low, high float64
}

func (x *value) at(free float64) float64 {
	if free < x.low {
		free = x.low
	}
	if free > x.high {
		free = x.high
	}
	return free
}

func (x *value) now() float64 { return x.at(x.free) }

// A variable is the rest of what is known about it.
type variable struct {
	cost   float64 // negative for an edge, since keeping it saves a deletion
	anchor float64
	u, v   int32
}

type term struct {
	variable Variable
	factor   float32
}

// A row is the inequality Σ terms ≤ limit, and its multiplier.
type row struct {
	terms  []term
	leaves []int32 // of a star; its non-edges without a variable have no term
	limit  float64
	y      float64
	excess float64 // of the left side over the limit, when last seen
	idle   int     // sweeps since y was positive
}

// An arc leads to the other end of a pair that has a variable.
type arc struct {
	to       int32
	variable Variable
}

// A Program is the relaxation of one graph, and the state of its solution.
type Program struct {
	g      weighted.Graph
	meter  *schedule.Meter
	random rng.Source

	values    []value
	variables []variable
	arcs      [][]arc // every pair, at both ends
	upward    [][]arc // every pair, at the end of smaller degree
	stars     [][]row // by centre
	cuts      []row
	constant  float64 // the cost of deleting every edge
	scale     float64 // of the mobilities

	direction []term
	factors   []float32 // by variable; zero between uses
	reduced   []float64
	finder    finder
	auditor   auditor
}

// New returns the program of g with no inequalities yet. All its work is
// charged to the meter.
func New(g weighted.Graph, random rng.Source, meter *schedule.Meter) *Program {
	n := g.Order()
	p := &Program{
		g: g, meter: meter, random: random, scale: rho,
		arcs: make([][]arc, n), upward: make([][]arc, n), stars: make([][]row, n),
		finder: finder{place: make([]int32, n)},
	}
	for v := range int32(n) {
		// Some optimal cover has no membership but those that alone cover an edge.
		most := float64(max(0, g.Degree(v)-1))
		if g.NoSplit {
			most = 0
		}
		p.add(variable{cost: float64(g.Weight[v]), u: v, v: v}, most, rhoS*(1+most/4))
		p.arcs[v] = make([]arc, 0, g.Degree(v))
		meter.Spend(100)
	}
	for _, e := range g.Edges() {
		cost := float64(g.PairCost(e.U, e.V))
		p.constant += cost
		p.addPair(variable{cost: -cost, anchor: z0, u: e.U, v: e.V})
		meter.Spend(100)
	}
	return p
}

func (p *Program) add(x variable, high, mobility float64) Variable {
	mobility *= p.scale / max(x.cost, -x.cost)
	p.variables = append(p.variables, x)
	p.values = append(p.values, value{free: x.anchor - mobility*x.cost, mobility: mobility, high: high})
	p.factors = append(p.factors, 0)
	return Variable(len(p.values) - 1)
}

func (p *Program) addPair(x variable) Variable {
	m := 1.0
	if x.cost > 0 {
		m = rhoN
	}
	j := p.add(x, 1, m)
	p.attach(j)
	return j
}

// attach makes the arcs of the pair j.
func (p *Program) attach(j Variable) {
	u, v := p.variables[j].u, p.variables[j].v
	if p.g.Degree(u) > p.g.Degree(v) {
		u, v = v, u
	}
	p.arcs[u] = append(p.arcs[u], arc{v, j})
	p.arcs[v] = append(p.arcs[v], arc{u, j})
	p.upward[u] = append(p.upward[u], arc{v, j})
}

// rows yields every inequality.
func (p *Program) rows(yield func(*row) bool) {
	for c := 0; c <= len(p.stars); c++ {
		group := p.cuts
		if c < len(p.stars) {
			group = p.stars[c]
		}
		for i := range group {
			if !yield(&group[i]) {
				return
			}
		}
	}
}

// Improve takes one round of the method and returns a proven bound.
func (p *Program) Improve() float64 {
	p.Separate()
	for range 2 {
		p.Sweep()
		p.Recentre()
	}
	bound := p.Bound()
	if p.scale > 0.05 {
		p.Rescale(0.98)
	}
	return bound
}
