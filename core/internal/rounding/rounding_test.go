package rounding

import (
	"math"
	"math/big"
	"testing"

	"example.com/cleave/core/internal/rng"
)

func TestTheExactSumLiesBetween(t *testing.T) {
	random := rng.New(1, 0)
	inexact := 0
	for terms := 1; terms < 300; terms++ {
		exact := new(big.Rat)
		sum, size := 0.0, 0.0
		for range terms {
			x := math.Ldexp(random.Float64()-0.5, random.Intn(40))
			exact.Add(exact, new(big.Rat).SetFloat64(x))
			sum += x
			size += math.Abs(x)
		}
		compare := func(x float64) int { return new(big.Rat).SetFloat64(x).Cmp(exact) }
		if compare(Below(sum, size, terms)) > 0 || compare(Above(sum, size, terms)) < 0 {
			t.Fatalf("%d terms: the margin around %v misses %v", terms, sum, exact)
		}
		if compare(sum) != 0 {
			inexact++
		}
	}
	if inexact < 100 {
		t.Errorf("only %d sums needed a margin", inexact)
	}
}
