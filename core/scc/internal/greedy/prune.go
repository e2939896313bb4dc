package greedy

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/scc/internal/instance"
)

// counts gives, by edge, the number of cliques that hold it. An edge that is not
// open starts so high that it never matters.
type counts []int32

func newCounts(in *instance.Instance) counts {
	count := make(counts, in.Size())
	for e, open := range in.Open {
		if !open {
			count[e] = 1 << 30
		}
	}
	return count
}

// Prune removes, in place, each member whose open edges in its clique are all
// covered by other cliques, and then the cliques that are left with no edge.
// Each clique must be increasing.
func Prune(in *instance.Instance, cliques cover.Family) cover.Family {
	count := newCounts(in)
	for _, clique := range cliques {
		for pair := range in.Pairs(clique) {
			count[pair.Edge]++
		}
	}
	return count.prune(in, cliques)
}

func (count counts) prune(in *instance.Instance, cliques cover.Family) cover.Family {
	var needed []bool
	var pairs []instance.Pair
	kept := cliques[:0]
	for k, clique := range cliques {
		if k%instance.Batch == 0 {
			instance.Warm(in, cliques[k:min(k+instance.Batch, len(cliques))], count)
		}
		needed = append(needed[:0], make([]bool, len(clique))...)
		pairs = pairs[:0]
		for pair := range in.Pairs(clique) {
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
