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

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cost"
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
	// Costs, if not nil, replaces the cost of one for each modification. Solve
	// panics unless it passes [cost.Model.Validate].
	Costs *cost.Model
	// Proof, if not nil, is set to the steps of a certificate for the result's bound.
	// Methods that leave no proof are then not used. See [Certify].
	Proof *certificate.Steps
}

// Solve returns sets that hold every vertex of g, in sorted order, with their
// cost and a proven lower bound on the optimum. Unless edges have weights or
// members a cost, vertices with the same closed neighbourhood are in the same
// sets. Memory is linear in the graph and
// the sets, and Quick takes about as long as listing the triangles.
func Solve(ctx context.Context, g *graph.Graph, opt Options) search.Result {
	whole, classes := contract(g, opt)
	if r, done := solveBlownUp(ctx, g, whole, classes, opt); done {
		return r
	}
	pieces := cut(ctx, whole, opt)
	cost, bound := schedule.Run(ctx, jobsOf(pieces), 0, opt.Options)
	if opt.Proof != nil {
		*opt.Proof = gatherProofs(pieces, classes)
	}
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

// contract returns the instance in which each vertex stands for a class: a
// critical clique if the costs keep those together, and otherwise one vertex.
func contract(g *graph.Graph, opt Options) (weighted.Graph, critical.Partition) {
	costs := cost.Unit()
	if opt.Costs != nil {
		costs = *opt.Costs
	}
	if err := costs.Validate(g); err != nil {
		panic("cevs: " + err.Error())
	}
	classes := critical.Partition{Graph: g}
	if weighted.TwinsStayTogether(costs) {
		classes = critical.Cliques(g)
	} else {
		classes.Class = make([]int32, g.Order())
		classes.Members = make(cover.Family, g.Order())
		for v := range classes.Class {
			classes.Class[v] = int32(v)
			classes.Members[v] = classes.Class[v : v+1 : v+1]
		}
	}
	whole := weighted.Graph{Graph: classes.Graph, Weight: make([]int32, len(classes.Members)), Costs: costs, NoSplit: opt.NoSplit}
	for class, members := range classes.Members {
		whole.Weight[class] = int32(len(members))
	}
	return whole, classes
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
