package certify

import (
	"math"
	"slices"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/pricing"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/valency"
)

// A Piece has the proofs that are known for one piece: its floors and matchings, the best prices of
// its relaxation, and the last search that came to an end. It is written when the solver stops.
type Piece struct {
	rank   int
	in     *instance.Instance
	floors valency.Floors

	matched  int // the bound of the floors and matchings together
	master   *relax.Master
	lister   *pricing.Pricer
	searched *Search
}

// Follow makes the best prices of a relaxation, whenever the solver stops, a proof. It lowers
// the relaxation's bounds by the most that rounding those prices down can take away.
func (p *Piece) Follow(master *relax.Master) {
	demands := p.in.OpenEdges()
	for _, floor := range p.floors.Vertex {
		demands += int(floor)
	}
	master.Margin = max(leastMargin, float64(demands)/finestScale)
	p.master = master
}

// Bound returns the best bound that has a proof.
func (p *Piece) Bound() int {
	bound := max(p.floors.Bound(p.in), p.matched)
	if p.master != nil {
		bound = max(bound, int(math.Ceil(p.master.Bound)))
	}
	if p.searched != nil {
		bound = max(bound, p.searched.proof.Bound)
	}
	return bound
}

// write appends the shortest proof of the bound, with the given numbers for the vertices.
func (p *Piece) write(steps *certificate.Steps, names []int32) {
	bound := p.Bound()
	var prices fractions
	var search *Search
	switch {
	case bound == p.floors.Bound(p.in):
		prices = p.floorPrices()
	case bound == p.matched:
		prices = p.matchingPrices()
	case bound == int(math.Ceil(p.master.Bound)):
		prices = p.coarsest(p.master.Best, func(worth, scale int) bool { return worth > (bound-1)*scale })
	default:
		search = p.searched
		prices = search.prices
	}
	steps.Add("piece", prices.scale)
	steps.Vertices(names)
	for e, edge := range p.in.Edges() {
		if p.in.Open[e] {
			steps.Add("edge", int(edge.U), int(edge.V), prices.edge[e])
		}
	}
	for v, floor := range p.floors.Vertex {
		if prices.vertex[v] > 0 || floor > 1 && (search != nil || prices.useFloors) {
			steps.Add("valency", v, int(floor), prices.vertex[v])
			steps.Vertices(p.floors.Witnesses.Vertex[v])
		}
	}
	steps.Append(prices.matchings)
	steps.Add("bound", bound)
	if search != nil {
		search.write(steps)
	}
}

// fractions are prices in units of 1/scale.
type fractions struct {
	scale        int
	edge, vertex []int
	matchings    certificate.Steps
	useFloors    bool // whether the matchings build on floors that have no price
}

func (p *Piece) noPrices() fractions {
	return fractions{scale: 1, edge: make([]int, p.in.Size()), vertex: make([]int, p.in.Order())}
}

// floorPrices returns prices that are worth the floors' bound. Each vertex pays its weight.
// Where cliques are counted, edges that share no clique pay 1 each, or the vertex that is in most.
func (p *Piece) floorPrices() fractions {
	prices := p.noPrices()
	floors := p.floors
	switch {
	case p.in.Charge == 0:
		for v, floor := range floors.Vertex {
			prices.vertex[v] = int(min(floor, 1) * p.in.Weight[v])
		}
	case len(floors.Witnesses.Edges) >= floors.Cliques:
		for _, e := range floors.Witnesses.Edges {
			prices.edge[e] = 1
		}
	default:
		prices.vertex[slices.Index(floors.Vertex, slices.Max(floors.Vertex))] = 1
	}
	return prices
}

// coarsest rounds feasible prices down, which keeps them so, to the fewest decimals at which they are worth enough.
func (p *Piece) coarsest(exact pricing.Prices, enough func(worth, scale int) bool) fractions {
	for prices := p.noPrices(); ; prices.scale *= 10 {
		worth := 0
		for e, price := range exact.Edge {
			prices.edge[e] = int(price * float64(prices.scale))
			worth += prices.edge[e]
		}
		for v, price := range exact.Vertex {
			prices.vertex[v] = int(price * float64(prices.scale))
			worth += prices.vertex[v] * int(p.floors.Vertex[v])
		}
		if enough(worth, prices.scale) || prices.scale == finestScale {
			return prices
		}
	}
}
