package graph

import (
	"slices"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
)

// An Iterator is a graph that can list each vertex's neighbours. It has the
// same methods as the Iterator of github.com/yourbasic/graph, so that package's
// graphs are Iterators, and a [Graph] can be passed to its functions.
type Iterator interface {
	Order() int
	Visit(v int, do func(w int, c int64) (skip bool)) (aborted bool)
}

// Visit calls do for each neighbour w of v in increasing order, with cost 0.
// If do returns true, Visit stops and returns true.
func (g *Graph) Visit(v int, do func(w int, c int64) (skip bool)) (aborted bool) {
	for _, w := range g.Neighbors(int32(v)) {
		if do(int(w), 0) {
			return true
		}
	}
	return false
}

// FromIterator copies it, dropping direction, costs, loops and repeated edges.
func FromIterator(it Iterator) *Graph {
	var edges []Edge
	for v := range it.Order() {
		it.Visit(v, func(w int, _ int64) bool {
			edges = append(edges, Edge{int32(v), int32(w)})
			return false
		})
	}
	return New(it.Order(), edges)
}

// FromGonum copies a gonum graph. Vertex v of the result is the node with the
// ID ids[v]; the IDs are increasing.
func FromGonum(from gonum.Undirected) (g *Graph, ids []int64) {
	for nodes := from.Nodes(); nodes.Next(); {
		ids = append(ids, nodes.Node().ID())
	}
	slices.Sort(ids)
	var edges []Edge
	for u, id := range ids {
		for nodes := from.From(id); nodes.Next(); {
			if v, _ := slices.BinarySearch(ids, nodes.Node().ID()); u < v {
				edges = append(edges, Edge{int32(u), int32(v)})
			}
		}
	}
	return New(len(ids), edges), ids
}

// Gonum returns a view of g for gonum's algorithms, without copying. A node's
// ID is its vertex number.
func (g *Graph) Gonum() gonum.Undirected { return gonumView{g} }

type gonumView struct{ g *Graph }

func (view gonumView) has(id int64) bool { return 0 <= id && id < int64(view.g.Order()) }

func (view gonumView) Node(id int64) gonum.Node {
	if !view.has(id) {
		return nil
	}
	return simple.Node(id)
}

func (view gonumView) Nodes() gonum.Nodes {
	return iterate(view.g.Order(), func(id int) int32 { return int32(id) })
}

func (view gonumView) From(id int64) gonum.Nodes {
	if !view.has(id) {
		return gonum.Empty
	}
	neighbors := view.g.Neighbors(int32(id))
	return iterate(len(neighbors), func(i int) int32 { return neighbors[i] })
}

// iterate runs over the vertices at(0) to at(count-1).
func iterate(count int, at func(int) int32) gonum.Nodes {
	if count == 0 {
		return gonum.Empty
	}
	return iterator.NewImplicitNodes(0, count, func(i int) gonum.Node {
		if i >= count { // gonum asks for this one once Next has returned false
			return nil
		}
		return simple.Node(at(i))
	})
}

func (view gonumView) HasEdgeBetween(x, y int64) bool {
	return view.has(x) && view.has(y) && view.g.HasEdge(int32(x), int32(y))
}

func (view gonumView) Edge(x, y int64) gonum.Edge { return view.EdgeBetween(x, y) }

func (view gonumView) EdgeBetween(x, y int64) gonum.Edge {
	if !view.HasEdgeBetween(x, y) {
		return nil
	}
	return simple.Edge{F: simple.Node(x), T: simple.Node(y)}
}
