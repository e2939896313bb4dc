// Package cevs solves Cluster Editing with Vertex Splitting: it finds clusters
// that may overlap, and proves how good they are.
//
// A solution is any family of sets that holds every vertex. It costs one for
// each non-edge that lies in a set, each edge that lies in none, and each set of
// a vertex after its first. Those are the additions, deletions and splits that
// turn the graph into disjoint cliques; package modify lists them.
package cevs

import (
	"context"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/search"
)

// Options steer Solve. The zero value seeks an optimum on all cores.
type Options struct {
	search.Options
	// NoSplit puts each vertex in exactly one set, which is Cluster Editing.
	NoSplit bool
}

// Solve returns sets that hold every vertex of g, in sorted order, with their
// cost and a proven lower bound on the optimum. Vertices that have the same
// closed neighbourhood are in the same sets. Memory is linear in the graph and
// the sets, and Quick takes about as long as listing the triangles.
func Solve(ctx context.Context, g *graph.Graph, opt Options) search.Result {
	classes := critical.Cliques(g)
	if r, done := solveBlownUp(ctx, g, classes, opt); done {
		return r
	}
	pieces := cut(ctx, classes, opt)
	jobs := make([]schedule.Job, len(pieces))
	for i, p := range pieces {
		jobs[i] = p
	}
	cost, bound := schedule.Run(ctx, jobs, 0, opt.Options)
	var clusters cover.Family
	for _, p := range pieces {
		for _, cluster := range p.best.Clusters {
			for i, v := range cluster {
				cluster[i] = p.classes[v]
			}
			clusters = append(clusters, cluster)
		}
	}
	return search.Result{Sets: expand(classes, clusters), Cost: cost, Bound: bound}
}

// expand turns clusters of classes into sorted sets of vertices. A class that is
// in no cluster becomes a set by itself.
func expand(classes critical.Partition, clusters cover.Family) cover.Family {
	held := make([]bool, len(classes.Members))
	for _, cluster := range clusters {
		for _, class := range cluster {
			held[class] = true
		}
	}
	sets := classes.Expand(clusters)
	for class, members := range classes.Members {
		if !held[class] {
			sets = append(sets, members)
		}
	}
	sets.Sort()
	return sets
}
