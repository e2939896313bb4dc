package certificate_test

import (
	"context"
	"testing"
	"time"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/search"
)

// BenchmarkCheckCover solves each graph for up to five seconds, and then checks its certificate.
// The metric check/allowed is that time as a share of the solving time, or of a second if that is more.
func BenchmarkCheckCover(b *testing.B) {
	run := func(name string, g func() *graph.Graph) {
		b.Run(name, func(b *testing.B) {
			s := certificate.Subject{Graph: g(), Problem: certificate.SCC}
			ctx, cancel := context.WithTimeout(b.Context(), 5*time.Second)
			defer cancel()
			start := time.Now()
			_, text := proveCover(ctx, s, search.Options{})
			allowed := max(time.Since(start), time.Second)
			for b.Loop() {
				if _, err := checkText(s, text); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(allowed), "check/allowed")
			b.ReportMetric(float64(len(text))/1e6, "MB")
		})
	}
	for _, family := range graphtest.Families {
		run(family.Name, func() *graph.Graph { return family.Make(100_000) })
	}
	run("searched", func() *graph.Graph { return graphtest.Random(24, 0.55, 1) })
}
