package scc_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

// randomCover grows a clique at random over each edge, and adds each vertex alone.
func randomCover(g *graph.Graph, random *rng.Source) (sets cover.Family) {
	for _, e := range g.Edges() {
		clique := []int32{e.V, e.U}
		for _, w := range g.Neighbors(e.U) {
			if random.Intn(3) > 0 && !slices.ContainsFunc(clique, func(v int32) bool { return !g.HasEdge(v, w) }) {
				clique = append(clique, w)
			}
		}
		sets = append(sets, clique)
	}
	for v := range int32(g.Order()) {
		sets = append(sets, []int32{v})
	}
	return sets
}

func TestAnOptimalStartIsKept(t *testing.T) {
	stopped, cancel := context.WithCancel(t.Context())
	cancel()
	helped := 0
	for seed := range uint64(40) {
		random := rng.New(seed, 0)
		g := withTwins(graphtest.Random(13, 0.5, seed), 3)
		for _, objective := range objectives {
			opt := scc.Options{Objective: objective}
			best := solve(t.Context(), t, g, opt)
			if solve(stopped, t, g, opt).Cost != best.Cost {
				helped++
			}
			opt.Start = []cover.Family{randomCover(g, &random), best.Sets, randomCover(g, &random)}
			kept := fmt.Sprint(opt.Start)
			for _, opt.Shard = range []scc.Shard{{}, {Index: 1, Count: 2}} {
				r := solve(stopped, t, g, opt)
				if r.Cost != best.Cost || objective == scc.CliquesThenSize && len(r.Sets) != len(best.Sets) {
					t.Fatalf("seed %d, objective %d: cost %d from a start of cost %d", seed, objective, r.Cost, best.Cost)
				}
			}
			if fmt.Sprint(opt.Start) != kept {
				t.Fatalf("seed %d, objective %d: the starts were changed", seed, objective)
			}
		}
	}
	if helped < 30 {
		t.Errorf("only %d starts were better than the greedy cover", helped)
	}
}

// One of two twins is covered as badly as can be, and the other as well.
func TestTwinsGetTheBetterOnesSets(t *testing.T) {
	const twin = 13
	for seed := range uint64(20) {
		g := withTwins(graphtest.Random(twin, 0.6, seed), 1)
		best := solve(t.Context(), t, g, scc.Options{})
		var start cover.Family
		for _, set := range best.Sets {
			start = append(start, slices.DeleteFunc(set, func(v int32) bool { return v == twin }))
		}
		for _, v := range g.Neighbors(twin) {
			start = append(start, []int32{v, twin})
		}
		opt := scc.Options{Options: search.Options{Quick: true, Start: []cover.Family{start}}}
		if r := solve(t.Context(), t, g, opt); r.Cost != best.Cost {
			t.Fatalf("seed %d: cost %d, want %d", seed, r.Cost, best.Cost)
		}
	}
}

// withTwins adds a twin of each of the first vertices, and two twins that have no other neighbour.
func withTwins(g *graph.Graph, count int32) *graph.Graph {
	n := int32(g.Order())
	edges := []graph.Edge{{U: n + count, V: n + count + 1}}
	for u := range n + count {
		for v := range u {
			if u%n == v%n || g.HasEdge(u%n, v%n) {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
		}
	}
	return graph.New(int(n+count+2), edges)
}

func TestAnyStartIsRepaired(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(8).Draw(t, "g")
		opt := scc.Options{Objective: rapid.SampledFrom(objectives).Draw(t, "objective")}
		sets := rapid.SliceOf(rapid.SliceOf(rapid.Int32Range(-1, 9)))
		opt.Start = []cover.Family{sets.Draw(t, "a"), sets.Draw(t, "b")}
		if r, want := solve(t.Context(), t, g, opt), optimum(g, opt.Objective); r.Cost != want || r.Bound != want {
			t.Fatalf("cost %d and bound %d, want %d", r.Cost, r.Bound, want)
		}
		opt.Quick = true
		solve(t.Context(), t, g, opt)
	})
}

// Each start is optimal on every other island, and has nothing on the rest.
func TestStartsAreCrossed(t *testing.T) {
	g := islands(8)
	best := solve(t.Context(), t, g, scc.Options{})
	starts := make([]cover.Family, 2)
	for _, clique := range best.Sets {
		half := clique[0] / 20 % 2
		starts[half] = append(starts[half], clique)
	}
	quick := func(starts ...cover.Family) int {
		return solve(t.Context(), t, g, scc.Options{Options: search.Options{Quick: true, Start: starts}}).Cost
	}
	if a, b, both := quick(starts[0]), quick(starts[1]), quick(starts...); both != best.Cost || min(a, b) == both {
		t.Errorf("the starts give %d and %d, and together %d; the optimum is %d", a, b, both, best.Cost)
	}
}
