package oriented

import (
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/bitset"
)

// A Local is a dense view of the neighbours above one root, where all the
// cliques with that root lie. They are numbered from 0 in increasing order.
type Local struct {
	Root     int32
	Vertices []int32
	Adjacent bitset.Matrix

	g         *graph.Graph
	firstEdge int32
	edge      []int32 // by pair; valid where Adjacent is set
	place     []int32 // by vertex of the graph: its local number + 1, or 0
}

// NewLocal returns a view that can be moved from root to root.
func NewLocal(g *graph.Graph) *Local { return &Local{g: g, place: make([]int32, g.Order())} }

// Load moves the view to a root and returns the work done, in steps.
func (l *Local) Load(root int32) (steps int) {
	above, first := l.g.Above(root)
	l.firstEdge = int32(first)
	return l.LoadSome(root, above)
}

// LoadSome is Load for some of the neighbours above the root, in increasing order.
// Spoke does not apply to them.
func (l *Local) LoadSome(root int32, above []int32) (steps int) {
	d := len(above)
	l.Root = root
	l.Vertices = above
	l.Adjacent.Reset(d, d)
	l.edge = slices.Grow(l.edge[:0], d*d)[:d*d]
	for i, v := range above {
		l.place[v] = int32(i) + 1
	}
	for i := range d - 1 {
		next, first := l.g.Above(above[i])
		for k, w := range next {
			if j := int(l.place[w]) - 1; j >= 0 {
				l.Adjacent.Link(i, j)
				l.edge[i*d+j] = int32(first + k)
				l.edge[j*d+i] = int32(first + k)
			}
		}
		steps += 3 * len(next)
	}
	for _, v := range above {
		l.place[v] = 0
	}
	return steps + 10*d + 20
}

// Spoke returns the index of the edge from the root to local vertex i.
func (l *Local) Spoke(i int) int32 { return l.firstEdge + int32(i) }

// Edge returns the index of the edge between two adjacent local vertices.
func (l *Local) Edge(i, j int) int32 { return l.edge[i*len(l.Vertices)+j] }

// AppendClique appends the root and the given local vertices to clique, as
// vertices of the graph in increasing order.
func (l *Local) AppendClique(clique []int32, members bitset.Set) []int32 {
	clique = append(clique, l.Root)
	for i := range members.All() {
		clique = append(clique, l.Vertices[i])
	}
	return clique
}
