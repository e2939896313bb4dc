// Package weighted defines the problem that the stages of the CEVS solver work
// on: a graph whose vertices stand for critical cliques.
//
// Some optimal cover keeps every critical clique together (Abu-Khzam et al.;
// Guo for Cluster Editing). So an optimum of the weighted problem is an optimum
// of the original, and a bound on the one is a bound on the other.
package weighted

import (
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A Graph is an instance. Adding or deleting the edge uv costs the product of
// the two weights, and each cluster of a vertex after its first costs its weight.
type Graph struct {
	*graph.Graph
	Weight []int32
	// NoSplit confines each vertex to one cluster.
	NoSplit bool
}

// A Solution is a family of clusters, each of two or more vertices, and its cost.
type Solution struct {
	Clusters cover.Family
	Cost     int
}

// PairCost returns the cost of adding or deleting the edge uv.
func (g Graph) PairCost(u, v int32) int { return int(g.Weight[u]) * int(g.Weight[v]) }

// Cost returns the cost of a family of clusters. A vertex that is in none of
// them is a cluster by itself.
func (g Graph) Cost(clusters cover.Family) int {
	cost := 0
	met := make([]int32, g.Order()) // v+1, for the vertices that share a cluster with v
	for i, own := range clusters.Memberships(g.Order()) {
		v := int32(i)
		cost += int(g.Weight[v]) * max(0, len(own)-1)
		for _, c := range own {
			for _, u := range clusters[c] {
				if u > v && met[u] != v+1 {
					met[u] = v + 1
					cost += g.PairCost(u, v)
				}
			}
		}
		above, _ := g.Above(v)
		for _, u := range above {
			if met[u] == v+1 {
				cost -= g.PairCost(u, v)
			} else {
				cost += g.PairCost(u, v)
			}
		}
	}
	return cost
}

// Grain returns a number that divides the cost of every optimal cover: the
// greatest common divisor of the weights of the vertices that have an edge.
func (g Graph) Grain() int {
	var grain int32
	for v, w := range g.Weight {
		for w > 0 && grain != 1 && g.Degree(int32(v)) > 0 {
			grain, w = w, grain%w
		}
	}
	return int(max(grain, 1))
}
