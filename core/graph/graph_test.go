package graph_test

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
)

func edgesOf(g *graph.Graph) (edges []graph.Edge) {
	for _, e := range g.Edges() {
		edges = append(edges, e)
	}
	return edges
}

func TestNewAgainstAMatrix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n = 7
		var adjacent [n][n]bool
		var given, want []graph.Edge
		for _, pair := range rapid.SliceOf(rapid.Int32Range(0, n*n-1)).Draw(t, "pairs") {
			u, v := pair/n, pair%n
			given = append(given, graph.Edge{U: u, V: v})
			adjacent[u][v], adjacent[v][u] = u != v, u != v
		}
		g := graph.FromBlocks(n, given[:len(given)/2], given[len(given)/2:])
		for u := range int32(n) {
			var neighbors []int32
			for v := range int32(n) {
				if g.HasEdge(u, v) != adjacent[u][v] {
					t.Fatalf("HasEdge(%d, %d) is wrong", u, v)
				}
				if !adjacent[u][v] {
					continue
				}
				neighbors = append(neighbors, v)
				if u < v {
					if g.EdgeIndex(v, u) != len(want) {
						t.Fatalf("edge %d-%d has index %d, want %d", u, v, g.EdgeIndex(v, u), len(want))
					}
					want = append(want, graph.Edge{U: u, V: v})
				}
			}
			if !slices.Equal(g.Neighbors(u), neighbors) || g.Degree(u) != len(neighbors) {
				t.Fatalf("neighbours of %d are %v, want %v", u, g.Neighbors(u), neighbors)
			}
		}
		if !slices.Equal(edgesOf(g), want) || !slices.Equal(edgesOf(graph.New(n, given)), want) || g.Size() != len(want) {
			t.Fatalf("edges %v, want %v", edgesOf(g), want)
		}
	})
}

func TestInducedKeepsAdjacency(t *testing.T) {
	g := graphtest.Random(200, 0.3, 1)
	rapid.Check(t, func(t *rapid.T) {
		vertices := rapid.SliceOfDistinct(rapid.Int32Range(0, 199), rapid.ID).Draw(t, "vertices")
		if rapid.Bool().Draw(t, "sorted") {
			slices.Sort(vertices)
		}
		sub := g.Induced(vertices)
		for i, u := range vertices {
			for j, v := range vertices {
				if sub.HasEdge(int32(i), int32(j)) != g.HasEdge(u, v) {
					t.Fatalf("the pair %d, %d differs", u, v)
				}
			}
		}
	})
}

func TestBridgesAndComponents(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(9).Draw(t, "g")
		back, ids := graph.FromGonum(g.Gonum())
		if len(ids) != g.Order() || !slices.Equal(edgesOf(back), edgesOf(g)) {
			t.Fatalf("through gonum: %v, want %v", edgesOf(back), edgesOf(g))
		}
		if back := graph.FromIterator(g); back.Order() != g.Order() || !slices.Equal(edgesOf(back), edgesOf(g)) {
			t.Fatalf("through the iterator: %v, want %v", edgesOf(back), edgesOf(g))
		}
		if got, want := len(g.Components()), len(topo.ConnectedComponents(g.Gonum())); got != want {
			t.Fatalf("%d components; gonum finds %d", got, want)
		}
	})
}

// A path and a vertex by itself:
//
//	0 - 2 - 1   3
func ExampleNew() {
	g := graph.New(4, []graph.Edge{{U: 2, V: 0}, {U: 1, V: 2}, {U: 2, V: 1}})
	fmt.Println(g.Order(), g.Size(), g.Neighbors(2), g.Components())
	// Output: 4 2 [0 1] [[0 1 2] [3]]
}
