package certificate

import (
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

// A clustering is one piece of a CEVS or CE instance, in which each vertex stands
// for a group of twins. A vertex pays size times the price of its memberships.
type clustering struct {
	*parser
	g      *graph.Graph
	costs  cost.Model
	split  bool
	size   []int64 // by vertex: that of its group
	saving []int64 // by edge: its weight, times the sizes of its ends
	grain  int64   // divides the cost of every solution

	limits  [][]limit // by a variable's lesser vertex: narrower ranges, the latest last
	trail   []int32   // the vertices whose limits grew, in order
	assumed []assumption
}

// editing reads the steps for CEVS, or without split for CE, and returns the bound
// that they prove: the sum over pieces that have no vertex in common.
//
// Take any solution, draw one vertex from each group of a piece at random, and
// leave all others out of the clusters. That is a solution of the piece. On average
// it costs at most what the original pays for the piece's vertices and their pairs.
func (p *parser) editing(g *graph.Graph, costs cost.Model, split bool) (bound int64) {
	if err := costs.Validate(g); err != nil {
		p.refuse("%v", err)
	}
	group := make([]int, g.Order()) // numbered from 1 through all pieces, or 0
	groups := 0
	for p.accept("piece") {
		c := &clustering{parser: p, costs: costs, split: split}
		c.contract(g, group, groups+1)
		groups += c.g.Order()
		c.findGrain()
		p.expect("bound")
		claim := p.between(0, largest, "bound")
		c.refuteBelow(claim)
		bound = p.add(bound, claim)
	}
	return bound
}

// contract reads the vertices of a piece of whole, and their twins. It numbers
// their groups from first.
func (c *clustering) contract(whole *graph.Graph, group []int, first int) {
	var members []int32
	join := func(i int) {
		v := c.index(whole.Order(), "vertex")
		if group[v] != 0 {
			c.refuse("the vertex %d is in a piece already", v)
		}
		group[v] = first + i
		c.size[i]++
		members = append(members, v)
	}
	for c.more() {
		c.size = append(c.size, 0)
		join(len(c.size) - 1)
	}
	for c.accept("twins") {
		i := c.index(len(c.size), "vertex")
		for c.more() {
			join(int(i))
		}
	}
	var links []graph.Edge // between groups, one for each edge of whole
	var weights []int64
	for _, u := range members {
		above, firstEdge := whole.Above(u)
		for k, v := range above {
			if group[v] >= first && group[v] != group[u] {
				links = append(links, graph.Edge{U: int32(group[u] - first), V: int32(group[v] - first)})
				weights = append(weights, int64(c.costs.Weight(firstEdge+k)))
			}
		}
	}
	c.g = graph.New(len(c.size), links)
	c.saving = make([]int64, c.g.Size())
	c.limits = make([][]limit, c.g.Order())
	c.confirmTwins(links, weights)
}

// confirmTwins sets the savings. Two groups that are linked must be so by every
// pair of their vertices, at one weight.
func (c *clustering) confirmTwins(links []graph.Edge, weights []int64) {
	count := make([]int64, c.g.Size())
	for k, link := range links {
		e := c.g.EdgeIndex(link.U, link.V)
		saving := c.mul(weights[k], c.size[link.U]*c.size[link.V])
		if count[e] > 0 && saving != c.saving[e] {
			c.refuse("the edges between the groups %d and %d differ in weight", link.U, link.V)
		}
		c.saving[e] = saving
		count[e]++
	}
	for e, link := range c.g.Edges() {
		if count[e] != c.size[link.U]*c.size[link.V] {
			c.refuse("some edges between the groups %d and %d are missing", link.U, link.V)
		}
	}
}

// findGrain finds a common divisor of all that a solution can pay.
func (c *clustering) findGrain() {
	var sizes int64
	for _, size := range c.size {
		sizes = commonDivisor(sizes, size)
	}
	c.grain = commonDivisor(c.mul(c.mul(sizes, sizes), int64(c.costs.Add)), c.mul(sizes, int64(c.costs.Member)))
	if c.split {
		c.grain = commonDivisor(c.grain, c.mul(sizes, int64(c.costs.Split)))
	}
	for _, saving := range c.saving {
		c.grain = commonDivisor(c.grain, saving)
	}
	c.grain = max(c.grain, 1)
}

func commonDivisor(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}
