package reduce_test

import (
	"testing"

	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/reduce"
)

func TestReductionsKeepTheOptimum(t *testing.T) {
	forcedCliques, divided := 0, 0
	for seed := range uint64(1000) {
		in := instancetest.Random(seed, 8, 14)
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		forced := reduce.Simplicial(in, 1, instancetest.Watch())
		if in.CountsOnly() {
			forced = append(forced, reduce.SoleCliques(in, instancetest.Watch())...)
		}
		got := in.Total(forced)
		pieces, _ := reduce.Pieces(in, instancetest.Watch())
		cutter := reduce.NewCutter(in)
		for _, edges := range pieces {
			piece := cutter.Cut(edges)
			got += instancetest.Optimum(piece, instancetest.Cliques(piece))
		}
		if got != want {
			t.Fatalf("seed %d: the forced cliques and the pieces cost %d, want %d", seed, got, want)
		}
		forcedCliques += len(forced)
		divided += max(0, len(pieces)-1)
	}
	if forcedCliques < 100 || divided < 100 {
		t.Errorf("only %d forced cliques and %d divisions were tried", forcedCliques, divided)
	}
}

// With a charge, one clique serves two edges that share no triangle.
func TestOppositeEdgesOfACliqueInteractOnlyWithACharge(t *testing.T) {
	for charge, want := range []int{2, 1} {
		in := instancetest.Whole(graphtest.Parse("ab ac ad bc bd cd"), 1, charge)
		clear(in.Open)
		in.Open[in.EdgeIndex(0, 1)] = true
		in.Open[in.EdgeIndex(2, 3)] = true
		if pieces, _ := reduce.Pieces(in, instancetest.Watch()); len(pieces) != want {
			t.Errorf("charge %d: %d pieces, want %d", charge, len(pieces), want)
		}
	}
}
