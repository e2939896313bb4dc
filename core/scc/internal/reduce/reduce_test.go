package reduce_test

import (
	"testing"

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
