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
func (p Partition) Reducibles() []bool { return p.ReduciblesWithThreads(0) }

// ReduciblesWithThreads is [Partition.Reducibles] on at most so many goroutines; 0 means all cores.
func (p Partition) ReduciblesWithThreads(threads int) []bool { return p.reducibles(1, threads) }

// Shrinkable reports for every class whether it is reducible and has two or more
// members. It spends no time on the others.
func (p Partition) Shrinkable() []bool { return p.ShrinkableWithThreads(0) }

// ShrinkableWithThreads is [Partition.Shrinkable] on at most so many goroutines; 0 means all cores.
func (p Partition) ShrinkableWithThreads(threads int) []bool { return p.reducibles(2, threads) }

// reducibles tests the classes that have at least minMembers members.
func (p Partition) reducibles(minMembers, threads int) []bool {
	g := p.Graph
	reducible := make([]bool, g.Order())
	parallel.Ranges(g.Order(), threads, func(_, lo, hi int) {
		for v := int32(lo); v < int32(hi); v++ {
			reducible[v] = len(p.Members[v]) >= minMembers && g.Degree(v) <= smallDegree && p.reducible(v)
		}
	})
	order := eliminationOrder{g: g, known: map[int32]bool{}}
	for v := range int32(g.Order()) {
		if g.Degree(v) > smallDegree && len(p.Members[v]) >= minMembers {
			reducible[v] = order.simplicial(v)
		}
	}
	return reducible
}

// An eliminationOrder recognises cliques as in the test of a perfect elimination
// order, with the vertices ordered by degree (Rose, Tarjan and Lueker, "Algorithmic
// Aspects of Vertex Elimination on Graphs", SIAM Journal on Computing 5, 1976).
type eliminationOrder struct {
	g     *graph.Graph
	known map[int32]bool // the results of closed
}

func (o eliminationOrder) compare(u, v int32) int {
	return cmp.Or(o.g.Degree(u)-o.g.Degree(v), int(u-v))
}

// simplicial reports whether the neighbours of v form a clique, in a graph
// without twins.
//
// They do if each is adjacent to all the others. Going through them in order, the
// test can stop at the first whose later neighbours are known to be a clique.
func (o eliminationOrder) simplicial(v int32) bool {
	if slices.ContainsFunc(o.g.Neighbors(v), func(u int32) bool { return o.g.Degree(u) <= o.g.Degree(v) }) {
		return false
	}
	// The first neighbour mostly settles it, which saves sorting the others.
	first := slices.MinFunc(o.g.Neighbors(v), o.compare)
	if dominated := dominates(o.g, first, v); !dominated || o.closed(first) {
		return dominated
	}
	for _, u := range slices.SortedFunc(slices.Values(o.g.Neighbors(v)), o.compare)[1:] {
		if !dominates(o.g, u, v) {
			return false
		}
		if o.closed(u) {
			break // the neighbours left are all later neighbours of u
		}
	}
	return true
}

// closed reports whether the later neighbours of v are a clique by this proof:
// the first of them is adjacent to the others, and is closed itself.
func (o eliminationOrder) closed(v int32) bool {
	closed, ok := o.known[v]
	if ok {
		return closed
	}
	later := slices.DeleteFunc(slices.Clone(o.g.Neighbors(v)), func(u int32) bool { return o.compare(u, v) < 0 })
	closed = len(later) < 2
	if !closed {
		first := slices.MinFunc(later, o.compare)
		closed = contains(o.g.Neighbors(first), later, first) && o.closed(first)
	}
	o.known[v] = closed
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
