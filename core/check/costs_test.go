package check_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

func billPairByPair(g *graph.Graph, sets [][]int32, m cost.Model) (b check.Bill) {
	holding := func(u, v int32) (count int) {
		for _, set := range sets {
			if len(set) > 1 && slices.Contains(set, u) && slices.Contains(set, v) {
				count++
			}
		}
		return count
	}
	for u := range int32(g.Order()) {
		b.Members += holding(u, u)
		b.Splits += max(holding(u, u)-1, 0)
		for v := range u {
			isEdge, price := false, m.Add
			if i := g.EdgeIndex(u, v); i >= 0 {
				isEdge, price = m.Weight(i) >= 0, max(m.Weight(i), -m.Weight(i))
			}
			if isEdge && holding(u, v) == 0 {
				b.Deletions++
				b.Cost += price
			}
			if !isEdge && holding(u, v) > 0 {
				b.Additions++
				b.Cost += price
			}
		}
	}
	b.Cost += b.Members*m.Member + b.Splits*m.Split
	return b
}

func TestBillsPairByPair(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for trial := range 600 {
		n := 1 + r.IntN([]int{8, 8, 50}[trial%3])
		edges := make([]graph.Edge, r.IntN(4*n))
		for i := range edges {
			edges[i] = graph.Edge{U: r.Int32N(int32(n)), V: r.Int32N(int32(n))}
		}
		g := graph.New(n, edges)
		m := cost.Model{Delete: r.IntN(9), Add: r.IntN(9), Split: r.IntN(9), Member: r.IntN(9)}
		for range trial % 2 * g.Size() {
			m.Weights = append(m.Weights, r.IntN(9)-3)
		}
		sets := make([][]int32, r.IntN(6))
		for i := range sets {
			for _, v := range r.Perm(n)[:1+r.IntN(n)] {
				sets[i] = append(sets[i], int32(v))
			}
		}
		if got, want := check.New(g, sets, nil).Bill(&m), billPairByPair(g, sets, m); got != want {
			t.Fatalf("%v in %v at %+v: %+v, want %+v", sets, edges, m, got, want)
		}
	}
}

func TestABillDoesNotWrapAround(t *testing.T) {
	for _, add := range []int{math.MaxInt / 3, math.MaxInt/3 + 2} {
		b := check.New(graph.New(4, nil), [][]int32{{0, 1, 2, 3}}, nil).Bill(&cost.Model{Add: add, Member: 1})
		if b.Cost != math.MaxInt {
			t.Errorf("six additions at %d cost %d", add, b.Cost)
		}
	}
}
