package regions

import (
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
)

// Order returns the vertices so that any run of them has few edges to the rest.
// It always takes next a vertex with the largest share of its neighbours taken,
// the latest to reach that share first. A weak tie to a distant group then does not
// draw the order away, as it would in a breadth-first search. This is maximum
// adjacency search (Nagamochi and Ibaraki, "Computing Edge-Connectivity in
// Multigraphs and Capacitated Graphs", SIAM Journal on Discrete Mathematics 5,
// 1992) on shares in place of counts. If time runs out, the rest come as numbered.
func Order(g *graph.Graph, watch *schedule.Watch) []int32 {
	type progress struct {
		degree, seen int32
		level        int8
		taken        bool
	}
	vertices := make([]progress, g.Order())
	for v := range vertices {
		vertices[v] = progress{degree: int32(g.Degree(int32(v))), level: -1}
	}
	order := make([]int32, 0, g.Order())
	var waiting [shareLevels + 1][]int32
	top := 0
	take := func(v int32) {
		vertices[v].taken = true
		order = append(order, v)
		if watch.After(50 + 20*g.Degree(v)) {
			return
		}
		for _, u := range g.Neighbors(v) {
			p := &vertices[u]
			p.seen++
			if level := int(p.seen) * shareLevels / int(p.degree); !p.taken && level > int(p.level) {
				p.level = int8(level)
				waiting[level] = append(waiting[level], u)
				top = max(top, level)
			}
		}
	}
	for root := range int32(g.Order()) {
		waiting[0] = append(waiting[0], root)
		for top = 0; top >= 0; {
			stack := waiting[top]
			if len(stack) == 0 {
				top--
				continue
			}
			v := stack[len(stack)-1]
			waiting[top] = stack[:len(stack)-1]
			if !vertices[v].taken {
				take(v)
			}
		}
	}
	return order
}

// A Range is the vertices from Lo up to Hi.
type Range struct{ Lo, Hi int32 }

// Cut divides the vertices into ranges of about so many arcs, and at least so many
// vertices. The first is shorter by the given share, which moves all the cuts.
func Cut(g *graph.Graph, arcs, vertices int, shift float64) (ranges []Range) {
	var lo int32
	volume, count := int(shift*float64(arcs)), int(shift*float64(vertices))
	for v := range int32(g.Order()) {
		volume += g.Degree(v)
		count++
		if volume >= arcs && count >= vertices || int(v) == g.Order()-1 {
			ranges = append(ranges, Range{lo, v + 1})
			lo = v + 1
			volume, count = 0, 0
		}
	}
	return ranges
}

// Batches deals ranges out into groups of at most so many, each spread over the graph.
func Batches(ranges []Range, most int) [][]Range {
	batches := make([][]Range, (len(ranges)+most-1)/most)
	for i, r := range ranges {
		batches[i%len(batches)] = append(batches[i%len(batches)], r)
	}
	return batches
}
