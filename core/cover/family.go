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
func (f Family) Sort() {
	// Sorting plain numbers, each a first vertex and a place, seldom misses the cache.
	keys := make([]uint64, len(f))
	parallel.Ranges(len(f), 0, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			slices.Sort(f[i])
			if keys[i] = uint64(i); len(f[i]) > 0 {
				keys[i] |= uint64(f[i][0]+1) << 32
			}
		}
	})
	slices.Sort(keys)
	unsorted := slices.Clone(f)
	for i, key := range keys {
		f[i] = unsorted[uint32(key)]
	}
	for lo, hi := 0, 0; lo < len(f); lo = hi {
		for hi < len(f) && keys[hi]>>32 == keys[lo]>>32 {
			hi++
		}
		slices.SortFunc(f[lo:hi], slices.Compare)
	}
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
		lists[v], flat = flat[:0:count], flat[count:]
	}
	for i, set := range f {
		for _, v := range set {
			lists[v] = append(lists[v], int32(i))
		}
	}
	return lists
}
