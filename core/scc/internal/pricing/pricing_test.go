package pricing_test

import (
	"slices"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/internal/unionfind"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/pricing"
)

func repaired(in *instance.Instance, seed uint64, effort int) (*pricing.Pricer, pricing.Prices) {
	random := rng.New(seed, 1)
	prices := pricing.NewPrices(in)
	for e, open := range in.Open {
		if open {
			prices.Edge[e] = 2 * random.Float64()
		}
	}
	for v := range prices.Vertex {
		prices.Vertex[v] = max(0, 3*random.Float64()-1.5)
	}
	pricer := pricing.New(in, schedule.Unlimited())
	pricer.Repair(prices, effort, func([]int32) {})
	return pricer, prices
}

func reducedCost(in *instance.Instance, prices pricing.Prices, clique []int32) float64 {
	reduced := float64(in.Cost(clique))
	for pair := range in.OpenPairs(clique) {
		reduced -= prices.Edge[pair.Edge]
	}
	for _, v := range clique {
		reduced -= prices.Vertex[v]
	}
	return reduced
}

func TestRepairLeavesNoCliqueOverpaid(t *testing.T) {
	for seed := range uint64(600) {
		in := instancetest.Random(seed, 11, 50)
		_, prices := repaired(in, seed, []int{1, 500, 1 << 30}[seed%3])
		for _, clique := range instancetest.Cliques(in) {
			if reduced := reducedCost(in, prices, clique); reduced < -1e-10 {
				t.Fatalf("seed %d: %v has reduced cost %v", seed, clique, reduced)
			}
		}
	}
}

func TestListHoldsAnOptimalCover(t *testing.T) {
	for seed := range uint64(1000) {
		in := instancetest.Random(seed, 8, 18)
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		pricer, prices := repaired(in, seed, 1<<30)
		clear(prices.Vertex)
		cliques, ok := pricer.List(prices, float64(want)-prices.Bound(make([]int32, in.Order())), 1<<20)
		if got := instancetest.Optimum(in, cliques); !ok || got != want {
			t.Fatalf("seed %d: the listed cliques allow %d, want %d", seed, got, want)
		}
	}
}

// A smaller gap leaves out just the cliques whose reduced costs are above it.
func TestListPrunesByReducedCostExactly(t *testing.T) {
	for seed := range uint64(400) {
		in := instancetest.Random(seed, 11, 50)
		pricer, prices := repaired(in, seed, 1<<30)
		all, _ := pricer.List(prices, 1000, 1<<20)
		some, _ := pricer.List(prices, 0.8, 1<<20)
		all = slices.DeleteFunc(all, func(clique []int32) bool { return reducedCost(in, prices, clique) > 0.8 })
		all.Sort()
		some.Sort()
		if !slices.EqualFunc(all, some, slices.Equal) {
			t.Fatalf("seed %d: listed %v, want %v", seed, some, all)
		}
	}
}

// Adding a tenth a million times in floating point gives too much.
func TestBoundAllowsForRounding(t *testing.T) {
	prices := pricing.Prices{Edge: slices.Repeat([]float64{0.1}, 1_000_000)}
	if bound := prices.Bound(nil); bound > 100_000 || bound < 99_999.99 {
		t.Errorf("bound %v", bound)
	}
}

// A clique is left out for a bond only if merging it with another saves something.
func TestListHoldsTheCliquesOfEveryOptimalCover(t *testing.T) {
	for seed := range uint64(150) {
		in := instancetest.Random(4*seed, 8, 16)
		all := instancetest.Cliques(in)
		want := instancetest.Optimum(in, all)
		listed, _ := pricing.New(in, schedule.Unlimited()).List(pricing.NewPrices(in), 1000, 1<<20)
		for _, clique := range all {
			if slices.ContainsFunc(listed, func(c []int32) bool { return slices.Equal(c, clique) }) || !isConnected(in, clique) {
				continue
			}
			if in.Cost(clique)+instancetest.Optimum(in.Without(cover.Family{clique}), listed) <= want {
				t.Fatalf("seed %d: %v is in an optimal cover, but is not listed", seed, clique)
			}
		}
	}
}

// isConnected reports whether open edges connect a clique of several vertices.
func isConnected(in *instance.Instance, clique []int32) bool {
	parts := unionfind.New(len(clique))
	for pair := range in.OpenPairs(clique) {
		parts.Union(pair.I, pair.J)
	}
	return len(clique) > 1 && len(parts.Classes(func(int32) bool { return true })) == 1
}
