// Package kernel holds the kernel for Cluster Vertex Splitting of Firbas, Dobler,
// Holzer, Schafellner, Sorge, Villedieu and Wißmann, "The Complexity of Cluster
// Vertex Splitting and Company", SOFSEM 2024 (arXiv 2309.00504). It leaves at
// most 3k+3 vertices for a budget of k.
//
// Rule I deletes a vertex from a reducible critical clique of two or more, and
// then any vertex left isolated. Rule II answers no when Rule I is exhausted and
// more than 3k vertices remain.
package kernel

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
)

// A Kernel is what Rule I leaves of a graph. It needs exactly as many splits as
// the graph does, and does not depend on the budget.
type Kernel struct {
	// Graph is the subgraph induced by Vertices, which are increasing.
	Graph    *graph.Graph
	Vertices []int32
	Removed  Removed

	input   *graph.Graph
	threads int
	classes critical.Partition
	shrunk  []bool // for each class, whether Rule I applied to it
}

// Removed counts the vertices that are not in a kernel.
type Removed struct {
	// Isolated had no neighbour to begin with.
	Isolated int
	// Twins came from the Shrunk critical cliques, each of which keeps one vertex.
	Twins, Shrunk int
	// InCliques made up the Cliques, which were components by themselves.
	InCliques, Cliques int
}

// New drops the isolated vertices of g and applies Rule I exhaustively, in the
// time of [critical.Partition.Shrinkable].
//
// The rule is safe because some optimal cover holds a simplicial vertex in just
// one clique, which its twins can join without a split. Deleting a twin changes
// neither the other classes nor which of them are reducible, so one pass does it.
func New(g *graph.Graph) *Kernel { return NewWithThreads(g, 0) }

// NewWithThreads is [New] on at most so many goroutines; 0 means all cores. The
// limit holds for the kernel's [Kernel.Lift] too.
func NewWithThreads(g *graph.Graph, threads int) *Kernel {
	classes := critical.CliquesWithThreads(g, threads)
	k := &Kernel{Graph: g, input: g, threads: threads, classes: classes, shrunk: classes.ShrinkableWithThreads(threads)}
	for c, members := range classes.Members {
		switch alone := classes.Graph.Degree(int32(c)) == 0; {
		case alone && k.shrunk[c]:
			k.Removed.Cliques++
			k.Removed.InCliques += len(members)
		case alone:
			k.Removed.Isolated++
		case k.shrunk[c]:
			k.Removed.Shrunk++
			k.Removed.Twins += len(members) - 1
		}
	}
	k.Vertices = make([]int32, 0, g.Order())
	for v, c := range classes.Class {
		if classes.Graph.Degree(c) > 0 && (!k.shrunk[c] || classes.Members[c][0] == int32(v)) {
			k.Vertices = append(k.Vertices, int32(v))
		}
	}
	if len(k.Vertices) < g.Order() {
		k.Graph = g.InducedWithThreads(k.Vertices, threads)
	}
	return k
}

// Members returns the vertices of the input that a vertex of the kernel stands
// for, itself first. The slice must not be changed.
func (k *Kernel) Members(v int32) []int32 {
	if c := k.classes.Class[k.Vertices[v]]; k.shrunk[c] {
		return k.classes.Members[c]
	}
	return k.Vertices[v : v+1 : v+1]
}

// LowerBound returns the least budget that Rule II lets pass: a third of the
// kernel's order, rounded up.
//
// The rule is safe because each irreducible vertex must be split, and no two
// reducible ones are adjacent, so each of those takes a copy of a neighbour for
// itself. Whichever kind prevails, a third of the vertices are paid for.
func (k *Kernel) LowerBound() int { return (k.Graph.Order() + 2) / 3 }

// Instance applies Rule II. It returns a graph of at most 3·budget+3 vertices,
// and a budget no larger, that have the same answer as the input and budget.
func (k *Kernel) Instance(budget int) (*graph.Graph, int) {
	if budget < k.LowerBound() {
		return NoInstance(), 0
	}
	return k.Graph, budget
}

// NoInstance returns the path 0 - 1 - 2. With a budget of 0 its answer is no.
func NoInstance() *graph.Graph { return graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}) }

// Lift turns cliques that cover the edges of k.Graph into sorted cliques that
// cover those of the input, with no more splits. It takes near-linear time.
func (k *Kernel) Lift(cliques cover.Family) cover.Family {
	lifted := make(cover.Family, 0, len(cliques)+k.Removed.Cliques)
	// The cliques of a shrunk class give way to their union, its closed
	// neighbourhood. Otherwise every twin would repeat the splits of the first.
	for c, members := range k.classes.Members {
		if k.shrunk[c] {
			lifted = append(lifted, slices.Concat(members[:1], k.input.Neighbors(members[0])))
		}
	}
	isShrunk := func(v int32) bool { return k.shrunk[k.classes.Class[v]] }
	for _, clique := range cliques {
		set := make([]int32, len(clique))
		for i, v := range clique {
			set[i] = k.Vertices[v]
		}
		if len(set) > 1 && !slices.ContainsFunc(set, isShrunk) {
			lifted = append(lifted, set)
		}
	}
	lifted.SortWithThreads(k.threads)
	return lifted
}
