package scc

import (
	"context"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/piece"
	"example.com/cleave/core/scc/internal/reduce"
)

// A division is a whole instance in pieces.
type division struct {
	whole *instance.Instance
	// settled holds the forced cliques, and the covers of the pieces that needed no search.
	settled cover.Family
	jobs    []*piece.Job // the other pieces, the largest first
}

// A cutter is one goroutine's means of making pieces.
type cutter struct {
	*reduce.Cutter
	watch *schedule.Watch
}

// divide cuts an instance into pieces and gives each a first cover and bound. It
// returns false if ctx ended first.
func divide(
	ctx context.Context, whole *instance.Instance, forced cover.Family, watch *schedule.Watch, opt Options,
) (division, bool) {
	d := division{whole: whole, settled: slices.Clip(forced)}
	pieces, ok := reduce.Pieces(whole, watch)
	var store arena.Arena
	pieces = slices.DeleteFunc(pieces, func(edges []graph.Edge) bool {
		if len(edges) == 1 {
			d.settled = append(d.settled, store.Keep([]int32{edges[0].U, edges[0].V}))
			opt.ledger.Edge(edges[0])
		}
		return len(edges) == 1
	})
	slices.SortStableFunc(pieces, func(a, b []graph.Edge) int { return len(b) - len(a) })
	covers := make([]cover.Family, len(pieces))
	jobs := make([]*piece.Job, len(pieces))
	cutters := make([]cutter, parallel.Threads(opt.Threads))
	parallel.Each(len(pieces), opt.Threads, func(worker, k int) {
		c := &cutters[worker]
		if c.Cutter == nil {
			*c = cutter{reduce.NewCutter(whole), schedule.NewWatch(ctx)}
		}
		if c.watch.After(2000 + 200*len(pieces[k])) {
			return
		}
		in := c.Cut(pieces[k])
		start := greedy.Cover(in, c.watch)
		floors := opt.ledger.Floors(in, c.watch)
		job := piece.New(in, start, floors, opt.Seed)
		job.Certify(opt.ledger.Piece(k, in, floors))
		if cost, bound := job.Sync(); cost > bound {
			jobs[k] = job
		} else {
			covers[k] = job.Finish()
		}
	})
	for _, cliques := range covers {
		d.settled = append(d.settled, cliques...)
	}
	d.jobs = slices.DeleteFunc(jobs, func(job *piece.Job) bool { return job == nil })
	return d, ok && !slices.ContainsFunc(cutters, func(c cutter) bool { return c.watch != nil && c.watch.Over() })
}

// search works on the shard's share of the pieces. They are dealt out in turn,
// and the first shard has the settled cliques and the offset as well.
func (d division) search(ctx context.Context, offset int, opt Options) (r Result) {
	fixed := offset + d.whole.Total(d.settled)
	mine := func(k int) bool { return opt.Shard.Count < 2 || k%opt.Shard.Count == opt.Shard.Index }
	jobs := make([]schedule.Job, len(d.jobs))
	for k, job := range d.jobs {
		jobs[k] = job
		if !mine(k) {
			jobs[k] = resting{job}
		}
	}
	r.Cost, r.Bound = schedule.Run(ctx, jobs, fixed, opt.Options)
	var own, others cover.Family
	if mine(0) {
		own, r.Share.Bound = d.settled, fixed
	} else {
		others = d.settled
	}
	for k, job := range d.jobs {
		if _, bound := job.Sync(); mine(k) {
			own = append(own, job.Finish()...)
			r.Share.Bound += bound
		} else {
			others = append(others, job.Finish()...)
		}
	}
	r.Sets = append(own, others...)
	r.Share.Sets = len(own)
	return r
}

// A resting job belongs to another shard: it counts, but is not searched.
type resting struct{ *piece.Job }

func (resting) Lanes() []schedule.Lane { return nil }
