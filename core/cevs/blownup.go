package cevs

import (
	"context"
	"slices"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

// solveBlownUp handles a graph whose critical cliques are too large for an edit
// to be of use, such as the reduction from Cluster Vertex Splitting makes.
//
// If d divides all their sizes, a cover that keeps them together pays at least
// d² for any edit. Without edits it is a clique cover, and costs d times the
// splits of the graph that has a d-th of each class. So below d² the clique
// cover solver decides, and it is the stronger of the two.
func solveBlownUp(ctx context.Context, g *graph.Graph, whole weighted.Graph, classes critical.Partition, opt Options) (r search.Result, done bool) {
	d := whole.Grain()
	if d == 1 || opt.NoSplit || opt.Proof != nil || !whole.Costs.IsUnit() {
		return r, false
	}
	var sample []int32
	for _, members := range classes.Members {
		sample = append(sample, members[:max(1, len(members)/d)]...)
	}
	slices.Sort(sample)
	small := g.Induced(sample)
	if opt.Budget == nil || *opt.Budget >= d*d {
		quick := search.Options{Threads: opt.Threads, Seed: opt.Seed, Quick: true}
		if scc.Solve(ctx, small, scc.Options{Options: quick, Objective: scc.Splits}).Cost > d {
			return r, false
		}
	}
	found := scc.Solve(ctx, small, scc.Options{Options: scaled(opt.Options, d), Objective: scc.Splits})
	clusters := classesOf(found.Sets, sample, classes)
	return search.Result{Sets: expand(classes, clusters), Cost: whole.Cost(clusters), Bound: d * min(found.Bound, d)}, true
}

// scaled returns the options for a search in which each split stands for d.
func scaled(opt search.Options, d int) search.Options {
	if opt.Budget != nil {
		opt.Budget = new(*opt.Budget / d)
	}
	if progress := opt.Progress; progress != nil {
		opt.Progress = func(cost, bound int) { progress(d*cost, d*min(bound, d)) }
	}
	return opt
}

// classesOf turns cliques of the sample into clusters of classes. Each class
// follows that member of the sample which lies in the fewest cliques.
func classesOf(cliques cover.Family, sample []int32, classes critical.Partition) cover.Family {
	follows := make([][]int32, len(classes.Members))
	for i, own := range cliques.Memberships(len(sample)) {
		if best := &follows[classes.Class[sample[i]]]; *best == nil || len(own) < len(*best) {
			*best = own
		}
	}
	clusters := make(cover.Family, len(cliques))
	for class, own := range follows {
		for _, c := range own {
			clusters[c] = append(clusters[c], int32(class))
		}
	}
	return slices.DeleteFunc(clusters, func(cluster []int32) bool { return len(cluster) < 2 })
}
