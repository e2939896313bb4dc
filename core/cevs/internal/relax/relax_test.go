package relax

import (
	"context"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/greedy"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

func TestEveryRoundIsABound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 7)
		p, optimum := New(g, rng.New(0, 0), schedule.Unlimited()), cevstest.Optimum(g)
		// Without room for variables, overloaded non-edges must be paid for.
		if rapid.Bool().Draw(t, "full") {
			p.room = 0
		}
		for round := range 100 {
			if bound := p.Improve(); !(bound <= float64(optimum)) {
				t.Fatalf("round %d gives %v; the optimum is %d", round, bound, optimum)
			}
		}
	})
}

func TestAnyStartGivesBounds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 7)
		var stars []Star
		for c := range int32(g.Order()) {
			drop := rapid.Uint8().Draw(t, "left out")
			leaves := slices.DeleteFunc(slices.Clone(g.Neighbors(c)), func(v int32) bool { return drop>>v&1 == 1 })
			if len(leaves) > 1 {
				stars = append(stars, Star{c, leaves, rapid.Float64Range(0, 8).Draw(t, "multiplier")})
			}
		}
		p := New(g, rng.New(0, 0), schedule.Unlimited())
		p.Start(slices.Values(stars))
		optimum := cevstest.Optimum(g)
		for round := range 30 {
			if bound := p.Improve(); !(bound <= float64(optimum)) {
				t.Fatalf("round %d gives %v; the optimum is %d", round, bound, optimum)
			}
		}
	})
}

func TestConvergesToTheFractionalPacking(t *testing.T) {
	for literal, want := range map[string]float64{"ab bc cd de ea": 2.5, "ab ac ad ae": 3, graphtest.Paper: 6} {
		p, best := New(cevstest.Unit(graphtest.Parse(literal)), rng.New(0, 0), schedule.Unlimited()), 0.0
		for range 200 {
			best = max(best, p.Improve())
		}
		if math.Abs(best-want) > 0.01 {
			t.Errorf("%s: got %v, want %v", literal, best, want)
		}
	}
}

// While the ranges admit a cover, neither the bound nor Tighten may rule it out.
func TestRangesKeepACover(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 14)
		first, _ := greedy.Solve(context.Background(), g, 1)
		own, cost := first.Clusters.Memberships(g.Order()), first.Cost
		p := New(g, rng.New(0, 0), schedule.Unlimited())
		value := func(j Variable) int {
			e := p.Ends(j)
			switch {
			case j == e.U:
				return max(0, len(own[e.U])-1)
			case e.U == e.V:
				return max(0, 1-len(own[e.U]))
			case cevstest.Together(own, e.U, e.V):
				return 1
			}
			return 0
		}
		for range 60 {
			vertex := rapid.Int32Range(0, int32(g.Order())-1)
			j := vertex.Draw(t, "u")
			if v := vertex.Draw(t, "v"); v != j {
				j = p.Pair(j, v)
			}
			p.Restrict(j, value(j), value(j))
			bound := p.Improve()
			if !(bound <= float64(cost)) {
				t.Fatalf("bound %v above the cover's %d", bound, cost)
			}
			p.Tighten(float64(cost) - bound)
			for j := range p.Variables() {
				if low, high := p.Range(j); value(j) < low || value(j) > high {
					t.Fatalf("%v is confined to %d..%d, but is %d in the cover", p.Ends(j), low, high, value(j))
				}
			}
		}
	})
}
