package check

// Cliques requires every two members of a set to be adjacent.
func (c *Checker) Cliques() {
	if c.couldBeCliques() && c.countEdits().additions == 0 {
		return
	}
	for i, set := range c.sets {
		for at, u := range set {
			for _, v := range set[at+1:] {
				if c.g.HasEdge(u, v) {
					continue
				}
				c.Faultf("set %d is not a clique: %s and %s are not adjacent", i+1, c.name(u), c.name(v))
				if c.More {
					return
				}
			}
		}
	}
}

// couldBeCliques reports whether each member of a set has enough neighbours for that.
// If not, the first faults are found sooner than all are counted.
func (c *Checker) couldBeCliques() bool {
	for v, sets := range c.holds {
		for _, set := range sets {
			if c.g.Degree(int32(v)) < len(c.sets[set])-1 {
				return false
			}
		}
	}
	return true
}

// CoverEdges requires the ends of every edge to share a set.
func (c *Checker) CoverEdges() {
	if c.edits != nil && c.edits.deletions == 0 {
		return
	}
	for _, e := range c.g.Edges() {
		if !c.More && !c.together(e.U, e.V) {
			c.Faultf("the edge %s -- %s is in no set", c.name(e.U), c.name(e.V))
		}
	}
}

// CoverVertices requires every vertex to be in a set.
func (c *Checker) CoverVertices() {
	for v, sets := range c.holds {
		if len(sets) == 0 {
			c.Faultf("the vertex %s is in no set", c.name(int32(v)))
		}
	}
}

// Disjoint requires that no vertex is in two sets.
func (c *Checker) Disjoint() {
	for v, sets := range c.holds {
		if len(sets) > 1 {
			c.Faultf("sets %d and %d both hold %s", sets[0]+1, sets[1]+1, c.name(int32(v)))
		}
	}
}

// Size returns the sum of the sizes of the sets.
func (c *Checker) Size() (sum int) {
	for _, set := range c.sets {
		sum += len(set)
	}
	return sum
}

// Splits counts the sets that each vertex is in beyond its first.
func (c *Checker) Splits() (splits int) {
	for _, sets := range c.holds {
		splits += max(len(sets)-1, 0)
	}
	return splits
}
