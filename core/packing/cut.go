package packing

import (
	"math"

	"example.com/cleave/core/critical"
	"example.com/cleave/core/graph"
)

// cut returns the components of g that are not cliques, each with the vertices
// that can be centres and with bounds that come from counting.
func cut(g *graph.Graph, opt Options) []*piece {
	classes := critical.Cliques(g)
	reducible := classes.Reducibles()
	var pieces []*piece
	for _, vertices := range g.Components() {
		if len(classes.Members[classes.Class[vertices[0]]]) == len(vertices) {
			continue
		}
		p := &piece{vertices: vertices, seed: opt.Seed}
		// A star has no edge between twins, and no two twins as leaves.
		arcs, usableArcs, starValues := 0, 0, 0
		for i, v := range vertices {
			class := classes.Class[v]
			arcs += g.Degree(v)
			usableArcs += g.Degree(v) + 1 - len(classes.Members[class])
			if !reducible[class] {
				p.centres = append(p.centres, int32(i))
				starValues += classes.Graph.Degree(class) - 1
			}
		}
		// A star has at least as many non-edges as its value, and one more edge.
		nonEdges := (len(vertices)*(len(vertices)-1) - arcs) / 2
		p.kinds = []kind{{maxLeaves: 2, bound: min(len(p.centres), usableArcs/4, nonEdges)}}
		if opt.Stars && starValues > len(p.centres) {
			stars := kind{maxLeaves: math.MaxInt, bound: min(starValues, usableArcs/2-1, nonEdges)}
			p.kinds = []kind{stars, p.kinds[0]}
		}
		pieces = append(pieces, p)
	}
	return pieces
}
