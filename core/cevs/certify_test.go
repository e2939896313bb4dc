package cevs_test

import (
	"bytes"
	"context"
	"sync/atomic"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
)

func subjectOf(g *graph.Graph, opt cevs.Options) certificate.Subject {
	s := certificate.Subject{Graph: g, Problem: certificate.CEVS, Costs: cost.Unit()}
	if opt.NoSplit {
		s.Problem = certificate.CE
	}
	if opt.Costs != nil {
		s.Costs = *opt.Costs
	}
	return s
}

// confirm fails unless the checker finds that steps prove the bound.
func confirm(t rapid.TB, s certificate.Subject, steps certificate.Steps, bound int) {
	t.Helper()
	var text bytes.Buffer
	if err := certificate.Write(&text, s, steps, bound); err != nil {
		t.Fatal(err)
	}
	got, err := certificate.NewReader(bytes.NewReader(text.Bytes())).Check(context.Background(), s)
	if err != nil || got != bound {
		t.Fatalf("got %d and %v for the bound %d:\n%.3000s", got, err, bound, text.Bytes())
	}
}

func TestCertifiesTheOptimum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		instance := cevstest.DrawAny(t, brute.MaxPriced)
		g := cevstest.BlowUp(instance)
		opt := cevs.Options{NoSplit: instance.NoSplit, Costs: &instance.Costs}
		result, steps := cevs.Certify(context.Background(), g, opt)
		if optimum := cevstest.Optimum(instance); result.Cost != optimum || result.Bound != optimum {
			t.Fatalf("got %d..%d; the optimum is %d", result.Bound, result.Cost, optimum)
		}
		confirm(t, subjectOf(g, opt), steps, result.Bound)
	})
}

// expiring is a context that ends after it has been asked so many times.
type expiring struct {
	context.Context
	left int64
}

func (e *expiring) Err() error {
	if atomic.AddInt64(&e.left, -1) < 0 {
		return context.DeadlineExceeded
	}
	return nil
}

func TestEveryEndingIsCertified(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(24).Draw(t, "graph")
		if rapid.Bool().Draw(t, "larger") {
			g = graphtest.Collaboration(rapid.IntRange(100, 400).Draw(t, "edges"))
		}
		opt := cevs.Options{NoSplit: rapid.Bool().Draw(t, "no split")}
		if rapid.Bool().Draw(t, "priced") {
			opt.Costs = new(graphtest.Costs(g).Draw(t, "costs"))
		}
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		switch rapid.SampledFrom([]string{"quick", "budget", "at once", "midway"}).Draw(t, "ending") {
		case "quick":
			opt.Quick = true
		case "budget":
			opt.Quick = true
			opt.Budget = new(cevs.Solve(ctx, g, opt).Bound)
			ctx = &expiring{Context: ctx, left: 12}
			opt.Quick = false
		case "at once":
			cancel()
		case "midway":
			ctx = &expiring{Context: ctx, left: rapid.Int64Range(1, 12).Draw(t, "looks")}
		}
		result, steps := cevs.Certify(ctx, g, opt)
		confirm(t, subjectOf(g, opt), steps, result.Bound)
	})
}

func TestCommunitiesAreCertifiedAtThePricesPicked(t *testing.T) {
	g := graphtest.Collaboration(300)
	opt := cevs.Options{Proof: new(certificate.Steps)}
	opt.Quick = true
	result, costs := cevs.SolveCommunities(t.Context(), g, opt)
	if result.Bound == 0 {
		t.Fatal("there is no bound to confirm")
	}
	opt.Costs = &costs
	confirm(t, subjectOf(g, opt), *opt.Proof, result.Bound)
}

// A graph that is large enough for the methods of large pieces.
func TestLargePieceIsCertified(t *testing.T) {
	g := graphtest.Collaboration(100_000)
	result, steps := cevs.Certify(&expiring{Context: t.Context(), left: 16}, g, cevs.Options{})
	if 2*result.Bound < result.Cost {
		t.Errorf("got only %d..%d", result.Bound, result.Cost)
	}
	confirm(t, subjectOf(g, cevs.Options{}), steps, result.Bound)
}
