package brute

import (
	"math"

	"example.com/cleave/core/graph"
)

// SCC returns the least total size of cliques that cover the edges. It suits
// up to 8 vertices, or 11 if the graph is sparse.
func SCC(g *graph.Graph) int { return coverEdges(g, set.size) }

// ECC returns the least number of cliques that cover the edges. It suits the
// same graphs as SCC.
func ECC(g *graph.Graph) int { return coverEdges(g, func(set) int { return 1 }) }

// coverEdges tries every clique for the first open edge.
func coverEdges(g *graph.Graph, price func(set) int) int {
	adj := matrixOf(g)
	type clique struct {
		pairs uint64
		price int
	}
	var cliques []clique
	var edges uint64
	for s := range adj.all().subsets {
		if s.size() > 1 && adj.missingIn(s) == 0 {
			cliques = append(cliques, clique{pairs(s), price(s)})
			edges |= pairs(s)
		}
	}
	tooLittle := map[uint64]int{} // one more than a budget that fails for these edges
	var fits func(open uint64, budget int) bool
	fits = func(open uint64, budget int) bool {
		if open == 0 || budget <= 0 || budget < tooLittle[open] {
			return open == 0 && budget >= 0
		}
		for _, c := range cliques {
			if c.pairs&open&-open != 0 && fits(open&^c.pairs, budget-c.price) {
				return true
			}
		}
		tooLittle[open] = budget + 1
		return false
	}
	return least(func(budget int) bool { return fits(edges, budget) })
}

// least returns the smallest budget that is enough.
func least(enough func(budget int) bool) int {
	budget := 0
	for !enough(budget) {
		budget++
	}
	return budget
}

// NCC returns the least number of cliques that cover the vertices. It suits up
// to 12 vertices.
func NCC(g *graph.Graph) int {
	adj := matrixOf(g)
	return partition(adj.all(), func(s set) int { return 1 + len(adj)*adj.missingIn(s) })
}

// ClusterEditing returns the least number of edge additions and deletions that
// leave a cluster graph. It suits up to 12 vertices.
func ClusterEditing(g *graph.Graph) int {
	adj := matrixOf(g)
	return g.Size() + partition(adj.all(), func(s set) int { return adj.missingIn(s) - adj.edgesIn(s) })
}

// partition returns the least total price of the parts of a partition of all.
func partition(all set, price func(set) int) int {
	prices, best := make([]int, all+1), make([]int, all+1)
	for s := set(1); s <= all; s++ {
		prices[s] = price(s)
		best[s] = math.MaxInt
		for rest := range (s & (s - 1)).subsets {
			best[s] = min(best[s], prices[s&^rest]+best[rest])
		}
	}
	return best[all]
}
