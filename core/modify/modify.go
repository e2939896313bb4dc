// Package modify turns a cover into the modifications that make its sets the
// components of a cluster graph: edge additions, then edge deletions, then
// vertex splits. A clique cover needs splits only.
//
// Any family of sets serves as a cover here. A vertex that is in no set counts
// as a cluster by itself.
package modify

import (
	"iter"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// A Plan holds the modifications that a cover stands for. It works them out on
// demand, so it is small even where they are many. Goroutines may share it.
type Plan struct {
	graph   *graph.Graph
	sets    cover.Family
	holders [][]int32 // for each vertex, the sets that hold it
}

// New returns the plan for a cover of g, in time linear in the order of g and
// the weight of the cover. The sets are kept and must not change.
func New(g *graph.Graph, sets cover.Family) *Plan {
	return &Plan{graph: g, sets: sets, holders: sets.Memberships(g.Order())}
}

// Counts gives the number of modifications of each kind.
type Counts struct{ Additions, Deletions, Splits int }

// Cost returns the number of modifications, which is the cover's cost in
// Cluster Editing with Vertex Splitting.
func (c Counts) Cost() int { return c.Additions + c.Deletions + c.Splits }

// Counts counts the modifications without listing them. A vertex costs its
// degree and the sizes of its sets other than the largest.
func (p *Plan) Counts() Counts {
	var c Counts
	for range p.Deletions() {
		c.Deletions++
	}
	seen := make([]int32, len(p.holders))
	partners := 0
	for v, holders := range p.holders {
		if len(holders) > 0 {
			c.Splits += len(holders) - 1
			partners += p.countPartners(int32(v), seen)
		}
	}
	c.Additions = partners/2 - (p.graph.Size() - c.Deletions)
	return c
}

// countPartners returns the number of vertices that share a set with v, and
// sets seen to v+1 for some of them.
func (p *Plan) countPartners(v int32, seen []int32) int {
	largest := slices.MaxFunc(p.holders[v], func(a, b int32) int { return len(p.sets[a]) - len(p.sets[b]) })
	count := len(p.sets[largest]) - 1
	for _, s := range p.holders[v] {
		if s == largest {
			continue
		}
		for _, w := range p.sets[s] {
			if seen[w] == v+1 {
				continue
			}
			seen[w] = v + 1
			if _, counted := slices.BinarySearch(p.holders[w], largest); !counted {
				count++
			}
		}
	}
	return count
}

// together reports whether some set holds both u and v.
func (p *Plan) together(u, v int32) bool {
	few, many := p.holders[u], p.holders[v]
	if len(few) > len(many) {
		few, many = many, few
	}
	for _, s := range few {
		if _, found := slices.BinarySearch(many, s); found {
			return true
		}
	}
	return false
}

// Additions yields the non-edges that lie in a set, each once, with U < V and
// sorted by U, then V.
func (p *Plan) Additions() iter.Seq[graph.Edge] {
	return func(yield func(graph.Edge) bool) {
		seen := make([]int32, len(p.holders))
		var missing []int32
		for u := range int32(len(p.holders)) {
			for _, v := range p.graph.Neighbors(u) {
				seen[v] = u + 1
			}
			missing = missing[:0]
			for _, s := range p.holders[u] {
				for _, v := range p.sets[s] {
					if v > u && seen[v] != u+1 {
						seen[v] = u + 1
						missing = append(missing, v)
					}
				}
			}
			slices.Sort(missing)
			for _, v := range missing {
				if !yield(graph.Edge{U: u, V: v}) {
					return
				}
			}
		}
	}
}

// Deletions yields the edges that lie in no set, with their indices, in the
// order of [graph.Graph.Edges].
func (p *Plan) Deletions() iter.Seq2[int, graph.Edge] {
	return func(yield func(int, graph.Edge) bool) {
		for i, e := range p.graph.Edges() {
			if !p.together(e.U, e.V) && !yield(i, e) {
				return
			}
		}
	}
}
