package brute

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/internal/graphtest"
)

func TestKnownOptima(t *testing.T) {
	type optima struct{ scc, ecc, ncc, editing, cevs, paths, stars int }
	for literal, want := range map[string]optima{
		"":               {},
		"a b":            {ncc: 2},
		"ab bc ca":       {3, 1, 1, 0, 0, 0, 0},
		"ab bc":          {4, 2, 2, 1, 1, 1, 1},
		"ab ac ad ae":    {8, 4, 4, 3, 3, 1, 3},
		"ab bc cd da":    {8, 4, 2, 2, 2, 1, 1},
		"ab bc cd de ea": {10, 5, 3, 3, 3, 2, 2},
		graphtest.Paper:  {14, 4, 3, 6, 6, 6, 6},
	} {
		g := graphtest.Parse(literal)
		got := optima{SCC(g), ECC(g), NCC(g), ClusterEditing(g), CEVS(g), PathPacking(g), StarPacking(g)}
		if got != want {
			t.Errorf("%q: got %+v, want %+v", literal, got, want)
		}
	}
}

func TestSplitsAreCoverWeightLessNonIsolatedVertices(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(6).Draw(t, "g")
		if got, want := CVS(g), SCC(g)-g.NonIsolated(); got != want {
			t.Fatalf("%d splits, want %d", got, want)
		}
	})
}

func TestPackingsBoundCEVSWhichBoundsCVS(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(8).Draw(t, "g")
		paths, stars, cevs := PathPacking(g), StarPacking(g), CEVS(g)
		cvs, editing := SCC(g)-g.NonIsolated(), ClusterEditing(g)
		if paths > stars || stars > cevs || cevs > min(cvs, editing) {
			t.Fatalf("paths %d, stars %d, CEVS %d, CVS %d, editing %d", paths, stars, cevs, cvs, editing)
		}
	})
}

func TestUnitPricesAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(MaxPriced).Draw(t, "graph")
		if priced, plain := PricedCEVS(g, cost.Unit()), CEVS(g); priced != plain {
			t.Fatalf("with splits: %d and %d", priced, plain)
		}
		if priced, plain := PricedClusterEditing(g, cost.Unit()), ClusterEditing(g); priced != plain {
			t.Fatalf("without splits: %d and %d", priced, plain)
		}
	})
}
