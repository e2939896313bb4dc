// Package greedy gives the first cover and the first lower bound. Each is one
// pass that takes about as long as listing the graph's triangles.
package greedy

import (
	"context"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
)

// Solve returns a cover and a lower bound. If ctx ends, they are valid but poor.
func Solve(ctx context.Context, g weighted.Graph, threads int) (first weighted.Solution, bound int) {
	return SolveWithStars(ctx, g, threads, nil)
}

// A Keeper is told of each star behind a bound. It may keep the leaves, which increase.
type Keeper func(centre int32, leaves []int32, multiplier int)

// SolveWithStars is [Solve] that gives keep, unless it is nil, the proof of the bound.
func SolveWithStars(ctx context.Context, g weighted.Graph, threads int, keep Keeper) (first weighted.Solution, bound int) {
	if g.Size() < parallel.Grain {
		threads = 1
	}
	r := rank(g)
	parallel.Each(2, threads, func(_, task int) {
		if task == 0 {
			first.Clusters = r.cover(schedule.NewWatch(ctx))
			first.Cost = g.Cost(first.Clusters)
		} else {
			bound = r.packStars(schedule.NewWatch(ctx), keep)
		}
	})
	return first, bound
}

// A ranked graph has its vertices renumbered by increasing degree. An arc is an
// index into heads, from 1.
type ranked struct {
	vertices []vertex // with one more, to end the last one's arcs
	heads    []int32  // each vertex's neighbours, in increasing order
	weights  []int    // by arc, if the edges' weights differ
	costs    cost.Model
	noSplit  bool
}

// weight returns the weight in costs of an arc's edge.
func (r *ranked) weight(arc int32) int {
	if r.weights == nil {
		return r.costs.Delete
	}
	return r.weights[arc]
}

type vertex struct {
	origin, weight int32
	first, upward  int32 // its first arc, and its first to a higher rank
}

func rank(g weighted.Graph) *ranked {
	n := g.Order()
	r := &ranked{vertices: make([]vertex, n+1), heads: make([]int32, 1+2*g.Size()), costs: g.Costs, noSplit: g.NoSplit}
	next := make([]int32, n+1) // first by degree, then by original vertex
	for v := range int32(n) {
		next[g.Degree(v)+1]++
	}
	for degree := range n {
		next[degree+1] += next[degree]
	}
	for v := range int32(n) {
		at := &next[g.Degree(v)]
		r.vertices[*at] = vertex{origin: v, weight: g.Weight[v], upward: int32(g.Degree(v))}
		*at++
	}
	r.vertices[0].first = 1
	for i, v := range r.vertices[:n] {
		next[v.origin], r.vertices[i+1].first = v.first, v.first+v.upward
	}
	weights := g.ArcWeights()
	if weights != nil {
		r.weights = make([]int, len(r.heads))
	}
	for i := range int32(n) {
		v := &r.vertices[i]
		v.upward = next[v.origin]
		for k, u := range g.Neighbors(v.origin) {
			r.heads[next[u]] = i
			if weights != nil {
				r.weights[next[u]] = weights[v.origin][k]
			}
			next[u]++
		}
	}
	return r
}

func (r *ranked) order() int32 { return int32(len(r.vertices) - 1) }

func (r *ranked) neighbors(v int32) []int32 {
	return r.heads[r.vertices[v].first:r.vertices[v+1].first]
}

// above returns the neighbours of higher rank, of which there are O(√m), and the
// arc to the first of them.
func (r *ranked) above(v int32) ([]int32, int32) {
	upward := r.vertices[v].upward
	return r.heads[upward:r.vertices[v+1].first], upward
}
