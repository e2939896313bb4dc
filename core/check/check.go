// Package check confirms solutions from the definitions of their problems. It
// shares nothing with the solvers but the graph, so that a fault in one of them
// cannot hide here as well. It takes any family of sets, however wrong.
package check

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/cleave/core/graph"
)

// A Checker tests a family of sets against a graph, and collects the faults.
type Checker struct {
	// Faults describes the first five offences, and More reports that there are others.
	Faults []string
	More   bool

	g     *graph.Graph
	name  func(int32) string
	sets  [][]int32
	holds [][]int32  // for each vertex, the indices of its sets, increasing
	edits *editCount // nil until they are counted
}

// New returns a checker of sets in g. Faults call a vertex by its name, or by its
// number if name is nil. A member that is repeated, or is no vertex, is a fault
// at once, and is left out of all further tests.
func New(g *graph.Graph, sets [][]int32, name func(v int32) string) *Checker {
	if name == nil {
		name = func(v int32) string { return strconv.Itoa(int(v)) }
	}
	c := &Checker{g: g, name: name, sets: make([][]int32, len(sets)), holds: make([][]int32, g.Order())}
	c.reserve(sets)
	for i, set := range sets {
		for _, v := range set {
			switch {
			case v < 0 || int(v) >= g.Order():
				c.Faultf("set %d holds %d, which is no vertex", i+1, v)
			case len(c.holds[v]) > 0 && c.holds[v][len(c.holds[v])-1] == int32(i):
				c.Faultf("set %d holds %s twice", i+1, name(v))
			default:
				c.holds[v] = append(c.holds[v], int32(i))
				c.sets[i] = append(c.sets[i], v)
			}
		}
	}
	return c
}

// reserve makes room for all members and memberships, in one block of memory.
func (c *Checker) reserve(sets [][]int32) {
	room := make([]int32, c.g.Order())
	total := 0
	for _, set := range sets {
		total += len(set)
		for _, v := range set {
			if v >= 0 && int(v) < len(room) {
				room[v]++
			}
		}
	}
	block := make([]int32, 2*total)
	for i, set := range sets {
		c.sets[i], block = block[:0:len(set)], block[len(set):]
	}
	for v, count := range room {
		c.holds[v], block = block[:0:count], block[count:]
	}
}

// Faultf records a fault.
func (c *Checker) Faultf(format string, args ...any) {
	if len(c.Faults) == maxFaults {
		c.More = true
		return
	}
	c.Faults = append(c.Faults, fmt.Sprintf(format, args...))
}

// Holding returns the indices of the sets that hold v, in increasing order. The
// slice must not be changed.
func (c *Checker) Holding(v int32) []int32 { return c.holds[v] }

// together reports whether some set holds both u and v.
func (c *Checker) together(u, v int32) bool {
	if len(c.holds[u]) > len(c.holds[v]) {
		u, v = v, u
	}
	return slices.ContainsFunc(c.holds[u], func(set int32) bool { return c.in(v, set) })
}

func (c *Checker) in(v, set int32) bool {
	_, found := slices.BinarySearch(c.holds[v], set)
	return found
}
