package reduction

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/kernel"
)

// countSplits reduces SCC to CVS on the same graph. A vertex with a neighbour
// lies in one clique for free, and each further clique is one split.
func countSplits(from Instance) step {
	free := from.Graph.NonIsolated()
	return step{
		to: Instance{CVS, from.Graph, from.Budget - free},
		lift: func(cliques cover.Family) cover.Family {
			return slices.DeleteFunc(cliques, func(clique []int32) bool { return len(clique) < 2 })
		},
		bound: func(bound int) int { return bound + free },
	}
}

// refute stands in for the steps when countSplits would leave a budget below
// zero. No solution is within the budget, so the plainest serves as the lift.
func (r *Reduction) refute(target Problem) {
	source := r.Source
	r.Target = Instance{target, kernel.NoInstance(), 0}
	r.Origin = sequence(source.Graph.Order(), 3)
	r.steps = []step{{
		lift: func(cover.Family) cover.Family {
			if source.Problem == NCC {
				return slices.Collect(slices.Chunk(sequence(0, source.Graph.Order()), 1))
			}
			return completed(source.Graph, nil)
		},
		bound: func(int) int {
			if source.Problem == NCC {
				return source.Budget + 1
			}
			return source.Graph.NonIsolated()
		},
	}}
}

// completed returns those of the sets that are cliques with an edge, and each
// edge of g that they leave open as a clique by itself.
func completed(g *graph.Graph, sets cover.Family) cover.Family {
	cliques := cover.Family{}
	covered := make([]bool, g.Size())
	var inside []int
	for _, set := range sets {
		inside = edgesOf(g, set, inside[:0])
		if len(inside) > 0 {
			cliques = append(cliques, set)
		}
		for _, i := range inside {
			covered[i] = true
		}
	}
	for i, e := range g.Edges() {
		if !covered[i] {
			cliques = append(cliques, []int32{e.U, e.V})
		}
	}
	return cliques
}

// edgesOf fills the empty buffer with the edges within set, if that is a clique.
func edgesOf(g *graph.Graph, set []int32, buffer []int) []int {
	for i, u := range set {
		for _, v := range set[:i] {
			edge := g.EdgeIndex(u, v)
			if edge < 0 {
				return buffer[:0]
			}
			buffer = append(buffer, edge)
		}
	}
	return buffer
}
