package local

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// improve searches from the empty cover, and checks each cost that is claimed.
func improve(t *rapid.T, g weighted.Graph, rounds int) int {
	cost := g.Cost(nil)
	s := New(g, weighted.Solution{Cost: cost}, rng.New(rapid.Uint64().Draw(t, "seed"), 0))
	cevstest.Run(s.Run, rounds, func() {
		if actual := cevstest.Cost(t, g, s.Cover()); actual != s.Cost() || actual > cost {
			t.Fatalf("claims %d after %d; the clusters cost %d", s.Cost(), cost, actual)
		}
		cost = s.Cost()
	})
	return cost
}

func TestCostIsTrueWheneverSuspended(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { improve(t, cevstest.DrawAny(t, 40), 7) })
}

func TestFindsTinyOptima(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Draw(t, 7)
		if cost, optimum := improve(t, g, 6), cevstest.Optimum(g); cost != optimum {
			t.Fatalf("found %d; the optimum is %d", cost, optimum)
		}
	})
}

func TestRematchFollowsALongPath(t *testing.T) {
	g := cevstest.Unit(graphtest.Parse("ab bc cd de ef fg gh hi ij"))
	pairs := cover.Family{{1, 2}, {3, 4}, {5, 6}, {7, 8}, {8, 9}}
	s := New(g, weighted.Solution{Clusters: pairs, Cost: g.Cost(pairs)}, rng.New(0, 0))
	s.meter = schedule.Unlimited()
	if s.rematch(); s.Cost() != 4 || cevstest.Cost(t, g, s.Cover()) != 4 {
		t.Errorf("got %v at the cost %d, want a perfect matching", s.Cover(), s.Cost())
	}
}
