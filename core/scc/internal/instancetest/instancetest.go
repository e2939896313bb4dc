// Package instancetest makes small instances with every feature that a piece can
// have, and solves them by brute force, for the tests of the solver's stages.
package instancetest

import (
	"context"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Random returns an instance on a few vertices with at least one open edge and
// at most mostOpen. It may have weights, a charge, or only a charge.
func Random(seed uint64, order, mostOpen int) *instance.Instance {
	random := rng.New(seed, 0)
	for {
		charge := [...]int{0, 0, 3, 1}[seed%4]
		heaviest := [...]int{1, 3, 2, 0}[seed%4]
		weight := func(int32) int32 { return int32(min(heaviest, 1+random.Intn(max(1, heaviest)))) }
		in, _ := instance.New(graphtest.Random(order, 0.3+0.6*random.Float64(), random.Uint64()), weight, charge)
		for range 2 * mostOpen {
			if in.Size() > 0 && in.OpenEdges() < mostOpen {
				in.Open[random.Intn(in.Size())] = true
			}
		}
		if in.OpenEdges() > 0 {
			return in
		}
	}
}

// Whole returns g with every edge open, at a weight for each member and a charge for each clique.
func Whole(g *graph.Graph, weight int32, charge int) *instance.Instance {
	in, _ := instance.New(g, func(int32) int32 { return weight }, charge)
	for e := range in.Open {
		in.Open[e] = true
	}
	return in
}

// NearClique returns the complete graph on 2t vertices less a perfect matching.
func NearClique(t int) *graph.Graph {
	var edges []graph.Edge
	for v := range int32(2 * t) {
		for u := range v &^ 1 {
			edges = append(edges, graph.Edge{U: u, V: v})
		}
	}
	return graph.New(2*t, edges)
}

// Pairs returns the poorest cover: each open edge alone.
func Pairs(in *instance.Instance) (cliques cover.Family) {
	for e, edge := range in.Edges() {
		if in.Open[e] {
			cliques = append(cliques, []int32{edge.U, edge.V})
		}
	}
	return cliques
}

// Watch returns a watch that is never over.
func Watch() *schedule.Watch { return schedule.NewWatch(context.Background()) }

// Cliques returns all the cliques, single vertices included.
func Cliques(in *instance.Instance) (cliques cover.Family) {
	for v := range int32(in.Order()) {
		for _, clique := range cliques {
			if isClique(in, append(clique[:len(clique):len(clique)], v)) {
				cliques = append(cliques, append(clique[:len(clique):len(clique)], v))
			}
		}
		cliques = append(cliques, []int32{v})
	}
	return cliques
}

func isClique(in *instance.Instance, vertices []int32) bool {
	for i, u := range vertices {
		for _, v := range vertices[:i] {
			if v >= u || !in.HasEdge(u, v) {
				return false
			}
		}
	}
	return true
}

// Impossible is the optimum where no cover exists.
const Impossible = 1 << 30

// Optimum returns the least cost of covering up to 64 open edges with some of
// the given cliques. The time is exponential.
func Optimum(in *instance.Instance, cliques cover.Family) int {
	bit := make([]uint64, in.Size())
	all := uint64(0)
	for e, open := range in.Open {
		if open {
			bit[e] = all + 1
			all = 2*all + 1
		}
	}
	masks := make([]uint64, len(cliques))
	for k, clique := range cliques {
		for pair := range in.OpenPairs(clique) {
			masks[k] |= bit[pair.Edge]
		}
	}
	known := map[uint64]int{0: 0}
	var least func(uncovered uint64) int
	least = func(uncovered uint64) int {
		best, ok := known[uncovered]
		if ok {
			return best
		}
		best = Impossible
		for k, mask := range masks {
			if mask&uncovered&-uncovered != 0 {
				best = min(best, in.Cost(cliques[k])+least(uncovered&^mask))
			}
		}
		known[uncovered] = best
		return best
	}
	return least(all)
}

// Check fails the test unless the sets are increasing cliques that cover the
// open edges, and returns their cost.
func Check(t testing.TB, in *instance.Instance, sets cover.Family) int {
	t.Helper()
	covered := map[int32]bool{}
	for _, set := range sets {
		if !isClique(in, set) {
			t.Fatalf("%v is not an increasing clique", set)
		}
		for pair := range in.OpenPairs(set) {
			covered[pair.Edge] = true
		}
	}
	if len(covered) != in.OpenEdges() {
		t.Fatalf("%v covers %d of %d open edges", sets, len(covered), in.OpenEdges())
	}
	return in.Total(sets)
}
