package exact

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// prove runs a prover that no local search helps, so it must find the optimum too.
func prove(t *rapid.T, g weighted.Graph, optimum int) {
	p := New(g, 0, rng.New(0, 0))
	p.Run(schedule.Unlimited())
	if cost := cevstest.Cost(t, g, p.Optimum); !p.Solved || p.Bound != optimum || cost != optimum {
		t.Fatalf("got %d..%d; the optimum is %d", p.Bound, cost, optimum)
	}
}

func TestAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Draw(t, 8)
		prove(t, g, cevstest.Optimum(g))
	})
}

func TestClusterEditing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Draw(t, 11)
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
