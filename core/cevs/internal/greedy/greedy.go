// Package greedy gives the first cover and the first lower bound. Each is one
// pass that takes about as long as listing the graph's triangles.
package greedy

import (
	"context"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/oriented"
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
	origin := oriented.ByDegree(g.Graph)
	r := ranked{g.Induced(origin, threads), origin}
	parallel.Each(2, threads, func(_, task int) {
		if task == 0 {
			first = r.cover(schedule.NewWatch(ctx))
		} else {
			bound = r.bound(ctx, g, keep)
		}
	})
	return first, bound
}

// bound returns the better of two bounds on g, and gives keep the proof of that one.
func (r ranked) bound(ctx context.Context, g weighted.Graph, keep Keeper) int {
	members := memberBound(g, nil)
	if members > 0 && members >= r.packStars(schedule.NewWatch(ctx), nil) {
		return memberBound(g, keep)
	}
	return r.packStars(schedule.NewWatch(ctx), keep)
}

// A ranked graph has its vertices renumbered by increasing degree.
type ranked struct {
	weighted.Graph
	origin []int32
}

// restore gives vertices their original numbers, in place.
func (r ranked) restore(vertices []int32) []int32 {
	for i, v := range vertices {
		vertices[i] = r.origin[v]
	}
	return vertices
}
