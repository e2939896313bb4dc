package scc

import (
	"context"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc/internal/certify"
)

// Certify is [Solve] with a proof of the bound, for [certificate.Write]. The bound is
// exactly what the steps prove, however the search ends. It may be lower than that of
// Solve, which has methods that no step expresses. Certify panics if it is given a
// Shard, or the objective CliquesThenSize.
func Certify(ctx context.Context, g *graph.Graph, opt Options) (Result, certificate.Steps) {
	if opt.Shard.Count > 1 || opt.Objective == CliquesThenSize {
		panic("scc: there is no certificate for a shard, or for CliquesThenSize")
	}
	opt.ledger = certify.NewLedger(g, critical.CliquesWithThreads(g, opt.Threads).Members)
	r := Solve(ctx, g, opt)
	steps, bound := opt.ledger.Close()
	r.Bound, r.Share.Bound = bound, bound
	return r, steps
}
