package exact

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/local"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// prove runs a prover that no local search helps, so it must find the optimum too.
func prove(t *rapid.T, g weighted.Graph, optimum int) {
	p := New(g, 0, weighted.Solution{Cost: g.Cost(nil)}, rng.New(0, 0))
	p.Run(schedule.Unlimited())
	if cost := cevstest.Cost(t, g, p.Best.Clusters); p.Bound != optimum || cost != optimum {
		t.Fatalf("got %d..%d; the optimum is %d", p.Bound, cost, optimum)
	}
}

func TestAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 7)
		prove(t, g, cevstest.Optimum(g))
	})
}

func TestClusterEditing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 11)
		g.NoSplit = true
		prove(t, g, cevstest.Optimum(g))
	})
}

// Heavy vertices rule out edits, which leaves the work to the conflicts.
func TestSplitsOnly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const weight = 50
		g := cevstest.Unit(graphtest.Small(8).Draw(t, "graph"))
		g.Weight = slices.Repeat([]int32{weight}, g.Order())
		prove(t, g, weight*(brute.SCC(g.Graph)-g.NonIsolated()))
	})
}

// Past the reach of brute force, a false proof would end above a known cover.
func TestNeverAboveLocalSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Draw(t, 11)
		for v := range g.Weight {
			g.Weight[v] *= rapid.SampledFrom([]int32{1, 1, 2, 7, 30}).Draw(t, "factor")
		}
		s := local.New(g, weighted.Solution{Cost: g.Cost(nil)}, rng.New(0, 0))
		cevstest.Run(s.Run, 6, func() {})
		p := New(g, 0, weighted.Solution{Cost: g.Cost(nil)}, rng.New(0, 0))
		cevstest.Run(p.Run, 10, func() {})
		if p.Bound > s.Cost() || cevstest.Cost(t, g, p.Best.Clusters) != p.Best.Cost {
			t.Fatalf("proved %d with %v, but %v costs %d", p.Bound, p.Best.Clusters, s.Cover(), s.Cost())
		}
	})
}
