package cevs_test

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

var quick = search.Options{Quick: true}

func clustersOf(sets cover.Family) cover.Family {
	return slices.DeleteFunc(slices.Clone(sets), func(set []int32) bool { return len(set) < 2 })
}

func TestNeverWorseThanAStart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Unit(graphtest.Small(11).Filter(func(g *graph.Graph) bool { return g.Order() > 0 }).Draw(t, "graph"))
		g.NoSplit = rapid.Bool().Draw(t, "no split")
		if rapid.Bool().Draw(t, "priced") {
			g.Costs = graphtest.Costs(g.Graph).Draw(t, "costs")
		}
		opt := cevs.Options{NoSplit: g.NoSplit, Costs: &g.Costs}
		opt.Budget = new(cevs.Solve(context.Background(), g.Graph, cevs.Options{Options: quick, Costs: &g.Costs}).Cost * 7 / 8)
		good := cevs.Solve(context.Background(), g.Graph, opt)
		poor := cevstest.DrawCover(t, g)
		opt.Options = search.Options{Quick: true, Start: []cover.Family{poor.Clusters, good.Sets, poor.Clusters}}
		r := cevs.Solve(context.Background(), g.Graph, opt)
		if actual := cevstest.Cost(t, g, clustersOf(r.Sets)); actual != r.Cost || actual > min(good.Cost, poor.Cost) {
			t.Fatalf("claims %d and costs %d, from starts of %d and %d", r.Cost, actual, good.Cost, poor.Cost)
		}
	})
}

func TestAnInvalidStartIsRepaired(t *testing.T) {
	g := graphtest.Parse(graphtest.Paper)
	start := cover.Family{{0, 1, 7, 7}, {}, {1, 2, 6, 7, 99}, {-1}, {2, 3, 5, 6}, {3, 4, 5}}
	for _, noSplit := range []bool{false, true} {
		opt := cevs.Options{Options: search.Options{Quick: true, Start: []cover.Family{start}}, NoSplit: noSplit}
		if r := solve(t.Context(), t, g, opt); !noSplit && r.Cost != 6 {
			t.Errorf("cost %d, want the start's 6", r.Cost)
		}
	}
}

func TestStartsAreCrossed(t *testing.T) {
	planted, g := plant(12, 1)
	optimum := solve(t.Context(), t, g, cevs.Options{}).Cost
	starts := []cover.Family{planted[:8], planted[4:]}
	if r := solve(t.Context(), t, g, cevs.Options{Options: search.Options{Quick: true, Start: starts}}); r.Cost != optimum {
		t.Errorf("two parts of the optimum, %d, give %d", optimum, r.Cost)
	}
}

func TestNeverAboveTheObviousCovers(t *testing.T) {
	for _, density := range []float64{0.5, 0.99} {
		g := graphtest.Random(200, density, 1)
		cliques := scc.Solve(t.Context(), g, scc.Options{Options: quick, Objective: scc.Splits}).Cost
		one := g.Order()*(g.Order()-1)/2 - g.Size()
		if r := solve(t.Context(), t, g, cevs.Options{Options: quick}); r.Cost > min(cliques, one) {
			t.Errorf("density %v: cost %d, but cliques cost %d and one cluster %d", density, r.Cost, cliques, one)
		}
	}
}
