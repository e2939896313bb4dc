package brute

import (
	"slices"

	"example.com/cleave/core/graph"
)

// CVS returns the least number of vertex splits that leave a cluster graph. It
// makes the splits, with no appeal to covers, and suits up to 5 vertices.
func CVS(g *graph.Graph) int { return least(matrixOf(g).splitsWithin) }

// splitsWithin tries every split of the centre of an induced path. Some split
// must part its ends, and splits can be reordered to make that one first.
func (adj matrix) splitsWithin(budget int) bool {
	centre := -1
	centres := 0
	for v := range adj {
		if adj.missingIn(adj[v]) > 0 {
			centre = v
			centres++
		}
	}
	if centres == 0 || centres > budget {
		return centres == 0
	}
	around := adj[centre]
	for kept := range (around & (around - 1)).subsets {
		kept |= around & -around // the copies are alike
		for both := range kept.subsets {
			given := around&^kept | both
			if kept == around || given == around {
				continue // one copy would be the vertex over again
			}
			next := append(slices.Clone(adj), given)
			next[centre] = kept
			for v := range (around &^ kept).each {
				next[v] &^= 1 << centre
			}
			for v := range given.each {
				next[v] |= 1 << len(adj)
			}
			if next.splitsWithin(budget - 1) {
				return true
			}
		}
	}
	return false
}

// CEVS returns the least cost of a cover of the vertices by any sets: non-edges
// in a set, edges in none, and memberships beyond each vertex's first. It suits
// up to 8 vertices.
func CEVS(g *graph.Graph) int {
	adj := matrixOf(g)
	return least(func(budget int) bool { return adj.coverWithin(0, nil, budget) })
}

// coverWithin gives v each choice of the sets so far, and of new ones.
func (adj matrix) coverWithin(v int, sets []set, budget int) bool {
	if v == len(adj) {
		return true
	}
	earlier := adj[v] & (1<<v - 1)
	var join func(from, joined int, partners set) bool
	join = func(from, joined int, partners set) bool {
		// A new set is of use only for an edge to a later vertex.
		for fresh := max(0, 1-joined); fresh <= max((adj[v]>>v).size(), 1-joined); fresh++ {
			left := budget - (joined + fresh - 1) - (partners ^ earlier).size()
			if left < 0 {
				break
			}
			if adj.coverWithin(v+1, slices.Concat(sets, slices.Repeat([]set{1 << v}, fresh)), left) {
				return true
			}
		}
		for i := from; i < len(sets); i++ {
			s := sets[i]
			if joined+((partners|s)&^earlier).size() > budget || i > from && s == sets[i-1] {
				continue
			}
			sets[i] |= 1 << v
			found := join(i+1, joined+1, partners|s)
			sets[i] = s
			if found {
				return true
			}
		}
		return false
	}
	return join(0, 0, 0)
}
