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
	"example.com/cleave/core/scc/internal/piece"
	"example.com/cleave/core/scc/internal/reduce"
	"example.com/cleave/core/search"
)

// A division is a whole instance in pieces.
type division struct {
	*whole
	// settled holds the forced cliques, and the covers of the pieces that needed no search.
	settled cover.Family
	jobs    []*piece.Job // the other pieces, the largest first
}

// A cutter is one goroutine's means of making pieces.
type cutter struct {
	*reduce.Cutter
	watch *schedule.Watch
}

// divide cuts the instance into pieces and gives each a first cover and bound. It
// returns false if ctx ended first.
func (w *whole) divide(ctx context.Context, watch *schedule.Watch) (division, bool) {
	d := division{whole: w, settled: slices.Clip(w.forced)}
	pieces, ok := reduce.Pieces(w.in, watch)
	pieces = d.settleSingleEdges(pieces)
	slices.SortStableFunc(pieces, func(a, b []graph.Edge) int { return len(b) - len(a) })
	covers := make([]cover.Family, len(pieces))
	if w.start != nil && ok {
		covers = reduce.Distribute(w.in, pieces, w.start)
	}
	jobs := make([]*piece.Job, len(pieces))
	cutters := make([]cutter, parallel.Threads(w.opt.Threads))
	parallel.Each(len(pieces), w.opt.Threads, func(worker, k int) {
		c := &cutters[worker]
		if c.Cutter == nil {
			*c = cutter{reduce.NewCutter(w.in), schedule.NewWatch(ctx)}
		}
		if !c.watch.After(2000 + 200*len(pieces[k])) {
			jobs[k], covers[k] = w.begin(c, k, pieces[k], covers[k])
		}
	})
	for _, cliques := range covers {
		d.settled = append(d.settled, cliques...)
	}
	d.jobs = slices.DeleteFunc(jobs, func(job *piece.Job) bool { return job == nil })
	w.prelude.ended("division")
	return d, ok && !slices.ContainsFunc(cutters, func(c cutter) bool { return c.watch != nil && c.watch.Over() })
}

// settleSingleEdges covers the pieces of one edge, and returns the others.
func (d *division) settleSingleEdges(pieces [][]graph.Edge) [][]graph.Edge {
	var store arena.Arena
	others := pieces[:0]
	for _, edges := range pieces {
		if len(edges) > 1 {
			others = append(others, edges)
			continue
		}
		d.settled = append(d.settled, store.Keep([]int32{edges[0].U, edges[0].V}))
		d.opt.ledger.Edge(edges[0])
	}
	d.prelude.reductions = append(d.prelude.reductions, search.Reduction{Name: "single edges", Edges: len(pieces) - len(others)})
	return others
}

// begin returns the job of the k-th piece, or its cover if the greedy one is
// optimal. The start has no say in which, so that all shards count the same jobs.
func (w *whole) begin(c *cutter, k int, open []graph.Edge, start cover.Family) (*piece.Job, cover.Family) {
	in := c.Cut(open)
	first := greedy.Cover(in, c.watch)
	floors := w.opt.ledger.Floors(in, c.watch)
	job := piece.New(in, first, floors, w.opt.Seed)
	job.Certify(w.opt.ledger.Piece(k, in, floors))
	if cost, bound := job.Sync(); cost == bound {
		return nil, job.Finish()
	}
	if start != nil {
		c.Rename(in, start)
		job.Offer(start)
	}
	return job, nil
}

// search works on the shard's share of the pieces. They are dealt out in turn,
// and the first shard has the settled cliques and the offset as well.
func (d division) search(ctx context.Context) (r Result) {
	fixed := d.offset + d.in.Total(d.settled)
	shard := d.opt.Shard
	mine := func(k int) bool { return shard.Count < 2 || k%shard.Count == shard.Index }
	jobs := make([]schedule.Job, len(d.jobs))
	for k, job := range d.jobs {
		jobs[k] = job
		if !mine(k) {
			jobs[k] = resting{job}
		}
	}
	r.Cost, r.Bound = schedule.Run(ctx, jobs, fixed, d.prelude.before(d.opt.Options))
	var own, others cover.Family
	if mine(0) {
		own = d.settled
		r.Share.Bound = fixed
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

func (resting) Lanes() []schedule.Lane     { return nil }
func (resting) MoreLanes() []schedule.Lane { return nil }
