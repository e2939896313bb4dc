// Package oriented serves the greedy stages and the clique searches, which number
// a graph so that each edge points from its end of lower degree to the other.
// A vertex then has O(√m) neighbours above it, and every clique lies among those
// of its least member, its root.
//
// See N. Chiba and T. Nishizeki, "Arboricity and Subgraph Listing Algorithms",
// SIAM Journal on Computing 14(1), 1985.
package oriented

import "example.com/cleave/core/graph"

// cachedOrder is the number of vertices up to which a graph stays in the cache in any order.
const cachedOrder = 1 << 16

// Order returns the vertices so that, along each edge, the end of lower degree
// comes first. In a large graph, neighbours also tend to lie close together.
func Order(g *graph.Graph) []int32 {
	if g.Order() > cachedOrder {
		return byTour(g)
	}
	return ByDegree(g)
}

// ByDegree returns the vertices in order of degree, and then of number.
func ByDegree(g *graph.Graph) []int32 {
	n := int32(g.Order())
	below := make([]int32, n+1)
	for v := range n {
		below[g.Degree(v)+1]++
	}
	for d := range n {
		below[d+1] += below[d]
	}
	order := make([]int32, n)
	for v := range n {
		order[below[g.Degree(v)]] = v
		below[g.Degree(v)]++
	}
	return order
}

// byTour returns an order that agrees with ByDegree on every edge, and in which
// neighbours tend to lie close together. It walks the graph depth first, and
// takes a vertex once it has taken its lower neighbours.
func byTour(g *graph.Graph) []int32 {
	const met, begun, taken = 1, 2, 3
	state := make([]uint8, g.Order())
	order := make([]int32, 0, g.Order())
	var later, waiting []int32
	for start := range int32(g.Order()) {
		for later = append(later, start); len(later) > 0; {
			waiting = append(waiting, later[len(later)-1])
			later = later[:len(later)-1]
			for len(waiting) > 0 {
				v := waiting[len(waiting)-1]
				if state[v] >= begun {
					waiting = waiting[:len(waiting)-1]
					if state[v] == begun {
						state[v] = taken
						order = append(order, v)
					}
					continue
				}
				state[v] = begun
				degree := g.Degree(v)
				for _, w := range g.Neighbors(v) {
					if state[w] >= begun {
						continue
					}
					if d := g.Degree(w); d < degree || d == degree && w < v {
						waiting = append(waiting, w)
					} else if state[w] != met {
						state[w] = met
						later = append(later, w)
					}
				}
			}
		}
	}
	return order
}
