package critical_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
)

func Example() {
	// 0
	// | \
	// |  2 - 3
	// | /
	// 1
	g := graph.New(4, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 1, V: 2}, {U: 2, V: 3}})
	p := critical.Cliques(g)
	fmt.Println(p.Members, p.Reducibles(), p.Graph.Size())
	// Output: [[0 1] [2] [3]] [true false true] 2
}

func TestKnownClasses(t *testing.T) {
	for literal, want := range map[string]string{
		"":               "[] []",
		"a b":            "[[0] [1]] [true true]",
		"ab bc ca":       "[[0 1 2]] [true]",
		"ab bc cd da":    "[[0] [1] [2] [3]] [false false false false]", // equal open neighbourhoods do not count
		"ab ac ad bc bd": "[[0 1] [2] [3]] [false true true]",
		graphtest.Paper:  "[[0] [1 7] [2 6] [3 5] [4]] [true false false false true]",
	} {
		p := critical.Cliques(graphtest.Parse(literal))
		if got := fmt.Sprint(p.Members, p.Reducibles()); got != want {
			t.Errorf("%q: got %s, want %s", literal, got, want)
		}
	}
}

// confirm holds the critical cliques of g to the definitions.
func confirm(t rapid.TB, g *graph.Graph) critical.Partition {
	t.Helper()
	p := critical.Cliques(g)
	c := check.New(g, p.Members, nil)
	c.Critical()
	if len(c.Faults) > 0 {
		t.Fatal(c.Faults)
	}
	for class, reducible := range p.Reducibles() {
		members := p.Members[class]
		if want := c.Simplicial(members[0]); reducible != want || p.Reducible(int32(class)) != want {
			t.Fatalf("reducibility of %v is not %v", members, want)
		}
		if slices.ContainsFunc(members, func(v int32) bool { return p.Class[v] != int32(class) }) {
			t.Fatalf("the members %v are not all of class %d", members, class)
		}
	}
	var between []graph.Edge
	for _, e := range g.Edges() {
		between = append(between, graph.Edge{U: p.Class[e.U], V: p.Class[e.V]})
	}
	want := graph.New(len(p.Members), between)
	for class := range int32(want.Order()) {
		if !slices.Equal(p.Graph.Neighbors(class), want.Neighbors(class)) {
			t.Fatalf("class %d has the neighbours %v, want %v", class, p.Graph.Neighbors(class), want.Neighbors(class))
		}
	}
	return p
}

func TestAgainstTheDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := confirm(t, graphtest.Small(24).Draw(t, "g"))
		if again := critical.Cliques(p.Graph); len(again.Members) != len(p.Members) {
			t.Fatalf("the critical clique graph has twins: %v", again.Members)
		}
	})
	for _, family := range graphtest.Families {
		confirm(t, family.Make(5000))
	}
}

// Classes of high degree share their tests of a clique, so a few edges missing
// from a large one must spoil exactly the classes that see them.
func TestClassesAroundANearClique(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const core, outer = 60, 25
		random := rng.New(rapid.Uint64().Draw(t, "seed"), 0)
		missing := rapid.SampledFrom([]float64{0.001, 0, 0.003}).Draw(t, "missing")
		var edges []graph.Edge
		for v := range int32(core + outer) {
			for u := range min(v, core) {
				if x := random.Float64(); v < core && x >= missing || x >= 0.35 {
					edges = append(edges, graph.Edge{U: u, V: v})
				}
			}
		}
		confirm(t, graph.New(core+outer, edges))
	})
}

// Two vertices of a path are given neighbours whose hashes agree, which takes
// some 2¹⁶ tries for a hash of 32 bits.
func TestEqualHashesAreNotTakenForTwins(t *testing.T) {
	pair := rng.Mix(0) + rng.Mix(1)
	seen := map[uint64]int32{}
	for v := int32(2); ; v++ {
		hash := (pair + rng.Mix(uint64(v))) >> 32
		if u, clash := seen[hash]; clash {
			p := critical.Cliques(graph.New(int(v)+1, []graph.Edge{{U: u, V: 0}, {U: 0, V: 1}, {U: 1, V: v}}))
			if p.Class[0] == p.Class[1] {
				t.Errorf("the inner vertices of the path %d, 0, 1, %d are in one class", u, v)
			}
			return
		}
		seen[hash] = v
	}
}

func TestExpand(t *testing.T) {
	got := critical.Cliques(graphtest.Parse(graphtest.Paper)).Expand(cover.Family{{0, 1}, {2, 1}})
	if want := (cover.Family{{0, 1, 7}, {1, 2, 6, 7}}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkCliques(b *testing.B) {
	for _, family := range graphtest.Families {
		for _, m := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s/m=%d", family.Name, m), func(b *testing.B) {
				g := family.Make(m)
				for b.Loop() {
					critical.Cliques(g).Reducibles()
				}
			})
		}
	}
}
