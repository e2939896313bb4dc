// Package scc finds cheap clique covers and proves how good they are.
package scc

import (
	"context"

	"example.com/cleave/core/graph"
)

// Solve returns a clique cover of g and a lower bound on the optimum.
func Solve(ctx context.Context, g *graph.Graph, opt Options) Result {
	var r Result
	grow := func(clique ...int32) []int32 {
		for _, w := range g.Neighbors(clique[0]) {
			fits := true
			for _, u := range clique {
				fits = fits && g.HasEdge(u, w)
			}
			if fits {
				clique = append(clique, w)
			}
		}
		r.Sets = append(r.Sets, clique)
		return clique
	}
	covered := make([]bool, g.Size())
	for i, e := range g.Edges() {
		if covered[i] {
			continue
		}
		clique := grow(e.U, e.V)
		for k, u := range clique {
			for _, v := range clique[:k] {
				covered[g.EdgeIndex(u, v)] = true
			}
		}
	}
	r.Cost, r.Bound = r.Sets.Weight(), g.NonIsolated()
	switch opt.Objective {
	case Splits:
		r.Cost, r.Bound = r.Cost-r.Bound, 0
	case EdgeCliques, VertexCliques:
		for v := range int32(g.Order()) {
			if opt.Objective == VertexCliques && g.Degree(v) == 0 {
				grow(v)
			}
		}
		r.Cost, r.Bound = len(r.Sets), min(len(r.Sets), 1)
	}
	r.Sets.Sort()
	if opt.Shard.Index == 0 {
		r.Share = Share{len(r.Sets), r.Bound}
	}
	return r
}
