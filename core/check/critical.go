package check

import "slices"

// leaders returns, for each vertex, the first with the same closed neighbourhood.
// That is the vertex itself or a neighbour. A checksum spares most comparisons, and
// decides none.
func (c *Checker) leaders() []int32 {
	leader := make([]int32, c.g.Order())
	checksum := make([]uint32, c.g.Order())
	for v := range int32(len(leader)) {
		checksum[v] = scatter(v)
		for _, w := range c.g.Neighbors(v) {
			checksum[v] += scatter(w)
		}
		leader[v] = v
		for _, u := range c.g.Neighbors(v) {
			if u < v && checksum[u] == checksum[v] && c.twins(u, v) {
				leader[v] = u
				break
			}
		}
	}
	return leader
}

// scatter maps a vertex to a number that looks random.
func scatter(v int32) uint32 {
	x := uint64(v+1) * 0x9e3779b97f4a7c15
	return uint32((x ^ x>>32) * 0x9e3779b97f4a7c15 >> 32)
}

// twins reports whether the adjacent vertices u and v have the same other neighbours.
func (c *Checker) twins(u, v int32) bool {
	return c.g.Degree(u) == c.g.Degree(v) &&
		!slices.ContainsFunc(c.g.Neighbors(u), func(w int32) bool { return w != v && !c.g.HasEdge(v, w) })
}

// classes returns the critical cliques whose leaders are wanted, in order.
func classes(leader []int32, wanted func(leader int32) bool) (classes [][]int32) {
	index := make([]int32, len(leader))
	for v, first := range leader {
		if !wanted(first) {
			continue
		}
		if first == int32(v) {
			index[v] = int32(len(classes))
			classes = append(classes, nil)
		}
		classes[index[first]] = append(classes[index[first]], int32(v))
	}
	return classes
}

// Critical requires the sets to be the critical cliques: the classes of vertices
// with equal closed neighbourhoods.
func (c *Checker) Critical() {
	c.CoverVertices()
	c.Disjoint()
	class := c.leaders()
	for _, members := range classes(class, func(int32) bool { return true }) {
		for _, v := range members {
			if v != members[0] && !c.together(members[0], v) {
				c.Faultf("%s and %s have the same closed neighbourhood but share no set", c.name(members[0]), c.name(v))
			}
		}
	}
	for i, set := range c.sets {
		for _, v := range set {
			if class[v] != class[set[0]] {
				c.Faultf("set %d holds %s and %s, whose closed neighbourhoods differ", i+1, c.name(set[0]), c.name(v))
			}
		}
	}
}

// Cut returns the critical cliques of which some set holds a part but not all.
func (c *Checker) Cut() [][]int32 {
	leader := c.leaders()
	cut := make([]bool, len(leader))
	for v, first := range leader {
		cut[first] = cut[first] || !slices.Equal(c.holds[v], c.holds[first])
	}
	return classes(leader, func(first int32) bool { return cut[first] })
}

// Simplicial reports whether the neighbours of v form a clique, which makes its
// critical clique reducible.
func (c *Checker) Simplicial(v int32) bool {
	neighbors := c.g.Neighbors(v)
	for i, u := range neighbors {
		for _, w := range neighbors[i+1:] {
			if !c.g.HasEdge(u, w) {
				return false
			}
		}
	}
	return true
}
