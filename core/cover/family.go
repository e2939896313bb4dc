// Package cover holds families of vertex sets, the form that every result in
// cleave takes: cliques, clusters, critical cliques or packed paths.
package cover

import "slices"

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
	for _, set := range f {
		slices.Sort(set)
	}
	slices.SortFunc(f, slices.Compare)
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
