// Package cliques decides whether the edges of a graph can be covered by cliques
// so that no vertex lies in more of them than its capacity. If they cannot, it
// finds a small part of the question that is to blame.
//
// The search backtracks, and restarts with a doubled limit on its dead ends. It
// turns first to the vertices at which it has failed most (Boussemart, Hemery,
// Lecoutre and Sais, "Boosting Systematic Search by Weighting Constraints", ECAI
// 2004). Conflicts are made small by a deletion filter (Chinneck and Dravnieks,
// "Locating Minimal Infeasible Constraint Sets in Linear Programs", ORSA Journal on
// Computing 3, 1991).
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
	return newQuestion(g, capacity, meter, firstDeadEndLimit).cover()
}

// cover restarts the search until it is decided. A local conflict can be hard to prove
// in the whole graph. But the search keeps failing at its vertices, so after each run
// those with the most failures are tried by themselves.
func (q question) cover() (cliques cover.Family, conflict []int32) {
	suspects := allVertices(q.g)
	for ; ; q.deadEndLimit *= 2 {
		cliques, whole := q.try(suspects)
		if whole == feasible {
			return cliques, nil
		}
		slices.SortStableFunc(suspects, func(u, v int32) int { return cmp.Compare(q.failures[v], q.failures[u]) })
		for size := fewestSuspects; size < len(suspects); size += size / 2 {
			if _, part := q.try(suspects[:size]); part == infeasible {
				return nil, q.shrink(suspects[:size])
			}
		}
		if whole == infeasible {
			return nil, q.shrink(suspects)
		}
	}
}

// Explain takes a graph that has no cover within the capacities, and conditions
// that could be lifted. It returns some of them, such that there is still no cover
// when all the others are.
//
// A condition is a pair, which once lifted may lie in a clique or not, or a vertex
// twice, which then has the capacity in most. The first are lifted first.
func Explain(g *graph.Graph, capacity, most []int, conditions []graph.Edge, meter *schedule.Meter) []graph.Edge {
	return newQuestion(g, capacity, meter, explainDeadEndLimit).explain(most, conditions)
}

func (q question) explain(most []int, conditions []graph.Edge) (kept []graph.Edge) {
	var edges []graph.Edge
	for _, e := range q.g.Edges() {
		edges = append(edges, e)
	}
	vertices := allVertices(q.g)
	for _, c := range conditions {
		lifted := q
		if c.U == c.V {
			lifted.capacity = slices.Clone(q.capacity)
			lifted.capacity[c.U] = most[c.U]
		} else {
			lifted.optional = append(q.optional, c)
			lifted.g = graph.FromBlocks(len(vertices), edges, lifted.optional)
		}
		if _, outcome := lifted.try(vertices); outcome == infeasible {
			q = lifted
		} else {
			kept = append(kept, c)
		}
	}
	return kept
}

func allVertices(g *graph.Graph) []int32 {
	vertices := make([]int32, g.Order())
	for v := range vertices {
		vertices[v] = int32(v)
	}
	return vertices
}

// A question is what the searches on the subgraphs of one graph share.
type question struct {
	g            *graph.Graph
	optional     []graph.Edge // those of g that need no clique; only for searches on all of g
	capacity     []int
	meter        *schedule.Meter
	failures     []int // the dead ends met at each vertex
	deadEndLimit int   // after which a search gives up
}

func newQuestion(g *graph.Graph, capacity []int, meter *schedule.Meter, deadEndLimit int) question {
	return question{g: g, capacity: capacity, meter: meter, failures: make([]int, g.Order()), deadEndLimit: deadEndLimit}
}

// shrink drops the vertices that a conflict can do without, from the last.
func (q *question) shrink(conflict []int32) []int32 {
	for i := len(conflict) - 1; i >= 0; i-- {
		rest := slices.Concat(conflict[:i], conflict[i+1:])
		if _, outcome := q.try(rest); outcome == infeasible {
			conflict = rest
		}
	}
	slices.Sort(conflict)
	return conflict
}

// try looks for a cover of the subgraph that some vertices induce.
func (q *question) try(vertices []int32) (cover.Family, outcome) {
	s := newSearch(q, slices.Sorted(slices.Values(vertices)))
	if outcome := s.extend(); outcome != feasible {
		return nil, outcome
	}
	for _, clique := range s.cliques {
		for i, v := range clique {
			clique[i] = s.vertices[v]
		}
	}
	return s.cliques, feasible
}
