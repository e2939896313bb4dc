package editing

import (
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
)

// lagrangian returns what a sum proves, in its units, from the definition.
func lagrangian(in *Instance, sum Sum) int64 {
	scale := int64(sum.Scale)
	bound := in.apart * scale
	reduced := make([]int64, len(in.cost))
	sum.Each(func(multiplier int, centres, leaves []int32) {
		bound -= int64(multiplier * len(centres))
		members := slices.Concat(centres, leaves)
		for i, u := range members {
			for k, v := range members {
				if (i < len(centres)) == (k < len(centres)) {
					reduced[int(u)*in.n+int(v)] += int64(multiplier)
				} else {
					reduced[int(u)*in.n+int(v)] -= int64(multiplier)
				}
			}
		}
	})
	for u := range in.n {
		for v := range u {
			bound -= max(0, in.cost[u*in.n+v]*scale+reduced[u*in.n+v])
		}
	}
	return bound
}

func TestEachCertifiedBoundHasItsSum(t *testing.T) {
	random := rng.New(12, 0)
	closed, stalled := 0, 0
	for trial := range 150 {
		in := randomInstance(&random, 4+trial%8)
		s := New(in, singletons(in.n), 0, uint64(trial))
		s.limits.terms = []int{30, 1 << 20, 1 << 20}[trial%3]
		proven := 0
		s.Certify(1, func(sum Sum) {
			if got := lagrangian(in, sum); got <= int64(sum.Bound-1)*int64(sum.Scale) {
				t.Errorf("trial %d: %d/%d does not prove %d", trial, got, sum.Scale, sum.Bound)
			}
			proven = sum.Bound
		})
		watched{s, false, func() {
			if s.bound != int64(proven) {
				t.Errorf("trial %d: the bound is %d, but the last sum proves %d", trial, s.bound, proven)
			}
		}}.run(t, 1)
		switch {
		case s.bound == optimum(in):
			closed++
		case s.Stalled():
			stalled++
		default:
			t.Errorf("trial %d: ended at %d..%d", trial, s.bound, s.best.Cost)
		}
	}
	if closed < 100 || stalled == 0 {
		t.Errorf("%d searches closed and %d stalled", closed, stalled)
	}
}
