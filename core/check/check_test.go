package check_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
)

func Example() {
	// 0 - 1 - 2
	g := graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}})
	c := check.New(g, [][]int32{{0, 1, 2}}, nil)
	c.Cliques()
	c.CoverEdges()
	fmt.Println(c.Faults)
	fmt.Println(c.Edits())
	// Output:
	// [set 1 is not a clique: 0 and 2 are not adjacent]
	// 1 0
}

func drawSets(t *rapid.T, n, minSize int) [][]int32 {
	if n < max(minSize, 1) {
		return nil
	}
	set := rapid.SliceOfNDistinct(rapid.Int32Range(0, int32(n)-1), minSize, min(n, 4), rapid.ID)
	return rapid.SliceOfN(set, 0, 5).Draw(t, "sets")
}

// sharing counts the sets that hold both u and v.
func sharing(sets [][]int32, u, v int32) (count int) {
	for _, set := range sets {
		if slices.Contains(set, u) && slices.Contains(set, v) {
			count++
		}
	}
	return count
}

func passes(g *graph.Graph, sets [][]int32, test func(*check.Checker)) bool {
	c := check.New(g, sets, nil)
	test(c)
	return len(c.Faults) == 0
}

func TestCoversPairByPair(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(6).Draw(t, "graph")
		sets := drawSets(t, g.Order(), 0)
		additions, deletions := 0, 0
		for u := range int32(g.Order()) {
			for v := range u {
				if together := sharing(sets, u, v) > 0; together && !g.HasEdge(u, v) {
					additions++
				} else if !together && g.HasEdge(u, v) {
					deletions++
				}
			}
		}
		if a, d := check.New(g, sets, nil).Edits(); a != additions || d != deletions {
			t.Fatalf("Edits = %d, %d; want %d, %d", a, d, additions, deletions)
		}
		if passes(g, sets, (*check.Checker).Cliques) != (additions == 0) ||
			passes(g, sets, (*check.Checker).CoverEdges) != (deletions == 0) {
			t.Fatalf("wrong verdict with %d additions and %d deletions", additions, deletions)
		}
	})
}

// Every set below is an induced star, so that only their overlaps are in doubt.
func TestPackingOverlaps(t *testing.T) {
	g := graphtest.Parse("ad ae af ag bd be bf bg cd ce cf cg")
	sides := [][]int32{{0, 1, 2}, {3, 4, 5, 6}}
	star := rapid.Custom(func(t *rapid.T) []int32 {
		side := rapid.IntRange(0, 1).Draw(t, "side")
		leaves := rapid.SliceOfNDistinct(rapid.SampledFrom(sides[1-side]), 2, 3, rapid.ID).Draw(t, "leaves")
		return append([]int32{rapid.SampledFrom(sides[side]).Draw(t, "centre")}, leaves...)
	})
	rapid.Check(t, func(t *rapid.T) {
		sets := rapid.SliceOfNDistinct(star, 2, 4, func(set []int32) int32 { return set[0] }).Draw(t, "sets")
		valid := true
		for u := range int32(g.Order()) {
			for v := range u {
				valid = valid && sharing(sets, u, v) <= 1
			}
		}
		if got := passes(g, sets, func(c *check.Checker) { c.Packing() }); got != valid {
			t.Fatalf("passes = %t, want %t", got, valid)
		}
	})
}

func TestFaults(t *testing.T) {
	packing := func(c *check.Checker) { c.Packing() }
	for _, test := range []struct {
		graph string
		sets  [][]int32
		test  func(*check.Checker)
		want  string
	}{
		{"ab", [][]int32{{0, 1, 0}}, (*check.Checker).Cliques, "set 1 holds 0 twice"},
		{"ab", [][]int32{{0, 2}}, (*check.Checker).Cliques, "set 1 holds 2, which is no vertex"},
		{"ab c", [][]int32{{0, 1}}, (*check.Checker).CoverVertices, "the vertex 2 is in no set"},
		{"ab", [][]int32{{0, 1}}, packing, "set 1 has fewer than three vertices"},
		{"ab c", [][]int32{{0, 1, 2}}, packing, "set 1 is not a star: its centre 0 and 2 are not adjacent"},
		{"ab bc ac", [][]int32{{0, 1, 2}}, packing, "set 1 is not an induced star: its leaves 1 and 2 are adjacent"},
		{"ab ac ad ae bc", [][]int32{{0, 1, 2, 3, 4}}, packing, "set 1 is not an induced star: its leaves 1 and 2 are adjacent"},
		{"ab ac ad ae", [][]int32{{0, 1, 2}, {0, 3, 4}}, packing, "sets 1 and 2 have the same centre, 0"},
		{"ab bc cd da", [][]int32{{1, 0, 2}, {3, 0, 2}}, packing, "sets 1 and 2 share both 0 and 2"},
		{"ab", [][]int32{{0}, {1}}, (*check.Checker).Critical, "0 and 1 have the same closed neighbourhood but share no set"},
		{"ab bc", [][]int32{{0, 1}, {2}}, (*check.Checker).Critical, "set 1 holds 0 and 1, whose closed neighbourhoods differ"},
	} {
		c := check.New(graphtest.Parse(test.graph), test.sets, nil)
		test.test(c)
		if !slices.Equal(c.Faults, []string{test.want}) {
			t.Errorf("%s, %v: faults %q, want %q", test.graph, test.sets, c.Faults, test.want)
		}
	}
}

func TestOneHugeSet(t *testing.T) {
	const n = 200_000 // its pairs could not be listed
	all := make([]int32, n)
	for v := range all {
		all[v] = int32(v)
	}
	c := check.New(graph.New(n, nil), [][]int32{all, all[:n/2]}, nil)
	c.Cliques()
	if additions, _ := c.Edits(); int64(additions) != n*(n-1)/2 || len(c.Faults) != 5 || !c.More {
		t.Errorf("%d additions, %d faults, more %t", additions, len(c.Faults), c.More)
	}
}
