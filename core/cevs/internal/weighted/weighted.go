// Package weighted defines the problem that the stages of the CEVS solver work
// on, and is the one place that knows what anything costs.
//
// A vertex may stand for a critical clique. Where all edges weigh the same and
// members are free, some optimal cover keeps every critical clique together: give
// all its vertices the clusters of the one that pays least (Abu-Khzam, Egan,
// Gaspers, Shaw and Shaw, "Cluster Editing with Vertex Splitting", ISCO 2018; Guo,
// "A More Effective Linear Kernelization for Cluster Editing", Theoretical
// Computer Science 410, 2009). So an optimum of the weighted problem is an optimum
// of the original, and a bound on the one is a bound on the other.
package weighted

import (
	"math"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A Graph is an instance. What Costs asks of a vertex is multiplied by its
// weight, and what it asks of a pair by both weights. An edge whose cost is
// negative is a pair known to be apart.
type Graph struct {
	*graph.Graph
	// Weight is the number of twins that each vertex stands for. It is 1
	// throughout unless TwinsStayTogether(Costs).
	Weight []int32
	Costs  cost.Model
	// NoSplit confines each vertex to one cluster.
	NoSplit bool
}

// A Solution is a family of clusters, each of two or more vertices, and its cost.
type Solution struct {
	Clusters cover.Family
	Cost     int
}

// TwinsStayTogether reports whether critical cliques may be contracted.
func TwinsStayTogether(costs cost.Model) bool { return costs.Weights == nil && costs.Member == 0 }

// EdgeCost returns what a cover saves by putting u and v, the ends of the edge
// with the given index, in one cluster.
func (g Graph) EdgeCost(edge int, u, v int32) int {
	return g.Costs.Weight(edge) * int(g.Weight[u]) * int(g.Weight[v])
}

// AddCost returns the cost of putting the non-edge uv in a cluster.
func (g Graph) AddCost(u, v int32) int { return g.Costs.Add * int(g.Weight[u]) * int(g.Weight[v]) }

// PairCost returns what a cover saves by putting any two vertices in one cluster,
// which is negative for a non-edge. It takes O(log n) time.
func (g Graph) PairCost(u, v int32) int {
	if edge := g.EdgeIndex(u, v); edge >= 0 {
		return g.EdgeCost(edge, u, v)
	}
	return -g.AddCost(u, v)
}

// MembershipCost returns what v pays for one more cluster beside so many others.
func (g Graph) MembershipCost(v int32, others int) int {
	return int(g.Weight[v]) * (g.Costs.Member + g.Costs.Split*min(others, 1))
}

// VertexCost returns what v pays for lying in so many clusters.
func (g Graph) VertexCost(v int32, clusters int) int {
	return int(g.Weight[v]) * g.Costs.Memberships(clusters)
}

// Cost returns the cost of a family of clusters. A vertex that is in none of
// them is alone, for free.
func (g Graph) Cost(clusters cover.Family) int {
	total := 0
	met := make([]int32, g.Order())
	for v, own := range clusters.Memberships(g.Order()) {
		total += g.costAt(int32(v), own, clusters, met)
	}
	return total
}

// costAt returns the part of the cost that falls to v, whose clusters are own: its
// memberships, and its pairs with greater vertices. It sets met[u] to v+1 for each
// such u that shares a cluster with v.
func (g Graph) costAt(v int32, own []int32, clusters cover.Family, met []int32) int {
	total := g.VertexCost(v, len(own))
	for _, c := range own {
		for _, u := range clusters[c] {
			if u > v && met[u] != v+1 {
				met[u] = v + 1
				total += g.AddCost(u, v)
			}
		}
	}
	above, first := g.Above(v)
	for i, u := range above {
		saving := g.EdgeCost(first+i, u, v)
		if met[u] == v+1 {
			total += max(0, -saving) - g.AddCost(u, v)
		} else {
			total += max(0, saving)
		}
	}
	return total
}

// Grain returns a number that divides the cost of every cover in which isolated
// vertices are alone.
func (g Graph) Grain() int {
	twins := 0
	for v, weight := range g.Weight {
		if twins != 1 && g.Degree(int32(v)) > 0 {
			twins = gcd(twins, int(weight))
		}
	}
	pairs := g.Costs.Add
	for edge := 0; edge < g.Size() && pairs != 1; edge++ {
		pairs = gcd(pairs, g.Costs.Weight(edge))
	}
	grain := gcd(twins*twins*pairs, twins*g.Costs.Member)
	if !g.NoSplit {
		grain = gcd(grain, twins*g.Costs.Split)
	}
	return max(grain, 1)
}

// RoundUp returns the least cost from value up that a cover can have, given the grain.
func RoundUp(value float64, grain int) int {
	if !(value > 0) {
		return 0
	}
	return (int(math.Ceil(value)) + grain - 1) / grain * grain
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Scale returns the mean of the positive edge weights, or 1 if there are none.
// The heuristics measure their temperatures and tolerances in it.
func (g Graph) Scale() float64 {
	if g.Costs.Weights == nil {
		return float64(max(g.Costs.Delete, 1))
	}
	sum, count := 0, 0
	for _, weight := range g.Costs.Weights {
		if weight > 0 {
			sum += weight
			count++
		}
	}
	return float64(max(sum, 1)) / float64(max(count, 1))
}

// Induced returns the instance on some distinct vertices. Its vertex i is vertices[i].
func (g Graph) Induced(vertices []int32, threads int) Graph {
	return g.On(g.InducedWithThreads(vertices, threads), vertices)
}

// On returns the instance on a subgraph, whose vertex i is vertices[i].
func (g Graph) On(subgraph *graph.Graph, vertices []int32) Graph {
	part := Graph{Graph: subgraph, Weight: make([]int32, len(vertices)), Costs: g.Costs, NoSplit: g.NoSplit}
	for i, v := range vertices {
		part.Weight[i] = g.Weight[v]
	}
	if g.Costs.Weights != nil {
		part.Costs.Weights = make([]int, part.Size())
		for i, e := range part.Edges() {
			part.Costs.Weights[i] = g.Costs.Weights[g.EdgeIndex(vertices[e.U], vertices[e.V])]
		}
	}
	return part
}

// Components returns the components of the edges of positive cost. Some optimal
// cover has no cluster that spans two of them.
func (g Graph) Components(threads int) [][]int32 {
	if g.Costs.Weights == nil && g.Costs.Delete > 0 {
		return g.Graph.Components()
	}
	var attracting []graph.Edge
	for i, e := range g.Edges() {
		if g.Costs.Weight(i) > 0 {
			attracting = append(attracting, e)
		}
	}
	return graph.NewWithThreads(g.Order(), attracting, threads).Components()
}

// ArcWeights returns, for each vertex, the weights in Costs of the edges to its
// neighbours, in their order. It returns nil if all edges weigh the same.
func (g Graph) ArcWeights() [][]int {
	if g.Costs.Weights == nil {
		return nil
	}
	flat := make([]int, 2*g.Size())
	lists := make([][]int, g.Order())
	for v := range lists {
		degree := g.Degree(int32(v))
		lists[v] = flat[:0:degree]
		flat = flat[degree:]
	}
	for i, e := range g.Edges() {
		lists[e.U] = append(lists[e.U], g.Costs.Weights[i])
		lists[e.V] = append(lists[e.V], g.Costs.Weights[i])
	}
	return lists
}
