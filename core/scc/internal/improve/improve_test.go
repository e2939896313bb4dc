package improve_test

import (
	"testing"

	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/improve"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/instancetest"
)

func TestReachesTheOptimumOfSmallInstances(t *testing.T) {
	for seed := range uint64(300) {
		in := instancetest.Random(seed, 8, 18)
		meter := schedule.Unlimited()
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		search := improve.New(in, greedy.Cover(in, instancetest.Watch()), nil, rng.New(seed, 0), meter)
		search.Run(20_000_000, want, meter)
		if cost := instancetest.Check(t, in, search.Cover()); cost != want || search.Cost() != want {
			t.Fatalf("seed %d: cost %d, reported as %d; the optimum is %d", seed, cost, search.Cost(), want)
		}
	}
}

// This many vertices do not all fit in the square table.
func TestImprovesALargeCover(t *testing.T) {
	in, _ := instance.New(graphtest.Collaboration(20_000), func(int32) int32 { return 1 }, 0)
	for e := range in.Open {
		in.Open[e] = e%7 > 0
	}
	first := greedy.Cover(in, instancetest.Watch())
	meter := schedule.Unlimited()
	search := improve.New(in, first, nil, rng.New(1, 0), meter)
	search.Run(20_000_000, 0, meter)
	if cost := instancetest.Check(t, in, search.Cover()); cost != search.Cost() || cost >= in.Total(first) {
		t.Errorf("cost %d, reported as %d, from %d", cost, search.Cost(), in.Total(first))
	}
}
