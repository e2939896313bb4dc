package cevs

import (
	"context"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/search"
)

// SolveCommunities is [Solve] at the price of an addition that suits g. It returns
// the prices that the result's cost and bound are for. The others are those of
// opt.Costs, or if that is nil of Communities(1000).
func SolveCommunities(ctx context.Context, g *graph.Graph, opt Options) (search.Result, cost.Model) {
	if opt.Costs == nil {
		opt.Costs = new(Communities(1000))
	}
	return Solve(ctx, g, opt), *opt.Costs
}
