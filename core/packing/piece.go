package packing

import (
	"context"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/packing/internal/local"
)

// A piece is a connected component, as a job for the scheduler.
type piece struct {
	vertices []int32 // in the whole graph; all else uses the numbers in g
	g        *graph.Graph
	centres  []int32 // the vertices that are not simplicial
	seed     uint64
	// kinds starts with the kind asked for. After stars it has paths, whose
	// packings count as well but whose bound does not.
	kinds   []kind
	best    incumbent
	workers []*worker
}

// A kind is a limit on the leaves, and a bound on the packings that keep to it.
type kind struct{ maxLeaves, bound int }

// An incumbent is the best packing so far. Its stars never change.
type incumbent struct {
	stars cover.Family
	value int
}

// offer keeps a packing if it is better.
func (best *incumbent) offer(stars cover.Family) {
	if value := Value(stars); value > best.value {
		*best = incumbent{stars, value}
	}
}

// The random streams of a seed.
const (
	greedyStream = iota
	annealingStream
	provingStream
)

// induce gives the piece its graph, unless it has it.
func (p *piece) induce(whole *graph.Graph, threads int) {
	switch {
	case p.g != nil:
	case len(p.vertices) == whole.Order():
		p.g = whole
	default:
		p.g = whole.InducedWithThreads(p.vertices, threads)
	}
}

// packGreedily finds the first packing.
func (p *piece) packGreedily(ctx context.Context) {
	for _, k := range p.kinds {
		if p.best.value >= k.bound {
			break
		}
		s := local.New(p.g, p.centres, k.maxLeaves, rng.New(p.seed, greedyStream))
		s.Greedy(func() bool { return ctx.Err() == nil })
		for range descents {
			s.Descend(func() bool { return s.Value() < k.bound && ctx.Err() == nil })
		}
		p.best.offer(s.Stars())
		if ctx.Err() != nil {
			break
		}
	}
}

// Size returns the order and size of the piece, for the report.
func (p *piece) Size() (vertices, edges int) { return p.g.Order(), p.g.Size() }

// Lanes returns a search and a proof for each kind. A proof that cannot be
// finished gives way to a second search.
func (p *piece) Lanes() []schedule.Lane {
	var lanes []schedule.Lane
	for i := range p.kinds {
		annealer := p.addWorker(&p.kinds[i], annealingStream)
		prover := p.addWorker(&p.kinds[i], provingStream)
		lanes = append(lanes, func(meter *schedule.Meter) {
			annealer.meter = meter
			annealer.anneal()
		}, func(meter *schedule.Meter) {
			prover.meter = meter
			prover.prove()
			prover.anneal()
		})
	}
	return lanes
}

func (p *piece) addWorker(k *kind, stream uint64) *worker {
	w := &worker{piece: p, kind: k, proven: k.bound, stream: stream}
	p.workers = append(p.workers, w)
	return w
}

// Sync gathers the workers' results, and returns the value and bound negated. A
// bound below the value is passed on as it is, for the scheduler to refuse.
func (p *piece) Sync() (cost, bound int) {
	for _, w := range p.workers {
		if w.found.value > p.best.value {
			p.best = w.found
		}
		w.kind.bound = min(w.kind.bound, w.proven)
	}
	return -p.best.value, -p.kinds[0].bound
}
