package certificate

import (
	"slices"

	"example.com/cleave/core/internal/bitset"
)

// A search finds the cliques of a piece whose profit, what they collect less what they
// cost, is at least enough. It looks at one root at a time, the least member of the
// clique, and numbers the root's greater neighbours from 0.
type search struct {
	*piece
	enough int64
	// narrow, if not nil, drops candidates that are of no interest. If it returns
	// false, no clique of the chosen and some candidates is.
	narrow func(candidates bitset.Set) bool
	found  func()

	root             int32
	above            []int32
	adjacent, priced bitset.Matrix
	opened           bitset.Matrix // the open edges; one more row has those of the root
	price, share     [][]int64     // by pair
	chosen           []int         // the members besides the root

	// By depth: the vertices that may join, and what each would add to the profit.
	candidates bitset.Matrix
	gains      [][]int64

	// Scratch space.
	sets                 bitset.Matrix
	inner, excess, level []int64
	order                []int
}

// confirmPrices insists that no clique collects more than it costs. The greatest root comes
// first, so the cliques above a root are known to be in order when it has its turn.
func (c *piece) confirmPrices() {
	s := search{piece: c, enough: 1}
	s.found = func() { c.refuse("the clique %d collects more than it costs", s.clique()) }
	for root := int32(c.Order()) - 1; root >= 0; root-- {
		above, first := c.Above(root)
		most := c.net(root)
		for _, price := range c.edgePrice[first : first+len(above)] {
			most += price
		}
		if most > 0 { // else the root adds nothing to any clique above it
			s.load(root)
			s.extend(c.net(root) - c.scale*c.charge)
		}
	}
}

// net returns the price of a vertex less its weight.
func (c *piece) net(v int32) int64 { return c.vertexPrice[v] - c.scale*c.weight[v] }

// clique returns the root and the chosen vertices, in increasing order.
func (s *search) clique() []int32 {
	clique := []int32{s.root}
	for _, u := range s.chosen {
		clique = append(clique, s.above[u])
	}
	slices.Sort(clique)
	return clique
}

// load moves to a root, with all its greater neighbours as candidates.
func (s *search) load(root int32) {
	above, first := s.Above(root)
	d := len(above)
	if s.gains == nil {
		s.allocate()
	}
	s.root = root
	s.above = above
	for _, m := range []*bitset.Matrix{&s.adjacent, &s.priced, &s.opened, &s.candidates} {
		m.Reset(d+1, d)
	}
	s.sets.Reset(3, d)
	s.candidates.Row(0).Fill(d)
	for u, v := range above {
		s.place[v] = int32(u) + 1
	}
	for u, v := range above {
		s.tick()
		s.gains[0][u] = s.net(v) + s.edgePrice[first+u]
		if s.open[first+u] {
			s.opened.Row(d).Add(u)
		}
		others, e := s.Above(v)
		for k, other := range others {
			if w := int(s.place[other]) - 1; w >= 0 {
				s.link(u, w, e+k)
			}
		}
	}
	for _, v := range above {
		s.place[v] = 0
	}
}

// allocate makes room for any root. In an order by degree, none has more than √(2m) greater neighbours.
func (s *search) allocate() {
	n := 1
	for v := range int32(s.Order()) {
		above, _ := s.Above(v)
		if d := int64(len(above)); d*d > 2*int64(s.Size()) {
			s.refuse("the piece lists the vertex %d before too many of its neighbours", v)
		}
		n = max(n, len(above)+1)
	}
	rows := slices.Collect(slices.Chunk(make([]int64, (3*n+3)*n), n))
	s.price, s.share, s.gains = rows[:n], rows[n:2*n], rows[2*n:3*n]
	s.inner, s.excess, s.level = rows[3*n], rows[3*n+1], rows[3*n+2]
}

func (s *search) link(u, w, edge int) {
	s.adjacent.Link(u, w)
	s.price[u][w], s.price[w][u] = s.edgePrice[edge], s.edgePrice[edge]
	if s.open[edge] {
		s.opened.Link(u, w)
	}
	if s.edgePrice[edge] > 0 {
		s.priced.Link(u, w)
	}
}

// extend finds the cliques of the root, the chosen, whose profit is given, and some
// candidates. It takes a candidate, and then goes on without it.
func (s *search) extend(profit int64) {
	depth := len(s.chosen)
	candidates := s.candidates.Row(depth)
	gain := s.gains[depth]
	for s.narrow == nil || s.narrow(candidates) {
		s.tick()
		useful := candidates
		if s.narrow != nil { // a list needs the cliques that are not the best, too
			useful = s.sets.Row(2)
			copy(useful, candidates)
		}
		if profit < s.enough && !s.mayAdd(useful, gain, s.enough-profit) {
			return
		}
		u := s.leastAdjacent(candidates)
		if u < 0 {
			u = candidates.First()
		}
		if u < 0 {
			s.found()
			return
		}
		next := s.candidates.Row(depth + 1)
		next.And(candidates, s.adjacent.Row(u))
		for w := range next.All() {
			s.gains[depth+1][w] = gain[w] + s.price[u][w]
		}
		s.chosen = append(s.chosen, u)
		s.extend(profit + gain[u])
		s.chosen = s.chosen[:depth]
		candidates.Remove(u)
	}
}

// leastAdjacent returns the candidate with the fewest neighbours among them, or -1 if they form a clique.
func (s *search) leastAdjacent(candidates bitset.Set) int {
	least, fewest := -1, candidates.Count()-1
	for u := range candidates.All() {
		if count := candidates.Common(s.adjacent.Row(u)); count < fewest {
			least, fewest = u, count
		}
	}
	return least
}
