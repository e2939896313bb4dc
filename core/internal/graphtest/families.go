package graphtest

import (
	"math"
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
)

// A Family is a kind of graph that can be made at any size.
type Family struct {
	Name string
	// Make returns a graph of roughly m edges.
	Make func(m int) *graph.Graph
}

// Families lists the shapes that the benchmarks cover.
var Families = []Family{
	{"collaboration", Collaboration},
	{"random", Sparse},
	{"geometric", Geometric},
	{"interval", Interval},
	{"hub", Hub},
	{"clique", Clique},
}

// Random returns a graph on n vertices that has each edge with probability p.
func Random(n int, p float64, seed uint64) *graph.Graph {
	random := rng.New(seed, 0)
	return where(n, func(_, _ int32) bool { return random.Float64() < p })
}

// where returns the graph of the pairs u < v that are adjacent.
func where(n int, adjacent func(u, v int32) bool) *graph.Graph {
	var edges []graph.Edge
	for v := range int32(n) {
		for u := range v {
			if adjacent(u, v) {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
		}
	}
	return graph.New(n, edges)
}

// withTwins adds copies of random vertices, each adjacent to its original.
func withTwins(g *graph.Graph, twins int, seed uint64) *graph.Graph {
	random := rng.New(seed, 1)
	origin := make([]int32, g.Order()+twins)
	for v := range origin {
		origin[v] = int32(v)
		if v >= g.Order() {
			origin[v] = int32(random.Intn(g.Order()))
		}
	}
	rng.Shuffle(&random, origin)
	return where(len(origin), func(u, v int32) bool {
		return origin[u] == origin[v] || g.HasEdge(origin[u], origin[v])
	})
}

// Collaboration returns a union of small teams drawn from nearby vertices, some
// with a much-connected outsider, under shuffled vertex numbers.
func Collaboration(m int) *graph.Graph {
	random := rng.New(1, 0)
	n := m/5 + 2
	label := make([]int32, n)
	for v := range label {
		label[v] = int32(v)
	}
	rng.Shuffle(&random, label)
	var edges []graph.Edge
	var team []int32
	for len(edges) < m {
		team = team[:0]
		for home := random.Intn(n); len(team) < 2 || random.Intn(3) > 0; {
			team = append(team, label[(home+random.Intn(40))%n])
		}
		if random.Intn(6) == 0 {
			team = append(team, label[random.Intn(1+random.Intn(1+random.Intn(n)))])
		}
		edges = appendClique(edges, team)
	}
	return graph.New(n, edges)
}

func appendClique(edges []graph.Edge, members []int32) []graph.Edge {
	for i, v := range members {
		for _, u := range members[:i] {
			edges = append(edges, graph.Edge{U: u, V: v})
		}
	}
	return edges
}

// Sparse returns a uniformly random graph of average degree 20.
func Sparse(m int) *graph.Graph {
	random := rng.New(2, 0)
	n := m/10 + 2
	edges := make([]graph.Edge, m)
	for i := range edges {
		edges[i] = graph.Edge{U: int32(random.Intn(n)), V: int32(random.Intn(n))}
	}
	return graph.New(n, edges)
}

// Geometric joins random points of the unit square that lie close together, for
// an average degree of 8.
func Geometric(m int) *graph.Graph {
	random := rng.New(3, 0)
	n := m/4 + 2
	x, y := make([]float64, n), make([]float64, n)
	for v := range n {
		x[v], y[v] = random.Float64(), random.Float64()
	}
	slices.Sort(x)
	radius := math.Sqrt(8 / math.Pi / float64(n))
	var edges []graph.Edge
	for u := range n {
		for v := u + 1; v < n && x[v]-x[u] < radius; v++ {
			if dx, dy := x[v]-x[u], y[v]-y[u]; dx*dx+dy*dy < radius*radius {
				edges = append(edges, graph.Edge{U: int32(u), V: int32(v)})
			}
		}
	}
	return graph.New(n, edges)
}

// Interval joins overlapping intervals of similar length. It is dense with few
// maximal cliques, like the graph behind a letter display.
func Interval(m int) *graph.Graph {
	random := rng.New(4, 0)
	n := int(2*math.Sqrt(float64(m))) + 1
	centre, reach := make([]float64, n), make([]float64, n)
	for v := range n {
		centre[v] = random.Float64()
		reach[v] = 0.13 + 0.03*random.Float64()
	}
	return where(n, func(u, v int32) bool { return math.Abs(centre[u]-centre[v]) < reach[u]+reach[v] })
}

// Hub returns a wheel: a long cycle, and one vertex adjacent to all of it.
func Hub(m int) *graph.Graph {
	rim := int32(m/2 + 4)
	var edges []graph.Edge
	for v := range rim {
		edges = append(edges, graph.Edge{U: v, V: (v + 1) % rim}, graph.Edge{U: v, V: rim})
	}
	return graph.New(int(rim)+1, edges)
}

// Clique returns one large clique with a pendant vertex on half its members.
func Clique(m int) *graph.Graph {
	k := int32(math.Sqrt(2*float64(m))) + 1
	return where(int(k+k/2), func(u, v int32) bool { return v < k || u == v-k })
}
