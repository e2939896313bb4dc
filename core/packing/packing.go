// Package packing finds modification-disjoint packings of induced paths and
// stars. The value of any such packing is a lower bound on Cluster Editing with
// Vertex Splitting, and so on Cluster Vertex Splitting, that anyone can check.
//
// A star is a centre with two or more leaves, no two of them adjacent; with two
// it is a path. In a packing, no two stars have the same centre or share more
// than one vertex. A star with t leaves is worth t-1, since it takes that many
// edits of its pairs and splits of its centre to make it a cluster graph.
//
// The packings of paths are those of Firbas, Dobler,
// Holzer, Schafellner, Sorge, Villedieu and Wißmann, "The Complexity of Cluster
// Vertex Splitting and Company", SOFSEM 2024 (arXiv 2309.00504).
// For stars in Cluster Editing see Bläsius et al., "A Branch-and-Bound Algorithm
// for Cluster Editing", SEA 2022.
package packing

import (
	"context"
	"slices"
	"time"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/search"
)

// Options steer Solve. The zero value seeks a largest packing of paths.
//
// The Budget is one of modifications: the search ends once the packing's value
// exceeds it, or once it is proven that none does. Quick takes near-linear time.
// Start is ignored: it holds covers, which say nothing about packings.
type Options struct {
	search.Options
	// Stars allows any number of leaves. A search for paths then runs alongside
	// for as long as paths might do better.
	Stars bool
}

// Solve returns a packing of g, its value as the cost, and an upper bound on
// the value of any packing. Each set is a centre and then its leaves in
// increasing order, and the sets are sorted by centre.
func Solve(ctx context.Context, g *graph.Graph, opt Options) search.Result {
	began := time.Now()
	pieces, dropped := presolve(g, opt)
	presolving := search.Stage{Name: "presolve", Time: time.Since(began)}
	jobs := make([]schedule.Job, len(pieces))
	parallel.Each(len(pieces), opt.Threads, func(_, i int) {
		pieces[i].induce(g, 1)
		pieces[i].packGreedily(ctx)
		jobs[i] = pieces[i]
	})
	greedy := search.Stage{Name: "first packing", Time: time.Since(began) - presolving.Time}
	scheduling := schedule.WithPrelude(negated(opt.Options), []search.Reduction{dropped}, presolving, greedy)
	cost, bound := schedule.Run(ctx, jobs, 0, scheduling)
	return search.Result{Sets: gather(pieces), Cost: -cost, Bound: -bound}
}

// gather returns the pieces' best stars, sorted, on the vertices of the whole graph.
func gather(pieces []*piece) cover.Family {
	var stars cover.Family
	for _, p := range pieces {
		for _, star := range p.best.stars {
			star = slices.Clone(star)
			for i, v := range star {
				star[i] = p.vertices[v]
			}
			slices.Sort(star[1:])
			stars = append(stars, star)
		}
	}
	slices.SortFunc(stars, slices.Compare)
	return stars
}

// negated returns the options for the scheduler, which minimises.
func negated(opt search.Options) search.Options {
	if opt.Budget != nil {
		opt.Budget = new(-*opt.Budget - 1)
	}
	if progress := opt.Progress; progress != nil {
		opt.Progress = func(cost, bound int) { progress(-cost, -bound) }
	}
	return opt
}

// Value returns the value of a packing, which it does not check.
func Value(stars cover.Family) int { return stars.Weight() - 2*len(stars) }
