package local

import (
	"fmt"
	"slices"

	"example.com/cleave/core/graph"
)

// checkConsistency recomputes what the moves keep up to date, and returns the first
// difference. It is for tests: the time is quadratic in the size of each star.
func (s *Search) checkConsistency() error {
	if err := s.checkPositions(); err != nil {
		return err
	}
	return s.checkStars()
}

// checkPositions compares the leaves, the holders and the positions with each other.
func (s *state) checkPositions() error {
	for c := range int32(s.g.Order()) {
		var leaves, holders int
		for _, x := range s.g.Neighbors(c) {
			want := position{int32(slices.Index(s.leaves[c], x) + 1), int32(slices.Index(s.holders[x], c) + 1)}
			if got := *s.position(c, x); got != want || (want.leaf == 0) != (want.holder == 0) {
				return fmt.Errorf("the position of %d at %d is %v, and the lists give %v", x, c, got, want)
			}
			leaves += min(int(want.leaf), 1)
			holders += min(int(s.position(x, c).holder), 1)
		}
		if leaves != len(s.leaves[c]) || holders != len(s.holders[c]) {
			return fmt.Errorf("the leaves %v or holders %v of %d are not distinct neighbours", s.leaves[c], s.holders[c], c)
		}
	}
	return nil
}

// checkStars holds the stars, even those of one leaf, to the definition of a packing.
func (s *Search) checkStars() error {
	used := map[graph.Edge]bool{}
	value := 0
	for c, leaves := range s.leaves {
		if len(leaves) > s.maxLeaves {
			return fmt.Errorf("the star at %d has %d leaves", c, len(leaves))
		}
		value += worth(len(leaves))
		star := append([]int32{int32(c)}, leaves...)
		for i, v := range star {
			for j, u := range star[:i] {
				pair := graph.Edge{U: min(u, v), V: max(u, v)}
				if used[pair] || s.g.HasEdge(u, v) != (j == 0) {
					return fmt.Errorf("the star %v cannot have the pair %v", star, pair)
				}
				used[pair] = true
			}
		}
	}
	if value != s.value {
		return fmt.Errorf("the value is %d, and is counted as %d", value, s.value)
	}
	return nil
}

// checkFocus compares the focus with its star. It holds from focusOn until the
// packing is changed other than by tryInsert.
func (s *Search) checkFocus() error {
	leaves := s.leaves[s.centre]
	for v := range int32(s.g.Order()) {
		isLeaf := slices.Contains(leaves, v)
		isHeavy := slices.Contains(s.heavy, v)
		if isLeaf != (s.isLeaf[v] == s.stamp) || isHeavy && !isLeaf {
			return fmt.Errorf("the focus is wrong about whether %d is a leaf at %d", v, s.centre)
		}
		if v != s.centre && (!isLeaf || isHeavy) {
			continue
		}
		for _, holder := range s.holders[v] {
			if holder != s.centre && s.meets[holder] != (meeting{s.stamp, v}) {
				return fmt.Errorf("the focus misses that the stars at %d and %d meet in %d", s.centre, holder, v)
			}
		}
	}
	return nil
}
