package valency_test

import (
	"slices"
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/valency"
)

func TestFloorsHoldInEveryCover(t *testing.T) {
	for seed := range uint64(300) {
		in := instancetest.Random(seed, 9, 14)
		cliques := instancetest.Cliques(in)
		floors := valency.Quick(in, instancetest.Watch())
		bound := floors.Bound(in)
		floors.Raise(in, schedule.Unlimited(), func(raised int) { bound = raised })
		if want := instancetest.Optimum(in, cliques); bound != floors.Bound(in) || bound > want {
			t.Fatalf("seed %d: reported %d, bound %d, optimum %d", seed, bound, floors.Bound(in), want)
		}
		// With a cost for one vertex alone, the optimum is its least valency.
		v := seed % 9
		clear(in.Weight)
		in.Weight[v] = 1
		in.Charge = 0
		if want := instancetest.Optimum(in, cliques); int(floors.Vertex[v]) != want {
			t.Fatalf("seed %d: floor %d, least valency %d", seed, floors.Vertex[v], want)
		}
	}
}

// The hub's neighbours are so many cliques, hidden among other edges too well for the search to find.
func TestASearchThatGivesUpProvesNothing(t *testing.T) {
	const hub, cliques = 120, 12
	for seed := range uint64(4) {
		random := rng.New(seed, 0)
		var edges []graph.Edge
		for v := range int32(hub + 1) {
			for u := range v {
				if v == hub || u%cliques == v%cliques || random.Float64() < 0.45 {
					edges = append(edges, graph.Edge{U: u, V: v})
				}
			}
		}
		in := instancetest.Whole(graph.New(hub+1, edges), 1, 0)
		floors := valency.Quick(in, instancetest.Watch())
		floors.Raise(in, schedule.Unlimited(), func(int) {})
		if floor := slices.Max(floors.Vertex); floor > cliques {
			t.Fatalf("seed %d: a floor of %d", seed, floor)
		}
	}
}
