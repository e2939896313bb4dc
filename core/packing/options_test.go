package packing_test

import (
	"runtime"
	"slices"
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/kernel"
	"example.com/cleave/core/packing"
	"example.com/cleave/core/search"
)

func TestOneThreadStartsNoGoroutine(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	g := graphtest.Geometric(40_000)
	var edges [][]int32
	for _, e := range kernel.New(g).Graph.Edges() {
		edges = append(edges, []int32{e.U, e.V})
	}
	runtime.GC() // the collector starts its workers once
	for name, run := range map[string]func(){
		"packing": func() {
			packing.Solve(t.Context(), g, packing.Options{Options: search.Options{Threads: 1, Quick: true}})
		},
		"kernel": func() { kernel.NewWithThreads(g, 1).Lift(edges) },
	} {
		before := graphtest.GoroutinesCreated()
		run()
		if started := graphtest.GoroutinesCreated() - before; started > 0 {
			t.Errorf("%s: %d goroutines", name, started)
		}
	}
}

func TestReportAccountsForTheSearch(t *testing.T) {
	piece := graphtest.Random(16, 0.4, 1)
	edges := []graph.Edge{{U: 16, V: 17}, {U: 16, V: 18}, {U: 17, V: 18}}
	for _, e := range piece.Edges() {
		edges = append(edges, e)
	}
	g := graph.New(20, edges)
	for _, quick := range []bool{true, false} {
		var report search.Report
		opt := packing.Options{Stars: true}
		opt.Quick = quick
		opt.Report = func(r search.Report) { report = r }
		r := solve(t, g, opt)
		value, bound := report.FirstCost, report.FirstBound
		for _, stage := range report.Stages {
			if stage.Name != "other" {
				value += stage.CostGain
				bound -= stage.BoundGain
			}
		}
		var open []search.Piece
		if quick {
			open = []search.Piece{{Vertices: 16, Edges: piece.Size(), Cost: r.Cost, Bound: r.Bound}}
		}
		dropped := report.Reductions[0]
		if value != r.Cost || bound != r.Bound || !slices.Equal(report.Open, open) ||
			dropped.Vertices != 4 || dropped.Edges != 3 {
			t.Errorf("quick %v: %d..%d is reported as %+v", quick, r.Cost, r.Bound, report)
		}
	}
}
