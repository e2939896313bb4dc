package scc_test

import (
	"runtime"
	"testing"

	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

func TestInvalidOptionsAreRefused(t *testing.T) {
	for _, opt := range []scc.Options{{Objective: -1}, {Objective: 5}, {Shard: scc.Shard{Index: 2, Count: 2}}} {
		func() {
			defer func() {
				if err := opt.Validate(); err == nil || recover() != err.Error() {
					t.Errorf("%+v: Solve does not panic with the error of Validate, %v", opt, err)
				}
			}()
			scc.Solve(t.Context(), graphtest.Parse("ab"), opt)
		}()
	}
}

func TestCliquesThenSizeDecidesABudget(t *testing.T) {
	early := 0
	for seed := range uint64(12) {
		g := graphtest.Random(15, 0.55, seed)
		opt := scc.Options{Objective: scc.CliquesThenSize}
		best := solve(t.Context(), t, g, opt)
		for _, slack := range []int{-20, -1, 0, 20} {
			opt.Budget = new(best.Cost + slack)
			r := solve(t.Context(), t, g, opt)
			yes := slack >= 0
			if len(r.Sets) != len(best.Sets) || yes != (r.Cost <= *opt.Budget) || yes == (r.Bound > *opt.Budget) {
				t.Fatalf("seed %d: optimum %d, budget %d: %d..%d", seed, best.Cost, *opt.Budget, r.Bound, r.Cost)
			}
			if !r.Optimal() {
				early++
			}
		}
	}
	if early < 12 {
		t.Errorf("only %d searches ended early", early)
	}
}

func TestOneThreadStartsNoGoroutine(t *testing.T) {
	g := graphtest.Collaboration(60_000)
	runtime.GC() // the collector starts its workers once
	for _, objective := range objectives {
		before := graphtest.GoroutinesCreated()
		scc.Solve(t.Context(), g, scc.Options{Objective: objective, Options: search.Options{Threads: 1, Quick: true}})
		if started := graphtest.GoroutinesCreated() - before; started > 0 {
			t.Errorf("objective %d: %d goroutines", objective, started)
		}
	}
}

func TestReportAccountsForTheSearch(t *testing.T) {
	g := withTwins(graphtest.Random(20, 0.4, 1), 3)
	for _, objective := range objectives {
		for _, quick := range []bool{false, true} {
			var reports []search.Report
			opt := scc.Options{Objective: objective}
			opt.Quick = quick
			opt.Report = func(r search.Report) { reports = append(reports, r) }
			r := solve(t.Context(), t, g, opt)
			if len(reports) != 1 {
				t.Fatalf("objective %d: %d reports", objective, len(reports))
			}
			report := reports[0]
			gap := 0
			for _, piece := range report.Open {
				gap += piece.Cost - piece.Bound
			}
			cost := report.FirstCost
			for _, stage := range report.Stages {
				cost -= stage.CostGain
			}
			if gap != r.Cost-r.Bound || cost != r.Cost || report.Reductions[0].Vertices != 4 {
				t.Errorf("objective %d: %d..%d is reported as %+v", objective, r.Bound, r.Cost, report)
			}
		}
	}
}
