// Package cover holds families of vertex sets, the form that every result in
// cleave takes: cliques, clusters, critical cliques or packed paths.
package cover

import (
	"slices"

	"example.com/cleave/core/internal/parallel"
)

// A Family is a list of vertex sets. No set repeats a vertex.
type Family [][]int32

// Weight returns the sum of the sizes of the sets.
func (f Family) Weight() int {
	weight := 0
	for _, set := range f {
		weight += len(set)
	}
	return weight
}

// Sort puts each set in increasing order, and the sets in lexicographic order.
func (f Family) Sort() { f.SortWithThreads(0) }

// SortWithThreads is [Family.Sort] on at most so many goroutines; 0 means all cores.
func (f Family) SortWithThreads(threads int) {
	firsts := make([]int32, len(f)) // a set's first vertex + 1, or 0
	parallel.Ranges(len(f), threads, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			slices.Sort(f[i])
			if len(f[i]) > 0 {
				firsts[i] = f[i][0] + 1
			}
		}
	})
	if len(f) < parallel.Grain {
		slices.SortFunc(f, slices.Compare)
		return
	}
	// A counting sort by first vertex leaves short runs that fit in the cache.
	start := make([]int, slices.Max(firsts)+3)
	for _, first := range firsts {
		start[first+2]++
	}
	for v := range len(start) - 1 {
		start[v+1] += start[v]
	}
	for i, set := range slices.Clone(f) {
		f[start[firsts[i]+1]] = set
		start[firsts[i]+1]++
	}
	parallel.Ranges(len(start)-2, threads, func(_, lo, hi int) {
		for v := lo; v < hi; v++ {
			slices.SortFunc(f[start[v]:start[v+1]], slices.Compare)
		}
	})
}

// Memberships returns, for each of n vertices, the indices of the sets that
// hold it, in increasing order. The length of a vertex's list is its valency.
// It takes time linear in n and the weight.
func (f Family) Memberships(n int) [][]int32 {
	valency := make([]int32, n)
	for _, set := range f {
		for _, v := range set {
			valency[v]++
		}
	}
	flat := make([]int32, f.Weight())
	lists := make([][]int32, n)
	for v, count := range valency {
		lists[v] = flat[:0:count]
		flat = flat[count:]
	}
	for i, set := range f {
		for _, v := range set {
			lists[v] = append(lists[v], int32(i))
		}
	}
	return lists
}
