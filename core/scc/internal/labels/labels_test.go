package labels_test

import (
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/labels"
	"example.com/cleave/core/scc/internal/valency"
)

func TestDecideMatchesBruteForce(t *testing.T) {
	for seed := range uint64(240) {
		in := instancetest.Random(seed, 8, 19)
		if in.CountsOnly() {
			continue
		}
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		// With no floors, the search must find out every valency for itself.
		floor := make([]int32, in.Order())
		if seed%8 < 4 {
			floor = valency.Quick(in, instancetest.Watch()).Vertex
		}
		search := labels.New(in, floor, schedule.Unlimited())
		if _, outcome := search.Decide(want - 1); outcome != labels.Refuted {
			t.Fatalf("seed %d: outcome %d below the optimum", seed, outcome)
		}
		cliques, outcome := search.Decide(want)
		if outcome != labels.Found || instancetest.Check(t, in, cliques) != want {
			t.Fatalf("seed %d: outcome %d and %v at the optimum, %d", seed, outcome, cliques, want)
		}
	}
}

// A complete bipartite graph needs a label for each edge.
func TestTooManyLabelsRefuteNothing(t *testing.T) {
	var edges []graph.Edge
	for pair := range int32(64) {
		edges = append(edges, graph.Edge{U: pair / 8, V: 8 + pair%8})
	}
	in := instancetest.Whole(graph.New(16, edges), 1, 0)
	search := labels.New(in, valency.Quick(in, instancetest.Watch()).Vertex, schedule.Unlimited())
	if _, outcome := search.Decide(128); outcome != labels.Undecided {
		t.Errorf("outcome %d", outcome)
	}
}
