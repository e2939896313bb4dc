package lp

import (
	"math"
	"testing"
)

// Covering the vertices of a five-cycle by its edges, and packing them, both
// have the fractional optimum 5/2.
func TestOddCycle(t *testing.T) {
	for _, sense := range []Sense{AtLeast, AtMost} {
		p, want := New(0.3), 2.5*float64(sense)
		for range 5 {
			p.AddRow(sense, 1, 0)
		}
		for i := range int32(5) {
			p.AddColumn(float64(sense), []int32{i, (i + 1) % 5})
		}
		for range 500 {
			p.Sweep()
			p.Update()
			if p.Bound() > want+1e-9 {
				t.Fatalf("sense %d: the bound %v is above the optimum %v", sense, p.Bound(), want)
			}
		}
		if math.Abs(p.Bound()-want) > 1e-4 || math.Abs(p.Objective()-want) > 1e-4 || math.Abs(p.Activity(0)-1) > 1e-4 {
			t.Errorf("sense %d: bound %v and objective %v, want %v", sense, p.Bound(), p.Objective(), want)
		}
		p.Retain(func(j int) bool { return j > 0 })
		if len(p.Columns) != 4 || math.Abs(p.Activity(0)-0.5) > 1e-4 {
			t.Errorf("sense %d: row 0 has activity %v without its first column", sense, p.Activity(0))
		}
	}
}
