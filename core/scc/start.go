package scc

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
)

// contract puts starts in terms of critical cliques, and drops what is no vertex.
// Each class gets the sets of its member that is in the fewest, if any is in one,
// so a valid cover stays valid and costs no more.
func contract(starts []cover.Family, classes critical.Partition) (contracted []cover.Family) {
	for _, start := range starts {
		valency := make([]int32, len(classes.Class))
		sets := rewrite(start, func(members []int32, v int32) []int32 {
			if v < 0 || int(v) >= len(valency) {
				return members
			}
			return append(members, v)
		})
		for _, set := range sets {
			for _, v := range set {
				valency[v]++
			}
		}
		leader := make([]int32, len(classes.Members))
		for class, members := range classes.Members {
			leader[class] = members[0]
			for _, v := range members {
				if least := valency[leader[class]]; least == 0 || valency[v] > 0 && valency[v] < least {
					leader[class] = v
				}
			}
		}
		contracted = append(contracted, rewrite(sets, func(members []int32, v int32) []int32 {
			if class := classes.Class[v]; leader[class] == v {
				return append(members, class)
			}
			return members
		}))
	}
	return contracted
}

// renumber gives starts the numbers of an instance, and adds the extra vertices to each set.
func renumber(starts []cover.Family, rank []int32, extra ...int32) (renumbered []cover.Family) {
	for _, start := range starts {
		renumbered = append(renumbered, rewrite(start, func(members []int32, v int32) []int32 {
			return append(append(members, rank[v]), extra...)
		}))
	}
	return renumbered
}

// rewrite returns increasing sets of what the members append, with no repeats.
func rewrite(sets cover.Family, appendImage func(members []int32, v int32) []int32) cover.Family {
	var store arena.Arena
	var members []int32
	images := make(cover.Family, len(sets))
	for i, set := range sets {
		members = members[:0]
		for _, v := range set {
			members = appendImage(members, v)
		}
		slices.Sort(members)
		images[i] = store.Keep(slices.Compact(members))
	}
	return images
}

// combine repairs the starts of an instance and crosses them. It returns nil if there are none.
//
// The reductions lose nothing of a valid start: for each clique that they force,
// it has cliques of at least that cost which now cover no open edge.
func combine(in *instance.Instance, starts []cover.Family, watch *schedule.Watch) (best cover.Family) {
	for i, start := range starts {
		repaired := greedy.Repair(in, start, watch)
		if i == 0 {
			best = repaired
		} else {
			best = greedy.Cross(in, repaired, best)
		}
	}
	return best
}
