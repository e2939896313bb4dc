package cevs_test

import (
	"context"
	"testing"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/truth"
)

func TestCommunitiesFindsPlantedGroups(t *testing.T) {
	g, groups := graphtest.Planted(5000, 1)
	r, costs := cevs.SolveCommunities(t.Context(), g, cevs.Options{Options: quick})
	if f1 := truth.Compare(g.Order(), groups, r.Sets).F1; f1 < 0.9 {
		t.Errorf("F1 %.3f at the costs %+v", f1, costs)
	}
	priced := cevstest.Unit(g)
	priced.Costs = costs
	if actual := cevstest.Cost(t, priced, clustersOf(r.Sets)); actual != r.Cost {
		t.Errorf("claims %d, but the costs returned give %d", r.Cost, actual)
	}
}

// Cliques that are joined by many edges stay apart only where additions are dear,
// and sparse groups hold together only where they are cheap.
func TestGranularityFollowsTheGraph(t *testing.T) {
	const size, cliques = 8, 8
	var edges []graph.Edge
	for _, e := range graphtest.Random(size*cliques, 0.15, 1).Edges() {
		edges = append(edges, e)
	}
	for v := range int32(size * cliques) {
		for u := v - v%size; u < v; u++ {
			edges = append(edges, graph.Edge{U: u, V: v})
		}
	}
	_, dense := cevs.SolveCommunities(t.Context(), graph.New(size*cliques, edges), cevs.Options{Options: quick})
	g, _ := graphtest.Planted(5000, 2)
	_, sparse := cevs.SolveCommunities(t.Context(), g, cevs.Options{Options: quick})
	if dense.Add <= sparse.Add {
		t.Errorf("an addition costs %d among cliques and %d among sparse groups", dense.Add, sparse.Add)
	}
}

func TestCommunitiesSurviveNoTimeAndNoEdges(t *testing.T) {
	planted, _ := graphtest.Planted(2000, 1)
	for _, g := range []*graph.Graph{graph.New(0, nil), graph.New(3, nil), planted} {
		for _, ctx := range []context.Context{cancelled(), t.Context()} {
			r, costs := cevs.SolveCommunities(ctx, g, cevs.Options{Options: quick})
			if r.Cost > g.Size()*costs.Delete || r.Sets.Weight() < g.Order() {
				t.Errorf("%d vertices: got %+v at the costs %+v", g.Order(), r, costs)
			}
		}
	}
}
