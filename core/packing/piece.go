package packing

import (
	"context"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/packing/internal/bound"
	"example.com/cleave/core/packing/internal/local"
)

// A piece is a connected component, as a job for the scheduler.
type piece struct {
	vertices []int32 // in the whole graph; all else uses the numbers in g
	g        *graph.Graph
	centres  []int32
	seed     uint64
	// kinds starts with the kind asked for. After stars it has paths, whose
	// packings count as well but whose bound does not.
	kinds   []kind
	best    record
	workers []*worker
}

// A kind is a limit on the leaves, and a bound on the packings that keep to it.
type kind struct{ maxLeaves, bound int }

// A record is the best packing offered so far. Its stars never change.
type record struct {
	stars cover.Family
	value int
}

func (r *record) Value() int { return r.value }

func (r *record) Offer(stars cover.Family) {
	if value := Value(stars); value > r.value {
		*r = record{stars, value}
	}
}

// descents is the most passes of local search that the first packing gets.
const descents = 3

// start finds the first packing.
func (p *piece) start(ctx context.Context, whole *graph.Graph) {
	if p.g = whole; len(p.vertices) < whole.Order() {
		p.g = whole.Induced(p.vertices)
	}
	for _, k := range p.kinds {
		if p.best.value >= k.bound {
			break
		}
		s := local.New(p.g, p.centres, k.maxLeaves, rng.New(p.seed, 0))
		s.Greedy(func() bool { return ctx.Err() == nil })
		for range descents {
			s.Descend(func() bool { return s.Value() < k.bound && ctx.Err() == nil })
		}
		if p.best.Offer(s.Stars()); ctx.Err() != nil {
			break
		}
	}
}

// Lanes returns a search and a proof for each kind.
func (p *piece) Lanes() []schedule.Lane {
	var lanes []schedule.Lane
	for i := range p.kinds {
		for stream, work := range []func(*worker, *schedule.Meter){(*worker).anneal, (*worker).prove} {
			w := &worker{piece: p, kind: &p.kinds[i], proven: p.kinds[i].bound, stream: uint64(stream + 1)}
			p.workers = append(p.workers, w)
			lanes = append(lanes, func(meter *schedule.Meter) { work(w, meter) })
		}
	}
	return lanes
}

// Sync gathers the workers' results, and returns the value and bound negated.
func (p *piece) Sync() (cost, bound int) {
	for _, w := range p.workers {
		if w.found.value > p.best.value {
			p.best = w.found
		}
		w.kind.bound = min(w.kind.bound, w.proven)
	}
	return -p.best.value, -p.kinds[0].bound
}

// A worker is what one lane writes. It only reads the piece.
type worker struct {
	piece  *piece
	kind   *kind
	stream uint64
	found  record
	proven int
}

func (w *worker) Value() int               { return max(w.found.value, w.piece.best.value) }
func (w *worker) Offer(stars cover.Family) { w.found.Offer(stars) }

// open reports whether a packing of the worker's kind might beat the best.
func (w *worker) open() bool { return w.Value() < min(w.proven, w.kind.bound) }

// seedPacking returns the best packing, cut down to the worker's kind.
func (w *worker) seedPacking() cover.Family {
	best := w.piece.best
	if w.found.value > best.value {
		best = w.found
	}
	stars := make(cover.Family, len(best.stars))
	for i, star := range best.stars {
		stars[i] = star[:1+min(len(star)-1, w.kind.maxLeaves)]
	}
	return stars
}

// anneal cools the best packing again and again, more slowly each time.
func (w *worker) anneal(meter *schedule.Meter) {
	if !w.open() {
		return
	}
	s := local.New(w.piece.g, w.piece.centres, w.kind.maxLeaves, rng.New(w.piece.seed, w.stream))
	for sweeps := 16; w.open(); sweeps += sweeps / 2 {
		s.Load(w.seedPacking())
		s.Anneal(meter, sweeps, func() bool {
			if s.Value() > w.Value() {
				w.Offer(s.Stars())
			}
			return w.open()
		})
	}
}

// maxContenders is the longest list of stars that is searched exhaustively.
const maxContenders = 20000

// prove lowers the bound until it stalls, and then searches exhaustively if few
// stars could be part of a better packing. If there are many, it anneals.
func (w *worker) prove(meter *schedule.Meter) {
	if !w.open() {
		return
	}
	r := bound.New(meter, w.piece.g, w.piece.centres, w.kind.maxLeaves, w.seedPacking())
	least := float64(1 << 62)
	for stalls := 0; stalls < 30; stalls++ {
		b := r.Improve(6 + stalls)
		if b < least-0.01 {
			least, stalls = b, 0
		}
		w.proven = min(w.proven, bound.Floor(b))
		if w.Offer(r.Rounded()); !w.open() {
			return
		}
	}
	if stars, ok := r.Contenders(w.Value()+1, maxContenders); ok {
		bound.Exhaust(meter, stars, w)
		w.proven = min(w.proven, w.Value())
	}
	w.anneal(meter)
}
