package greedy

import (
	"context"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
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
	return prune(in, cliques, schedule.NewWatch(context.Background()))
}

// prune leaves the remaining cliques as they are once the watch is over.
func prune(in *instance.Instance, cliques cover.Family, watch *schedule.Watch) cover.Family {
	count := newCounts(in)
	for _, clique := range cliques {
		if watch.After(pairSteps(in, clique)) {
			return cliques
		}
		for pair := range in.Pairs(clique) {
			count[pair.Edge]++
		}
	}
	return count.prune(in, cliques, watch)
}

// pairSteps estimates the work of finding the edges of a clique.
func pairSteps(in *instance.Instance, clique []int32) int {
	return len(clique) * (20 + in.Degree(clique[0]))
}

func (count counts) prune(in *instance.Instance, cliques cover.Family, watch *schedule.Watch) cover.Family {
	var needed []bool
	var pairs []instance.Pair
	kept := cliques[:0]
	for k, clique := range cliques {
		if watch.After(pairSteps(in, clique)) {
			return append(kept, cliques[k:]...)
		}
		needed = append(needed[:0], make([]bool, len(clique))...)
		pairs = pairs[:0]
		for pair := range in.Pairs(clique) {
			if count[pair.Edge] == 1 {
				needed[pair.I] = true
				needed[pair.J] = true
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
