package modify_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/modify"
)

func Example() {
	// 0 - 1 - 2 - 3 - 4
	g := graph.New(5, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}})
	plan := modify.New(g, cover.Family{{0, 1, 2}, {2, 3}, {4}})
	for e := range plan.Additions() {
		fmt.Println("add", e.U, e.V)
	}
	for _, e := range plan.Deletions() {
		fmt.Println("delete", e.U, e.V)
	}
	for s := range plan.Splits() {
		fmt.Println("split", s.Vertex, s.Kept, "from", s.Copy, s.Given)
	}
	fmt.Println(plan.Counts().Cost(), plan.Clusters().Sets)
	// Output:
	// add 0 2
	// delete 3 4
	// split 2 [0 1] from 5 [3]
	// 3 [[0 1 2] [5 3] [4]]
}

// replay makes a plan's modifications one by one, failing at any that is not
// legal, and returns the edges left and the number made of each kind.
func replay(t *rapid.T, g *graph.Graph, plan *modify.Plan) (map[graph.Edge]bool, modify.Counts) {
	edges := map[graph.Edge]bool{}
	for _, e := range g.Edges() {
		edges[e] = true
	}
	var made modify.Counts
	for e := range plan.Additions() {
		if edges[e] || e.U >= e.V {
			t.Fatalf("cannot add %v", e)
		}
		edges[e] = true
		made.Additions++
	}
	for i, e := range plan.Deletions() {
		if g.EdgeIndex(e.U, e.V) != i {
			t.Fatalf("%v is not edge %d", e, i)
		}
		delete(edges, e)
		made.Deletions++
	}
	pair := func(u, v int32) graph.Edge { return graph.Edge{U: min(u, v), V: max(u, v)} }
	origin, born := plan.Origins(), map[int32]bool{}
	for s := range plan.Splits() {
		n := int32(g.Order())
		if s.Copy < n || born[s.Copy] || s.Vertex >= n && !born[s.Vertex] || origin[s.Copy] != origin[s.Vertex] {
			t.Fatalf("%+v has the wrong vertices", s)
		}
		born[s.Copy] = true
		for _, w := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(s.Kept, s.Given)))) {
			if !edges[pair(s.Vertex, w)] {
				t.Fatalf("%+v invents the neighbour %d", s, w)
			}
			delete(edges, pair(s.Vertex, w))
		}
		for e := range edges {
			if e.U == s.Vertex || e.V == s.Vertex {
				t.Fatalf("%+v loses %v", s, e)
			}
		}
		for _, w := range s.Kept {
			edges[pair(s.Vertex, w)] = true
		}
		for _, w := range s.Given {
			edges[pair(s.Copy, w)] = true
		}
		made.Splits++
	}
	return edges, made
}

func TestModificationsLeadToTheClusterGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(9).Filter(func(g *graph.Graph) bool { return g.Order() > 0 }).Draw(t, "g")
		set := rapid.SliceOfDistinct(rapid.Int32Range(0, int32(g.Order())-1), rapid.ID)
		count := rapid.IntRange(0, 30).Draw(t, "count")
		sets := cover.Family(rapid.SliceOfN(set, count, count).Draw(t, "sets"))
		plan := modify.New(g, sets)
		edges, made := replay(t, g, plan)
		if made != plan.Counts() {
			t.Fatalf("made %+v, counted %+v", made, plan.Counts())
		}
		clusters := plan.Clusters()
		want := map[graph.Edge]bool{}
		for _, e := range clusters.Graph.Edges() {
			want[e] = true
		}
		if !maps.Equal(edges, want) {
			t.Fatalf("replay leaves %v, want %v", edges, want)
		}
		if n, m := plan.ClusterSize(); n != g.Order()+made.Splits || m != len(want) {
			t.Fatalf("ClusterSize = %d, %d", n, m)
		}
		for s, set := range clusters.Sets {
			for i, v := range set {
				if clusters.Origin[v] != sets[s][i] || clusters.Graph.Degree(v) != len(set)-1 {
					t.Fatalf("%v is not a component that copies %v", set, sets[s])
				}
			}
		}
	})
}

func TestSplitsOfAHubAreNotQuadratic(t *testing.T) {
	const leaves = 1 << 12
	var edges []graph.Edge
	var sets cover.Family
	for v := range int32(leaves) {
		edges, sets = append(edges, graph.Edge{U: v, V: leaves}), append(sets, []int32{v, leaves})
	}
	listed := 0
	for s := range modify.New(graph.New(leaves+1, edges), sets).Splits() {
		listed += len(s.Kept) + len(s.Given)
	}
	if listed > 16*leaves {
		t.Errorf("the splits list %d neighbours for %d leaves", listed, leaves)
	}
}
