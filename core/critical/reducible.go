package critical

import (
	"cmp"
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/parallel"
)

// Reducibles reports for every class whether it is reducible: whether its
// neighbours form a clique, so that its vertices are simplicial. A large clique
// on which many classes hang is checked only once. That makes it near-linear on
// sparse graphs and split graphs; no graph takes more than O(m√m log n).
func (p Partition) Reducibles() []bool { return p.reducibles(1) }

// Shrinkable reports for every class whether it is reducible and has two or more
// members. It spends no time on the others.
func (p Partition) Shrinkable() []bool { return p.reducibles(2) }

// reducibles tests the classes that have at least minMembers members.
func (p Partition) reducibles(minMembers int) []bool {
	const small = 32 // the degree up to which the plain test is as fast
	g := p.Graph
	reducible := make([]bool, g.Order())
	parallel.Ranges(g.Order(), 0, func(_, lo, hi int) {
		for v := int32(lo); v < int32(hi); v++ {
			reducible[v] = len(p.Members[v]) >= minMembers && g.Degree(v) <= small && p.reducible(v)
		}
	})
	chains := chains{g: g, known: map[int32]bool{}}
	for v := range int32(g.Order()) {
		if g.Degree(v) > small && len(p.Members[v]) >= minMembers {
			reducible[v] = chains.simplicial(v)
		}
	}
	return reducible
}

// chains recognises cliques as in the test of a perfect elimination order, with
// the vertices ordered by degree.
type chains struct {
	g     *graph.Graph
	known map[int32]bool // the results of closed
}

func (c chains) compare(u, v int32) int {
	return cmp.Or(c.g.Degree(u)-c.g.Degree(v), int(u-v))
}

// simplicial reports whether the neighbours of v form a clique, in a graph
// without twins.
func (c chains) simplicial(v int32) bool {
	if slices.ContainsFunc(c.g.Neighbors(v), func(u int32) bool { return c.g.Degree(u) <= c.g.Degree(v) }) {
		return false
	}
	// The first neighbour mostly settles it, which saves sorting the others.
	first := slices.MinFunc(c.g.Neighbors(v), c.compare)
	if dominated := dominates(c.g, first, v); !dominated || c.closed(first) {
		return dominated
	}
	for _, u := range slices.SortedFunc(slices.Values(c.g.Neighbors(v)), c.compare)[1:] {
		if !dominates(c.g, u, v) {
			return false
		}
		if c.closed(u) {
			break // the neighbours left are all later neighbours of u
		}
	}
	return true
}

// closed reports whether the later neighbours of v are a clique by this proof:
// the first of them is adjacent to the others, and is closed itself.
func (c chains) closed(v int32) bool {
	closed, ok := c.known[v]
	if ok {
		return closed
	}
	later := slices.DeleteFunc(slices.Clone(c.g.Neighbors(v)), func(u int32) bool { return c.compare(u, v) < 0 })
	if closed = len(later) < 2; !closed {
		first := slices.MinFunc(later, c.compare)
		closed = contains(c.g.Neighbors(first), later, first) && c.closed(first)
	}
	c.known[v] = closed
	return closed
}

// reducible is the plain test of one class. Only a class of smaller degree than
// all its neighbours can pass; for one of degree d the test takes O(d² log n)
// time at worst, and it stops at the first missing edge.
func (p Partition) reducible(class int32) bool {
	g := p.Graph
	for _, u := range g.Neighbors(class) {
		if g.Degree(u) <= g.Degree(class) {
			return false
		}
	}
	for _, u := range g.Neighbors(class) {
		if !dominates(g, u, class) {
			return false
		}
	}
	return true
}
