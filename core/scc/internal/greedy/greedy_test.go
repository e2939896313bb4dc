package greedy_test

import (
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instancetest"
)

func TestCoverAndPruneLeaveNoSpareMember(t *testing.T) {
	for seed := range uint64(200) {
		in := instancetest.Random(seed, 10, 40)
		for _, cliques := range [...]cover.Family{greedy.Cover(in, instancetest.Watch()), greedy.Prune(in, instancetest.Cliques(in))} {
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
		all, random := instancetest.Cliques(in), rng.New(seed, 1)
		rng.Shuffle(&random, all)
		a, b := greedy.Cover(in, instancetest.Watch()), greedy.Prune(in, all)
		cost, least := instancetest.Check(t, in, greedy.Cross(in, a, b)), min(in.Total(a), in.Total(b))
		if cost > least {
			t.Fatalf("seed %d: cost %d from parents of %d and %d", seed, cost, in.Total(a), in.Total(b))
		}
		better += least - cost
	}
	if better == 0 {
		t.Error("no child beat both parents")
	}
}
