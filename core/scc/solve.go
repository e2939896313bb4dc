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

// solve covers the open edges of a whole instance, in whose terms opt.Start is. The
// result includes the forced cliques and the offset, and is in terms of the origins.
func solve(ctx context.Context, in *instance.Instance, forced cover.Family, offset int, opt Options) Result {
	opt.ledger.Begin(in, offset)
	w := &whole{in: in, forced: forced, offset: offset, opt: opt, prelude: newPrelude(in, opt)}
	var r Result
	if opt.Shard.Count > 1 {
		r = w.solveShard(ctx)
	} else {
		r = w.solveAll(ctx)
		r.Share = Share{Sets: len(r.Sets), Bound: r.Bound}
	}
	schedule.Confirm(r.Cost, r.Bound)
	in.Restore(r.Sets)
	return r
}

// A whole is an instance on its way to the search.
type whole struct {
	in      *instance.Instance
	forced  cover.Family // cliques whose edges are closed
	start   cover.Family // a cover of the open edges that comes from the starts, or nil
	offset  int
	opt     Options
	prelude *prelude
}

// reduce closes the cliques that the reductions find, and fits the starts to what is left.
func (w *whole) reduce(watch *schedule.Watch) {
	w.forced = append(w.forced, reduce.Simplicial(w.in, w.opt.Threads, watch)...)
	w.prelude.reduced("simplicial vertices")
	if w.in.CountsOnly() {
		w.forced = append(w.forced, reduce.SoleCliques(w.in, watch)...)
		w.prelude.reduced("edges in one maximal clique")
	}
	w.opt.ledger.Force(w.forced)
	w.prelude.ended("reductions")
	if len(w.opt.Start) > 0 {
		w.start = combine(w.in, w.opt.Start, watch)
		w.prelude.ended("starts")
	}
}

// solveShard searches one share. Every shard must find the same pieces, so only
// the search may be stopped.
func (w *whole) solveShard(ctx context.Context) Result {
	unending := context.WithoutCancel(ctx)
	watch := schedule.NewWatch(unending)
	w.reduce(watch)
	d, _ := w.divide(unending, watch)
	return d.search(ctx)
}

// solveAll begins with the quick result, and searches only if that is not enough.
func (w *whole) solveAll(ctx context.Context) Result {
	watch := schedule.NewWatch(ctx)
	w.reduce(watch)
	fixed := w.offset + w.in.Total(w.forced)
	first := w.quick(ctx, fixed)
	first.Sets = append(first.Sets, w.forced...)
	var d division
	goesOn := !w.opt.Quick && !first.Optimal() && !schedule.Decided(w.opt.Options, first.Cost, first.Bound) && ctx.Err() == nil
	if goesOn {
		d, goesOn = w.divide(ctx, watch)
	}
	if !goesOn {
		w.prelude.reportAlone(w.opt, first, fixed)
		return first
	}
	// The search may be stopped before it matches the quick result.
	r := d.search(ctx)
	if first.Cost < r.Cost {
		r.Sets, r.Cost = first.Sets, first.Cost
	}
	r.Bound = max(r.Bound, first.Bound)
	return r
}

// quick finds a cover and a bound greedily, side by side.
func (w *whole) quick(ctx context.Context, fixed int) (r Result) {
	parallel.Each(2, w.opt.Threads, func(_, task int) {
		watch := schedule.NewWatch(ctx)
		if task == 1 {
			r.Bound = fixed + w.opt.ledger.Floors(w.in, watch).Bound(w.in)
			return
		}
		r.Sets = greedy.Cover(w.in, watch)
		if w.start != nil {
			r.Sets = greedy.Cross(w.in, r.Sets, w.start)
		}
		r.Cost = fixed + w.in.Total(r.Sets)
	})
	schedule.Confirm(r.Cost, r.Bound)
	w.prelude.ended("greedy")
	if w.opt.Progress != nil {
		w.opt.Progress(r.Cost, r.Bound)
	}
	return r
}
