package exact

import (
	"bytes"
	"context"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cevs/internal/proof"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// poorStart returns a prover whose cover has no clusters, and which no local search
// helps. So it must find the optimum as well as prove it.
func poorStart(g weighted.Graph, logged bool) *Prover {
	p := New(g, 0, weighted.Solution{Cost: g.Cost(nil)}, rng.New(0, 0))
	if logged {
		p.Log = proof.New(g)
	}
	return p
}

// prove returns the optimum that a prover finds. If it is logged, the checker must
// confirm that, and the certificate is returned too.
func prove(t rapid.TB, g weighted.Graph, logged bool) (optimum int, text string) {
	t.Helper()
	p := poorStart(g, logged)
	p.Run(schedule.Unlimited())
	if cost := cevstest.Cost(t, g, p.Best.Clusters); p.Bound != cost || p.Best.Cost != cost {
		t.Fatalf("got %d..%d with clusters that cost %d", p.Bound, p.Best.Cost, cost)
	}
	for range p.program.Wheels {
		t.Fatalf("a wheel is left at the root, whose proof has only stars")
	}
	if logged {
		text = confirm(t, p)
	}
	return p.Bound, text
}

// confirm fails unless the log of p proves its bound, and returns the certificate.
func confirm(t rapid.TB, p *Prover) string {
	t.Helper()
	s := certificate.Subject{Graph: cevstest.BlowUp(p.g), Problem: certificate.CEVS, Costs: p.g.Costs}
	if p.g.NoSplit {
		s.Problem = certificate.CE
	}
	twins := make([][]int32, p.g.Order())
	next := int32(0)
	for v, weight := range p.g.Weight {
		for range weight {
			twins[v] = append(twins[v], next)
			next++
		}
	}
	var steps certificate.Steps
	p.Log.Write(&steps, func(v int32) []int32 { return twins[v] })
	var text bytes.Buffer
	if err := certificate.Write(&text, s, steps, p.Bound); err != nil {
		t.Fatal(err)
	}
	if _, err := certificate.NewReader(bytes.NewReader(text.Bytes())).Check(context.Background(), s); err != nil {
		t.Fatalf("the bound %d is not confirmed: %v", p.Bound, err)
	}
	return text.String()
}

func expect(t rapid.TB, g weighted.Graph, optimum int) {
	t.Helper()
	for _, logged := range []bool{false, true} {
		if got, _ := prove(t, g, logged); got != optimum {
			t.Fatalf("got %d; the optimum is %d", got, optimum)
		}
	}
}

func TestAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, brute.MaxPriced)
		expect(t, g, cevstest.Optimum(g))
	})
}

func TestClusterEditing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.DrawAny(t, 10)
		g.NoSplit = true
		expect(t, g, cevstest.Optimum(g))
	})
}

// Dear edits leave the work to the conflicts.
func TestSplitsOnly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Unit(graphtest.Small(8).Draw(t, "graph"))
		g.Costs = cost.Model{Delete: 50, Add: 50, Split: 1, Member: rapid.IntRange(0, 2).Draw(t, "member")}
		members := brute.SCC(g.Graph)
		expect(t, g, members*g.Costs.Member+members-g.NonIsolated())
	})
}

// searched returns instances past the reach of brute force, at prices that leave the
// relaxation short: unit costs, weights, twins, members that cost, and no splits.
func searched(seed uint64) weighted.Graph {
	random := rng.New(seed, 2)
	g := cevstest.Unit(graphtest.Random(9+int(seed%2), 0.62, seed))
	switch seed % 5 {
	case 1, 2:
		g.Costs = cost.Model{Add: 6 + random.Intn(6), Split: 2 + random.Intn(5), Member: int(seed%5-1) * (1 + random.Intn(9))}
		for range g.Size() {
			g.Costs.Weights = append(g.Costs.Weights, random.Intn(18)-2)
		}
	case 3:
		for v := range g.Weight {
			g.Weight[v] = int32(1+random.Intn(2)) << (seed % 2)
		}
	case 4:
		g = cevstest.Unit(graphtest.Random(12, 0.5, seed))
		g.Costs = cost.Model{Delete: 3, Add: 2, Member: int(seed % 4)}
		g.NoSplit = true
	}
	return g
}

