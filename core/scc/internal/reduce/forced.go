// Package reduce takes the cliques that some optimal cover is sure to contain,
// and cuts what is left into independent pieces.
package reduce

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/internal/sorted"
	"example.com/cleave/core/scc/internal/instance"
)

// Simplicial closes and returns the closed neighbourhood of each vertex whose
// edges are all open and whose neighbours form a clique.
//
// All the cliques that hold such a vertex lie inside that neighbourhood, and
// together they fill it, so merging them into one never costs more.
func Simplicial(in *instance.Instance, threads int, watch *schedule.Watch) cover.Family {
	simplicial := make([]bool, in.Order())
	parallel.Ranges(in.Order(), threads, func(_, lo, hi int) {
		for v := int32(lo); v < int32(hi); v++ {
			// A neighbour of a simplicial vertex has no smaller degree.
			above, first := in.Above(v)
			simplicial[v] = len(above) > 0 && len(above) == in.Degree(v) &&
				!slices.Contains(in.Open[first:first+len(above)], false) && isClique(in, above)
		}
	})
	var forced cover.Family
	var store arena.Arena
	var clique []int32
	for v := int32(0); int(v) < in.Order() && !watch.Over(); v++ {
		if simplicial[v] {
			clique = append(append(clique[:0], v), in.Neighbors(v)...)
			in.Close(clique)
			forced = append(forced, store.Keep(clique))
			watch.Spend(len(clique) * len(clique))
		}
	}
	return forced
}

// isClique reports whether increasing vertices are pairwise adjacent.
func isClique(in *instance.Instance, vertices []int32) bool {
	for i := range len(vertices) - 1 {
		if above, _ := in.Above(vertices[i]); !sorted.Includes(above, vertices[i+1:]) {
			return false
		}
	}
	return true
}

// SoleCliques is for instances where members are free. It closes and returns
// the clique of each open edge that lies in only one maximal clique, counting
// only the vertices that still have open edges.
//
// Some clique covers that edge, and growing it to the maximal one costs nothing.
// This is Rule 2 of J. Gramm, J. Guo, F. Hüffner and R. Niedermeier, "Data
// Reduction and Exact Algorithms for Clique Cover", ACM Journal of Experimental
// Algorithmics 13, 2009.
func SoleCliques(in *instance.Instance, watch *schedule.Watch) cover.Family {
	openDegree := make([]int32, in.Order())
	for e, edge := range in.Edges() {
		if in.Open[e] {
			openDegree[edge.U]++
			openDegree[edge.V]++
		}
	}
	var forced cover.Family
	var store arena.Arena
	var clique []int32
	// Each pass costs as much as the first, so stop when one gains little.
	for gained, left := in.Size(), 0; gained > left/edgesPerGain && !watch.Over(); {
		gained, left = 0, 0
		for e, edge := range in.Edges() {
			if watch.Over() {
				break
			}
			if !in.Open[e] {
				continue
			}
			var sole bool
			clique, sole = commonClique(in, edge, openDegree, clique[:0], watch)
			if !sole {
				left++
				continue
			}
			at, _ := slices.BinarySearch(clique, edge.U)
			clique = slices.Insert(clique, at, edge.U)
			for pair := range in.OpenPairs(clique) {
				in.Open[pair.Edge] = false
				openDegree[clique[pair.I]]--
				openDegree[clique[pair.J]]--
				gained++
			}
			forced = append(forced, store.Keep(clique))
		}
	}
	return forced
}

// commonClique appends the upper end of an edge, and the common neighbours that
// have open edges, in order. It returns false at the first two that are apart.
func commonClique(in *instance.Instance, edge graph.Edge, openDegree, clique []int32, watch *schedule.Watch) ([]int32, bool) {
	for _, w := range in.Neighbors(edge.U) {
		watch.Spend(30)
		if w != edge.V && (openDegree[w] == 0 || !in.HasEdge(w, edge.V)) {
			continue
		}
		watch.Spend(in.Degree(w) / 16)
		if !sorted.Includes(in.Neighbors(w), clique) {
			return clique, false
		}
		clique = append(clique, w)
	}
	return clique, true
}
