package starpack

import "example.com/cleave/core/graph"

// Suits reports whether a packing is likely to raise the bound of g faster than the
// linear program would from nothing. A pass looks at every triangle for every slot,
// so it is slow where those are many and close most paths of two edges, as in large
// near-cliques.
func Suits(g *graph.Graph) bool {
	paths := 0
	for v := range int32(g.Order()) {
		paths += g.Degree(v) * (g.Degree(v) - 1)
	}
	// Take every stride-th ordered pair of neighbours, vertex by vertex.
	stride := paths/sampledPaths + 1
	next, sampled, closed := 0, 0, 0
	for v := range int32(g.Order()) {
		around := g.Neighbors(v)
		others := len(around) - 1
		for ; next < len(around)*others; next += stride {
			first := next / others
			second := (first + 1 + next%others) % len(around)
			sampled++
			if g.HasEdge(around[first], around[second]) {
				closed++
			}
		}
		next -= len(around) * others
	}
	return float64(closed) <= mostTransitivity*float64(sampled) || closed*stride <= fewTriangles*2*g.Size()
}
