package pricing

import (
	"slices"

	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/scc/internal/instance"
)

// maximal is List where members are free, so that maximal cliques suffice. It
// is the search of Bron and Kerbosch, with a pivot, in the star of each root.
func (l *lister) maximal() bool {
	star := instance.NewStar(l.in)
	var sets bitset.Matrix
	var neighbors, clique []int32
	var extend func(depth int) bool
	extend = func(depth int) bool {
		candidates, excluded, branches := sets.Row(3*depth), sets.Row(3*depth+1), sets.Row(3*depth+2)
		branches.Or(candidates, excluded)
		pivot, most := -1, -1
		for u := range branches.All() {
			if count := candidates.Common(star.Adjacent.Row(u)); count > most {
				pivot, most = u, count
			}
		}
		l.meter.Spend(30 + 3*branches.Count()*len(branches))
		if pivot < 0 {
			l.keepTrimmed(clique)
			return l.room >= 0
		}
		branches.AndNot(candidates, star.Adjacent.Row(pivot))
		for u := range branches.All() {
			sets.Row(3*depth+3).And(candidates, star.Adjacent.Row(u))
			sets.Row(3*depth+4).And(excluded, star.Adjacent.Row(u))
			clique = append(clique[:depth+1], neighbors[u])
			if l.meter.Spent() > l.limit || !extend(depth+1) {
				return false
			}
			candidates.Remove(u)
			excluded.Add(u)
		}
		return true
	}
	for root := range int32(l.in.Order()) {
		above, _ := l.in.Above(root)
		if len(above) == 0 {
			continue
		}
		// Leaving out vertices below the root only lists some cliques needlessly.
		neighbors = append(neighbors[:0], above...)
		for _, u := range l.in.Neighbors(root) {
			if u < root && len(neighbors) < instance.LargestStar {
				neighbors = append(neighbors, u)
			}
		}
		l.meter.Spend(star.Load(neighbors))
		sets.Reset(3*len(above)+3, len(neighbors))
		sets.Row(0).Fill(len(above))
		sets.Row(1).Fill(len(neighbors))
		sets.Row(1).Xor(sets.Row(0))
		if clique = append(clique[:0], root); !extend(0) {
			return false
		}
	}
	return true
}

// keepTrimmed keeps the members that have an open edge in a clique, if their
// reduced cost is small enough.
func (l *lister) keepTrimmed(clique []int32) {
	sorted := slices.Sorted(slices.Values(clique))
	useful := make([]bool, len(sorted))
	reduced := float64(l.in.Charge)
	for pair := range l.in.OpenPairs(sorted) {
		useful[pair.I], useful[pair.J] = true, true
		reduced -= l.prices.Edge[pair.Edge]
	}
	l.meter.Spend(100 + 3*len(sorted)*len(sorted))
	l.clique = l.clique[:0]
	for i, v := range sorted {
		if useful[i] {
			l.clique = append(l.clique, v)
			reduced -= l.prices.Vertex[v]
		}
	}
	if len(l.clique) > 0 && reduced <= l.gap {
		l.keep(l.clique)
	}
}
