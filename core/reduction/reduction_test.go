package reduction_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/modify"
	"example.com/cleave/core/reduction"
)

const ncc, scc, cvs, cevs = reduction.NCC, reduction.SCC, reduction.CVS, reduction.CEVS

func Example() {
	// 0 - 1 - 2   becomes   0 - 2 - 4
	//                       | X | X |
	//                       1 - 3 - 5
	g := graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	r, err := reduction.New(reduction.Instance{Problem: reduction.CVS, Graph: g, Budget: 1}, reduction.CEVS, reduction.Limits{})
	if err != nil {
		panic(err)
	}
	fmt.Println(r.Origin, r.Target.Graph.Size(), r.Target.Budget)
	fmt.Println(r.Lift(cover.Family{{0, 1, 2, 3}, {2, 3, 4, 5}}))
	// Output:
	// [0 0 1 1 2 2] 11 2
	// [[0 1] [1 2]]
}

func reduce(t rapid.TB, source reduction.Problem, g *graph.Graph, k int, target reduction.Problem) *reduction.Reduction {
	t.Helper()
	r, err := reduction.New(reduction.Instance{Problem: source, Graph: g, Budget: k}, target, reduction.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func optimum(problem reduction.Problem, g *graph.Graph) int {
	switch problem {
	case ncc:
		return brute.NCC(g)
	case scc:
		return brute.SCC(g)
	case cvs:
		return brute.SCC(g) - g.NonIsolated()
	}
	return brute.CEVS(g)
}

// cost returns the cost of sets, which it checks to be a solution.
func cost(t rapid.TB, in reduction.Instance, sets cover.Family) int {
	t.Helper()
	if in.Problem == cevs {
		return modify.New(in.Graph, sets).Counts().Cost()
	}
	c := check.New(in.Graph, sets, nil)
	c.Cliques()
	if in.Problem == ncc {
		c.CoverVertices()
	} else {
		c.CoverEdges()
	}
	if len(c.Faults) > 0 {
		t.Fatalf("%v: %v", sets, c.Faults)
	}
	return []int{ncc: len(sets), scc: c.Size(), cvs: c.Splits()}[in.Problem]
}

// everyGraph returns each graph on the vertices 0 to n-1 whose degrees do not
// increase, for n up to maxOrder. That takes in every graph up to isomorphism.
func everyGraph(maxOrder int) (graphs []*graph.Graph) {
	for n := range maxOrder + 1 {
		for chosen := range 1 << (n * (n - 1) / 2) {
			var edges []graph.Edge
			degree := make([]int, n)
			for v := range n {
				for u := range v {
					if chosen>>(v*(v-1)/2+u)&1 != 0 {
						edges = append(edges, graph.Edge{U: int32(u), V: int32(v)})
						degree[u]--
						degree[v]--
					}
				}
			}
			if slices.IsSorted(degree) {
				graphs = append(graphs, graph.New(n, edges))
			}
		}
	}
	return graphs
}

func TestYesStaysYesAndNoStaysNo(t *testing.T) {
	for _, stretch := range [][2]reduction.Problem{{ncc, scc}, {scc, cvs}, {cvs, cevs}, {ncc, cvs}, {scc, cevs}, {ncc, cevs}} {
		source, target := stretch[0], stretch[1]
		answers := map[bool]int{}
		for _, g := range everyGraph(5) {
			best := optimum(source, g)
			for k := max(best-2, 0); k <= best+1; k++ {
				in := reduction.Instance{Problem: source, Graph: g, Budget: k}
				r, err := reduction.New(in, target, reduction.Limits{Vertices: 10, Edges: 25})
				if err != nil {
					continue // too large for brute force
				}
				reduced := optimum(target, r.Target.Graph)
				yes := reduced <= r.Target.Budget
				if yes != (best <= k) || yes == (r.LiftBound(reduced) > k) || r.LiftBound(reduced) > best {
					t.Fatalf("%v on %v: optimum %d, k=%d; reduced %d, k=%d; bound %d",
						stretch, g, best, k, reduced, r.Target.Budget, r.LiftBound(reduced))
				}
				answers[best <= k]++
			}
		}
		if answers[true] == 0 || answers[false] == 0 {
			t.Errorf("%v was tried on these answers only: %v", stretch, answers)
		}
	}
}

// embed carries a solution forward by one step, as the proofs do.
func embed(r *reduction.Reduction, sets cover.Family) (out cover.Family) {
	g := r.Source.Graph
	switch r.Source.Problem {
	case ncc:
		for u := g.Order(); u < r.Target.Graph.Order(); u++ {
			for _, part := range sets {
				out = append(out, append(slices.Clone(part), int32(u)))
			}
		}
		for _, e := range g.Edges() {
			out = append(out, []int32{e.U, e.V})
		}
	case scc:
		out = sets
	case cvs:
		for _, clique := range sets {
			var copies []int32
			for v, origin := range r.Origin {
				if slices.Contains(clique, origin) {
					copies = append(copies, int32(v))
				}
			}
			out = append(out, copies)
		}
	}
	return out
}

// anySolution returns a random solution of ncc, scc or cvs.
func anySolution(problem reduction.Problem, g *graph.Graph, seed uint64) cover.Family {
	cliques := graphtest.AnyCliqueCover(g, seed)
	if problem != ncc {
		return cliques
	}
	for v := range int32(g.Order()) {
		cliques = append(cliques, []int32{v})
	}
	var parts cover.Family
	for _, clique := range cliques {
		placed := slices.Concat(parts...)
		if part := slices.DeleteFunc(clique, func(v int32) bool { return slices.Contains(placed, v) }); len(part) > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}

func TestSolutionsGoForwardAndBackWithinBudget(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, seed := graphtest.Small(7).Draw(t, "g"), rapid.Uint64().Draw(t, "seed")
		for source := ncc; source < cevs; source++ {
			solution := anySolution(source, g, seed)
			k := cost(t, reduction.Instance{Problem: source, Graph: g}, solution)
			if source == cvs && k > 10 {
				continue
			}
			r := reduce(t, source, g, k, source+1)
			forward := embed(r, solution)
			if got := cost(t, r.Target, forward); got > r.Target.Budget {
				t.Fatalf("problem %d: cost %d goes forward to %d, over %d", source, k, got, r.Target.Budget)
			}
			if got := cost(t, r.Source, r.Lift(forward)); got > k {
				t.Fatalf("problem %d: cost %d comes back as %d", source, k, got)
			}
			// A bound that this solution meets must not come back as one that it beats.
			for bound := range cost(t, r.Target, forward) + 1 {
				if got := r.LiftBound(bound); got > k {
					t.Fatalf("problem %d: the bound %d comes back as %d, over the cost %d", source, bound, got, k)
				}
			}
		}
	})
}

func TestAnyCliqueCoverLiftsWithinTheTightestBudget(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, seed := graphtest.Small(6).Draw(t, "g"), rapid.Uint64().Draw(t, "seed")
		for _, stretch := range [][2]reduction.Problem{{ncc, scc}, {scc, cvs}, {ncc, cvs}} {
			for k := 0; ; k++ {
				r := reduce(t, stretch[0], g, k, stretch[1])
				given := graphtest.AnyCliqueCover(r.Target.Graph, seed)
				got := cost(t, r.Source, r.Lift(given))
				if cost(t, r.Target, given) > r.Target.Budget {
					continue
				}
				if got > k {
					t.Fatalf("%v: %v lifts to a cost of %d, over %d", stretch, given, got, k)
				}
				break
			}
		}
	})
}

