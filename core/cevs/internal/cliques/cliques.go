// Package cliques decides whether the edges of a graph can be covered by cliques
// so that no vertex lies in more of them than its capacity. If they cannot, it
// finds a few vertices that are to blame.
package cliques

import (
	"cmp"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
)

// Cover returns a cover within the capacities. If there is none, it returns
// instead a conflict: vertices, in increasing order, that induce a subgraph
// without one. The time may be exponential.
func Cover(g *graph.Graph, capacity []int, meter *schedule.Meter) (cliques cover.Family, conflict []int32) {
	q := question{g: g, capacity: capacity, meter: meter, blame: make([]int, g.Order())}
	suspects := make([]int32, g.Order())
	for v := range suspects {
		suspects[v] = int32(v)
	}
	// A local conflict can be hard to prove in the whole graph, but the attempt
	// keeps failing at its vertices, which are then tried by themselves.
	for q.patience = 100; ; q.patience *= 2 {
		cliques, whole := q.try(suspects)
		if whole == possible {
			return cliques, nil
		}
		slices.SortStableFunc(suspects, func(u, v int32) int { return cmp.Compare(q.blame[v], q.blame[u]) })
		for size := 4; size < len(suspects); size += size / 2 {
			if _, part := q.try(suspects[:size]); part == impossible {
				return nil, q.shrink(suspects[:size])
			}
		}
		if whole == impossible {
			return nil, q.shrink(suspects)
		}
	}
}

// A question is what the attempts on the subgraphs of one graph share.
type question struct {
	g        *graph.Graph
	capacity []int
	meter    *schedule.Meter
	blame    []int // the dead ends met at each vertex
	patience int   // the dead ends after which an attempt gives up
}

// shrink drops the vertices that a conflict can do without, from the last.
func (q *question) shrink(conflict []int32) []int32 {
	for i := len(conflict) - 1; i >= 0; i-- {
		rest := slices.Concat(conflict[:i], conflict[i+1:])
		if _, outcome := q.try(rest); outcome == impossible {
			conflict = rest
		}
	}
	slices.Sort(conflict)
	return conflict
}

// try looks for a cover of the subgraph that some vertices induce.
func (q *question) try(vertices []int32) (cover.Family, outcome) {
	a := newAttempt(q, slices.Sorted(slices.Values(vertices)))
	if outcome := a.extend(); outcome != possible {
		return nil, outcome
	}
	for _, clique := range a.cliques {
		for i, v := range clique {
			clique[i] = a.vertices[v]
		}
	}
	return a.cliques, possible
}
