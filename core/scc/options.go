package scc

import (
	"fmt"

	"example.com/cleave/core/scc/internal/certify"
	"example.com/cleave/core/search"
)

// An Objective says what the cliques must cover and what they cost.
type Objective int

const (
	// TotalSize covers the edges at the least sum of sizes: Sigma Clique Cover.
	TotalSize Objective = iota
	// Splits is TotalSize less the number of non-isolated vertices: Cluster
	// Vertex Splitting.
	Splits
	// EdgeCliques covers the edges with the fewest cliques: Edge Clique Cover.
	EdgeCliques
	// VertexCliques partitions the vertices into the fewest cliques: Node
	// Clique Cover.
	VertexCliques
	// CliquesThenSize covers the edges with the fewest cliques and, among such
	// covers, at the least sum of sizes. The cost is that sum, and the bound
	// holds for the covers that have no more cliques than the one found. A Budget
	// is on that sum, and is decided only once the number of cliques is proven. The
	// graph is one share, which belongs to the first Shard. It works in stages,
	// each of which gets half of the time left, so a deadline can change which
	// optimal cover it finds.
	CliquesThenSize
)

// Options steer Solve. The zero value seeks an optimal Sigma Clique Cover.
type Options struct {
	search.Options
	Objective Objective
	Shard     Shard

	ledger *certify.Ledger // set by Certify
}

// Validate returns an error if the objective is unknown or the shard is out of range.
func (opt Options) Validate() error {
	if opt.Objective < TotalSize || opt.Objective > CliquesThenSize {
		return fmt.Errorf("scc: no objective %d", opt.Objective)
	}
	if s := opt.Shard; s.Index < 0 || s.Index >= max(1, s.Count) {
		return fmt.Errorf("scc: no shard %d among %d", s.Index, s.Count)
	}
	return nil
}

// A Shard is one of Count shares of a graph's independent pieces, numbered from
// 0. Only that share is searched; the other pieces keep their first cover. The
// shares depend on the graph and the objective alone. The zero value is the
// whole graph.
type Shard struct{ Index, Count int }

// A Result is a clique cover and a proven lower bound on its cost.
type Result struct {
	search.Result
	// CliqueBound is, for CliquesThenSize, a lower bound on the number of
	// cliques.
	CliqueBound int
	// Share is the part of the result that belongs to the shard.
	Share Share
}

// Optimal reports whether the cover is proven to be the best, which for
// CliquesThenSize is in the number of cliques as well as in size.
func (r Result) Optimal() bool {
	return r.Result.Optimal() && (r.CliqueBound == 0 || r.CliqueBound == len(r.Sets))
}

// A Share is a shard's contribution. The first Sets sets of every shard's
// result together cover the graph, and the sum of their Bounds is a lower bound.
type Share struct{ Sets, Bound int }
