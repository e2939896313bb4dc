// Package graphtest makes the graphs that core's tests and benchmarks run on.
package graphtest

import (
	"strings"

	"pgregory.net/rapid"

	"example.com/cleave/core/graph"
)

// Paper is the eight-vertex counterexample of Firbas et al., for Parse.
const Paper = "ab ah bc bg bh cd cf cg ch de df dg ef fg gh"

// Parse reads a graph literal such as "ab bc d": a pair of letters is an edge,
// a single letter a vertex, and 'a' is vertex 0.
func Parse(literal string) *graph.Graph {
	n := 0
	var edges []graph.Edge
	for _, word := range strings.Fields(literal) {
		e := graph.Edge{U: int32(word[0] - 'a'), V: int32(word[len(word)-1] - 'a')}
		n = max(n, int(e.U)+1, int(e.V)+1)
		edges = append(edges, e)
	}
	return graph.New(n, edges)
}

// Small draws graphs of up to maxOrder vertices and of every density, often
// with twins, which the reductions treat specially.
func Small(maxOrder int) *rapid.Generator[*graph.Graph] {
	return rapid.Custom(func(t *rapid.T) *graph.Graph {
		n := maxOrder - rapid.IntRange(0, maxOrder).Draw(t, "fewer")
		twins := rapid.IntRange(0, n/3).Draw(t, "twins")
		density := rapid.SampledFrom([]float64{0.6, 0.45, 0.75, 0.3, 0.9, 0.15}).Draw(t, "density")
		seed := rapid.Uint64().Draw(t, "seed")
		return withTwins(Random(n-twins, density, seed), twins, seed)
	})
}
