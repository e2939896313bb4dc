package valency_test

import (
	"testing"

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
