package brute

import (
	"math"
	"math/bits"
	"sync"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

// MaxPriced is the greatest order that [PricedCEVS] takes.
const MaxPriced = 7

// PricedCEVS returns the least cost of any family of clusters at the given
// prices. It tries every set of pairs for those that share a cluster: the
// clusters are then a clique cover of these pairs, best of least total size.
func PricedCEVS(g *graph.Graph, prices cost.Model) int {
	n := g.Order()
	if n > MaxPriced {
		panic("brute: too many vertices")
	}
	saving, deleted := savings(g, prices)
	sizes := coverSizes()
	best := math.MaxInt
	var choose func(u, v int, together uint64, touched set, paid int)
	choose = func(u, v int, together uint64, touched set, paid int) {
		switch {
		case paid >= best:
		case v >= n:
			members := int(sizes[together])
			best = min(best, paid+prices.Member*members+prices.Split*(members-touched.size()))
		case u == v:
			choose(0, v+1, together, touched, paid)
		default:
			ends := set(1<<u | 1<<v)
			choose(u+1, v, together, touched, paid+max(0, saving[u][v]))
			choose(u+1, v, together|pairs(ends), touched|ends, paid+max(0, -saving[u][v]))
		}
	}
	choose(0, 0, 0, 0, 0)
	return min(best, deleted)
}

// coverSizes holds the least total size of a clique cover, for each graph on
// MaxPriced vertices as a set of pairs. A clique may repeat pairs that others
// hold, so the table is filled by adding cliques to smaller graphs.
var coverSizes = sync.OnceValue(func() []uint8 {
	all := set(1<<MaxPriced - 1)
	var cliques []uint64
	var members []uint8
	for s := range all.subsets {
		if s.size() > 1 {
			cliques = append(cliques, pairs(s))
			members = append(members, uint8(s.size()))
		}
	}
	sizes := make([]uint8, 1<<bits.Len64(pairs(all)))
	for i := range sizes[1:] {
		sizes[i+1] = math.MaxUint8
	}
	for together := range uint64(len(sizes)) {
		size := sizes[together]
		for i, clique := range cliques {
			sizes[together|clique] = min(sizes[together|clique], size+members[i])
		}
	}
	return sizes
})

// PricedClusterEditing is [PricedCEVS] for disjoint clusters. It suits up to 12 vertices.
func PricedClusterEditing(g *graph.Graph, prices cost.Model) int {
	saving, deleted := savings(g, prices)
	return deleted + partition(matrixOf(g).all(), func(s set) int {
		if s.size() < 2 {
			return 0
		}
		price := prices.Member * s.size()
		for v := range s.each {
			for u := range (s & (1<<v - 1)).each {
				price -= saving[u][v]
			}
		}
		return price
	})
}

// savings returns what each pair u < v saves by sharing a cluster, and the cost
// of having no clusters.
func savings(g *graph.Graph, prices cost.Model) (saving [][]int, deleted int) {
	saving = make([][]int, g.Order())
	for u := range saving {
		for range g.Order() {
			saving[u] = append(saving[u], -prices.Add)
		}
	}
	for i, e := range g.Edges() {
		saving[e.U][e.V] = prices.Weight(i)
		deleted += max(0, prices.Weight(i))
	}
	return saving, deleted
}
