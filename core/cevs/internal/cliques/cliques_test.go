package cliques

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/schedule"
)

// coverable tries every clique of the given vertices for the first bare edge.
func coverable(g *graph.Graph, vertices []int32, room []int, chosen [][]int32) bool {
	for _, e := range g.Edges() {
		holds := func(set []int32) bool { return slices.Contains(set, e.U) && slices.Contains(set, e.V) }
		if !holds(vertices) || slices.ContainsFunc(chosen, holds) {
			continue
		}
		for mask := range 1 << len(vertices) {
			var clique []int32
			left := slices.Clone(room)
			for i, v := range vertices {
				if mask>>i&1 == 1 {
					clique = append(clique, v)
					left[v]--
				}
			}
			if holds(clique) && slices.Min(left) >= 0 && isClique(g, clique) && coverable(g, vertices, left, append(chosen, clique)) {
				return true
			}
		}
		return false
	}
	return true
}

func isClique(g *graph.Graph, set []int32) bool {
	for i, v := range set {
		if slices.ContainsFunc(set[:i], func(u int32) bool { return !g.HasEdge(u, v) }) {
			return false
		}
	}
	return true
}

func TestCoverOrTrueConflict(t *testing.T) {
	var covers, conflicts int
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(8).Draw(t, "graph")
		capacity := rapid.SliceOfN(rapid.SampledFrom([]int{2, 3, 2, 3, 1}), g.Order(), g.Order()).Draw(t, "capacity")
		cliques, conflict := Cover(g, capacity, schedule.Unlimited())
		if conflict != nil {
			if conflicts++; coverable(g, conflict, capacity, nil) {
				t.Fatalf("%v is no conflict", conflict)
			}
			return
		}
		covers++
		for v, own := range cliques.Memberships(g.Order()) {
			if len(own) > capacity[v] {
				t.Fatalf("%v overloads vertex %d", cliques, v)
			}
		}
		for _, e := range g.Edges() {
			if !slices.ContainsFunc(cliques, func(c []int32) bool { return slices.Contains(c, e.U) && slices.Contains(c, e.V) }) {
				t.Fatalf("%v misses %v", cliques, e)
			}
		}
		if slices.ContainsFunc(cliques, func(c []int32) bool { return !isClique(g, c) }) {
			t.Fatalf("%v are not all cliques", cliques)
		}
	})
	if covers < 10 || conflicts < 10 {
		t.Errorf("only %d covers and %d conflicts were tried", covers, conflicts)
	}
}

func TestConflictIsLocal(t *testing.T) {
	// The hub a of a five-spoked wheel needs three cliques; the tail is blameless.
	g := graphtest.Parse("ab ac ad ae af bc cd de ef fb fg gh hi ij jk kl")
	capacity := slices.Repeat([]int{4}, g.Order())
	capacity[0] = 2
	if _, conflict := Cover(g, capacity, schedule.Unlimited()); !slices.Equal(conflict, []int32{0, 1, 2, 3, 4, 5}) {
		t.Errorf("got the conflict %v", conflict)
	}
}
