package graph

import (
	"slices"

	"example.com/cleave/core/internal/parallel"
)

// Induced returns the subgraph induced by distinct vertices. Vertex i of the
// result is vertices[i]. If they are increasing, the time depends only on their
// degrees, so it is cheap to cut many small parts from a large graph.
func (g *Graph) Induced(vertices []int32) *Graph { return g.InducedWithThreads(vertices, 0) }

// InducedWithThreads is [Graph.Induced] on at most so many goroutines; 0 means all cores.
func (g *Graph) InducedWithThreads(vertices []int32, threads int) *Graph {
	var table []int32 // each vertex's place in vertices + 1
	if len(vertices) > g.Order()/tableShare || !slices.IsSorted(vertices) {
		table = make([]int32, g.Order())
		for i, v := range vertices {
			table[v] = int32(i) + 1
		}
	}
	start := make([]int32, len(vertices)+1)
	for i, v := range vertices {
		start[i+1] = start[i] + int32(min(g.Degree(v), len(vertices)-1))
	}
	adj := make([]int32, start[len(vertices)])
	parallel.Ranges(len(vertices), threads, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			row := adj[start[i]:start[i]]
			for _, w := range g.Neighbors(vertices[i]) {
				if table != nil {
					if j := table[w]; j > 0 {
						row = append(row, j-1)
					}
				} else if j, found := slices.BinarySearch(vertices, w); found {
					row = append(row, int32(j))
				}
			}
			// Room that is left over is filled with loops, which tidy drops.
			for k := int(start[i]) + len(row); k < int(start[i+1]); k++ {
				adj[k] = int32(i)
			}
		}
	})
	return tidy(start, adj, threads)
}

// Components returns the connected components, each in increasing order, sorted
// by their first vertices. It takes O(n + m) time.
func (g *Graph) Components() [][]int32 {
	n := g.Order()
	label := make([]int32, n) // component number + 1
	flat := make([]int32, 0, n)
	var components [][]int32
	for root := range int32(n) {
		if label[root] != 0 {
			continue
		}
		begin := len(flat)
		label[root] = int32(len(components)) + 1
		flat = append(flat, root)
		for i := begin; i < len(flat); i++ {
			for _, w := range g.Neighbors(flat[i]) {
				if label[w] == 0 {
					label[w] = label[root]
					flat = append(flat, w)
				}
			}
		}
		components = append(components, flat[begin:begin:len(flat)])
	}
	for v, c := range label {
		components[c-1] = append(components[c-1], int32(v))
	}
	return components
}
