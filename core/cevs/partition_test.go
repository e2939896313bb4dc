package cevs_test

import (
	"bytes"
	"reflect"
	"testing"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
)

// erdosRenyi returns a graph in which each pair is an edge with the given chance.
func erdosRenyi(n int32, chance float64, seed uint64) *graph.Graph {
	random := rng.New(seed, 0)
	var edges []graph.Edge
	for v := range n {
		for u := range v {
			if random.Float64() < chance {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
		}
	}
	return graph.New(int(n), edges)
}

// The checker shares nothing with the search on the matrix, so a certificate
// confirms its optimum on graphs too large for brute force.
func TestUnsplitOptimaAreCertifiedAndRepeatable(t *testing.T) {
	withPartitions, withTrees := 0, 0
	for seed := range uint64(12) {
		g := erdosRenyi(18, 0.5, seed)
		if seed%4 == 0 {
			g = erdosRenyi(90, 0.04, seed)
		}
		opt := cevs.Options{NoSplit: true, Costs: &cost.Model{Delete: 2 + int(seed%2), Add: 2}}
		opt.Threads = 1
		plain := cevs.Solve(t.Context(), g, opt)
		opt.Threads = 3
		if again := cevs.Solve(t.Context(), g, opt); !reflect.DeepEqual(plain, again) {
			t.Errorf("seed %d: one thread gave %v, and three %v", seed, plain, again)
		}
		proven, steps := cevs.Certify(t.Context(), g, opt)
		if !plain.Optimal() || !proven.Optimal() || plain.Cost != proven.Cost {
			t.Errorf("seed %d: %d..%d, but %d..%d with a proof", seed, plain.Bound, plain.Cost, proven.Bound, proven.Cost)
		}
		confirm(t, subjectOf(g, opt), steps, proven.Bound)
		var text bytes.Buffer
		if err := certificate.Write(&text, subjectOf(g, opt), steps, proven.Bound); err != nil {
			t.Fatal(err)
		}
		withPartitions += min(1, bytes.Count(text.Bytes(), []byte("\npartition ")))
		withTrees += min(1, bytes.Count(text.Bytes(), []byte("\nassume ")))
	}
	if withPartitions == 0 || withTrees == 0 {
		t.Errorf("%d proofs have partition inequalities and %d a tree; both kinds should be tested", withPartitions, withTrees)
	}
}

func TestUnsplitBudgetIsDecidedOnAGraphTooHardToSolve(t *testing.T) {
	g := erdosRenyi(100, 0.5, 1)
	for _, budget := range []int{1400, 2150} {
		opt := cevs.Options{NoSplit: true}
		opt.Budget = &budget
		if r := cevs.Solve(t.Context(), g, opt); r.Bound <= budget && budget < r.Cost {
			t.Errorf("%d..%d does not decide %d", r.Bound, r.Cost, budget)
		}
	}
}

// Its non-edges would cost more than the matrix can sum, though no solution pays for one.
func TestUnsplitPathWithHugeCosts(t *testing.T) {
	const n, price = 200, 1 << 40
	var edges []graph.Edge
	for v := range int32(n - 1) {
		edges = append(edges, graph.Edge{U: v, V: v + 1})
	}
	edges = append(edges, graph.Edge{U: 0, V: n - 2})
	r := cevs.Solve(t.Context(), graph.New(n, edges), cevs.Options{NoSplit: true, Costs: &cost.Model{Delete: 1, Add: price}})
	if !r.Optimal() || r.Cost != n/2 {
		t.Errorf("got %d..%d, want %d", r.Bound, r.Cost, n/2)
	}
}
