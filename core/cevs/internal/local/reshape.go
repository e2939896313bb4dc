package local

import "slices"

// The moves in this file change whole clusters, which single vertices could do
// only by way of much dearer covers. Each starts from a vertex v, and adds the
// vertices that it disturbs to those that move, for annealing to tidy up.

// dissolve removes a cluster of v.
func (s *Search) dissolve(v int32) {
	if c := s.pickCluster(v); c != none {
		s.remove(c)
	}
}

// merge unites a cluster of v with a cluster of a neighbour.
func (s *Search) merge(v int32) {
	a, b := s.pickCluster(v), s.pickCluster(s.pick(s.g.Neighbors(v)))
	if a != none && b != none && a != b {
		s.unite(a, b)
	}
}

func (s *Search) unite(a, b int32) {
	union := slices.Concat(s.members[a], s.members[b])
	slices.Sort(union)
	s.remove(a)
	s.remove(b)
	s.insert(slices.Compact(union))
}

// divide replaces a cluster of v by two that may overlap: one around v, and one
// around a member that is not adjacent to v.
func (s *Search) divide(v int32) {
	c := s.pickCluster(v)
	if c == none {
		return
	}
	whole := slices.Clone(s.members[c])
	u := s.pick(slices.DeleteFunc(slices.Clone(whole), func(u int32) bool { return s.near(u, v) }))
	if u == none {
		return
	}
	s.remove(c)
	for _, centre := range []int32{v, u} {
		s.insert(slices.DeleteFunc(slices.Clone(whole), func(x int32) bool { return !s.near(x, centre) }))
	}
}

// sow makes a cluster of v, a neighbour and their common neighbours.
func (s *Search) sow(v int32) {
	u := s.pick(s.g.Neighbors(v))
	set := []int32{v}
	for _, x := range s.g.Neighbors(v) {
		if s.near(x, u) {
			set = append(set, x)
		}
	}
	s.insert(set)
}

// rebuild removes all the clusters of v, for annealing to grow others.
func (s *Search) rebuild(v int32) {
	for range min(len(s.clusters[v]), mostRebuilt) {
		s.dissolve(v)
	}
}

// near reports whether u and v are equal or adjacent.
func (s *Search) near(u, v int32) bool {
	s.steps += 20
	return u == v || s.g.HasEdge(u, v)
}

// pickCluster returns a random cluster of v, or none if it has none or that one is frozen.
func (s *Search) pickCluster(v int32) int32 {
	if c := s.pick(s.clusters[v]); c >= s.frozen {
		return c
	}
	return none
}

// pick returns a random element of list, or none if it is empty.
func (s *Search) pick(list []int32) int32 {
	if len(list) == 0 {
		return none
	}
	return list[s.random.Intn(len(list))]
}

// remove empties cluster c.
func (s *Search) remove(c int32) {
	for _, v := range s.members[c] {
		s.include(v)
	}
	for len(s.members[c]) > 0 {
		v := s.members[c][0]
		s.focus(v)
		s.leave(v, c)
		s.blur(v)
		s.report()
	}
}

// insert adds a cluster. Without splits, its members leave their old ones.
func (s *Search) insert(set []int32) {
	if len(set) < 2 {
		return
	}
	c := int32(none)
	for _, v := range set {
		s.include(v)
		s.focus(v)
		if s.g.NoSplit && len(s.clusters[v]) > 0 {
			s.leave(v, s.clusters[v][0])
		}
		if c == none {
			c = s.open(v)
			s.share(c, 1)
		} else {
			s.join(v, c)
		}
		s.blur(v)
		s.report()
	}
}
