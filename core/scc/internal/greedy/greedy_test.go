package greedy_test

import (
	"context"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/instancetest"
)

func TestCoverAndPruneLeaveNoSpareMember(t *testing.T) {
	for seed := range uint64(200) {
		in := instancetest.Random(seed, 10, 40)
		first := greedy.Cover(in, instancetest.Watch())
		for _, cliques := range [...]cover.Family{first, greedy.Prune(in, instancetest.Cliques(in))} {
			instancetest.Check(t, in, cliques)
			weight := cliques.Weight()
			if again := greedy.Prune(in, cliques).Weight(); again != weight {
				t.Fatalf("seed %d: pruning again took the weight from %d to %d", seed, weight, again)
			}
		}
	}
}

func TestCrossIsNoWorseThanEitherParent(t *testing.T) {
	better := 0
	for seed := range uint64(600) {
		in := instancetest.Random(seed, 14, 40)
		all := instancetest.Cliques(in)
		random := rng.New(seed, 1)
		rng.Shuffle(&random, all)
		a := greedy.Cover(in, instancetest.Watch())
		b := greedy.Prune(in, all)
		cost := instancetest.Check(t, in, greedy.Cross(in, a, b))
		least := min(in.Total(a), in.Total(b))
		if cost > least {
			t.Fatalf("seed %d: cost %d from parents of %d and %d", seed, cost, in.Total(a), in.Total(b))
		}
		better += least - cost
	}
	if better == 0 {
		t.Error("no child beat both parents")
	}
}

func TestCoversDenseInstancesWell(t *testing.T) {
	for _, charge := range []int{0, 1} {
		in, _ := instance.New(graphtest.Interval(40_000), func(int32) int32 { return int32(1 - charge) }, charge)
		for e := range in.Open {
			in.Open[e] = e%9 > 0
		}
		// Halving an interval's neighbours again and again takes about log n cliques.
		if cost := instancetest.Check(t, in, greedy.Cover(in, instancetest.Watch())); cost > 20*in.Order() {
			t.Errorf("charge %d: cost %d for %d vertices", charge, cost, in.Order())
		}
	}
}

func TestAStoppedCoverKeepsWhatItHasFound(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, g := range []*graph.Graph{graphtest.Random(1200, 0.5, 1), graphtest.Collaboration(1_000_000)} {
		in, _ := instance.New(g, func(int32) int32 { return 0 }, 1)
		for e := range in.Open {
			in.Open[e] = true
		}
		watch := schedule.NewWatch(ctx)
		if cost := instancetest.Check(t, in, greedy.Cover(in, watch)); !watch.Over() || cost >= in.Size() {
			t.Errorf("%d cliques for %d edges; stopped: %v", cost, in.Size(), watch.Over())
		}
	}
}
