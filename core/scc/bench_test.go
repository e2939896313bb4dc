package scc_test

import (
	"context"
	"testing"
	"time"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

func reportGap(b *testing.B, r scc.Result) {
	b.ReportMetric(100*float64(r.Cost-r.Bound)/float64(r.Cost), "%gap")
}

// BenchmarkQuick covers a million edges of each family, with no search.
func BenchmarkQuick(b *testing.B) {
	for _, family := range graphtest.Families {
		b.Run(family.Name, func(b *testing.B) {
			g := family.Make(1_000_000)
			var r scc.Result
			for b.Loop() {
				r = scc.Solve(b.Context(), g, scc.Options{Options: search.Options{Quick: true}})
			}
			reportGap(b, r)
		})
	}
}

// BenchmarkSearch gives 20,000 edges of each family up to ten seconds.
func BenchmarkSearch(b *testing.B) {
	for _, family := range graphtest.Families {
		b.Run(family.Name, func(b *testing.B) {
			g := family.Make(20_000)
			var r scc.Result
			for b.Loop() {
				ctx, cancel := context.WithTimeout(b.Context(), 10*time.Second)
				r = scc.Solve(ctx, g, scc.Options{})
				cancel()
			}
			reportGap(b, r)
		})
	}
}

// BenchmarkNearCliques gives ten seconds each to random graphs of 20 vertices and density 0.9.
func BenchmarkNearCliques(b *testing.B) {
	const graphs = 20
	proven := 0
	for b.Loop() {
		proven = 0
		for seed := range uint64(graphs) {
			ctx, cancel := context.WithTimeout(b.Context(), 10*time.Second)
			if scc.Solve(ctx, graphtest.Random(20, 0.9, seed), scc.Options{}).Optimal() {
				proven++
			}
			cancel()
		}
	}
	b.ReportMetric(100*float64(proven)/graphs, "%proven")
}

// BenchmarkThreads proves a graph of many pieces with one thread and with two.
func BenchmarkThreads(b *testing.B) {
	g := islands(1000)
	var spent [3]time.Duration
	for b.Loop() {
		for threads := 1; threads <= 2; threads++ {
			start := time.Now()
			if r := scc.Solve(b.Context(), g, scc.Options{Options: search.Options{Threads: threads}}); !r.Optimal() {
				b.Fatalf("cost %d, bound %d", r.Cost, r.Bound)
			}
			spent[threads] += time.Since(start)
		}
	}
	b.ReportMetric(float64(spent[1])/float64(spent[2]), "speedup")
}

// islands returns many small random graphs side by side.
func islands(count int) *graph.Graph {
	const order = 20
	var edges []graph.Edge
	for i := range int32(count) {
		for _, e := range graphtest.Random(order, 0.4, uint64(i)).Edges() {
			edges = append(edges, graph.Edge{U: i*order + e.U, V: i*order + e.V})
		}
	}
	return graph.New(count*order, edges)
}
