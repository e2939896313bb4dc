package oriented

import (
	"slices"
	"testing"

	"example.com/cleave/core/internal/graphtest"
)

func TestTourAgreesWithDegreesOnEveryEdge(t *testing.T) {
	for _, family := range graphtest.Families {
		g := family.Make(3000)
		tour, sorted := byTour(g), ByDegree(g)
		if !slices.Equal(slices.Sorted(slices.Values(tour)), slices.Sorted(slices.Values(sorted))) {
			t.Fatalf("%s: the tour does not take each vertex once", family.Name)
		}
		for _, e := range g.Edges() {
			before := slices.Index(sorted, e.U) < slices.Index(sorted, e.V)
			if before != (slices.Index(tour, e.U) < slices.Index(tour, e.V)) {
				t.Fatalf("%s: the orders differ on %v", family.Name, e)
			}
		}
	}
}
