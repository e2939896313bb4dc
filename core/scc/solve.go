package scc

import (
	"context"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/piece"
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
	watch := instance.NewWatch(dividing)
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
		if pieces, ok := reduce.Pieces(in, watch); ok {
			r = better(searchPieces(ctx, in, pieces, forced, fixed, opt), r, sharded)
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
		if watch := instance.NewWatch(ctx); task == 0 {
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

// searchPieces searches the shard's share of the pieces. The largest pieces are
// dealt out first, and the first shard has the forced cliques as well.
func searchPieces(ctx context.Context, whole *instance.Instance, pieces [][]graph.Edge, forced cover.Family, fixed int, opt Options) (r Result) {
	slices.SortStableFunc(pieces, func(a, b []graph.Edge) int { return len(b) - len(a) })
	instances, jobs := make([]*instance.Instance, len(pieces)), make([]*piece.Job, len(pieces))
	cutters := make([]*reduce.Cutter, parallel.Threads(opt.Threads))
	watches := make([]*instance.Watch, len(cutters))
	parallel.Each(len(pieces), opt.Threads, func(worker, k int) {
		if cutters[worker] == nil {
			cutters[worker], watches[worker] = reduce.NewCutter(whole), instance.NewWatch(ctx)
		}
		in, watch := cutters[worker].Cut(pieces[k]), watches[worker]
		instances[k], jobs[k] = in, piece.New(in, greedy.Cover(in, watch), valency.Quick(in, watch), opt.Seed)
	})
	var own []schedule.Job
	var ownSets, otherSets cover.Family
	if r.Share.Bound = fixed; opt.Shard.Index == 0 {
		ownSets = forced
	} else {
		r.Share.Bound, otherSets = 0, forced
	}
	mine := func(k int) bool { return opt.Shard.Count < 2 || k%opt.Shard.Count == opt.Shard.Index }
	for k, job := range jobs {
		if mine(k) {
			own = append(own, job)
		} else {
			own = append(own, resting{job})
		}
	}
	r.Cost, r.Bound = schedule.Run(ctx, own, fixed, opt.Options)
	for k, job := range jobs {
		instances[k].Restore(job.Cover())
		if _, bound := job.Sync(); mine(k) {
			ownSets, r.Share.Bound = append(ownSets, job.Cover()...), r.Share.Bound+bound
		} else {
			otherSets = append(otherSets, job.Cover()...)
		}
	}
	r.Sets, r.Share.Sets = slices.Concat(ownSets, otherSets), len(ownSets)
	return r
}

// A resting job belongs to another shard: it counts, but is not searched.
type resting struct{ *piece.Job }

func (resting) Lanes() []schedule.Lane { return nil }
