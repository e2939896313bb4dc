package cevs_test

import (
	"context"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/modify"
	"example.com/cleave/core/search"
)

// solve checks the result against the definitions.
func solve(ctx context.Context, t rapid.TB, g *graph.Graph, opt cevs.Options) search.Result {
	t.Helper()
	r := cevs.Solve(ctx, g, opt)
	for v, own := range r.Sets.Memberships(g.Order()) {
		if len(own) == 0 || opt.NoSplit && len(own) > 1 {
			t.Fatalf("vertex %d is in %d sets", v, len(own))
		}
	}
	if cost := modify.New(g, r.Sets).Counts().Cost(); cost != r.Cost || r.Bound > cost {
		t.Fatalf("claims %d..%d; the sets cost %d", r.Bound, r.Cost, cost)
	}
	return r
}

func cancelled() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}

func TestAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Unit(graphtest.Small(8).Draw(t, "graph"))
		g.NoSplit = rapid.Bool().Draw(t, "no split")
		optimum := cevstest.Optimum(g)
		with := func(ctx context.Context, opt search.Options) search.Result {
			r := solve(ctx, t, g.Graph, cevs.Options{Options: opt, NoSplit: g.NoSplit})
			if r.Bound > optimum {
				t.Fatalf("bound %d above the optimum %d", r.Bound, optimum)
			}
			return r
		}
		with(cancelled(), search.Options{})
		with(context.Background(), search.Options{Quick: true})
		if r := with(context.Background(), search.Options{}); !r.Optimal() {
			t.Fatalf("ended at %d..%d", r.Bound, r.Cost)
		}
		k := rapid.IntRange(max(0, optimum-2), optimum+1).Draw(t, "budget")
		if r := with(context.Background(), search.Options{Budget: &k}); r.Bound <= k && k < r.Cost {
			t.Fatalf("%d..%d leaves the budget %d undecided", r.Bound, r.Cost, k)
		}
	})
}

func TestCostsAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := cevstest.Unit(graphtest.Small(7).Draw(t, "graph"))
		g.NoSplit = rapid.Bool().Draw(t, "no split")
		g.Costs = graphtest.Costs(g.Graph).Draw(t, "costs")
		optimum := cevstest.Optimum(g)
		for _, quick := range []bool{true, false} {
			opt := cevs.Options{Options: search.Options{Quick: quick}, NoSplit: g.NoSplit, Costs: &g.Costs}
			r := cevs.Solve(context.Background(), g.Graph, opt)
			clusters := slices.DeleteFunc(r.Sets, func(set []int32) bool { return len(set) == 1 })
			if actual := cevstest.Cost(t, g, clusters); actual != r.Cost || r.Bound > optimum || !quick && !r.Optimal() {
				t.Fatalf("claims %d..%d; the sets cost %d and the optimum is %d", r.Bound, r.Cost, actual, optimum)
			}
		}
	})
}

func TestPaper(t *testing.T) {
	if r := solve(t.Context(), t, graphtest.Parse(graphtest.Paper), cevs.Options{}); r.Cost != 6 || !r.Optimal() {
		t.Errorf("got %d..%d, want 6", r.Bound, r.Cost)
	}
}

// Without triangles or squares, the optimum is the edges less a maximum matching.
func TestLongPathsAndCycles(t *testing.T) {
	const n = 1001
	var cycle, tree []graph.Edge
	for v := range int32(n) {
		cycle = append(cycle, graph.Edge{U: v, V: (v + 1) % n})
	}
	// A random tree with each edge divided matches all but one of its n vertices.
	random := rng.New(1, 0)
	for v := int32(1); v < n; v++ {
		tree = append(tree, graph.Edge{U: v, V: n + v - 1}, graph.Edge{U: n + v - 1, V: max(0, v-1-int32(random.Intn(4)))})
	}
	for _, c := range []struct {
		g        *graph.Graph
		matching int
	}{{graph.New(n, cycle), n / 2}, {graph.New(2*n-1, tree), n - 1}} {
		if r, want := solve(t.Context(), t, c.g, cevs.Options{}), c.g.Size()-c.matching; r.Cost != want || !r.Optimal() {
			t.Errorf("got %d..%d, want %d", r.Bound, r.Cost, want)
		}
	}
}

func blowUp(g *graph.Graph, copies int) *graph.Graph {
	heavy := cevstest.Unit(g)
	heavy.Weight = slices.Repeat([]int32{int32(copies)}, g.Order())
	return cevstest.BlowUp(heavy)
}

