package weighted_test

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
)

func TestCostIsTheDefinitionsAndAMultipleOfTheGrain(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 12)
		for range 5 {
			s := cevstest.DrawCover(t, g)
			if cost := g.Cost(s.Clusters); cost != s.Cost || cost%g.Grain() != 0 {
				t.Fatalf("%v costs %d, not %d; the grain is %d", s.Clusters, s.Cost, cost, g.Grain())
			}
		}
	})
}
