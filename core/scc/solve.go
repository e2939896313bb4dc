package scc

import (
	"context"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/reduce"
	"example.com/cleave/core/scc/internal/valency"
)

// solve covers the open edges of a whole instance. The result includes the
// forced cliques and the offset, and is in terms of the instance's origins.
func solve(ctx context.Context, in *instance.Instance, forced cover.Family, offset int, opt Options) Result {
	sharded := opt.Shard.Count > 1
	dividing := ctx
	if sharded {
		dividing = context.WithoutCancel(ctx) // every shard must find the same pieces
	}
	watch := schedule.NewWatch(dividing)
	forced = append(forced, reduce.Simplicial(in, opt.Threads, watch)...)
	if in.CountsOnly() {
		forced = append(forced, reduce.SoleCliques(in, watch)...)
	}
	fixed := offset + in.Total(forced)
	var r Result
	if !sharded {
		r = quick(ctx, in, fixed, opt)
		r.Sets = append(r.Sets, forced...)
	}
	if sharded || !opt.Quick && !r.Optimal() && !decided(r, opt) && ctx.Err() == nil {
		if d, ok := divide(dividing, in, forced, watch, opt); ok {
			r = better(d.search(ctx, offset, opt), r, sharded)
		}
	}
	if !sharded {
		r.Share = Share{Sets: len(r.Sets), Bound: r.Bound}
	}
	in.Restore(r.Sets)
	return r
}

func decided(r Result, opt Options) bool {
	return opt.Budget != nil && (r.Cost <= *opt.Budget || r.Bound > *opt.Budget)
}

// better guards against a search that was stopped before it matched the quick result.
func better(searched, quick Result, sharded bool) Result {
	if sharded {
		return searched
	}
	if quick.Cost < searched.Cost {
		searched.Sets, searched.Cost = quick.Sets, quick.Cost
	}
	searched.Bound = max(searched.Bound, quick.Bound)
	return searched
}

// quick finds a cover and a bound greedily, side by side.
func quick(ctx context.Context, in *instance.Instance, fixed int, opt Options) (r Result) {
	parallel.Each(2, opt.Threads, func(_, task int) {
		if watch := schedule.NewWatch(ctx); task == 0 {
			r.Sets = greedy.Cover(in, watch)
			r.Cost = fixed + in.Total(r.Sets)
		} else {
			r.Bound = fixed + valency.Quick(in, watch).Bound(in)
		}
	})
	if opt.Progress != nil {
		opt.Progress(r.Cost, r.Bound)
	}
	return r
}
