// Package graph holds the simple undirected graph that every algorithm in
// cleave works on. Vertices are the numbers 0 to Order()-1. A graph never
// changes once built, so goroutines may share it.
package graph

import (
	"iter"
	"math"
	"slices"

	"example.com/cleave/core/internal/parallel"
)

// The largest graph that 32-bit adjacency can hold.
const (
	MaxOrder = math.MaxInt32 - 1
	MaxSize  = math.MaxInt32 / 2
)

// An Edge is an unordered pair of vertices.
type Edge struct{ U, V int32 }

// A Graph is a simple undirected graph in flat adjacency arrays: 8 bytes a
// vertex and 8 bytes an edge. The zero value has no vertices.
type Graph struct {
	rows []row // by vertex, and one more to end the last
	adj  []int32
}

// A row keeps together what is read together, to save a cache miss.
type row struct {
	start int32 // where the vertex's neighbours begin in adj
	first int32 // the number of edges whose smaller end is below the vertex
}

// New returns the graph on n vertices with the given edges. Loops and repeated
// edges are dropped, and edges is not kept. New panics if an end is not a
// vertex, or past MaxOrder or MaxSize. It takes O(n + m log m) time.
func New(n int, edges []Edge) *Graph { return FromBlocks(n, edges) }

// NewWithThreads is [New] on at most so many goroutines; 0 means all cores.
func NewWithThreads(n int, edges []Edge, threads int) *Graph {
	return fromBlocks(n, [][]Edge{edges}, threads)
}

// tidy sorts each vertex's neighbours, drops loops and repeats, and numbers
// the edges.
func tidy(start, adj []int32, threads int) *Graph {
	n := len(start) - 1
	parallel.Ranges(n, threads, func(_, lo, hi int) {
		for v := lo; v < hi; v++ {
			slices.Sort(adj[start[v]:start[v+1]])
		}
	})
	rows := make([]row, n+1)
	var kept, edges int32
	for v := range int32(n) {
		last := int32(-1)
		for _, w := range adj[start[v]:start[v+1]] {
			if w == last || w == v {
				continue
			}
			adj[kept] = w
			last = w
			kept++
			if w > v {
				edges++
			}
		}
		rows[v+1] = row{kept, edges}
	}
	return &Graph{rows: rows, adj: adj[:kept]}
}

// Order returns the number of vertices.
func (g *Graph) Order() int { return max(len(g.rows)-1, 0) }

// Size returns the number of edges.
func (g *Graph) Size() int { return len(g.adj) / 2 }

// Degree returns the number of neighbours of v.
func (g *Graph) Degree(v int32) int { return int(g.rows[v+1].start - g.rows[v].start) }

// Neighbors returns the neighbours of v in increasing order. The slice belongs
// to the graph and must not be changed.
func (g *Graph) Neighbors(v int32) []int32 {
	end := g.rows[v+1].start
	return g.adj[g.rows[v].start:end:end]
}

// Above returns the neighbours of v that are greater than v, in increasing
// order, and the index of the edge to the first of them; the edges to the
// others follow it. The slice must not be changed.
func (g *Graph) Above(v int32) (neighbors []int32, firstEdge int) {
	first := g.rows[v].first
	next := g.rows[v+1]
	return g.adj[next.start-(next.first-first) : next.start : next.start], int(first)
}

// EdgeIndex returns the position of the edge uv in the order of [Graph.Edges],
// or -1 if u and v are not adjacent. It takes O(log n) time.
func (g *Graph) EdgeIndex(u, v int32) int {
	above, first := g.Above(min(u, v))
	if i, found := slices.BinarySearch(above, max(u, v)); found {
		return first + i
	}
	return -1
}

// HasEdge reports whether u and v are adjacent, in O(log n) time.
func (g *Graph) HasEdge(u, v int32) bool { return g.EdgeIndex(u, v) >= 0 }

// Edges yields each edge once with its index, which runs from 0 to Size()-1.
// Edges have U < V and are sorted by U, then V.
func (g *Graph) Edges() iter.Seq2[int, Edge] {
	return func(yield func(int, Edge) bool) {
		for u := range int32(g.Order()) {
			above, first := g.Above(u)
			for i, v := range above {
				if !yield(first+i, Edge{u, v}) {
					return
				}
			}
		}
	}
}

// NonIsolated returns the number of vertices that have a neighbour.
func (g *Graph) NonIsolated() int {
	count := 0
	for v := range int32(g.Order()) {
		if g.Degree(v) > 0 {
			count++
		}
	}
	return count
}
