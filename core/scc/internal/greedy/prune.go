package greedy

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/scc/internal/instance"
)

// Prune removes, in place, each member whose open edges in its clique are all
// covered by other cliques, and then the cliques that are left with no edge.
// Each clique must be increasing.
func Prune(in *instance.Instance, cliques cover.Family) cover.Family {
	count := make([]int32, in.Size())
	for _, clique := range cliques {
		for pair := range in.OpenPairs(clique) {
			count[pair.Edge]++
		}
	}
	var needed []bool
	var pairs []instance.Pair
	kept := cliques[:0]
	for _, clique := range cliques {
		needed = append(needed[:0], make([]bool, len(clique))...)
		pairs = pairs[:0]
		for pair := range in.OpenPairs(clique) {
			if count[pair.Edge] == 1 {
				needed[pair.I], needed[pair.J] = true, true
			} else {
				pairs = append(pairs, pair)
			}
		}
		if slices.Contains(needed, false) {
			for _, pair := range pairs {
				if !needed[pair.I] || !needed[pair.J] {
					count[pair.Edge]--
				}
			}
			members := clique[:0]
			for i, v := range clique {
				if needed[i] {
					members = append(members, v)
				}
			}
			clique = members
		}
		if len(clique) > 0 {
			kept = append(kept, clique)
		}
	}
	return kept
}
