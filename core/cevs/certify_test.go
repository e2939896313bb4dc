package cevs_test

import (
	"bytes"
	"context"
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
	if got, err := certificate.NewReader(bytes.NewReader(text.Bytes())).Check(context.Background(), s); err != nil || got != bound {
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

func TestEveryEndingIsCertified(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(24).Draw(t, "graph")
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
			opt.Quick = false
		case "at once":
			cancel()
		case "midway":
			reports := rapid.IntRange(2, 4).Draw(t, "reports")
			opt.Progress = func(int, int) {
				reports--
				if reports == 0 {
					cancel()
				}
			}
		}
		result, steps := cevs.Certify(ctx, g, opt)
		confirm(t, subjectOf(g, opt), steps, result.Bound)
	})
}
