package relax

import (
	"math"
	"slices"
)

// A cycleFinder looks for short odd cycles in a complete graph. Those through v are
// the shortest paths between the two copies of v in the bipartite double cover
// (Barahona and Mahjoub, "On the Cut Polytope", Mathematical Programming 36, 1986).
// Its node v stands for reaching v by an even number of edges, and n+v by an odd one.
type cycleFinder struct {
	n        int
	length   []float32 // at u·n+v: of the edge from u to v, and of v itself
	distance []float32 // by node
	previous []int32
	settled  []bool
	steps    int
}

var unreachable = float32(math.Inf(1))

// reset starts a graph whose vertices have the given lengths, and whose edges next to none.
func (f *cycleFinder) reset(vertices []float32) {
	f.n = len(vertices)
	f.length = f.length[:0]
	for u := range vertices {
		for _, length := range vertices {
			f.length = append(f.length, length+rimEdgeLength)
		}
		f.length[u*f.n+u] = unreachable
	}
	f.distance = slices.Grow(f.distance[:0], 2*f.n)[:2*f.n]
	f.previous = slices.Grow(f.previous[:0], 2*f.n)[:2*f.n]
	f.settled = slices.Grow(f.settled[:0], 2*f.n)[:2*f.n]
	f.steps = 2 * len(f.length)
}

func (f *cycleFinder) lengthen(u, v int, by float32) { f.length[u*f.n+v] += by }

// find returns an odd cycle that is shorter than limit and no triangle, or nil. It
// tries the shortest through each vertex, from first, and then leaves that vertex out.
func (f *cycleFinder) find(first int, limit float32) []int32 {
	for k := range f.n {
		source := (first + k) % f.n
		walk := f.shortestOddWalk(source, limit)
		if len(walk) >= shortestRim && len(slices.Compact(slices.Sorted(slices.Values(walk)))) == len(walk) {
			return walk
		}
		for u := range f.n {
			f.length[u*f.n+source] = unreachable
		}
	}
	return nil
}

// shortestOddWalk runs Dijkstra's algorithm. It returns the vertices of a closed
// walk through source, or nil if none is shorter than limit.
func (f *cycleFinder) shortestOddWalk(source int, limit float32) (walk []int32) {
	for node := range f.distance {
		f.distance[node] = limit
	}
	clear(f.settled)
	f.distance[source] = 0
	target := f.n + source
	for node := source; node != target; node = f.nearest(limit) {
		if node < 0 {
			return nil
		}
		f.settle(node)
	}
	for node := target; node != source; node = int(f.previous[node]) {
		walk = append(walk, int32(node%f.n))
	}
	return walk
}

func (f *cycleFinder) settle(node int) {
	f.settled[node] = true
	opposite := f.n - node/f.n*f.n // the first node of the other parity
	for v, length := range f.length[node%f.n*f.n:][:f.n] {
		if distance := f.distance[node] + length; distance < f.distance[opposite+v] {
			f.distance[opposite+v] = distance
			f.previous[opposite+v] = int32(node)
		}
	}
	f.steps += 6 * f.n
}

// nearest returns the nearest node within limit that is not settled, or -1.
func (f *cycleFinder) nearest(limit float32) int {
	best := -1
	for node, distance := range f.distance {
		if distance < limit && !f.settled[node] {
			best = node
			limit = distance
		}
	}
	return best
}
