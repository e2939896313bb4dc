// Package cevstest holds what the tests of the solver's stages share.
package cevstest

import (
	"context"
	"slices"

	"pgregory.net/rapid"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/search"
)

// Draw returns an instance with an edge at every vertex, whose weights add up to
// at most total.
func Draw(t *rapid.T, total int) weighted.Graph {
	whole := graphtest.Small(total).Filter(func(g *graph.Graph) bool { return g.Size() > 0 }).Draw(t, "graph")
	var kept []int32
	for v := range int32(whole.Order()) {
		if whole.Degree(v) > 0 {
			kept = append(kept, v)
		}
	}
	g := Unit(whole.Induced(kept))
	g.NoSplit = rapid.IntRange(0, 3).Draw(t, "mode") == 3
	for range total - g.Order() {
		g.Weight[rapid.IntRange(0, g.Order()-1).Draw(t, "heavier")]++
	}
	return g
}

// DrawPriced is Draw with random costs. Vertices are heavier only where the costs
// let twins be contracted. Optimum takes a total of up to brute.MaxPriced, or 12
// without splits.
func DrawPriced(t *rapid.T, total int) weighted.Graph {
	g := Draw(t, total)
	g.Costs = graphtest.Costs(g.Graph).Draw(t, "costs")
	if !weighted.TwinsStayTogether(g.Costs) {
		g.Weight = Unit(g.Graph).Weight
	}
	return g
}

// DrawAny is Draw or DrawPriced.
func DrawAny(t *rapid.T, total int) weighted.Graph {
	if rapid.IntRange(0, 2).Draw(t, "prices") == 2 {
		return Draw(t, total)
	}
	return DrawPriced(t, total)
}

// Unit gives every vertex of g the weight 1, and every modification the cost 1.
func Unit(g *graph.Graph) weighted.Graph {
	return weighted.Graph{Graph: g, Weight: slices.Repeat([]int32{1}, g.Order()), Costs: cost.Unit()}
}

// BlowUp returns the graph that an instance stands for.
func BlowUp(g weighted.Graph) *graph.Graph {
	var origin []int32
	for v, weight := range g.Weight {
		origin = append(origin, slices.Repeat([]int32{int32(v)}, int(weight))...)
	}
	var edges []graph.Edge
	for i, u := range origin {
		for j, v := range origin[:i] {
			if u == v || g.HasEdge(u, v) {
				edges = append(edges, graph.Edge{U: int32(i), V: int32(j)})
			}
		}
	}
	return graph.New(len(origin), edges)
}

// Optimum returns the least cost, by brute force on the blown-up graph.
func Optimum(g weighted.Graph) int {
	switch {
	case g.NoSplit:
		return brute.PricedClusterEditing(BlowUp(g), g.Costs)
	case g.Costs.IsUnit():
		return brute.CEVS(BlowUp(g))
	}
	return brute.PricedCEVS(BlowUp(g), g.Costs)
}

// Cost checks that clusters are a solution, and prices them from the definition.
func Cost(t rapid.TB, g weighted.Graph, clusters cover.Family) int {
	t.Helper()
	if slices.ContainsFunc(clusters, func(cluster []int32) bool { return len(cluster) < 2 }) {
		t.Fatalf("one of the clusters %v has under two members", clusters)
	}
	total := 0
	own := clusters.Memberships(g.Order())
	for v := range int32(g.Order()) {
		if g.NoSplit && len(own[v]) > 1 || len(slices.Compact(slices.Clone(own[v]))) < len(own[v]) {
			t.Fatalf("vertex %d is in the clusters %v of %v", v, own[v], clusters)
		}
		total += int(g.Weight[v]) * (g.Costs.Member*len(own[v]) + g.Costs.Split*max(0, len(own[v])-1))
		for u := range v {
			weight := -g.Costs.Add
			if edge := g.EdgeIndex(u, v); edge >= 0 {
				weight = g.Costs.Weight(edge)
			}
			if Together(own, u, v) {
				weight = -weight
			}
			total += max(0, weight) * int(g.Weight[u]) * int(g.Weight[v])
		}
	}
	return total
}

// Together reports whether u and v share one of their memberships.
func Together(memberships [][]int32, u, v int32) bool {
	return slices.ContainsFunc(memberships[u], func(c int32) bool { return slices.Contains(memberships[v], c) })
}

// Run gives a lane up to so many rounds, which start short and double in length,
// and calls check between them.
func Run(lane schedule.Lane, rounds int, check func()) {
	schedule.Run(context.Background(), []schedule.Job{&job{lane, rounds, check}}, 0, search.Options{Threads: 1})
}

// Lead runs lead with a crew of so many lanes, until it returns.
func Lead(workers int, lead func(*schedule.Crew, *schedule.Meter)) {
	schedule.Run(context.Background(), []schedule.Job{&crewJob{workers: workers, lead: lead, gap: 1}}, 0, search.Options{})
}

type crewJob struct {
	workers, gap int
	crew         schedule.Crew
	lead         func(*schedule.Crew, *schedule.Meter)
}

func (j *crewJob) Sync() (cost, bound int) { return j.gap, 0 }

func (j *crewJob) Lanes() []schedule.Lane {
	lanes := []schedule.Lane{func(meter *schedule.Meter) {
		j.lead(&j.crew, meter)
		j.gap = 0
	}}
	for worker := 1; worker < j.workers; worker++ {
		lanes = append(lanes, func(meter *schedule.Meter) {
			for {
				j.crew.Help(meter, worker)
			}
		})
	}
	return lanes
}

// DrawCover returns a random solution of g, mostly a poor one.
func DrawCover(t *rapid.T, g weighted.Graph) weighted.Solution {
	var clusters cover.Family
	placed := make([]bool, g.Order())
	vertex := rapid.Int32Range(0, int32(g.Order())-1)
	for _, centre := range rapid.SliceOfN(vertex, 0, g.Order()).Draw(t, "centres") {
		set := append(slices.Clone(g.Neighbors(centre)), centre)
		drop := rapid.Uint64().Draw(t, "left out")
		set = slices.DeleteFunc(set, func(v int32) bool { return drop>>(v%64)&1 == 1 || g.NoSplit && placed[v] })
		if len(set) > 1 {
			clusters = append(clusters, set)
			for _, v := range set {
				placed[v] = true
			}
		}
	}
	return weighted.Solution{Clusters: clusters, Cost: Cost(t, g, clusters)}
}

type job struct {
	lane   schedule.Lane
	rounds int
	check  func()
}

func (j *job) Lanes() []schedule.Lane { return []schedule.Lane{j.lane} }

func (j *job) Sync() (cost, bound int) {
	j.check()
	j.rounds--
	return j.rounds + 1, 0
}
