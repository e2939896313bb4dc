package greedy

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Repair makes a cover of any increasing sets. It divides those that are not
// cliques, covers the open edges that are left, and prunes. So a cover comes back
// no dearer, even if the watch is over. The result shares no memory with sets.
func Repair(in *instance.Instance, sets cover.Family, watch *schedule.Watch) cover.Family {
	cliques := divide(in, sets)
	if rest := in.Without(cliques); slices.Contains(rest.Open, true) {
		cliques = append(Cover(rest, watch), cliques...)
	}
	return Prune(in, cliques)
}

// divide partitions each set into cliques. From the highest degree down, a member
// joins the largest part so far to all of which it is adjacent.
func divide(in *instance.Instance, sets cover.Family) (cliques cover.Family) {
	var store arena.Arena
	partOf := slices.Repeat([]int32{-1}, in.Order())
	var parts cover.Family
	var adjacent []int // by part: its members that are adjacent to the present one
	for _, set := range sets {
		parts = parts[:0]
		adjacent = append(adjacent[:0], make([]int, len(set))...)
		for _, v := range slices.Backward(set) {
			above, _ := in.Above(v)
			best := int32(-1)
			for _, u := range above {
				k := partOf[u]
				if k < 0 {
					continue
				}
				adjacent[k]++
				if adjacent[k] == len(parts[k]) && (best < 0 || len(parts[k]) > len(parts[best])) {
					best = k
				}
			}
			for _, u := range above {
				if k := partOf[u]; k >= 0 {
					adjacent[k] = 0
				}
			}
			if best < 0 {
				best = int32(len(parts))
				parts = append(parts, nil)
			}
			parts[best] = append(parts[best], v)
			partOf[v] = best
		}
		for _, v := range set {
			partOf[v] = -1
		}
		for _, part := range parts {
			if len(part) > 1 {
				slices.Reverse(part)
				cliques = append(cliques, store.Keep(part))
			}
		}
	}
	return cliques
}
