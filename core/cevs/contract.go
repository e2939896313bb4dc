package cevs

import (
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/search"
)

// A contraction is the instance in which each vertex stands for a class of the
// input: a critical clique if the costs keep those together, or else one vertex.
type contraction struct {
	weighted.Graph
	input   *graph.Graph
	classes critical.Partition
}

func (opt Options) costs() cost.Model {
	if opt.Costs == nil {
		return cost.Unit()
	}
	return *opt.Costs
}

func contract(g *graph.Graph, opt Options) contraction {
	costs := opt.costs()
	if err := costs.Validate(g); err != nil {
		panic("cevs: " + err.Error())
	}
	c := contraction{input: g}
	// A start may separate twins, and only at unit costs can Respect mend that for free.
	if weighted.TwinsStayTogether(costs) && (costs.IsUnit() || len(opt.Start) == 0) {
		c.classes = critical.CliquesWithThreads(g, opt.Threads)
	} else {
		c.classes = singletons(g)
	}
	c.Graph = weighted.Graph{Graph: c.classes.Graph, Costs: costs, NoSplit: opt.NoSplit}
	c.Weight = make([]int32, len(c.classes.Members))
	for class, members := range c.classes.Members {
		c.Weight[class] = int32(len(members))
	}
	return c
}

func singletons(g *graph.Graph) critical.Partition {
	classes := critical.Partition{Graph: g, Class: make([]int32, g.Order()), Members: make(cover.Family, g.Order())}
	for v := range classes.Class {
		classes.Class[v] = int32(v)
		classes.Members[v] = classes.Class[v : v+1 : v+1]
	}
	return classes
}

// expand turns clusters of classes into sorted sets of vertices. A class that is
// in no cluster becomes a set by itself.
func (c contraction) expand(clusters cover.Family, threads int) cover.Family {
	held := make([]bool, c.Order())
	for _, cluster := range clusters {
		for _, class := range cluster {
			held[class] = true
		}
	}
	sets := c.classes.Expand(clusters)
	for class, members := range c.classes.Members {
		if !held[class] {
			sets = append(sets, members)
		}
	}
	sets.SortWithThreads(threads)
	return sets
}

// reductions says how the input came down to the given pieces.
func (c contraction) reductions(pieces []*piece) []search.Reduction {
	twins := search.Reduction{Name: "twins", Vertices: c.input.Order() - c.Order(), Edges: c.input.Size() - c.Size()}
	rest := search.Reduction{Name: "trivial components", Vertices: c.Order(), Edges: c.Size()}
	for _, p := range pieces {
		rest.Vertices -= p.g.Order()
		rest.Edges -= p.g.Size()
	}
	return []search.Reduction{twins, rest}
}
