package scc

import (
	"context"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/reduce"
)

// solve covers the open edges of a whole instance. The result includes the
// forced cliques and the offset, and is in terms of the instance's origins.
func solve(ctx context.Context, in *instance.Instance, forced cover.Family, offset int, opt Options) Result {
	var r Result
	opt.ledger.Begin(in, offset)
	if opt.Shard.Count > 1 {
		// Every shard must find the same pieces, so only the search may be stopped.
		unending := context.WithoutCancel(ctx)
		watch := schedule.NewWatch(unending)
		d, _ := divide(unending, in, force(in, forced, watch, opt), watch, opt)
		r = d.search(ctx, offset, opt)
	} else {
		r = solveWhole(ctx, in, forced, offset, opt)
		r.Share = Share{Sets: len(r.Sets), Bound: r.Bound}
	}
	in.Restore(r.Sets)
	return r
}

// force closes the cliques that the reductions find, and appends them to forced.
func force(in *instance.Instance, forced cover.Family, watch *schedule.Watch, opt Options) cover.Family {
	forced = append(forced, reduce.Simplicial(in, opt.Threads, watch)...)
	if in.CountsOnly() {
		forced = append(forced, reduce.SoleCliques(in, watch)...)
	}
	opt.ledger.Force(forced)
	return forced
}

// solveWhole begins with the quick result, and searches only if that is not enough.
func solveWhole(ctx context.Context, in *instance.Instance, forced cover.Family, offset int, opt Options) Result {
	watch := schedule.NewWatch(ctx)
	forced = force(in, forced, watch, opt)
	first := quick(ctx, in, offset+in.Total(forced), opt)
	first.Sets = append(first.Sets, forced...)
	if opt.Quick || first.Optimal() || schedule.Decided(opt.Options, first.Cost, first.Bound) || ctx.Err() != nil {
		return first
	}
	d, ok := divide(ctx, in, forced, watch, opt)
	if !ok {
		return first
	}
	// The search may be stopped before it matches the quick result.
	r := d.search(ctx, offset, opt)
	if first.Cost < r.Cost {
		r.Sets, r.Cost = first.Sets, first.Cost
	}
	r.Bound = max(r.Bound, first.Bound)
	return r
}

// quick finds a cover and a bound greedily, side by side.
func quick(ctx context.Context, in *instance.Instance, fixed int, opt Options) (r Result) {
	parallel.Each(2, opt.Threads, func(_, task int) {
		if watch := schedule.NewWatch(ctx); task == 0 {
			r.Sets = greedy.Cover(in, watch)
			r.Cost = fixed + in.Total(r.Sets)
		} else {
			r.Bound = fixed + opt.ledger.Floors(in, watch).Bound(in)
		}
	})
	if opt.Progress != nil {
		opt.Progress(r.Cost, r.Bound)
	}
	return r
}
