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
	"example.com/cleave/core/internal/parallel"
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
// the sets, and Quick takes near-linear time.
func Solve(ctx context.Context, g *graph.Graph, opt Options) search.Result {
	classes := critical.Cliques(g)
	pieces := cut(classes, opt)
	jobs := make([]schedule.Job, len(pieces))
	parallel.Each(2*len(pieces), opt.Threads, func(_, i int) {
		if p := pieces[i/2]; i%2 == 0 {
			p.findFirstCover(ctx)
			jobs[i/2] = p
		} else {
			p.findFirstBound(ctx)
		}
	})
	cost, bound := schedule.Run(ctx, jobs, 0, opt.Options)
	sets := classes.Expand(gather(pieces, len(classes.Members)))
	sets.Sort()
	return search.Result{Sets: sets, Cost: cost, Bound: bound}
}

// gather joins the pieces' covers, and gives each of the n classes that is in no
// cluster one of its own.
func gather(pieces []*piece, n int) cover.Family {
	var sets cover.Family
	held := make([]bool, n)
	for _, p := range pieces {
		for _, set := range p.best.clusters {
			for i, v := range set {
				set[i] = p.classes[v]
				held[set[i]] = true
			}
			sets = append(sets, set)
		}
	}
	for class := range int32(n) {
		if !held[class] {
			sets = append(sets, []int32{class})
		}
	}
	return sets
}
