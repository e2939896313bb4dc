package scc

import (
	"context"
	"time"

	"example.com/cleave/core/critical"
)

// cliquesThenSize finds the fewest cliques, and then the least total size with
// so many, by charging ever more for a clique until the optimum has no more.
//
// If no cover costs less than B at a charge of c, then a cover of at most k
// cliques has a size of at least B − ck.
func cliquesThenSize(ctx context.Context, classes critical.Partition, opt Options) Result {
	stage := opt
	stage.Budget, stage.Shard = nil, Shard{}
	var best Result
	if opt.Progress != nil {
		// A stage's figures are in other units, so its news only shows that work goes on.
		stage.Progress = func(int, int) { opt.Progress(best.Cost, best.Bound) }
	}
	size := func(r Result) int { return classes.Expand(r.Sets).Weight() }
	first, cancel := halfTime(ctx)
	best = coverEdges(first, classes, tariff{charge: 1}, stage)
	cancel()
	best.Cost, best.Bound, best.CliqueBound = size(best), 0, best.Bound
	for charge := 0; ; charge = max(2, 4*charge) {
		part, cancel := halfTime(ctx)
		r := coverEdges(part, classes, tariff{charge: charge, member: 1}, stage)
		cancel()
		if len(r.Sets) < len(best.Sets) || len(r.Sets) == len(best.Sets) && size(r) < best.Cost {
			best.Sets, best.Cost = r.Sets, size(r)
		}
		best.Bound = max(best.Bound, r.Bound-charge*len(best.Sets))
		if opt.Progress != nil {
			opt.Progress(best.Cost, best.Bound)
		}
		// A charge above the size makes one clique fewer outweigh any saving.
		if best.Optimal() || charge > best.Cost || ctx.Err() != nil || opt.Quick {
			best.Share = Share{Sets: len(best.Sets), Bound: best.Bound}
			return best
		}
	}
}

// halfTime leaves half of the time until the deadline, if any, for later stages.
func halfTime(ctx context.Context) (context.Context, context.CancelFunc) {
	if deadline, ok := ctx.Deadline(); ok {
		return context.WithTimeout(ctx, time.Until(deadline)/2)
	}
	return context.WithCancel(ctx)
}
