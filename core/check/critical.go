package check

import "slices"

// classes groups the vertices by their closed neighbourhoods, spelt out in full.
func (c *Checker) classes() (classes [][]int32) {
	index := map[string]int{}
	var closed []int32
	for v := range int32(c.g.Order()) {
		at, _ := slices.BinarySearch(c.g.Neighbors(v), v)
		closed = slices.Insert(append(closed[:0], c.g.Neighbors(v)...), at, v)
		key := listKey(closed)
		if i, ok := index[key]; ok {
			classes[i] = append(classes[i], v)
		} else {
			index[key] = len(classes)
			classes = append(classes, []int32{v})
		}
	}
	return classes
}

// Critical requires the sets to be the critical cliques: the classes of vertices
// with equal closed neighbourhoods.
func (c *Checker) Critical() {
	c.CoverVertices()
	c.Disjoint()
	class := make([]int, c.g.Order())
	for i, members := range c.classes() {
		for _, v := range members {
			class[v] = i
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
	return slices.DeleteFunc(c.classes(), func(class []int32) bool {
		return !slices.ContainsFunc(class, func(v int32) bool { return !slices.Equal(c.holds[v], c.holds[class[0]]) })
	})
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
