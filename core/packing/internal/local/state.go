// Package local finds good packings of induced stars by local search: a greedy pass,
// simulated annealing (Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated
// Annealing", Science 220, 1983), and for paths a search for ejection chains.
package local

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A state is a packing in which each vertex is the centre of one star, perhaps
// with too few leaves to be worth anything. The pairs in use are not stored,
// since a star at a hub has too many: two vertices are a used pair when one
// star holds both.
type state struct {
	g         *graph.Graph
	leaves    [][]int32 // of the star at each centre
	holders   [][]int32 // the centres of the stars in which each vertex is a leaf
	first     []int32   // the index in positions of each vertex's first arc
	positions []position
	value     int
}

// A position gives, for the arc from a centre to a neighbour, the neighbour's place
// among the leaves and the centre's among the holders, from 1; or zeros.
type position struct{ leaf, holder int32 }

func newState(g *graph.Graph) state {
	n := g.Order()
	arcs := 2 * g.Size()
	s := state{
		g:         g,
		leaves:    make([][]int32, n),
		holders:   make([][]int32, n),
		first:     make([]int32, n),
		positions: make([]position, arcs),
	}
	leaves, holders := make([]int32, arcs), make([]int32, arcs)
	at := 0
	for v := range int32(n) {
		end := at + g.Degree(v)
		s.first[v] = int32(at)
		s.leaves[v] = leaves[at:at:end]
		s.holders[v] = holders[at:at:end]
		at = end
	}
	return s
}

// worth returns the value of a star with so many leaves.
func worth(leaves int) int { return max(leaves-1, 0) }

// position returns the position of x at the centre c, or nil if they are not adjacent.
func (s *state) position(c, x int32) *position {
	if i, found := slices.BinarySearch(s.g.Neighbors(c), x); found {
		return &s.positions[int(s.first[c])+i]
	}
	return nil
}

func (s *state) add(c, x int32) {
	s.value += min(len(s.leaves[c]), 1)
	s.leaves[c] = append(s.leaves[c], x)
	s.holders[x] = append(s.holders[x], c)
	*s.position(c, x) = position{int32(len(s.leaves[c])), int32(len(s.holders[x]))}
}

func (s *state) remove(c, x int32) {
	at := s.position(c, x)
	moved := pop(&s.leaves[c])
	if moved != x {
		s.leaves[c][at.leaf-1] = moved
		s.position(c, moved).leaf = at.leaf
	}
	moved = pop(&s.holders[x])
	if moved != c {
		s.holders[x][at.holder-1] = moved
		s.position(moved, x).holder = at.holder
	}
	*at = position{}
	s.value -= min(len(s.leaves[c]), 1)
}

func pop(list *[]int32) int32 {
	last := (*list)[len(*list)-1]
	*list = (*list)[:len(*list)-1]
	return last
}

// holderOf returns the centre of the star that has both x and y as leaves, or
// -1. It looks through the holders of x.
func (s *state) holderOf(x, y int32) int32 {
	for _, c := range s.holders[x] {
		if at := s.position(c, y); at != nil && at.leaf != 0 {
			return c
		}
	}
	return -1
}

// Value returns the value of the current packing.
func (s *state) Value() int { return s.value }

// Stars returns a copy of the current packing, each star with its centre first.
func (s *state) Stars() cover.Family {
	var stars cover.Family
	flat := make([]int32, 0, s.value+2*min(s.value, len(s.leaves)))
	for c, leaves := range s.leaves {
		if len(leaves) >= 2 {
			begin := len(flat)
			flat = append(flat, int32(c))
			flat = append(flat, leaves...)
			stars = append(stars, flat[begin:len(flat):len(flat)])
		}
	}
	return stars
}

// Load replaces the current packing by the given one.
func (s *state) Load(stars cover.Family) {
	for v := range s.leaves {
		s.leaves[v] = s.leaves[v][:0]
		s.holders[v] = s.holders[v][:0]
	}
	clear(s.positions)
	s.value = 0
	for _, star := range stars {
		for _, x := range star[1:] {
			s.add(star[0], x)
		}
	}
}
