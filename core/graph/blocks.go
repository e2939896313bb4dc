package graph

import (
	"fmt"
	"iter"
)

// FromBlocks is [New] for edges that lie in several slices, as a reader gathers
// them. It saves the time and memory of joining those.
func FromBlocks(n int, blocks ...[]Edge) *Graph { return fromBlocks(n, blocks, 0) }

func fromBlocks(n int, blocks [][]Edge, threads int) *Graph {
	size := 0
	for _, block := range blocks {
		size += len(block)
	}
	if n < 0 || n > MaxOrder || size > MaxSize {
		panic(fmt.Sprintf("graph: cannot hold %d vertices and %d edges", n, size))
	}
	start := make([]int32, n+2)
	for e := range each(blocks) {
		if uint(e.U) >= uint(n) || uint(e.V) >= uint(n) {
			panic(fmt.Sprintf("graph: edge %d-%d in a graph of %d vertices", e.U, e.V, n))
		}
		if e.U != e.V {
			start[e.U+2]++
			start[e.V+2]++
		}
	}
	for v := range n {
		start[v+2] += start[v+1]
	}
	adj := make([]int32, start[n+1])
	for e := range each(blocks) {
		if e.U != e.V {
			adj[start[e.U+1]] = e.V
			start[e.U+1]++
			adj[start[e.V+1]] = e.U
			start[e.V+1]++
		}
	}
	return tidy(start[:n+1], adj, threads)
}

func each(blocks [][]Edge) iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for _, block := range blocks {
			for _, e := range block {
				if !yield(e) {
					return
				}
			}
		}
	}
}
