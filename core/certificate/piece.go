package certificate

import (
	"slices"

	"example.com/cleave/core/graph"
)

// A piece is an instance with prices on its demands. A demand is a row that every cover
// satisfies: an open edge lies in a clique, or some vertices lie in so many. Each clique
// collects the prices of the demands that it serves. If none collects more than it
// costs, then no cover costs less than all the demands are worth.
type piece struct {
	instance
	scale       int64   // prices are in units of 1/scale
	worth       int64   // of all the demands
	edgePrice   []int64 // by edge
	vertexPrice []int64 // by vertex
	valency     []int64 // by vertex: a number of cliques that must hold it

	rows       []row // the demands; they get terms if the cliques are listed
	edgeRow    []int
	vertexRows [][]int
}

func newPiece(p *parser, g *graph.Graph, charge, scale int64) *piece {
	return &piece{instance: newInstance(p, g, charge), scale: scale,
		edgePrice: make([]int64, g.Size()), vertexPrice: make([]int64, g.Order()), valency: make([]int64, g.Order()),
		edgeRow: make([]int, g.Size()), vertexRows: make([][]int, g.Order())}
}

// piece reads the steps about one piece, closes its edges, and returns its bound.
func (r *remainder) piece() int64 {
	scale := r.between(1, largest, "scale")
	vertices := r.vertexList()
	g := r.induced(vertices)
	c := newPiece(r.parser, g, r.charge, scale)
	dearest := scale // no clique costs more; with worth, this limits every sum in the search for cliques
	for i, v := range vertices {
		c.weight[i] = r.weight[v]
		dearest = r.add(dearest, r.mul(scale, c.weight[i]))
	}
	var edges []graph.Edge
	for r.accept("edge") {
		i, j := c.vertex(), c.vertex()
		wasOpen := r.close(vertices[i], vertices[j])
		if !wasOpen {
			r.refuse("there is no open edge from %d to %d", i, j)
		}
		edges = append(edges, graph.Edge{U: vertices[i], V: vertices[j]})
		e := g.EdgeIndex(i, j)
		c.open[e] = true
		c.edgeRow[e] = len(c.rows)
		c.edgePrice[e] = c.demand(1, nil)
	}
	for r.accept("valency") {
		c.witnesses()
	}
	for r.accept("matching") {
		c.matching()
	}
	r.expect("bound")
	bound := r.between(0, largest, "bound")
	r.separate(edges)
	if r.add(dearest, c.worth) > largest/8 {
		r.refuse("the prices are too large to compute with exactly")
	}
	c.confirmPrices()
	if priced := ceilDiv(c.worth, scale); bound > priced {
		if slices.Contains([]string{"twin", "force", "piece", "end"}, r.peek()) {
			r.refuse("the prices prove the bound %d, and no search follows to prove %d", priced, bound)
		}
		c.refuteCost(bound - 1)
	}
	return bound
}

// demand reads the price of a new row, which counts the cliques at the given vertices.
func (c *piece) demand(least int64, vertices []int32) (price int64) {
	price = c.between(0, largest, "price")
	c.worth = c.add(c.worth, c.mul(price, least))
	for _, v := range vertices {
		c.vertexPrice[v] += price
		c.vertexRows[v] = append(c.vertexRows[v], len(c.rows))
	}
	c.rows = append(c.rows, row{least: least})
	return price
}
