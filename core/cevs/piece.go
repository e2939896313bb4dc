package cevs

import (
	"context"
	"slices"

	"example.com/cleave/core/cevs/internal/exact"
	"example.com/cleave/core/cevs/internal/greedy"
	"example.com/cleave/core/cevs/internal/local"
	"example.com/cleave/core/cevs/internal/proof"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A piece is a component of the critical clique graph, as a job for the
// scheduler. No optimal cluster spans two components.
type piece struct {
	classes []int32 // what the vertices of g stand for
	g       weighted.Graph
	seed    uint64
	best    weighted.Solution
	bound   int
	log     *proof.Log // the proof of bound, if one is wanted

	search *local.Search
	prover *exact.Prover
}

// cut returns the components that are not cliques, each with a first cover and
// a first bound.
func cut(ctx context.Context, whole weighted.Graph, opt Options) []*piece {
	components := slices.DeleteFunc(whole.Components(), func(c []int32) bool { return len(c) == 1 })
	pieces := make([]*piece, len(components))
	parallel.Each(len(pieces), opt.Threads, func(_, i int) {
		component := components[i]
		g := whole
		if len(component) < g.Order() {
			g = g.Induced(component)
		}
		p := &piece{classes: component, g: g, seed: opt.Seed}
		if opt.Proof == nil {
			p.best, p.bound = greedy.Solve(ctx, g, opt.Threads)
		} else {
			p.startProof(ctx, opt.Threads)
		}
		pieces[i] = p
	})
	return pieces
}

// Lanes returns a search and a proof.
func (p *piece) Lanes() []schedule.Lane {
	p.search = local.New(p.g, p.best, rng.New(p.seed, 0))
	p.prover = exact.New(p.g, p.bound, p.best, rng.New(p.seed, 1))
	p.prover.Log = p.log
	return []schedule.Lane{p.search.Run, p.prover.Run}
}

// Sync gathers the lanes' results, and tells the prover of a better cover.
func (p *piece) Sync() (cost, bound int) {
	if p.prover != nil {
		if cost := p.search.Cost(); cost < p.prover.Best.Cost {
			p.prover.Best = weighted.Solution{Clusters: p.search.Cover(), Cost: cost}
		}
		if p.best, p.bound = p.prover.Best, p.prover.Bound; p.best.Cost == p.bound {
			p.search, p.prover = nil, nil
		}
	}
	return p.best.Cost, p.bound
}
