// Package scc finds cheap clique covers and proves how good they are: Sigma
// Clique Cover, Cluster Vertex Splitting, and the covers of edges or vertices
// with the fewest cliques.
//
// The solver contracts critical cliques, takes the cliques that are forced, and
// cuts the rest into independent pieces. On each, local search and roundings of
// the linear relaxation make covers, while that relaxation and then a branch and
// cut raise the bound.
package scc

import (
	"context"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Solve returns a clique cover of g and a lower bound on the optimum. It runs
// until the two meet, the budget is decided or ctx ends. The cliques are sorted,
// those of a shard's share apart from the others and first.
//
// It panics if opt is not valid, and with a [search.InternalError] rather than
// return a bound above the cost.
func Solve(ctx context.Context, g *graph.Graph, opt Options) Result {
	if err := opt.Validate(); err != nil {
		panic(err.Error())
	}
	classes := critical.CliquesWithThreads(g, opt.Threads)
	opt.Options = schedule.WithPrelude(opt.Options, contraction(g, classes))
	opt.Start = contract(opt.Start, classes)
	var r Result
	switch opt.Objective {
	case VertexCliques:
		r = partitionVertices(ctx, classes.Graph, opt)
	case EdgeCliques:
		r = coverEdges(ctx, classes, tariff{charge: 1}, opt)
	case CliquesThenSize:
		r = cliquesThenSize(ctx, classes, opt)
	case Splits:
		r = coverEdges(ctx, classes, tariff{member: 1, offset: -g.NonIsolated()}, opt)
	case TotalSize:
		r = coverEdges(ctx, classes, tariff{member: 1}, opt)
	}
	if classes.Graph.Order() < g.Order() {
		parallel.Ranges(len(r.Sets), opt.Threads, func(_, lo, hi int) {
			copy(r.Sets[lo:hi], classes.Expand(r.Sets[lo:hi]))
		})
	}
	r.Sets[:r.Share.Sets].SortWithThreads(opt.Threads)
	r.Sets[r.Share.Sets:].SortWithThreads(opt.Threads)
	return r
}

// A tariff is a cost for each clique, for each member, and for the whole cover.
type tariff struct{ charge, member, offset int }

// coverEdges returns a cover in terms of critical cliques.
//
// Twins can be given the same cliques: those of the one that is in the fewest.
// So a class acts as one heavy vertex, and is a clique if it has no neighbour.
func coverEdges(ctx context.Context, classes critical.Partition, t tariff, opt Options) Result {
	weight := func(class int32) int32 { return int32(t.member * len(classes.Members[class])) }
	in, rank := instance.NewWithThreads(classes.Graph, weight, t.charge, opt.Threads)
	opt.Start = renumber(opt.Start, rank)
	for e := range in.Open {
		in.Open[e] = true
	}
	var alone cover.Family
	for v := range int32(in.Order()) {
		if in.Degree(v) == 0 && len(classes.Members[in.Origin[v]]) > 1 {
			alone = append(alone, []int32{v})
		}
	}
	return solve(ctx, in, alone, t.offset, opt)
}

// partitionVertices covers the vertices of g, as the edges to an added hub.
func partitionVertices(ctx context.Context, g *graph.Graph, opt Options) Result {
	hub := int32(g.Order())
	edges := make([]graph.Edge, 0, g.Size()+g.Order())
	for _, edge := range g.Edges() {
		edges = append(edges, edge)
	}
	for v := range hub {
		edges = append(edges, graph.Edge{U: v, V: hub})
	}
	withHub := graph.NewWithThreads(g.Order()+1, edges, opt.Threads)
	in, rank := instance.NewWithThreads(withHub, func(int32) int32 { return 0 }, 1, opt.Threads)
	opt.Start = renumber(opt.Start, rank, rank[hub])
	for v := range hub {
		in.Open[in.EdgeIndex(rank[v], rank[hub])] = true
	}
	r := solve(ctx, in, nil, 0, opt)
	placed := make([]bool, g.Order()+1)
	placed[hub] = true
	var sets cover.Family
	own := r.Share.Sets
	for i, clique := range r.Sets {
		clique = slices.DeleteFunc(clique, func(v int32) bool { return placed[v] })
		for _, v := range clique {
			placed[v] = true
		}
		if len(clique) > 0 {
			sets = append(sets, clique)
		} else if i < own {
			r.Share.Sets--
		}
	}
	r.Sets, r.Cost = sets, len(sets)
	return r
}
