package kernel_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/kernel"
	"example.com/cleave/core/scc"
)

func Example() {
	// 0       3
	// | \   / |
	// |   2   |   5 - 6
	// | /   \ |
	// 1       4
	g := graph.New(7, []graph.Edge{
		{U: 0, V: 1}, {U: 0, V: 2}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 2, V: 4}, {U: 3, V: 4}, {U: 5, V: 6},
	})
	k := kernel.New(g)
	fmt.Println(k.Vertices, k.LowerBound())
	fmt.Println(k.Lift(cover.Family{{0, 1}, {1, 2}}))
	// Output:
	// [0 2 3] 1
	// [[0 1 2] [2 3 4] [5 6]]
}

func splits(g *graph.Graph) int { return brute.SCC(g) - g.NonIsolated() }

// reducible draws graphs on which Rule I has work to do: some vertices of a small
// graph are given a twin, and often they are simplicial.
func reducible(maxOrder int) *rapid.Generator[*graph.Graph] {
	return rapid.Custom(func(t *rapid.T) *graph.Graph {
		g := graphtest.Small(maxOrder-2).Draw(t, "g")
		for g.Order() > 0 && g.Order() < maxOrder {
			twin := int32(g.Order())
			v := rapid.Int32Range(0, twin-1).Draw(t, "v")
			for u := range twin {
				if g.Degree(v) > 2 && 0 < g.Degree(u) && g.Degree(u) < g.Degree(v) {
					v = u
				}
			}
			edges := []graph.Edge{{U: v, V: twin}}
			for _, e := range g.Edges() {
				edges = append(edges, e)
			}
			for _, w := range g.Neighbors(v) {
				edges = append(edges, graph.Edge{U: w, V: twin})
			}
			g = graph.New(g.Order()+1, edges)
		}
		return g
	})
}

func either(maxOrder int) *rapid.Generator[*graph.Graph] {
	return rapid.OneOf(reducible(maxOrder), graphtest.Small(maxOrder))
}

// ruleI follows the paper to the letter, a vertex at a time, and returns those left.
func ruleI(g *graph.Graph) (left []int32) {
	for v := range int32(g.Order()) {
		left = append(left, v)
	}
	for {
		h, deleted := g.Induced(left), -1
		closed := func(v int32) []int32 { return slices.Sorted(slices.Values(append(h.Neighbors(v), v))) }
		for v := range int32(h.Order()) {
			hasTwin := slices.ContainsFunc(h.Neighbors(v), func(u int32) bool { return slices.Equal(closed(u), closed(v)) })
			if h.Degree(v) == 0 || hasTwin && check.New(h, nil, nil).Simplicial(v) {
				deleted = int(v)
			}
		}
		if deleted < 0 {
			return left
		}
		left = slices.Delete(left, deleted, deleted+1)
	}
}

func TestOnePassIsRuleIExhaustively(t *testing.T) {
	confirm := func(t rapid.TB, g *graph.Graph) {
		k := kernel.New(g)
		if want := ruleI(g); !slices.Equal(k.Vertices, want) || k.Graph.Size() != g.Induced(want).Size() {
			t.Fatalf("kept %v, want %v", k.Vertices, want)
		}
		represented := 0
		for v := range k.Vertices {
			represented += len(k.Members(int32(v)))
		}
		r := k.Removed
		if represented != len(k.Vertices)+r.Twins || represented+r.InCliques != g.NonIsolated() ||
			r.Isolated != g.Order()-g.NonIsolated() {
			t.Fatalf("removed %+v of %d, and %d are represented", r, g.Order(), represented)
		}
	}
	rapid.Check(t, func(t *rapid.T) { confirm(t, either(16).Draw(t, "g")) })
	for _, family := range graphtest.Families {
		confirm(t, family.Make(400))
	}
}

func TestKernelKeepsTheAnswerAndItsSizeBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := either(8).Draw(t, "g")
		k, want := kernel.New(g), splits(g)
		left := splits(k.Graph)
		if left != want {
			t.Fatalf("Rule I changes the splits from %d to %d", want, left)
		}
		for budget := range want + 2 {
			h, rest := k.Instance(budget)
			if h.Order() > 3*budget+3 || rest > budget {
				t.Fatalf("k=%d gives %d vertices and k=%d", budget, h.Order(), rest)
			}
			if fired := h != k.Graph; fired != (k.Graph.Order() > 3*budget) {
				t.Fatalf("k=%d with %d vertices: Rule II applied is %v", budget, k.Graph.Order(), fired)
			}
			if h != k.Graph && (splits(h) <= rest || want <= budget) || h == k.Graph && rest != budget {
				t.Fatalf("k=%d changes its answer; the graph needs %d splits", budget, want)
			}
		}
	})
}

func TestRuleIIIsTightOnPaths(t *testing.T) {
	g := graphtest.Parse("ab bc de ef gh hi")
	if got, want := kernel.New(g).LowerBound(), splits(g); got != want {
		t.Errorf("bound %d, splits %d", got, want)
	}
}

func TestLiftIsACoverWithNoMoreSplits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := either(14).Draw(t, "g")
		k := kernel.New(g)
		given := graphtest.AnyCliqueCover(k.Graph, rapid.Uint64().Draw(t, "seed"))
		lifted := k.Lift(given)
		c := check.New(g, lifted, nil)
		c.Cliques()
		c.CoverEdges()
		if len(c.Faults) > 0 || c.Splits() > given.Weight()-k.Graph.Order() {
			t.Fatalf("%v lifts to %v, with %d splits and the faults %v", given, lifted, c.Splits(), c.Faults)
		}
	})
}

func TestLiftMergesTheCliquesOfAShrunkClass(t *testing.T) {
	// The twins a and b see c and d, which the given cover joins to a one by one.
	k := kernel.New(graphtest.Parse("ab ac ad bc bd cd ce df"))
	got := fmt.Sprint(k.Lift(cover.Family{{0, 1}, {0, 2}, {1, 3}, {2, 4}, {1, 2}}))
	if want := "[[0 1 2 3] [2 3] [2 4] [3 5]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// This is the lemma on which Rule I rests.
func TestOptimalCoversHoldASimplicialVertexOnlyInItsNeighbourhood(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := either(9).Draw(t, "g")
		best := scc.Solve(t.Context(), g, scc.Options{})
		c := check.New(g, best.Sets, nil)
		for v := range int32(g.Order()) {
			held := c.Holding(v)
			if g.Degree(v) > 0 && c.Simplicial(v) && (len(held) != 1 || len(best.Sets[held[0]]) != g.Degree(v)+1) {
				t.Fatalf("%d is in the sets %v of %v", v, held, best.Sets)
			}
		}
	})
}

func BenchmarkNew(b *testing.B) {
	for _, family := range graphtest.Families {
		b.Run(family.Name, func(b *testing.B) {
			g := family.Make(1_000_000)
			for b.Loop() {
				kernel.New(g)
			}
		})
	}
}
