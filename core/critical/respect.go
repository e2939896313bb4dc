package critical

import (
	"math"
	"slices"

	"example.com/cleave/core/cover"
)

// Respect returns a cover that cuts no critical clique and costs no more than
// the given one in Cluster Editing with Vertex Splitting. A vertex in no set
// counts as a set by itself. The result is of classes, for [Partition.Expand].
//
// Class by class, every member takes the sets of the member that costs least
// towards the rest of the graph. Twins see the same graph there, so none pays
// more than it did, and the pairs within the class then cost nothing. The time
// is linear, plus the sizes of the sets of each member of a class that is cut.
func (p Partition) Respect(sets cover.Family) cover.Family {
	r := respecter{
		Partition: p, given: sets, settled: make(cover.Family, len(sets)),
		adjacent: make([]int32, len(p.Members)), seen: make([]int32, len(p.Class)),
	}
	holders := sets.Memberships(len(p.Class))
	var alone cover.Family
	for c := range int32(len(p.Members)) {
		chosen := r.cheapest(c, holders)
		for _, s := range chosen {
			r.settled[s] = append(r.settled[s], c)
		}
		if len(chosen) == 0 {
			alone = append(alone, []int32{c})
		}
	}
	return append(slices.DeleteFunc(r.settled, func(set []int32) bool { return len(set) == 0 }), alone...)
}

// A respecter holds a cover in the middle of Respect. While class c is in hand,
// set s holds the classes settled[s], and those of given[s] in classes from c on.
type respecter struct {
	Partition
	given, settled cover.Family
	adjacent       []int32 // c+1 for the neighbours of the class c in hand
	seen           []int32 // v+1 for the partners of the member v in hand
}

// cheapest returns the sets of the cheapest member of class c.
func (r *respecter) cheapest(c int32, holders [][]int32) []int32 {
	members := r.Members[c]
	best := holders[members[0]]
	if !slices.ContainsFunc(members, func(v int32) bool { return !slices.Equal(holders[v], best) }) {
		return best
	}
	for _, d := range r.Graph.Neighbors(c) {
		r.adjacent[d] = c + 1
	}
	least := math.MaxInt
	for _, v := range members {
		if cost := r.cost(v, holders[v]); cost < least {
			best = holders[v]
			least = cost
		}
	}
	return best
}

// cost returns the splits of v and its edits towards other classes, less the
// number of its neighbours there, which is the same for all its twins.
func (r *respecter) cost(v int32, sets []int32) int {
	c := r.Class[v]
	cost := max(len(sets)-1, 0)
	meet := func(w int32, count int) {
		if r.seen[w] == v+1 {
			return
		}
		r.seen[w] = v + 1
		if r.adjacent[r.Class[w]] == c+1 {
			count = -count
		}
		cost += count
	}
	for _, s := range sets {
		for _, d := range r.settled[s] {
			meet(r.Members[d][0], len(r.Members[d]))
		}
		for _, w := range r.given[s] {
			if r.Class[w] > c {
				meet(w, 1)
			}
		}
	}
	return cost
}
