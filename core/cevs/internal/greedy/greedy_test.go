package greedy

import (
	"context"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/internal/graphtest"
)

func TestAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 7)
		first, bound := Solve(context.Background(), g, 1)
		if actual, optimum := cevstest.Cost(t, g, first.Clusters), cevstest.Optimum(g); first.Cost != actual || bound > optimum {
			t.Fatalf("claims %d..%d; the clusters cost %d and the optimum is %d", bound, first.Cost, actual, optimum)
		}
	})
}

func TestEasyGraphsAreClosed(t *testing.T) {
	for _, c := range []struct {
		name, literal string
		weights       []int32
		want          int
	}{
		{"star", "ab ac ad ae", []int32{1, 1, 1, 1, 1}, 3},
		{"bowtie", "ab ac bc cd ce de", []int32{1, 1, 1, 1, 1}, 1},
		{"heavy path", "ab bc", []int32{5, 4, 5}, 4},
		{"path with a light end", "ab bc", []int32{1, 2, 7}, 2},
	} {
		g := cevstest.Unit(graphtest.Parse(c.literal))
		g.Weight = c.weights
		if first, bound := Solve(t.Context(), g, 1); first.Cost != c.want || bound != c.want {
			t.Errorf("%s: got %d..%d, want %d", c.name, bound, first.Cost, c.want)
		}
	}
}
