package local

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

func paths(g *graph.Graph) *Search {
	var centres []int32
	for v := range int32(g.Order()) {
		if g.Degree(v) > 1 {
			centres = append(centres, v)
		}
	}
	return New(g, centres, 2, rng.New(0, 0))
}

func TestAugmentShiftsAWholeChain(t *testing.T) {
	// A long path is packed but for its first and last edges.
	const n = 1001
	var edges []graph.Edge
	var packed cover.Family
	for v := int32(1); v < n; v++ {
		edges = append(edges, graph.Edge{U: v - 1, V: v})
		if v%2 == 0 && v < n-1 {
			packed = append(packed, []int32{v, v - 1, v + 1})
		}
	}
	s := paths(graph.New(n, edges))
	s.Load(packed)
	s.augment(schedule.Unlimited())
	if s.Value() != len(packed)+1 {
		t.Errorf("%d paths became %d", len(packed), s.Value())
	}
}

func TestAugmentKeepsAPackingAndLosesNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		density := rapid.SampledFrom([]float64{0.05, 0.08, 0.15, 0.5, 0.9}).Draw(t, "density")
		g := graphtest.Random(40, density, rapid.Uint64().Draw(t, "seed"))
		s := paths(g)
		s.Greedy(func() bool { return true })
		for range 3 {
			before := s.Value()
			s.augment(schedule.Unlimited())
			if err := s.checkConsistency(); err != nil {
				t.Fatal(err)
			}
			c := check.New(g, s.Stars(), nil)
			if value := c.Packing(); len(c.Faults) > 0 || value != s.Value() || value < before {
				t.Fatalf("value %d became %d, counted as %d, with the faults %v", before, value, s.Value(), c.Faults)
			}
			s.Descend(func() bool { return true })
		}
	})
}
