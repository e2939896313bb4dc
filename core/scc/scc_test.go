package scc_test

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/search"
)

var objectives = []scc.Objective{scc.TotalSize, scc.Splits, scc.EdgeCliques, scc.VertexCliques, scc.CliquesThenSize}

// price checks a cover against the definitions and returns its cost.
func price(t rapid.TB, g *graph.Graph, objective scc.Objective, sets cover.Family) int {
	t.Helper()
	covered := make([]bool, g.Size())
	for _, set := range sets {
		for i, u := range set {
			for _, v := range set[:i] {
				if !g.HasEdge(u, v) {
					t.Fatalf("%v is not a clique", set)
				}
				covered[g.EdgeIndex(u, v)] = true
			}
		}
	}
	if objective == scc.VertexCliques {
		if slices.ContainsFunc(sets.Memberships(g.Order()), func(in []int32) bool { return len(in) == 0 }) {
			t.Fatalf("%v misses a vertex", sets)
		}
	} else if slices.Contains(covered, false) {
		t.Fatalf("%v misses an edge", sets)
	}
	switch objective {
	case scc.Splits:
		return sets.Weight() - g.NonIsolated()
	case scc.EdgeCliques, scc.VertexCliques:
		return len(sets)
	}
	return sets.Weight()
}

func solve(ctx context.Context, t rapid.TB, g *graph.Graph, opt scc.Options) scc.Result {
	t.Helper()
	r := scc.Solve(ctx, g, opt)
	if cost := price(t, g, opt.Objective, r.Sets); cost != r.Cost || r.Bound > cost {
		t.Fatalf("objective %d: claims cost %d and bound %d; the sets cost %d", opt.Objective, r.Cost, r.Bound, cost)
	}
	return r
}

func optimum(g *graph.Graph, objective scc.Objective) int {
	switch objective {
	case scc.Splits:
		return brute.SCC(g) - g.NonIsolated()
	case scc.EdgeCliques:
		return brute.ECC(g)
	case scc.VertexCliques:
		return brute.NCC(g)
	case scc.CliquesThenSize:
		return leastSize(g, nil, brute.ECC(g), 1<<30)
	}
	return brute.SCC(g)
}

// leastSize tries every way to put the next uncovered edge into one of at most k cliques.
func leastSize(g *graph.Graph, sets cover.Family, k, best int) int {
	if sets.Weight() >= best {
		return best
	}
	for _, e := range g.Edges() {
		if slices.ContainsFunc(sets, func(s []int32) bool { return slices.Contains(s, e.U) && slices.Contains(s, e.V) }) {
			continue
		}
		for i, set := range sets {
			grown := slices.Compact(slices.Sorted(slices.Values(append([]int32{e.U, e.V}, set...))))
			if g.Induced(grown).Size() == len(grown)*(len(grown)-1)/2 {
				best = leastSize(g, slices.Replace(slices.Clone(sets), i, i+1, grown), k, best)
			}
		}
		if len(sets) < k {
			best = leastSize(g, append(slices.Clone(sets), []int32{e.U, e.V}), k, best)
		}
		return best
	}
	return sets.Weight()
}

func TestMatchesBruteForce(t *testing.T) {
	for _, objective := range objectives {
		t.Run(fmt.Sprint(objective), rapid.MakeCheck(func(t *rapid.T) {
			g := graphtest.Small(8).Draw(t, "g")
			want := optimum(g, objective)
			opt := scc.Options{Objective: objective}
			r := solve(t.Context(), t, g, opt)
			if r.Cost != want || r.Bound != want {
				t.Fatalf("cost %d and bound %d, want %d", r.Cost, r.Bound, want)
			}
			if objective == scc.VertexCliques && r.Sets.Weight() != g.Order() {
				t.Fatalf("%v is not a partition", r.Sets)
			}
			if objective == scc.CliquesThenSize {
				if want := brute.ECC(g); len(r.Sets) != want || r.CliqueBound != want {
					t.Fatalf("%d cliques and bound %d, want %d", len(r.Sets), r.CliqueBound, want)
				}
				return
			}
			opt.Quick = true
			if r := solve(t.Context(), t, g, opt); r.Bound > want {
				t.Fatalf("quick bound %d, optimum %d", r.Bound, want)
			}
		}))
	}
}

