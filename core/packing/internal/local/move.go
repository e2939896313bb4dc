package local

import "slices"

// The only move gives the star in focus a new leaf and evicts whatever is in
// the way: leaves adjacent to it, and one end of each pair it would use again.

// A focus indexes one star, so that a move there costs about the degree of the
// smaller of the vertices concerned.
type focus struct {
	centre int32
	stamp  int
	isLeaf []int     // equals stamp at the leaves
	meets  []meeting // for other centres, where their stars meet this one
	heavy  []int32   // the leaves whose holders are too many to enter in meets
}

// A meeting is the one vertex that two stars share, if its stamp is current.
type meeting struct {
	stamp  int
	vertex int32
}

// An eviction takes a leaf from the star at a centre.
type eviction struct{ centre, leaf int32 }

// A conflict is a leaf in focus that shares the star at holder with the newcomer.
type conflict struct{ holder, leaf int32 }

func (s *Search) focusOn(c int32) {
	s.centre = c
	s.heavy = s.heavy[:0]
	s.stamp++
	s.enter(c)
	for _, y := range s.leaves[c] {
		s.index(y)
	}
}

func (s *Search) isHeavy(x int32) bool { return len(s.holders[x]) > heavyRatio*s.g.Degree(s.centre) }

// index enters a leaf in the focus.
func (s *Search) index(y int32) {
	s.isLeaf[y] = s.stamp
	if s.isHeavy(y) {
		s.heavy = append(s.heavy, y)
	} else {
		s.enter(y)
	}
}

func (s *Search) enter(v int32) {
	s.steps += 10 + 2*len(s.holders[v])
	for _, holder := range s.holders[v] {
		s.meets[holder] = meeting{s.stamp, v}
	}
}

// tryInsert makes x a leaf of the star in focus, unless that loses more than slack.
//
// It first lists the evictions, and charges each to the slack: the centre from the
// star at x, a random leaf if the star is full, the leaves adjacent to x, and for
// each conflict one of the three memberships that cause it. The packing changes
// only once the slack has paid for them all.
func (s *Search) tryInsert(x int32, slack int) {
	c := s.centre
	s.steps += 30
	s.evictions = s.evictions[:0]
	s.conflicts = s.conflicts[:0]
	if s.meets[x] == (meeting{s.stamp, c}) {
		s.evictions = append(s.evictions, eviction{x, c})
		slack -= min(worth(len(s.leaves[x])), 1)
	}
	size := len(s.leaves[c])
	displaced := int32(-1)
	if size == s.maxLeaves {
		displaced = s.leaves[c][s.random.Intn(size)]
		s.evictions = append(s.evictions, eviction{c, displaced})
		slack--
	}
	// Every further eviction loses 1. A first leaf gains nothing, any other 1.
	slack += min(size, 1)
	if slack < 0 {
		return
	}
	before := len(s.evictions)
	s.evictNeighbours(x, displaced, before+slack)
	slack -= len(s.evictions) - before
	if slack < 0 {
		return
	}
	affordable := s.findConflicts(x, displaced, slack)
	if !affordable {
		return
	}
	for _, k := range s.conflicts {
		ways := [...]eviction{{c, k.leaf}, {k.holder, k.leaf}, {k.holder, x}}
		s.evictions = append(s.evictions, ways[s.random.Intn(len(ways))])
	}
	for _, e := range s.evictions {
		s.evict(e)
	}
	s.steps += 60 * (len(s.evictions) + 1)
	s.add(c, x)
	s.index(x)
}

// evictNeighbours lists for eviction the leaves in focus, displaced aside, that
// are adjacent to x. It stops once there are more than limit evictions.
func (s *Search) evictNeighbours(x, displaced int32, limit int) {
	around := s.g.Neighbors(x)
	leaves := s.leaves[s.centre]
	if len(around) <= scanRatio*len(leaves) {
		s.steps += len(around)
		for _, y := range around {
			if s.isLeaf[y] == s.stamp && y != displaced {
				s.evictions = append(s.evictions, eviction{s.centre, y})
				if len(s.evictions) > limit {
					return
				}
			}
		}
		return
	}
	for _, y := range leaves {
		s.steps += 20
		if _, adjacent := slices.BinarySearch(around, y); adjacent && y != displaced {
			s.evictions = append(s.evictions, eviction{s.centre, y})
			if len(s.evictions) > limit {
				return
			}
		}
	}
}

// findConflicts lists the conflicts of x, other than with displaced. It fails if
// there are more than limit, or if finding them would take too long.
//
// The focus knows where other stars meet this one, so one scan of the holders of x
// finds most conflicts. The leaves that are not indexed, or all of them if x has
// too many holders to scan, are tested pair by pair from the end with fewer.
func (s *Search) findConflicts(x, displaced int32, limit int) bool {
	unindexed := s.leaves[s.centre]
	if !s.isHeavy(x) {
		unindexed = s.heavy
		s.steps += 2 * len(s.holders[x])
		for _, holder := range s.holders[x] {
			m := s.meets[holder]
			if m.stamp == s.stamp && s.isLeaf[m.vertex] == s.stamp && m.vertex != displaced {
				s.conflicts = append(s.conflicts, conflict{holder, m.vertex})
				if len(s.conflicts) > limit {
					return false
				}
			}
		}
	}
	for _, y := range unindexed {
		if y == displaced {
			continue
		}
		few, many := x, y
		if len(s.holders[few]) > len(s.holders[many]) {
			few, many = many, few
		}
		if len(s.holders[few]) > s.scanLimit {
			return false
		}
		s.steps += 5 + 20*len(s.holders[few])
		if holder := s.holderOf(few, many); holder >= 0 && !slices.Contains(s.conflicts, conflict{holder, y}) {
			s.conflicts = append(s.conflicts, conflict{holder, y})
			if len(s.conflicts) > limit {
				return false
			}
		}
	}
	return true
}

func (s *Search) evict(e eviction) {
	s.remove(e.centre, e.leaf)
	if e.centre == s.centre {
		s.isLeaf[e.leaf] = 0
		s.heavy = slices.DeleteFunc(s.heavy, func(y int32) bool { return y == e.leaf })
	} else if s.meets[e.centre].vertex == e.leaf {
		s.meets[e.centre].stamp = 0
	}
}
