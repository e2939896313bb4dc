package oriented

import (
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/bitset"
)

// LargestNeighborhood is the most vertices for which a Neighborhood is built.
const LargestNeighborhood = 2048

// A Neighborhood is a dense view of some vertices, usually the neighbours of one.
type Neighborhood struct {
	Adjacent bitset.Matrix

	g     *graph.Graph
	place []int32 // by vertex of the graph: its number in the view + 1, or 0
}

// NewNeighborhood returns a view that can be loaded many times.
func NewNeighborhood(g *graph.Graph) *Neighborhood {
	return &Neighborhood{g: g, place: make([]int32, g.Order())}
}

// Load numbers the vertices from 0 and returns the work done, in steps.
func (n *Neighborhood) Load(vertices []int32) (steps int) {
	n.Adjacent.Reset(len(vertices), len(vertices))
	for i, u := range vertices {
		n.place[u] = int32(i) + 1
	}
	for i, u := range vertices {
		above, _ := n.g.Above(u)
		for _, w := range above {
			if j := n.place[w]; j > 0 {
				n.Adjacent.Link(i, int(j-1))
			}
		}
		steps += 2*len(above) + 10
	}
	for _, u := range vertices {
		n.place[u] = 0
	}
	return steps
}
