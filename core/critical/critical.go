// Package critical finds the critical cliques of a graph: the classes of
// vertices that have the same closed neighbourhood (Lin, Kearney and Jiang,
// "Phylogenetic k-Root and Steiner k-Root", ISAAC 2000). Such vertices are twins.
package critical

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/sorted"
)

// A Partition divides the vertices of a graph into its critical cliques.
type Partition struct {
	// Class gives each vertex's index in Members.
	Class []int32
	// Members lists the classes, each increasing, sorted by first vertex.
	Members cover.Family
	// Graph is the critical clique graph. Its vertex i stands for Members[i].
	Graph *graph.Graph
}

// Cliques returns the critical cliques of g in near-linear time. Closed
// neighbourhoods are hashed, and every match is confirmed by comparison.
func Cliques(g *graph.Graph) Partition { return CliquesWithThreads(g, 0) }

// CliquesWithThreads is [Cliques] on at most so many goroutines; 0 means all cores.
func CliquesWithThreads(g *graph.Graph, threads int) Partition {
	n := g.Order()
	hash := make([]uint32, n)
	parallel.Ranges(n, threads, func(_, lo, hi int) {
		for v := int32(lo); v < int32(hi); v++ {
			sum := rng.Mix(uint64(v))
			for _, w := range g.Neighbors(v) {
				sum += rng.Mix(uint64(w))
			}
			hash[v] = uint32(sum >> 32)
		}
	})
	class := make([]int32, n) // at first, the least vertex of the class
	parallel.Ranges(n, threads, func(_, lo, hi int) {
		for v := int32(lo); v < int32(hi); v++ {
			class[v] = leastTwin(g, hash, v)
		}
	})
	var leaders, sizes []int32
	for v, leader := range class {
		if leader == int32(v) {
			class[v] = int32(len(leaders))
			leaders = append(leaders, leader)
			sizes = append(sizes, 0)
		} else {
			class[v] = class[leader]
		}
		sizes[class[v]]++
	}
	members := make(cover.Family, len(leaders))
	flat := make([]int32, n)
	for c, size := range sizes {
		members[c] = flat[:0:size]
		flat = flat[size:]
	}
	for v, c := range class {
		members[c] = append(members[c], int32(v))
	}
	if len(leaders) < n {
		g = g.InducedWithThreads(leaders, threads)
	}
	return Partition{Class: class, Members: members, Graph: g}
}

// leastTwin returns the least vertex with the closed neighbourhood of v.
func leastTwin(g *graph.Graph, hash []uint32, v int32) int32 {
	for _, u := range g.Neighbors(v) {
		if u > v {
			break
		}
		if hash[u] == hash[v] && g.Degree(u) == g.Degree(v) && dominates(g, u, v) {
			return u
		}
	}
	return v
}

// dominates reports whether N[u] contains N[v], for adjacent u and v.
func dominates(g *graph.Graph, u, v int32) bool {
	return contains(g.Neighbors(u), g.Neighbors(v), u)
}

// contains reports whether have holds all of want but except. Both increase.
func contains(have, want []int32, except int32) bool {
	at, found := slices.BinarySearch(want, except)
	if !found {
		return sorted.Includes(have, want)
	}
	return sorted.Includes(have, want[:at]) && sorted.Includes(have, want[at+1:])
}

// Expand returns the sets of vertices that sets of classes stand for, each in
// increasing order.
func (p Partition) Expand(sets cover.Family) cover.Family {
	weight := 0
	for _, set := range sets {
		for _, c := range set {
			weight += len(p.Members[c])
		}
	}
	flat := make([]int32, 0, weight)
	expanded := make(cover.Family, len(sets))
	for i, set := range sets {
		begin := len(flat)
		for _, c := range set {
			flat = append(flat, p.Members[c]...)
		}
		expanded[i] = flat[begin:len(flat):len(flat)]
		slices.Sort(expanded[i])
	}
	return expanded
}
