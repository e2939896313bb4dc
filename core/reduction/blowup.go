package reduction

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
)

// blowUp reduces CVS to CEVS by making each vertex that has a neighbour a clique
// of k+1 copies, with a budget of k(k+1). It also returns the origin of each copy.
// The edges within those cliques are missing from the formula of Firbas et al.,
// but not from their text or proof.
//
// Some optimal cover treats the copies of a vertex alike. In it a split costs
// k+1, and an edit costs (k+1)², which is more than the whole budget.
func blowUp(from Instance) (_ step, origin []int32) {
	g := from.Graph
	copies := from.Budget + 1
	first := make([]int32, g.Order()) // the first copy of each vertex
	origin = make([]int32, 0, g.NonIsolated()*copies)
	for v := range int32(g.Order()) {
		first[v] = int32(len(origin))
		for i := 0; i < copies && g.Degree(v) > 0; i++ {
			origin = append(origin, v)
		}
	}
	edges := make([]graph.Edge, 0, g.Size()*copies*copies+len(origin)*(copies-1)/2)
	join := func(u, lo, hi int32) {
		for v := lo; v < hi; v++ {
			edges = append(edges, graph.Edge{U: u, V: v})
		}
	}
	for u, v := range origin {
		join(int32(u), int32(u)+1, first[v]+int32(copies))
		above, _ := g.Above(v)
		for _, w := range above {
			join(int32(u), first[w], first[w]+int32(copies))
		}
	}
	h := graph.New(len(origin), edges)
	return step{
		to:    Instance{CEVS, h, from.Budget * copies},
		lift:  func(sets cover.Family) cover.Family { return completed(g, shrink(h, origin, sets)) },
		bound: func(bound int) int { return bound/copies + min(bound%copies, 1) },
	}, origin
}

// shrink makes a cover of h respect its critical cliques, and then replaces the
// copies of each vertex by their origin. A cover within the budget becomes
// cliques that cover the edges.
func shrink(h *graph.Graph, origin []int32, sets cover.Family) cover.Family {
	classes := critical.Cliques(h)
	sets = classes.Expand(classes.Respect(sets))
	for s, set := range sets {
		for i, v := range set {
			set[i] = origin[v]
		}
		sets[s] = slices.Compact(set)
	}
	return sets
}