func TestBlownUpGraphsDecideVertexSplitting(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(8).Draw(t, "graph")
		splits := brute.SCC(g) - g.NonIsolated()
		k := rapid.IntRange(max(0, splits-2), splits+1).Draw(t, "k")
		budget := k * (k + 1)
		r := solve(context.Background(), t, blowUp(g, k+1), cevs.Options{Options: search.Options{Budget: &budget}})
		if yes := splits <= k; yes != (r.Cost <= budget) || yes == (r.Bound > budget) || r.Bound > splits*(k+1) {
			t.Fatalf("%d..%d for the budget %d, where %d splits are needed", r.Bound, r.Cost, budget, splits)
		}
	})
}

// With few copies an edit may pay, whatever the clique cover solver says.
func TestDoubledGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := blowUp(graphtest.Small(4).Draw(t, "graph"), 2)
		optimum := brute.CEVS(g)
		for _, budget := range []*int{nil, new(3), new(4)} {
			r := solve(context.Background(), t, g, cevs.Options{Options: search.Options{Budget: budget}})
			if r.Bound > optimum || budget == nil && !r.Optimal() {
				t.Fatalf("got %d..%d; the optimum is %d", r.Bound, r.Cost, optimum)
			}
		}
	})
}

// plant returns a ring of clusters that each share two vertices with the next,
// and their graph with one edge in twenty missing and as many stray ones.
func plant(clusters int, seed uint64) (cover.Family, *graph.Graph) {
	const size, shared = 12, 2
	random, n := rng.New(seed, 0), clusters*(size-shared)
	planted := make(cover.Family, clusters)
	var edges []graph.Edge
	for c := range planted {
		for i := range size {
			v := int32((c*(size-shared) + i) % n)
			for _, u := range planted[c] {
				if random.Intn(20) > 0 {
					edges = append(edges, graph.Edge{U: u, V: v})
				} else {
					edges = append(edges, graph.Edge{U: int32(random.Intn(n)), V: int32(random.Intn(n))})
				}
			}
			planted[c] = append(planted[c], v)
		}
	}
	planted.Sort()
	return planted, graph.New(n, edges)
}

func TestPlantedClustersComeBack(t *testing.T) {
	for seed := range uint64(5) {
		planted, g := plant(15, seed)
		if r := solve(t.Context(), t, g, cevs.Options{}); !r.Optimal() || !reflect.DeepEqual(r.Sets, planted) {
			t.Errorf("seed %d: got %d..%d with\n%v, want\n%v", seed, r.Bound, r.Cost, r.Sets, planted)
		}
	}
}

func TestThreadsDoNotChangeAnOptimum(t *testing.T) {
	var edges []graph.Edge
	const parts, order = 8, 20
	for part := range int32(parts) {
		for _, e := range graphtest.Random(order, 0.25, uint64(part)).Edges() {
			edges = append(edges, graph.Edge{U: part*order + e.U, V: part*order + e.V})
		}
	}
	g := graph.New(parts*order, edges)
	for _, noSplit := range []bool{false, true} {
		with := func(threads int) search.Result {
			return solve(t.Context(), t, g, cevs.Options{Options: search.Options{Threads: threads, Seed: 7}, NoSplit: noSplit})
		}
		if one, many := with(1), with(4); !one.Optimal() || !reflect.DeepEqual(one, many) {
			t.Errorf("one thread gives %v, several give %v", one, many)
		}
	}
}

func TestCancellationKeepsTheProgressMade(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var costs, bounds []int
	progress := func(cost, bound int) {
		costs = append(costs, cost)
		bounds = append(bounds, bound)
		if len(costs) == 4 {
			cancel()
		}
	}
	r := solve(ctx, t, graphtest.Random(80, 0.4, 1), cevs.Options{Options: search.Options{Progress: progress}})
	slices.Reverse(costs)
	if !slices.IsSorted(costs) || !slices.IsSorted(bounds) || r.Cost != costs[0] || r.Bound != slices.Max(bounds) || r.Optimal() {
		t.Errorf("ended at %d..%d after the bounds %v and, latest first, the costs %v", r.Bound, r.Cost, bounds, costs)
	}
}

func TestMemoryIsLinear(t *testing.T) {
	for _, family := range graphtest.Families {
		g := family.Make(40_000)
		// The search runs until it has saved something.
		budget := cevs.Solve(t.Context(), g, cevs.Options{Options: search.Options{Quick: true}}).Cost - 1
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		solve(t.Context(), t, g, cevs.Options{Options: search.Options{Budget: &budget}})
		runtime.ReadMemStats(&after)
		if perEdge := int(after.TotalAlloc-before.TotalAlloc) / g.Size(); perEdge > 1500 {
			t.Errorf("%s: %d bytes an edge", family.Name, perEdge)
		}
	}
}
