package cliques

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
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
			fits := holds(clique) && slices.Min(left) >= 0 && isClique(g, clique)
			if fits && coverable(g, vertices, left, append(chosen, clique)) {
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
			conflicts++
			if coverable(g, conflict, capacity, nil) {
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

// Whatever becomes of the lifted pairs, the kept conditions must leave no cover.
func TestExplainKeepsAConflict(t *testing.T) {
	var lifted, kept int
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Random(6, 0.65, rapid.Uint64().Draw(t, "seed"))
		capacity := rapid.SliceOfN(rapid.SampledFrom([]int{2, 2, 1, 2, 0}), 6, 6).Draw(t, "capacity")
		if coverable(g, allVertices(g), capacity, nil) {
			return
		}
		var conditions []graph.Edge
		for _, i := range rapid.SliceOfNDistinct(rapid.Int32Range(0, 35), 6, 12, rapid.ID).Draw(t, "conditions") {
			if i/6 <= i%6 {
				conditions = append(conditions, graph.Edge{U: i / 6, V: i % 6})
			}
		}
		needed := Explain(g, capacity, slices.Repeat([]int{3}, 6), conditions, schedule.Unlimited())
		kept += len(needed)
		var open, settled []graph.Edge
		for _, c := range conditions {
			switch {
			case slices.Contains(needed, c):
			case c.U == c.V:
				capacity[c.U] = 3
			default:
				open = append(open, c)
			}
		}
		lifted += len(open)
		for _, e := range g.Edges() {
			if !slices.Contains(open, e) {
				settled = append(settled, e)
			}
		}
		for mask := range 1 << len(open) {
			edges := slices.Clone(settled)
			for i, e := range open {
				if mask>>i&1 == 1 {
					edges = append(edges, e)
				}
			}
			if coverable(graph.New(6, edges), allVertices(g), capacity, nil) {
				t.Fatalf("%v has a cover, though it keeps %v", edges, needed)
			}
		}
	})
	if lifted < 20 || kept < 20 {
		t.Errorf("only %d conditions were lifted and %d kept", lifted, kept)
	}
}

func TestExplainLiftsTheRimOfAWheel(t *testing.T) {
	g := graphtest.Parse("ab ac ad ae af bc cd de ef fb")
	hub, spoke, chord := graph.Edge{}, graph.Edge{V: 1}, graph.Edge{U: 1, V: 3}
	conditions := []graph.Edge{{U: 1, V: 1}, hub, {U: 1, V: 2}, spoke, chord}
	kept := Explain(g, slices.Repeat([]int{2}, 6), slices.Repeat([]int{3}, 6), conditions, schedule.Unlimited())
	if !slices.Equal(kept, []graph.Edge{hub, spoke, chord}) {
		t.Errorf("kept %v", kept)
	}
}

// A search that gives up has proven nothing.
func TestExplainKeepsWhatItCannotDecide(t *testing.T) {
	g := graphtest.Parse("ab ac ad ae af bc cd de ef fb")
	q := newQuestion(g, slices.Repeat([]int{2}, 6), schedule.Unlimited(), 0)
	if kept := q.explain(slices.Repeat([]int{3}, 6), []graph.Edge{{U: 1, V: 1}}); len(kept) != 1 {
		t.Errorf("kept %v", kept)
	}
}

// Where the first runs give up, a cover must still be found. These graphs are unions
// of cliques, with no capacity to spare.
func TestRestartsFindAPlantedCover(t *testing.T) {
	restarts := 0
	for seed := range uint64(60) {
		const n = 14
		random := rng.New(seed, 0)
		capacity := make([]int, n)
		var edges []graph.Edge
		for range 7 {
			clique := allVertices(graph.New(n, nil))
			rng.Shuffle(&random, clique)
			for i, v := range clique[:5] {
				capacity[v]++
				for _, u := range clique[:i] {
					edges = append(edges, graph.Edge{U: u, V: v})
				}
			}
		}
		g := graph.New(n, edges)
		q := newQuestion(g, capacity, schedule.Unlimited(), 1)
		if _, outcome := q.try(allVertices(g)); outcome == undecided {
			restarts++
		}
		if _, conflict := q.cover(); conflict != nil {
			t.Errorf("seed %d: got the conflict %v", seed, conflict)
		}
	}
	if restarts == 0 {
		t.Error("no search had to restart")
	}
}
