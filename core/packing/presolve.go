package packing

import (
	"math"

	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/search"
)

// presolve returns the components of g that are not cliques, and what it dropped.
func presolve(g *graph.Graph, opt Options) (pieces []*piece, dropped search.Reduction) {
	classes := critical.CliquesWithThreads(g, opt.Threads)
	simplicial := classes.ReduciblesWithThreads(opt.Threads)
	dropped.Name = "components that are cliques"
	for _, vertices := range g.Components() {
		n := len(vertices)
		if len(classes.Members[classes.Class[vertices[0]]]) == n {
			dropped.Vertices += n
			dropped.Edges += n * (n - 1) / 2
			continue
		}
		p := &piece{vertices: vertices, seed: opt.Seed}
		for i, v := range vertices {
			if !simplicial[classes.Class[v]] {
				p.centres = append(p.centres, int32(i))
			}
		}
		p.kinds = countingBounds(g, classes, p, opt.Stars)
		// A large piece is copied by all the threads now, a small one later by one.
		if n > parallel.Grain {
			p.induce(g, opt.Threads)
		}
		pieces = append(pieces, p)
	}
	return pieces, dropped
}

// countingBounds returns the kinds of packing to seek in a piece, with first bounds.
//
// A packing uses each centre, edge and non-edge once at most. A star of value t
// takes t+1 edges and at least t non-edges. None of its edges joins twins, and no
// two of its leaves are twins, so a centre has at most one leaf in each class.
func countingBounds(g *graph.Graph, classes critical.Partition, p *piece, stars bool) []kind {
	var arcs, usableArcs int
	for _, v := range p.vertices {
		twins := len(classes.Members[classes.Class[v]]) - 1
		arcs += g.Degree(v)
		usableArcs += g.Degree(v) - twins
	}
	starValues := 0
	for _, c := range p.centres {
		starValues += classes.Graph.Degree(classes.Class[p.vertices[c]]) - 1
	}
	n := len(p.vertices)
	nonEdges := (n*(n-1) - arcs) / 2
	usableEdges := usableArcs / 2
	paths := kind{maxLeaves: 2, bound: min(len(p.centres), usableEdges/2, nonEdges)}
	if !stars || starValues == len(p.centres) {
		return []kind{paths}
	}
	return []kind{{maxLeaves: math.MaxInt, bound: min(starValues, usableEdges-1, nonEdges)}, paths}
}
