// Package region cuts a part out of a cover that is too large to be worked on as a
// whole. Any cover of the part, with the cliques outside it, covers the instance.
package region

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/reduce"
)

// A Region is the cliques among some vertices that lie close together.
type Region struct {
	// Instance has the edges open that only those cliques cover. Its origins are vertices of the whole.
	*instance.Instance
	Cliques cover.Family

	whole   *instance.Instance
	outside cover.Family
}

// Around returns the region of the so many vertices nearest to a centre, or nil if
// no edge needs a clique there. It takes time linear in the whole.
func Around(whole *instance.Instance, cliques cover.Family, centre int32, count int) *Region {
	near := nearest(whole.Graph, centre, count)
	r := &Region{whole: whole}
	var inside cover.Family
	for _, clique := range cliques {
		if slices.ContainsFunc(clique, func(v int32) bool { return !near[v] }) {
			r.outside = append(r.outside, clique)
		} else {
			inside = append(inside, clique)
		}
	}
	rest := whole.Without(r.outside)
	var open []graph.Edge
	for e, edge := range rest.Edges() {
		if rest.Open[e] {
			open = append(open, edge)
		}
	}
	if len(open) == 0 {
		return nil
	}
	var store arena.Arena
	var members []int32
	for _, clique := range inside {
		members = rest.AppendUseful(members[:0], clique)
		if len(members) > 0 {
			r.Cliques = append(r.Cliques, store.Keep(members))
		}
	}
	cutter := reduce.NewCutter(whole)
	r.Instance = cutter.Cut(open)
	cutter.Rename(r.Instance, r.Cliques)
	return r
}

// nearest marks the first so many vertices that a breadth-first search meets.
func nearest(g *graph.Graph, centre int32, count int) []bool {
	near := make([]bool, g.Order())
	near[centre] = true
	queue := []int32{centre}
	for next := 0; next < len(queue); next++ {
		for _, v := range g.Neighbors(queue[next]) {
			if !near[v] && len(queue) < count {
				near[v] = true
				queue = append(queue, v)
			}
		}
	}
	return near
}

// WholeEdges returns, for each edge of the region, its index in the whole.
func (r *Region) WholeEdges() []int32 {
	indices := make([]int32, r.Size())
	for e, edge := range r.Edges() {
		indices[e] = int32(r.whole.EdgeIndex(r.Origin[edge.U], r.Origin[edge.V]))
	}
	return indices
}

// Join returns the cover of the whole that has the given cliques in the region. It takes them over.
func (r *Region) Join(cliques cover.Family) cover.Family {
	r.Restore(cliques)
	for _, clique := range cliques {
		slices.Sort(clique)
	}
	return append(cliques, r.outside...)
}
