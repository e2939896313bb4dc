package region_test

import (
	"testing"

	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/region"
)

func TestAnyCoverOfARegionFitsTheRest(t *testing.T) {
	proper := 0
	for seed := range uint64(200) {
		in := instancetest.Random(seed, 30, 150)
		first := greedy.Cover(in, instancetest.Watch())
		r := region.Around(in, first, int32(seed%30), 5+int(seed%30))
		if r == nil {
			continue
		}
		if r.OpenEdges() < in.OpenEdges() {
			proper++
		}
		for e, whole := range r.WholeEdges() {
			if r.Open[e] && !in.Open[whole] {
				t.Fatalf("seed %d: edge %d is open in the region alone", seed, whole)
			}
		}
		instancetest.Check(t, r.Instance, r.Cliques)
		instancetest.Check(t, in, r.Join(instancetest.Pairs(r.Instance)))
		if cost := instancetest.Check(t, in, r.Join(r.Cliques)); cost > in.Total(first) {
			t.Fatalf("seed %d: cost %d, from %d", seed, cost, in.Total(first))
		}
	}
	if proper < 100 {
		t.Errorf("only %d regions were less than the whole", proper)
	}
}
