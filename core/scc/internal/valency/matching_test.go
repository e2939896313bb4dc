package valency_test

import (
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/labels"
	"example.com/cleave/core/scc/internal/valency"
)

func matchingBound(in *instance.Instance) int {
	floors := valency.Quick(in, instancetest.Watch())
	return floors.MatchingBound(in, schedule.Unlimited())
}

func TestMatchingBoundOnCompleteGraphsLessAMatching(t *testing.T) {
	for _, c := range []struct{ pairs, size, cliques int }{{2, 8, 4}, {3, 12, 4}, {6, 32, 6}, {10, 60, 6}, {16, 110, 7}} {
		g := instancetest.NearClique(c.pairs)
		size := matchingBound(instancetest.Whole(g, 1, 0))
		cliques := matchingBound(instancetest.Whole(g, 0, 1))
		if size != c.size || cliques != c.cliques {
			t.Errorf("%d pairs: size %d and %d cliques, want %d and %d", c.pairs, size, cliques, c.size, c.cliques)
		}
	}
}

// The search over labels gives the optimum where brute force cannot.
func TestMatchingBoundHolds(t *testing.T) {
	gains := 0
	for seed := range uint64(150) {
		random := rng.New(seed, 0)
		var edges []graph.Edge
		for _, edge := range instancetest.NearClique(5).Edges() {
			if random.Intn(40) > 0 {
				edges = append(edges, edge)
			}
		}
		in := instancetest.Whole(graph.New(10, edges), 1, 0)
		for range seed % 5 {
			in.Open[random.Intn(in.Size())] = false
		}
		for range seed % 4 * 3 {
			in.Weight[random.Intn(10)] += 2
		}
		floors := valency.Quick(in, instancetest.Watch())
		bound := matchingBound(in)
		gains += min(1, bound-floors.Bound(in))
		if _, outcome := labels.New(in, floors.Vertex, schedule.Unlimited()).Decide(bound - 1); outcome != labels.Refuted {
			t.Fatalf("seed %d: there is a cover below the bound of %d", seed, bound)
		}
	}
	if gains < 20 {
		t.Errorf("the matchings raised only %d bounds", gains)
	}
}
