package cevs

import (
	"context"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/internal/schedule"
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
func solveBlownUp(ctx context.Context, whole contraction, opt Options) (r search.Result, done bool) {
	if opt.NoSplit || !whole.Costs.IsUnit() || opt.Proof != nil || len(opt.Start) > 0 {
		return r, false
	}
	d := whole.Grain()
	if d == 1 {
		return r, false
	}
	var sample []int32
	for _, members := range whole.classes.Members {
		sample = append(sample, members[:max(1, len(members)/d)]...)
	}
	slices.Sort(sample)
	small := whole.input.InducedWithThreads(sample, opt.Threads)
	if opt.Budget == nil || *opt.Budget >= d*d {
		if quickCliqueCover(ctx, small, opt).Cost > d {
			return r, false
		}
	}
	found := scc.Solve(ctx, small, scc.Options{Options: scaled(opt.Options, d), Objective: scc.Splits})
	clusters := classesOf(found.Sets, sample, whole.classes)
	r = search.Result{Sets: whole.expand(clusters, opt.Threads), Cost: whole.Cost(clusters), Bound: d * min(found.Bound, d)}
	schedule.Confirm(r.Cost, r.Bound)
	return r, true
}

// scaled returns the options for a search in which each split stands for d.
func scaled(opt search.Options, d int) search.Options {
	if opt.Budget != nil {
		opt.Budget = new(*opt.Budget / d)
	}
	if progress := opt.Progress; progress != nil {
		opt.Progress = func(cost, bound int) { progress(d*cost, d*min(bound, d)) }
	}
	if report := opt.Report; report != nil {
		opt.Report = func(r search.Report) { report(scaledReport(r, d)) }
	}
	return opt
}

func scaledReport(r search.Report, d int) search.Report {
	r.FirstCost *= d
	r.FirstBound *= d
	for i := range r.Open {
		r.Open[i].Cost *= d
		r.Open[i].Bound *= d
	}
	for i := range r.Stages {
		r.Stages[i].CostGain *= d
		r.Stages[i].BoundGain *= d
	}
	return r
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
