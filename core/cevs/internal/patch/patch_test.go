package patch

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/graphtest"
)

// relatives draws two solutions that have some clusters in common.
func relatives(t *rapid.T, g weighted.Graph) (a, b weighted.Solution) {
	a = cevstest.DrawCover(t, g)
	b = cevstest.DrawCover(t, g)
	if !g.NoSplit {
		common := cevstest.DrawCover(t, g).Clusters
		for _, s := range []*weighted.Solution{&a, &b} {
			s.Clusters = append(s.Clusters[:min(len(s.Clusters), 4)], common...)
			s.Cost = cevstest.Cost(t, g, s.Clusters)
		}
	}
	return a, b
}

func TestCrossIsNoDearerThanEither(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 14)
		a, b := relatives(t, g)
		crossed, _ := Cross(g, a, b.Clusters, 0)
		for _, child := range []weighted.Solution{crossed, Combine(g, a, b.Clusters)} {
			if actual := cevstest.Cost(t, g, child.Clusters); actual != child.Cost || actual > min(a.Cost, b.Cost) {
				t.Fatalf("claims %d and costs %d, from %d and %d", child.Cost, actual, a.Cost, b.Cost)
			}
		}
	})
}

func TestPatchesAreIndependent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 14)
		a, b := relatives(t, g)
		patches, _ := Between(g.Order(), a.Clusters, b.Clusters, 0)
		sum, c := 0, NewCover(g, a)
		for _, p := range patches {
			sum += c.Saving(p)
		}
		if sum != a.Cost-b.Cost {
			t.Fatalf("the patches save %d, between the costs %d and %d", sum, a.Cost, b.Cost)
		}
	})
}

func TestCrossTakesTheBestOfEach(t *testing.T) {
	g := cevstest.Unit(graphtest.Parse("ab ac bc cd de df ef"))
	left := cover.Family{{0, 1, 2}, {4, 5}}
	right := cover.Family{{0, 1}, {3, 4, 5}}
	if child, _ := Cross(g, weighted.Solution{Clusters: left, Cost: 3}, right, 0); child.Cost != 1 {
		t.Errorf("got %+v, want both triangles", child)
	}
}
