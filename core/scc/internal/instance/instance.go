// Package instance states the one problem that every stage of the solver works
// on: cover the open edges of a graph with cliques, where a clique costs a fixed
// charge plus the weights of its members.
package instance

import (
	"iter"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/rng"
)

// An Instance is a whole graph or one piece of it. Along each edge, the end of
// lower degree has the lower number. So a vertex has few neighbours above it,
// and every clique lies among those of its least member, which is called its root.
type Instance struct {
	*graph.Graph
	Weight []int32
	Charge int
	// Open marks, by edge index, the edges that must be covered. A clique may
	// contain the others, but gains nothing by them.
	Open []bool
	// Origin gives each vertex's number in the graph that this one came from.
	Origin []int32
}

// New returns g as an instance with no edge open yet, and the new number of
// each vertex of g. It works on the caller's goroutine.
func New(g *graph.Graph, weight func(v int32) int32, charge int) (in *Instance, rank []int32) {
	return NewWithThreads(g, weight, charge, 1)
}

// NewWithThreads is New on at most so many goroutines; 0 means all cores.
func NewWithThreads(g *graph.Graph, weight func(v int32) int32, charge, threads int) (in *Instance, rank []int32) {
	in = &Instance{Weight: make([]int32, g.Order()), Charge: charge, Open: make([]bool, g.Size()), Origin: oriented.Order(g)}
	rank = make([]int32, g.Order())
	for i, v := range in.Origin {
		rank[v] = int32(i)
		in.Weight[i] = weight(v)
	}
	in.Graph = g.InducedWithThreads(in.Origin, threads)
	return in, rank
}

// CountsOnly reports whether members are free, so that only the number of
// cliques matters. Weights are either all zero or all positive.
func (in *Instance) CountsOnly() bool { return len(in.Weight) > 0 && in.Weight[0] == 0 }

// OpenEdges returns the number of open edges.
func (in *Instance) OpenEdges() (count int) {
	for _, open := range in.Open {
		if open {
			count++
		}
	}
	return count
}

// Cost returns the cost of one clique.
func (in *Instance) Cost(clique []int32) int {
	cost := in.Charge
	for _, v := range clique {
		cost += int(in.Weight[v])
	}
	return cost
}

// Total returns the cost of a cover.
func (in *Instance) Total(cliques cover.Family) int {
	total := 0
	for _, clique := range cliques {
		total += in.Cost(clique)
	}
	return total
}

// Restore renames the members of cliques to their origins, in place.
func (in *Instance) Restore(cliques cover.Family) {
	for _, clique := range cliques {
		for i, v := range clique {
			clique[i] = in.Origin[v]
		}
	}
}

// A Pair is an edge inside a clique.
type Pair struct {
	Edge int32
	I, J int32 // the places of its ends in the clique, I < J
}

// Pairs yields the edges inside a clique, which must be increasing, in the order
// of their indices.
func (in *Instance) Pairs(clique []int32) iter.Seq[Pair] { return in.pairs(clique, true) }

// OpenPairs is Pairs for the open edges only.
func (in *Instance) OpenPairs(clique []int32) iter.Seq[Pair] { return in.pairs(clique, false) }

func (in *Instance) pairs(clique []int32, all bool) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for i := range len(clique) - 1 {
			above, first := in.Above(clique[i])
			at := 0
			for j := i + 1; j < len(clique); j++ {
				for above[at] != clique[j] {
					at++
				}
				if e := first + at; (all || in.Open[e]) && !yield(Pair{int32(e), int32(i), int32(j)}) {
					return
				}
			}
		}
	}
}

// AppendOpen appends the indices of the open edges inside a clique to edges.
func (in *Instance) AppendOpen(edges, clique []int32) []int32 {
	for pair := range in.OpenPairs(clique) {
		edges = append(edges, pair.Edge)
	}
	return edges
}

// AppendUseful appends to members those of a clique that have an open edge in it.
func (in *Instance) AppendUseful(members, clique []int32) []int32 {
	begin := len(members)
	members = append(members, make([]int32, len(clique))...)
	marks := members[begin:]
	for pair := range in.OpenPairs(clique) {
		marks[pair.I] = 1
		marks[pair.J] = 1
	}
	members = members[:begin]
	for i, mark := range marks {
		if mark != 0 {
			members = append(members, clique[i])
		}
	}
	return members
}

// Close marks the edges inside a clique as covered.
func (in *Instance) Close(clique []int32) {
	for pair := range in.OpenPairs(clique) {
		in.Open[pair.Edge] = false
	}
}

// Without returns the instance that some cliques leave to be covered.
func (in *Instance) Without(cliques cover.Family) *Instance {
	rest := *in
	rest.Open = slices.Clone(in.Open)
	for _, clique := range cliques {
		rest.Close(clique)
	}
	return &rest
}

// Shares returns, by edge, the least cost for each open edge among the cliques of a
// cover that hold it. That is a rough guess at its price in the linear program.
func (in *Instance) Shares(cliques cover.Family) []float64 {
	shares := make([]float64, in.Size())
	var edges []int32
	for _, clique := range cliques {
		edges = in.AppendOpen(edges[:0], clique)
		share := float64(in.Cost(clique)) / float64(len(edges))
		for _, e := range edges {
			if shares[e] == 0 || share < shares[e] {
				shares[e] = share
			}
		}
	}
	return shares
}

// Fingerprint hashes a set of vertices, whatever their order.
func Fingerprint(vertices []int32) (hash uint64) {
	for _, v := range vertices {
		hash += rng.Mix(uint64(v))
	}
	return hash
}

// AnySpoke reports whether an edge from root to a vertex above it is marked.
func (in *Instance) AnySpoke(root int32, marked []bool) bool {
	above, first := in.Above(root)
	return slices.Contains(marked[first:first+len(above)], true)
}
