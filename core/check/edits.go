package check

import (
	"encoding/binary"
	"slices"
)

type editCount struct{ additions, deletions int }

// Edits counts the non-edges that lie in a set and the edges that lie in none. A
// pair counts once.
func (c *Checker) Edits() (additions, deletions int) {
	count := c.countEdits()
	return count.additions, count.deletions
}

// countEdits counts, for each vertex, its companions, which are the others in its
// sets, and how many of those are its neighbours. That counts every pair twice.
//
// A vertex with few companions marks them all. For the others that could take
// quadratic time. But vertices in the same sets have equally many companions, so
// even huge sets take time only for each different way of lying in them.
func (c *Checker) countEdits() editCount {
	if c.edits != nil {
		return *c.edits
	}
	companions, kept := 0, 0
	known := map[string]int{}
	seen := make([]int32, c.g.Order())
	for v := range int32(c.g.Order()) {
		sets, stamp := c.holds[v], v+1
		members := 0
		for _, set := range sets {
			members += len(c.sets[set])
		}
		few := members <= markedPerNeighbor*(c.g.Degree(v)+1)
		if few {
			seen[v] = stamp
			companions += c.mark(sets, seen, stamp)
		} else {
			key := listKey(sets)
			if _, ok := known[key]; !ok {
				known[key] = c.unionSize(sets, seen, stamp)
			}
			companions += known[key] - 1
		}
		for _, w := range c.g.Neighbors(v) {
			if few && seen[w] == stamp || !few && c.together(v, w) {
				kept++
			}
		}
	}
	c.edits = &editCount{additions: (companions - kept) / 2, deletions: c.g.Size() - kept/2}
	return *c.edits
}

// mark stamps the members of some sets, and counts those that lacked the stamp.
func (c *Checker) mark(sets, seen []int32, stamp int32) (count int) {
	for _, set := range sets {
		for _, v := range c.sets[set] {
			if seen[v] != stamp {
				seen[v] = stamp
				count++
			}
		}
	}
	return count
}

// unionSize counts the members of some sets, without visiting the largest. No entry
// of seen equals stamp yet.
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
