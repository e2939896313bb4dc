package reduction

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// addUniversal reduces NCC to SCC by adding ℓ = 2m+1 vertices, each adjacent to
// all the old ones and to no other.
//
// The cliques of each added vertex cover the old vertices, at a total size of n
// plus their number. All the old edges together need less than ℓ more, so the
// least total size, divided by ℓ and rounded down, is n plus the least number.
func addUniversal(from Instance) step {
	g := from.Graph
	n := g.Order()
	added := 2*g.Size() + 1
	edges := make([]graph.Edge, 0, g.Size()+n*added)
	for _, e := range g.Edges() {
		edges = append(edges, e)
	}
	for v := range n {
		for u := n; u < n+added; u++ {
			edges = append(edges, graph.Edge{U: int32(v), V: int32(u)})
		}
	}
	return step{
		to:    Instance{SCC, graph.New(n+added, edges), added*(n+from.Budget) + added - 1},
		lift:  func(cliques cover.Family) cover.Family { return lightestLink(cliques, n, added) },
		bound: func(bound int) int { return max(bound/added-n, 0) },
	}
}

// lightestLink takes the cliques of the added vertex whose cliques weigh least,
// and makes of them a partition of the n old vertices.
func lightestLink(cliques cover.Family, n, added int) cover.Family {
	weight := make([]int, added)
	for _, clique := range cliques {
		for _, v := range clique {
			if int(v) >= n {
				weight[int(v)-n] += len(clique)
			}
		}
	}
	lightest := int32(n + slices.Index(weight, slices.Min(weight)))
	parts := cover.Family{}
	placed := make([]bool, n)
	for _, clique := range cliques {
		if !slices.Contains(clique, lightest) {
			continue
		}
		part := slices.DeleteFunc(clique, func(v int32) bool { return v == lightest || placed[v] })
		for _, v := range part {
			placed[v] = true
		}
		if len(part) > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}