func TestCoversThatCutCriticalCliquesLift(t *testing.T) {
	cutAndWithin := 0
	rapid.Check(t, func(t *rapid.T) {
		g, seed := graphtest.Small(5).Draw(t, "g"), rapid.Uint64().Draw(t, "seed")
		solution := anySolution(cvs, g, seed)
		k := solution.Weight() - g.NonIsolated() + rapid.IntRange(0, 3).Draw(t, "slack")
		r := reduce(t, cvs, g, k, cevs)
		given := embed(r, solution)
		for round := range uint64(5) {
			given = graphtest.Spoil(given, r.Target.Graph.Order(), seed+round)
			paid, got := cost(t, r.Target, given), cost(t, r.Source, r.Lift(given))
			if paid > r.Target.Budget {
				continue
			}
			if got*(k+1) > paid {
				t.Fatalf("%v costs %d, and lifts to %d splits with k=%d", given, paid, got, k)
			}
			if len(check.New(r.Target.Graph, given, nil).Cut()) > 0 {
				cutAndWithin++
			}
		}
	})
	if cutAndWithin < 10 {
		t.Errorf("only %d covers within the budget cut a critical clique", cutAndWithin)
	}
}

func TestSizeIsForetoldExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(4).Draw(t, "g")
		source := reduction.Problem(rapid.IntRange(0, 2).Draw(t, "source"))
		target := reduction.Problem(rapid.IntRange(int(source)+1, 3).Draw(t, "target"))
		in := reduction.Instance{Problem: source, Graph: g, Budget: rapid.IntRange(0, 9).Draw(t, "k")}
		r, err := reduction.New(in, target, reduction.Limits{Edges: 50_000})
		if err != nil || r.Refuted || r.Target.Graph.Size() < 2 {
			return
		}
		n, m := r.Target.Graph.Order(), r.Target.Graph.Size()
		if _, err := reduction.New(in, target, reduction.Limits{Vertices: n, Edges: m}); err != nil || len(r.Origin) != n {
			t.Fatalf("%d origins for %d vertices; at the limit: %v", len(r.Origin), n, err)
		}
		want := fmt.Sprintf("the result would have %d vertices, %d edges and a budget of %d", n, m, r.Target.Budget)
		for _, limits := range []reduction.Limits{{Vertices: n - 1}, {Edges: m - 1}} {
			if _, err := reduction.New(in, target, limits); err == nil || err.Error() != want {
				t.Fatalf("got %v, want %s", err, want)
			}
		}
	})
}

func TestHugeBudgetsDoNotOverflow(t *testing.T) {
	for _, literal := range []string{"", "a", "ab bc"} {
		for source := ncc; source < cevs; source++ {
			in := reduction.Instance{Problem: source, Graph: graphtest.Parse(literal), Budget: math.MaxInt}
			_, err := reduction.New(in, cevs, reduction.Limits{})
			if size, ok := errors.AsType[*reduction.SizeError](err); !ok || size.Budget.IsInt64() {
				t.Errorf("%q, problem %d: got %v", literal, source, err)
			}
		}
	}
}

func TestBadInstancesAreRefused(t *testing.T) {
	g := graphtest.Parse("ab")
	for _, in := range []reduction.Instance{
		{Problem: cevs, Graph: g}, {Problem: -1, Graph: g}, {Problem: scc, Graph: g, Budget: -1},
	} {
		if _, err := reduction.New(in, cvs, reduction.Limits{}); err == nil {
			t.Errorf("problem %d with k=%d was reduced", in.Problem, in.Budget)
		}
	}
}
