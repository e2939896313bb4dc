package cevs

import (
	"context"

	"example.com/cleave/core/cevs/internal/exact"
	"example.com/cleave/core/cevs/internal/local"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/packing"
	"example.com/cleave/core/search"
)

// A piece is a component of the critical clique graph, as a job for the
// scheduler. No optimal cluster spans two components.
type piece struct {
	classes []int32 // what the vertices of g stand for
	g       weighted.Graph
	seed    uint64
	best    record
	bound   int

	search *local.Search
	prover *exact.Prover
}

// A record is a cover and its cost.
type record struct {
	clusters cover.Family
	cost     int
}

// cut returns the components that are not cliques.
func cut(classes critical.Partition, opt Options) []*piece {
	var pieces []*piece
	for _, component := range classes.Graph.Components() {
		if len(component) == 1 {
			continue
		}
		g := weighted.Graph{Graph: classes.Graph, Weight: make([]int32, len(component)), NoSplit: opt.NoSplit}
		if len(component) < g.Order() {
			g.Graph = g.Induced(component)
		}
		for v, class := range component {
			g.Weight[v] = int32(len(classes.Members[class]))
		}
		pieces = append(pieces, &piece{classes: component, g: g, seed: opt.Seed})
	}
	return pieces
}

func (p *piece) findFirstCover(ctx context.Context) {
	p.search = local.New(p.g, rng.New(p.seed, 0))
	p.search.Start(ctx)
	p.best = record{p.search.Cover(), p.search.Cost()}
}

func (p *piece) findFirstBound(ctx context.Context) {
	p.bound = packing.Solve(ctx, p.g.Graph, packing.Options{Options: search.Options{Quick: true, Threads: 1}, Stars: true}).Cost
}

// Lanes returns a search and a proof.
func (p *piece) Lanes() []schedule.Lane {
	p.prover = exact.New(p.g, p.bound, rng.New(p.seed, 1))
	return []schedule.Lane{p.search.Run, p.prover.Run}
}

// Sync gathers the lanes' results.
func (p *piece) Sync() (cost, bound int) {
	if p.prover == nil {
		return p.best.cost, p.bound
	}
	if p.search.Cost() < p.best.cost {
		p.best = record{p.search.Cover(), p.search.Cost()}
	}
	if p.bound = p.prover.Bound; p.prover.Solved && p.bound < p.best.cost {
		p.best = record{p.prover.Optimum, p.bound}
	}
	cost, bound = p.best.cost, p.bound
	if cost == bound {
		p.search, p.prover = nil, nil
	}
	return cost, bound
}
