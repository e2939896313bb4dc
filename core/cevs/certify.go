package cevs

import (
	"context"
	"slices"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/greedy"
	"example.com/cleave/core/cevs/internal/proof"
	"example.com/cleave/core/cevs/internal/relax"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/search"
)

// Certify is [Solve] that also returns the steps that prove the result's bound,
// for [certificate.Write]. They do so however the search ends.
func Certify(ctx context.Context, g *graph.Graph, opt Options) (search.Result, certificate.Steps) {
	opt.Proof = new(certificate.Steps)
	result := Solve(ctx, g, opt)
	return result, *opt.Proof
}

// startProof gives the piece its first cover, and a log that proves its first bound.
func (p *piece) startProof(ctx context.Context, threads int) {
	var stars []relax.Star
	keep := func(centre int32, leaves []int32, multiplier int) {
		stars = append(stars, relax.Star{Centre: centre, Leaves: leaves, Multiplier: float64(multiplier)})
	}
	first, worth := greedy.SolveWithStars(ctx, p.g, threads, keep)
	p.best = first
	p.log = proof.New(p.g)
	p.log.Root(slices.Values(stars), float64(worth))
	p.bound = p.log.Bound()
}

// gatherProofs returns the pieces' proofs, in terms of the vertices of the input.
func gatherProofs(pieces []*piece, classes critical.Partition) (steps certificate.Steps) {
	for _, p := range pieces {
		p.log.Write(&steps, func(v int32) []int32 { return classes.Members[p.classes[v]] })
	}
	return steps
}
