package packing

import (
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/search"
)

// stars23 has a packing of stars worth 23, which only branching finds from nothing.
const stars23 = "ab ae ag ai an bd be bf bi bm bn cf ck co dj dm dn dq eg ei en fh fk fl fm fn " +
	"gh gi gj gl gp gr hj hl in jm jp kl ko kp kq kr lp lq lr mn mo mq mr pq pr"

// proveAlone runs the proof of each piece from the empty packing, with no local
// search. It returns the totals, and how many proofs came to branch and bound.
func proveAlone(t rapid.TB, g *graph.Graph, stars bool) (value, bound, branched int) {
	t.Helper()
	pieces, _ := presolve(g, Options{Stars: stars})
	for _, p := range pieces {
		p.induce(g, 1)
		w := p.addWorker(&p.kinds[0], provingStream)
		w.meter = schedule.Unlimited()
		w.prove()
		if w.meter.Enter("") == "branch and bound" {
			branched++
		}
		cost, lower := p.Sync()
		value -= cost
		bound -= lower
	}
	c := check.New(g, gather(pieces), nil)
	if got := c.Packing(); got != value || len(c.Faults) > 0 {
		t.Fatalf("the value %d is claimed as %d, with the faults %v", got, value, c.Faults)
	}
	return value, bound, branched
}

func TestProofAloneAgainstBruteForce(t *testing.T) {
	branches := map[bool]int{}
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(9).Draw(t, "g")
		for stars, want := range map[bool]int{false: brute.PathPacking(g), true: brute.StarPacking(g)} {
			value, bound, branched := proveAlone(t, g, stars)
			if value != want || bound != want {
				t.Fatalf("stars %v: %d..%d, want %d", stars, value, bound, want)
			}
			branches[stars] += branched
		}
	})
	if branches[false] == 0 || branches[true] == 0 {
		t.Errorf("too few proofs branched: %v", branches)
	}
}

func TestProofAloneFindsWhatRoundingMisses(t *testing.T) {
	value, bound, branched := proveAlone(t, graphtest.Parse(stars23), true)
	if value != 23 || bound != 23 || branched != 1 {
		t.Errorf("got %d..%d, with %d trees", value, bound, branched)
	}
}

// The stars at a hub are never listed, so nothing can be exhausted.
func TestProofAloneLeavesAHubOpen(t *testing.T) {
	g := graphtest.Hub(140)
	best := Solve(t.Context(), g, Options{Stars: true, Options: search.Options{Quick: true}}).Cost
	value, bound, _ := proveAlone(t, g, true)
	if value >= best || bound < best {
		t.Errorf("got %d..%d, where a packing is worth %d", value, bound, best)
	}
}

func fourLeaves() *piece {
	g := graphtest.Parse("ab ac ad ae")
	pieces, _ := presolve(g, Options{Stars: true})
	pieces[0].induce(g, 1)
	return pieces[0]
}

func TestBoundOnPathsIsNoBoundOnStars(t *testing.T) {
	p := fourLeaves()
	w := p.addWorker(&p.kinds[1], provingStream)
	w.meter = schedule.Unlimited()
	w.prove()
	if cost, bound := p.Sync(); cost != -1 || bound != -3 {
		t.Errorf("got %d..%d, want 1..3", -cost, -bound)
	}
}

func TestFalseBoundIsAnInternalError(t *testing.T) {
	p := fourLeaves()
	p.packGreedily(t.Context())
	p.addWorker(&p.kinds[0], provingStream).proven = p.best.value - 1
	defer func() {
		if _, refused := recover().(search.InternalError); !refused {
			t.Error("a bound below the value was let through")
		}
	}()
	schedule.Run(t.Context(), []schedule.Job{p}, 0, search.Options{})
}
