// Package brute finds optima of tiny graphs straight from the definitions. It
// shares no reduction or bound with the solvers, so tests can hold them to it.
// Each function says up to what order it takes no more than milliseconds.
package brute

import (
	"math/bits"

	"example.com/cleave/core/graph"
)

// A set is a set of vertices, one a bit.
type set uint64

func (s set) size() int  { return bits.OnesCount64(uint64(s)) }
func (s set) least() int { return bits.TrailingZeros64(uint64(s)) }

// each yields the members in increasing order.
func (s set) each(yield func(int) bool) {
	for ; s != 0 && yield(s.least()); s &= s - 1 {
	}
}

// subsets yields every subset, from s itself down to the empty one.
func (s set) subsets(yield func(set) bool) {
	for sub := s; yield(sub) && sub != 0; sub = (sub - 1) & s {
	}
}

// A matrix holds the neighbours of each vertex.
type matrix []set

func matrixOf(g *graph.Graph) matrix {
	if g.Order() > 64 {
		panic("brute: more than 64 vertices")
	}
	adj := make(matrix, g.Order())
	for _, e := range g.Edges() {
		adj[e.U] |= 1 << e.V
		adj[e.V] |= 1 << e.U
	}
	return adj
}

func (adj matrix) all() set { return 1<<len(adj) - 1 }

// edgesIn returns the number of edges with both ends in s.
func (adj matrix) edgesIn(s set) int {
	ends := 0
	for v := range s.each {
		ends += (adj[v] & s).size()
	}
	return ends / 2
}

// missingIn returns the number of non-edges with both ends in s.
func (adj matrix) missingIn(s set) int { return s.size()*(s.size()-1)/2 - adj.edgesIn(s) }

// pairs returns the pairs within s, one a bit, for vertices below 11.
func pairs(s set) uint64 {
	var all uint64
	for v := range s.each {
		if v >= 11 {
			panic("brute: more than 11 vertices")
		}
		all |= uint64(s&(1<<v-1)) << (v * (v - 1) / 2)
	}
	return all
}
