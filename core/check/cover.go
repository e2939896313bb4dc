package check

import (
	"encoding/binary"
	"slices"
)

// Cliques requires every two members of a set to be adjacent.
func (c *Checker) Cliques() {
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

// CoverEdges requires the ends of every edge to share a set.
func (c *Checker) CoverEdges() {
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

// Edits counts the non-edges that lie in a set and the edges that lie in none. A
// pair counts once.
func (c *Checker) Edits() (additions, deletions int) {
	for _, e := range c.g.Edges() {
		if !c.together(e.U, e.V) {
			deletions++
		}
	}
	return c.pairsTogether() - (c.g.Size() - deletions), deletions
}

// pairsTogether counts the pairs of vertices that share a set. Vertices in the same
// sets have equally many companions, so that even huge sets take time only for each
// different way of lying in them.
func (c *Checker) pairsTogether() int {
	companions := 0
	known := map[string]int{}
	seen := make([]int32, c.g.Order())
	for v, sets := range c.holds {
		members := 0
		for _, set := range sets {
			members += len(c.sets[set])
		}
		switch {
		case len(sets) == 0:
		case len(sets) == 1 || members <= fewMembers:
			companions += c.unionSize(sets, seen, int32(v)+1) - 1
		default:
			key := listKey(sets)
			if _, ok := known[key]; !ok {
				known[key] = c.unionSize(sets, seen, int32(v)+1)
			}
			companions += known[key] - 1
		}
	}
	return companions / 2
}

// unionSize counts the members of some sets. No entry of seen equals stamp yet.
func (c *Checker) unionSize(sets, seen []int32, stamp int32) int {
	largest := slices.MaxFunc(sets, func(a, b int32) int { return len(c.sets[a]) - len(c.sets[b]) })
	size := len(c.sets[largest])
	for _, set := range sets {
		if set == largest {
			continue
		}
		for _, v := range c.sets[set] {
			if seen[v] != stamp && !c.in(v, largest) {
				size++
			}
			seen[v] = stamp
		}
	}
	return size
}

// listKey returns a string that equal lists, and only those, share.
func listKey(list []int32) string {
	key := make([]byte, 0, 4*len(list))
	for _, n := range list {
		key = binary.LittleEndian.AppendUint32(key, uint32(n))
	}
	return string(key)
}
