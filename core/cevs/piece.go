package cevs

import (
	"context"
	"iter"
	"slices"

	"example.com/cleave/core/cevs/internal/greedy"
	"example.com/cleave/core/cevs/internal/proof"
	"example.com/cleave/core/cevs/internal/regions"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A piece is a component of the contracted graph, with what is known of it. Some
// optimal cover has no cluster that spans two pieces.
type piece struct {
	classes []int32 // what the vertices of g stand for
	g       weighted.Graph
	seed    uint64
	best    weighted.Solution
	bound   int
	log     *proof.Log // the proof of bound, if one is wanted
}

// The streams of random numbers that a piece's stages draw from its seed.
const (
	searchStream = iota
	programStream
	packingStream
	firstScoutStream
)

func (p *piece) random(stream int) rng.Source { return rng.New(p.seed, uint64(stream)) }

// cut returns the components of two or more classes, each with a first cover and
// a first bound.
func cut(ctx context.Context, whole contraction, opt Options) []*piece {
	components := slices.DeleteFunc(whole.Components(opt.Threads), func(c []int32) bool { return len(c) == 1 })
	pieces := make([]*piece, len(components))
	parallel.Each(len(pieces), opt.Threads, func(_, i int) {
		p := &piece{classes: components[i], g: whole.Graph, seed: opt.Seed}
		if len(p.classes) < whole.Order() {
			p.g = whole.Induced(p.classes, opt.Threads)
		}
		if p.g.Order() >= fewestVerticesRenumbered && !opt.Quick {
			p.renumber(regions.Order(p.g.Graph, schedule.NewWatch(ctx)), opt.Threads)
		}
		if opt.Proof == nil {
			p.best, p.bound = greedy.Solve(ctx, p.g, opt.Threads)
		} else {
			p.startProof(ctx, opt.Threads)
		}
		p.offerOneCluster()
		pieces[i] = p
	})
	return pieces
}

func (p *piece) renumber(order []int32, threads int) {
	p.g = p.g.Induced(order, threads)
	p.classes = p.lift(order)
}

// lift turns vertices of the piece into classes, in place.
func (p *piece) lift(vertices []int32) []int32 {
	for i, v := range vertices {
		vertices[i] = p.classes[v]
	}
	return vertices
}

// Size returns the size of the piece, for the report.
func (p *piece) Size() (vertices, edges int) { return p.g.Order(), p.g.Size() }

// raise improves a bound by some stars, whose Lagrangian is at least value.
func (p *piece) raise(meter *schedule.Meter, bound *int, stars iter.Seq[relax.Star], value float64) {
	if !(value > float64(*bound)) {
		return
	}
	meter.Raised()
	if p.log == nil {
		*bound = weighted.RoundUp(value, p.g.Grain())
		return
	}
	steps := p.log.Root(stars, value)
	*bound = p.log.Bound()
	meter.Spend(steps)
}
