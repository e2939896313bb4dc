package proof

import (
	"bytes"
	"slices"
	"testing"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/internal/graphtest"
)

// The five paths of a five-cycle, each with the multiplier y up to half a unit, are worth 5y.
func TestRootProvesWhatItClaims(t *testing.T) {
	const huge = 1 << 44
	for _, c := range []struct {
		unit, split int
		y           float64
		want        int
	}{
		{1, 1, 0.5, 3},
		{1, 1, 0.4001, 3},
		{1, 1, 0.39, 2},
		{10, 10, 4.001, 30},
		{1, 1, 0, 0},
		// The checker's integers leave no room for so fine a fraction, so the bound is lower.
		{huge, huge + 1, 1 + 1.0/(1<<30), 5},
	} {
		g := cevstest.Unit(graphtest.Parse("ab bc cd de ea"))
		g.Costs = cost.Model{Delete: c.unit, Add: c.unit, Split: c.split}
		var stars []relax.Star
		for v := range int32(5) {
			stars = append(stars, relax.Star{Centre: v, Leaves: g.Neighbors(v), Multiplier: c.y})
		}
		log := New(g)
		log.Root(slices.Values(stars), 5*c.y)
		log.Root(slices.Values(stars[:1]), c.y) // weaker, so not kept
		var steps certificate.Steps
		log.Write(&steps, func(v int32) []int32 { return []int32{v} })
		s := certificate.Subject{Graph: g.Graph, Problem: certificate.CEVS, Costs: g.Costs}
		var text bytes.Buffer
		if err := certificate.Write(&text, s, steps, log.Bound()); err != nil {
			t.Fatal(err)
		}
		if bound, err := certificate.NewReader(&text).Check(t.Context(), s); err != nil || bound != c.want {
			t.Errorf("%+v: got %d, %v", c, bound, err)
		}
	}
}

func TestLargeConflictAbandonsTheTree(t *testing.T) {
	tree := New(cevstest.Unit(graphtest.Parse("ab"))).Tree()
	for _, size := range []int{certificate.MaxConflict, certificate.MaxConflict + 1} {
		tree.Conflict(make([]int32, size))
		if tree.Abandoned() != (size > certificate.MaxConflict) {
			t.Errorf("after a conflict of %d vertices, Abandoned is %v", size, tree.Abandoned())
		}
	}
}
