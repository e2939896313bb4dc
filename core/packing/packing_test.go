package packing_test

import (
	"context"
	"fmt"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/packing"
	"example.com/cleave/core/search"
)

func Example() {
	//     1
	//     |
	// 2 - 0 - 3 - 4 - 5
	g := graph.New(6, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 0, V: 3}, {U: 3, V: 4}, {U: 4, V: 5}})
	r := packing.Solve(context.Background(), g, packing.Options{Stars: true})
	fmt.Println(r.Sets, r.Cost, r.Optimal())
	// Output: [[0 1 2 3] [4 3 5]] 3 true
}

// solve returns a packing that it has checked against the definition.
func solve(t rapid.TB, g *graph.Graph, opt packing.Options) search.Result {
	t.Helper()
	r := packing.Solve(context.Background(), g, opt)
	used := map[graph.Edge]bool{}
	for _, star := range r.Sets {
		if len(star) < 3 || len(star) > 3 && !opt.Stars {
			t.Fatalf("%v has the wrong size", star)
		}
		pairs := []graph.Edge{{U: star[0], V: star[0]}}
		for i, v := range star {
			for j, u := range star[:i] {
				if g.HasEdge(u, v) != (j == 0) {
					t.Fatalf("%v is not an induced star", star)
				}
				pairs = append(pairs, graph.Edge{U: min(u, v), V: max(u, v)})
			}
		}
		for _, pair := range pairs {
			if used[pair] {
				t.Fatalf("%v uses %v again", star, pair)
			}
			used[pair] = true
		}
	}
	if r.Cost != packing.Value(r.Sets) || r.Cost > r.Bound {
		t.Fatalf("value %d, cost %d, bound %d", packing.Value(r.Sets), r.Cost, r.Bound)
	}
	return r
}

var quick = search.Options{Quick: true}

func TestAgainstBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(9).Draw(t, "g")
		for stars, want := range map[bool]int{false: brute.PathPacking(g), true: brute.StarPacking(g)} {
			if r := solve(t, g, packing.Options{Stars: stars}); r.Cost != want || r.Bound != want {
				t.Fatalf("stars %v: %d..%d, want %d", stars, r.Cost, r.Bound, want)
			}
			if r := solve(t, g, packing.Options{Options: quick, Stars: stars}); r.Bound < want {
				t.Fatalf("stars %v: quick bound %d, optimum %d", stars, r.Bound, want)
			}
		}
	})
}

func TestCounterexamplePacksSixPaths(t *testing.T) {
	if r := solve(t, graphtest.Parse(graphtest.Paper), packing.Options{}); r.Cost != 6 || !r.Optimal() {
		t.Errorf("got %d..%d", r.Cost, r.Bound)
	}
}

func TestQuickStarsAreNoWorseThanPaths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(30).Draw(t, "g")
		paths, stars := solve(t, g, packing.Options{Options: quick}), solve(t, g, packing.Options{Options: quick, Stars: true})
		if stars.Cost < paths.Cost {
			t.Fatalf("stars %d, paths %d", stars.Cost, paths.Cost)
		}
	})
}

func TestBudgetIsRefutedWheneverAPackingCan(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, k := graphtest.Small(8).Draw(t, "g"), rapid.IntRange(0, 7).Draw(t, "k")
		r := solve(t, g, packing.Options{Options: search.Options{Budget: &k}})
		if best := brute.PathPacking(g); (r.Cost > k) != (best > k) {
			t.Fatalf("value %d, optimum %d", r.Cost, best)
		}
	})
}

func TestOptimalPackingIsTheSameOnAnyThreads(t *testing.T) {
	for seed := range uint64(6) {
		g := graphtest.Random(40, 0.08, seed)
		opt := packing.Options{Options: search.Options{Threads: 1}, Stars: seed%2 == 0}
		one := solve(t, g, opt)
		opt.Threads = 4
		if many := solve(t, g, opt); !reflect.DeepEqual(one, many) {
			t.Errorf("seed %d: %v on one thread, %v on many", seed, one, many)
		}
	}
}

func TestFamiliesGetValidPackings(t *testing.T) {
	for _, family := range graphtest.Families {
		g := family.Make(1500)
		for _, stars := range []bool{false, true} {
			if r := solve(t, g, packing.Options{Options: quick, Stars: stars}); r.Cost == 0 {
				t.Errorf("%s: nothing packed", family.Name)
			}
		}
	}
}

func TestStarAtAHubTakesEveryLeaf(t *testing.T) {
	const leaves = 100_000
	edges := make([]graph.Edge, leaves)
	for v := range edges {
		edges[v] = graph.Edge{U: int32(v), V: leaves}
	}
	r := packing.Solve(t.Context(), graph.New(leaves+1, edges), packing.Options{Stars: true})
	if r.Cost != leaves-1 || !r.Optimal() {
		t.Errorf("got %d..%d", r.Cost, r.Bound)
	}
}

func BenchmarkQuick(b *testing.B) {
	for _, family := range graphtest.Families {
		for _, m := range []int{100_000, 1_000_000} {
			for _, stars := range []bool{false, true} {
				b.Run(fmt.Sprintf("%s/m=%d/stars=%v", family.Name, m, stars), func(b *testing.B) {
					g := family.Make(m)
					for b.Loop() {
						packing.Solve(b.Context(), g, packing.Options{Options: quick, Stars: stars})
					}
				})
			}
		}
	}
}

func TestEndedContextStillGivesAPacking(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := graphtest.Sparse(2000)
	r := packing.Solve(ctx, g, packing.Options{Stars: true})
	c := check.New(g, r.Sets, nil)
	if value := c.Packing(); len(c.Faults) > 0 || value != r.Cost || value == 0 || value > r.Bound {
		t.Errorf("value %d, claimed as %d..%d, with the faults %v", value, r.Cost, r.Bound, c.Faults)
	}
	if len(r.Sets) > 64 {
		t.Errorf("the first pass went on to %d stars after the context had ended", len(r.Sets))
	}
}