func TestBudgetIsDecided(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(8).Draw(t, "g")
		want := brute.SCC(g)
		budget := want + rapid.IntRange(-2, 1).Draw(t, "slack")
		r := solve(t.Context(), t, g, scc.Options{Options: search.Options{Budget: &budget}})
		if yes := budget >= want; yes != (r.Cost <= budget) || yes == (r.Bound > budget) {
			t.Fatalf("optimum %d, budget %d: cost %d and bound %d", want, budget, r.Cost, r.Bound)
		}
	})
}

func TestThreadsDoNotChangeTheResult(t *testing.T) {
	for _, g := range []*graph.Graph{graphtest.Collaboration(1500), graphtest.Geometric(1000), graphtest.Random(22, 0.45, 1)} {
		one := solve(t.Context(), t, g, scc.Options{Options: search.Options{Threads: 1}})
		many := solve(t.Context(), t, g, scc.Options{Options: search.Options{Threads: 4}})
		if !one.Optimal() || !reflect.DeepEqual(one, many) {
			t.Errorf("%d edges: cost %d with one thread, another result at %d with several", g.Size(), one.Cost, many.Cost)
		}
	}
}

func TestStoppedSearchStillCovers(t *testing.T) {
	for _, objective := range objectives {
		for _, family := range graphtest.Families {
			g := family.Make(20_000)
			ctx, cancel := context.WithCancel(t.Context())
			cancel()
			solve(ctx, t, g, scc.Options{Objective: objective})
		}
		// Here the cliques are far too many for a proof.
		ctx, cancel := context.WithCancel(t.Context())
		reports := 0
		opt := scc.Options{Objective: objective}
		opt.Progress = func(int, int) {
			reports++
			if reports == 3 {
				cancel()
			}
		}
		solve(ctx, t, graphtest.Random(100, 0.7, 1), opt)
		cancel()
	}
}

func TestShardsAddUp(t *testing.T) {
	g := graphtest.Geometric(1000)
	for _, objective := range objectives {
		whole := solve(t.Context(), t, g, scc.Options{Objective: objective})
		var sets cover.Family
		bound := 0
		for i := range 3 {
			r := solve(t.Context(), t, g, scc.Options{Objective: objective, Shard: scc.Shard{Index: i, Count: 3}})
			sets = append(sets, r.Sets[:r.Share.Sets]...)
			bound += r.Share.Bound
		}
		if cost := price(t, g, objective, sets); cost != whole.Cost || bound != whole.Cost {
			t.Errorf("objective %d: shards give cost %d and bound %d, want %d", objective, cost, bound, whole.Cost)
		}
	}
}

func TestOptimalNeedsTheFewestCliquesToo(t *testing.T) {
	r := scc.Result{Result: search.Result{Sets: cover.Family{{0, 1}, {1, 2}}, Cost: 4, Bound: 4}}
	for bound, want := range []bool{true, false, true} {
		r.CliqueBound = bound
		if r.Optimal() != want {
			t.Errorf("with a bound of %d cliques, Optimal is %v", bound, !want)
		}
	}
}

// A graph of so many vertices is numbered in another way.
func TestManyCopiesCostAsManyTimesOne(t *testing.T) {
	const copies = 11_000
	one := graphtest.Parse(graphtest.Paper + " ij k")
	var edges []graph.Edge
	for i := range int32(copies) {
		for _, e := range one.Edges() {
			edges = append(edges, graph.Edge{U: e.U*copies + i, V: e.V*copies + i})
		}
	}
	r := solve(t.Context(), t, graph.New(copies*one.Order(), edges), scc.Options{})
	if want := copies * (14 + 2); r.Cost != want || r.Bound != want {
		t.Errorf("cost %d and bound %d, want %d", r.Cost, r.Bound, want)
	}
}

func TestNearCliquesAreProven(t *testing.T) {
	for g, want := range map[*graph.Graph]int{instancetest.NearClique(10): 60, graphtest.Random(20, 0.9, 4): 56} {
		if r := solve(t.Context(), t, g, scc.Options{}); r.Cost != want || r.Bound != want {
			t.Errorf("cost %d and bound %d, want %d", r.Cost, r.Bound, want)
		}
	}
}
