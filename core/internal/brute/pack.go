package brute

import "example.com/cleave/core/graph"

// PathPacking returns the most induced paths on three vertices that share no
// pair of vertices and no centre. It suits up to 8 vertices.
func PathPacking(g *graph.Graph) int { return pack(matrixOf(g), 2) }

// StarPacking returns the greatest value of induced stars that share no pair
// of vertices and no centre, where a star with t leaves is worth t-1. It suits
// up to 8 vertices.
func StarPacking(g *graph.Graph) int { return pack(matrixOf(g), g.Order()) }

// pack tries every star, and none, at each centre in turn.
func pack(adj matrix, maxLeaves int) int {
	type star struct {
		pairs uint64
		value int
	}
	stars := make([][]star, len(adj))
	most := make([]int, len(adj)+1) // that the centres from here on could add
	for v := len(adj) - 1; v >= 0; v-- {
		most[v] = most[v+1]
		for leaves := range adj[v].subsets {
			if t := leaves.size(); 2 <= t && t <= maxLeaves && adj.edgesIn(leaves) == 0 {
				stars[v] = append(stars[v], star{pairs(leaves | 1<<v), t - 1})
				most[v] = max(most[v], most[v+1]+t-1)
			}
		}
	}
	best := 0
	var try func(v int, used uint64, value int)
	try = func(v int, used uint64, value int) {
		best = max(best, value)
		if value+most[v] <= best {
			return
		}
		for _, s := range stars[v] {
			if s.pairs&used == 0 {
				try(v+1, used|s.pairs, value+s.value)
			}
		}
		try(v+1, used, value)
	}
	try(0, 0, 0)
	return best
}
