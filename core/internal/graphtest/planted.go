package graphtest

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
)

// Planted returns a graph of roughly m edges and the groups that it was made from.
// They have 15 to 60 members, chosen at random, and one vertex in five is in two.
// A member has about 11 neighbours in its group, and a quarter of all edges join
// random vertices.
func Planted(m int, seed uint64) (*graph.Graph, cover.Family) {
	const smallest, largest, degree = 15, 60, 11
	random := rng.New(seed, 0)
	n := max(m/9, largest)
	places := make([]int32, n+n/5)
	for i := range places {
		places[i] = int32(i % n)
	}
	rng.Shuffle(&random, places)
	var groups cover.Family
	var edges []graph.Edge
	for len(places) >= smallest {
		size := min(smallest+random.Intn(largest-smallest+1), len(places))
		group := slices.Compact(slices.Sorted(slices.Values(places[:size])))
		places = places[size:]
		groups = append(groups, group)
		for i, v := range group {
			for _, u := range group[:i] {
				if random.Intn(len(group)-1) < degree {
					edges = append(edges, graph.Edge{U: u, V: v})
				}
			}
		}
	}
	for range len(edges) / 3 {
		edges = append(edges, graph.Edge{U: int32(random.Intn(n)), V: int32(random.Intn(n))})
	}
	return graph.New(n, edges), groups
}
