package relax

import (
	"testing"

	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/valency"
)

func TestThinningKeepsTheBoundTrueAndCanBeUndone(t *testing.T) {
	thinned := 0
	for seed := range uint64(200) {
		in := instancetest.Random(seed, 8, 18)
		want := float64(instancetest.Optimum(in, instancetest.Cliques(in)))
		floors := valency.Quick(in, instancetest.Watch())
		m := New(in, FromCover(in, floors.Vertex, instancetest.Pairs(in)), schedule.Unlimited())
		m.effort = 50
		for range 10 {
			m.Probe()
			m.Thin()
			m.Step()
		}
		if m.in.OpenEdges() < in.OpenEdges() {
			thinned++
		}
		m.Reopen()
		m.effort = firstEffort
		for range 40 {
			m.Step()
		}
		if m.Bound > want || m.Bound < 0.98*m.Objective() || m.in.OpenEdges() < in.OpenEdges() {
			t.Fatalf("seed %d: bound %v, objective %v, optimum %v", seed, m.Bound, m.Objective(), want)
		}
	}
	if thinned < 50 {
		t.Errorf("only %d relaxations were thinned", thinned)
	}
}
