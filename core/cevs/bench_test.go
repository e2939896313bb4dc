package cevs_test

import (
	"context"
	"runtime"
	"testing"
	"time"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
	"example.com/cleave/core/truth"
)

// BenchmarkQuick solves graphs of a million edges. The metric x-scc is the time
// as a multiple of what a quick clique cover of the same graph takes.
func BenchmarkQuick(b *testing.B) {
	quick := search.Options{Quick: true}
	for _, family := range graphtest.Families {
		b.Run(family.Name, func(b *testing.B) {
			g := family.Make(1_000_000)
			var found search.Result
			var baseline time.Duration
			for b.Loop() {
				found = cevs.Solve(b.Context(), g, cevs.Options{Options: quick})
				b.StopTimer()
				start := time.Now()
				scc.Solve(b.Context(), g, scc.Options{Options: quick})
				baseline += time.Since(start)
				b.StartTimer()
			}
			b.ReportMetric(b.Elapsed().Seconds()/baseline.Seconds(), "x-scc")
			b.ReportMetric(float64(found.Cost), "cost")
			b.ReportMetric(float64(found.Bound), "bound")
		})
	}
}

// limit is the tools' default time limit.
const limit = 10 * time.Second

// BenchmarkRegions searches a million edges for the default time. The metrics are
// the gap, and the share of the work that more cores could not shorten.
func BenchmarkRegions(b *testing.B) {
	g := graphtest.Collaboration(1_000_000)
	for b.Loop() {
		ctx, cancel := context.WithTimeout(b.Context(), limit)
		var report search.Report
		found := cevs.Solve(ctx, g, cevs.Options{Options: search.Options{Report: func(r search.Report) { report = r }}})
		cancel()
		b.ReportMetric(100*float64(found.Cost-found.Bound)/float64(found.Cost), "%gap")
		b.ReportMetric(100*report.Span.Seconds()/report.Work.Seconds(), "%serial")
	}
}

// BenchmarkCommunities looks for planted groups in a million edges, for the default
// time. The memory is all that the process has taken from the system, so run it alone.
func BenchmarkCommunities(b *testing.B) {
	g, groups := graphtest.Planted(1_000_000, 1)
	for b.Loop() {
		ctx, cancel := context.WithTimeout(b.Context(), limit)
		found, costs := cevs.SolveCommunities(ctx, g, cevs.Options{})
		cancel()
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		b.ReportMetric(truth.Compare(g.Order(), groups, found.Sets).F1, "F1")
		b.ReportMetric(float64(costs.Add)/float64(costs.Delete), "add-cost")
		b.ReportMetric(float64(memory.Sys)/float64(g.Size()), "B/edge")
	}
}
