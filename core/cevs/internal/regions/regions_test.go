package regions

import (
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

func improve(g weighted.Graph, first weighted.Solution, arcs, workers int) weighted.Solution {
	s := New(g, first, rng.New(1, 0), workers)
	s.arcs, s.vertices = arcs, 2
	cevstest.Lead(workers, func(crew *schedule.Crew, meter *schedule.Meter) {
		for range 3 {
			s.Pass(crew, meter, 3)
		}
	})
	return s.Cover.Solution()
}

// Tiny regions of a dense graph clash all the time.
func TestCostIsTrueAndTheSameForAnyCrew(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 18)
		first := cevstest.DrawCover(t, g)
		arcs := rapid.IntRange(1, 60).Draw(t, "arcs")
		found := improve(g, first, arcs, 1)
		if actual := cevstest.Cost(t, g, found.Clusters); actual != found.Cost || actual > first.Cost {
			t.Fatalf("claims %d after %d; the clusters cost %d", found.Cost, first.Cost, actual)
		}
		if other := improve(g, first, arcs, 3); !reflect.DeepEqual(found, other) {
			t.Fatalf("one lane finds %v, three find %v", found, other)
		}
	})
}

func TestRegionsDoAboutAsWellAsTheWhole(t *testing.T) {
	g := cevstest.Unit(graphtest.Collaboration(8000))
	g = g.Induced(Order(g.Graph, schedule.NewWatch(t.Context())), 1)
	nothing := weighted.Solution{Cost: g.Cost(nil)}
	whole, parts := improve(g, nothing, 1<<20, 2), improve(g, nothing, 2000, 2)
	if parts.Cost > whole.Cost*102/100 {
		t.Errorf("regions reach %d, the whole graph %d", parts.Cost, whole.Cost)
	}
}

func TestOrderKeepsNeighboursTogether(t *testing.T) {
	g := graphtest.Collaboration(40_000)
	order := Order(g, schedule.NewWatch(t.Context()))
	if len(slices.Compact(slices.Sorted(slices.Values(order)))) != g.Order() {
		t.Fatal("the order does not take each vertex once")
	}
	g = g.Induced(order)
	cut := 0
	for _, e := range g.Edges() {
		if e.U/1000 != e.V/1000 {
			cut++
		}
	}
	if cut > g.Size()/4 {
		t.Errorf("%d of %d edges join different thousands", cut, g.Size())
	}
}