// The checker is the judge here, and a search without a log must agree with it.
func TestSearchesAreConfirmed(t *testing.T) {
	var all strings.Builder
	for seed := range uint64(40) {
		g := searched(seed)
		optimum, text := prove(t, g, true)
		if plain, _ := prove(t, g, false); plain != optimum {
			t.Errorf("seed %d: got %d; the optimum is %d", seed, plain, optimum)
		}
		all.WriteString(text)
	}
	for _, step := range []string{"twins", "assume <=", "assume >=", "fix <=", "fix >=", "wheel", "conflict"} {
		if !strings.Contains(all.String(), "\n"+step) {
			t.Errorf("no proof has the step %q", step)
		}
	}
}

// With fine prices the relaxation cannot close the last unit, and the search must.
func TestFinePrices(t *testing.T) {
	for _, unit := range []int{1 << 20, 1 << 40} {
		for seed := range uint64(8) {
			random := rng.New(seed, 3)
			g := cevstest.Unit(graphtest.Random(6, 0.6, seed))
			g.Costs = cost.Model{Add: unit, Split: unit + 1, Member: int(seed%2) * unit / 2}
			for range g.Size() {
				g.Costs.Weights = append(g.Costs.Weights, unit+random.Intn(3))
			}
			expect(t, g, cevstest.Optimum(g))
		}
	}
}

// Whenever the lane is suspended, the log proves the bound. A better cover may arrive then.
func TestEveryPauseHasAProof(t *testing.T) {
	for seed := range uint64(10) {
		g := searched(seed)
		first := poorStart(g, false)
		first.Run(schedule.Unlimited())
		p := poorStart(g, true)
		pauses := 0
		cevstest.Run(p.Run, 20, func() {
			confirm(t, p)
			pauses++
			if pauses == 4+int(seed%5) {
				p.Best = first.Best
			}
		})
		if p.Bound != first.Bound {
			t.Errorf("seed %d: got %d; the optimum is %d", seed, p.Bound, first.Bound)
		}
	}
}

// A bound that passes a cover is a fault, which the scheduler must get to see.
func TestBoundIsNotClamped(t *testing.T) {
	p := poorStart(cevstest.Unit(graphtest.Parse("ab bc")), false)
	p.Run(schedule.Unlimited())
	p.Bound = p.Best.Cost + 1
	p.deepen(p.Bound, 0)
	if p.Bound <= p.Best.Cost {
		t.Errorf("the bound fell to %d", p.Bound)
	}
}

// A vertex's two variables must allow just the numbers of clusters in its domain.
func TestDomains(t *testing.T) {
	g := cevstest.Unit(graphtest.Parse("ab ac ad"))
	g.Costs.Member = 1
	for _, want := range [][2]int{{0, 0}, {0, 1}, {1, 1}, {0, 3}, {1, 2}, {2, 3}} {
		p := program{relax.New(g, rng.New(0, 0), schedule.Unlimited()), g}
		p.confine(0, want[0], want[1])
		p.Improve()
		low, high := p.domain(0)
		estimate := p.estimate(0)
		if [2]int{low, high} != want || estimate < float64(low) || estimate > float64(high) {
			t.Errorf("confined to %v, got %d..%d and the estimate %v", want, low, high, estimate)
		}
	}
}

func TestVertexWithSplitsIsNotAlone(t *testing.T) {
	g := cevstest.Unit(graphtest.Parse("ab ac ad"))
	g.Costs.Member = 1
	p := program{relax.New(g, rng.New(0, 0), schedule.Unlimited()), g}
	p.Restrict(0, 1, 2) // as reduced-cost fixing may
	p.Improve()
	p.tighten(100)
	alone, _ := p.Alone(0)
	if _, high := p.Range(alone); high != 0 {
		t.Error("it may still be alone")
	}
}
