package cevs_test

import (
	"testing"
	"time"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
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
