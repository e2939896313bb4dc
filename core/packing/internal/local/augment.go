package local

import (
	"slices"

	"example.com/cleave/core/internal/schedule"
)

// Packing paths is close to a matching problem: edges are paired at centres. So
// a gain often takes a long alternating chain from one unused edge to another,
// which annealing seldom stumbles on and a depth-first search finds at once.
// These are ejection chains (Glover, "Ejection Chains, Reference Structures and
// Alternating Path Methods for Traveling Salesman Problems", Discrete Applied
// Mathematics 65, 1996). The search alternates between two states: place holds an
// edge that needs a centre, and complete a centre that needs a second edge.

// A chain is one pass of that search. It changes the packing as it goes, and
// undoes what leads nowhere, so every step is tested against the real packing.
type chain struct {
	*Search
	meter  *schedule.Meter
	tabu   []bool  // for each arc, whether its centre has taken that leaf in this pass
	visits []uint8 // left for each vertex; none for one that is no centre
}

// augment makes one pass of near-linear time over a packing of paths.
func (s *Search) augment(meter *schedule.Meter) {
	k := chain{s, meter, make([]bool, len(s.positions)), make([]uint8, s.g.Order())}
	for _, c := range s.centres {
		k.visits[c] = mostVisits
		if len(s.leaves[c]) == 1 {
			s.remove(c, s.leaves[c][0])
		}
	}
	first := s.random.Intn(len(s.centres))
	for i := range s.centres {
		c := s.centres[(first+i)%len(s.centres)]
		for _, x := range s.g.Neighbors(c) {
			meter.Spend(40)
			if s.position(c, x).leaf == 0 && s.position(x, c).leaf == 0 {
				k.place(c, x, 0)
			}
		}
	}
}

// arc returns the index of the arc from c to its neighbour x.
func (k *chain) arc(c, x int32) int {
	i, _ := slices.BinarySearch(k.g.Neighbors(c), x)
	return int(k.first[c]) + i
}

// canBeEnds reports whether x and y can be the ends of a path: they are not adjacent,
// nor the ends of another. It says no where finding out would take long.
func (k *chain) canBeEnds(x, y int32) bool {
	if len(k.holders[x]) > len(k.holders[y]) {
		x, y = y, x
	}
	k.meter.Spend(40 + 20*min(len(k.holders[x]), quickScanLimit))
	return x != y && len(k.holders[x]) <= quickScanLimit && !k.g.HasEdge(x, y) && k.holderOf(x, y) < 0
}

// place offers the unused edge cx to the centre c, and reports whether that led to
// a gain. An empty centre starts a path with it; a full one passes another edge on.
func (k *chain) place(c, x int32, depth int) bool {
	if k.visits[c] == 0 || depth == longestChain {
		return false
	}
	arc := k.arc(c, x)
	if len(k.leaves[c]) == 0 {
		if k.tabu[arc] {
			return false
		}
		k.tabu[arc] = true
		k.add(c, x)
		if k.complete(c, depth+1) {
			return true
		}
		k.remove(c, x)
		return false
	}
	ends := [2]int32(k.leaves[c])
	fit := [2]bool{k.canBeEnds(x, ends[1]), k.canBeEnds(x, ends[0])}
	if fit == [2]bool{} || k.tabu[arc] {
		return false
	}
	k.tabu[arc] = true
	for i, y := range ends {
		if !fit[i] {
			continue
		}
		k.remove(c, y)
		k.add(c, x)
		if k.place(y, c, depth+1) {
			return true
		}
		k.remove(c, x)
		k.add(c, y)
	}
	return false
}

// complete seeks a second leaf for c, and reports whether that led to a gain. The
// edge is unused or taken from a neighbour's path. Failing that, c gives up its
// only edge to the other end.
func (k *chain) complete(c int32, depth int) bool {
	if k.visits[c] == 0 || depth == longestChain {
		return false
	}
	k.visits[c]--
	y := k.leaves[c][0]
	around := k.g.Neighbors(c)
	first := k.random.Intn(len(around))
	for i := range around {
		x := around[(first+i)%len(around)]
		if !k.canBeEnds(x, y) {
			continue
		}
		if k.position(x, c).leaf == 0 {
			k.add(c, x)
			return true
		}
		arc := k.arc(c, x)
		if k.tabu[arc] {
			continue
		}
		k.tabu[arc] = true
		k.remove(x, c)
		k.add(c, x)
		if k.complete(x, depth+1) {
			return true
		}
		k.remove(c, x)
		k.add(x, c)
	}
	k.remove(c, y)
	if k.place(y, c, depth+1) {
		return true
	}
	k.add(c, y)
	return false
}
