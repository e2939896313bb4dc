package certificate

import (
	"slices"

	"example.com/cleave/core/graph"
)

// An instance asks for cliques that cover the open edges of a graph. A clique costs
// the charge and the weights of its members. Either all weights are 0 and the charge
// is 1, or all are positive and the charge is 0.
type instance struct {
	*parser
	*graph.Graph
	open   []bool // by edge
	weight []int64
	charge int64
	place  []int32 // scratch space for induced; all 0 between calls
}

func newInstance(p *parser, g *graph.Graph, charge int64) instance {
	return instance{parser: p, Graph: g, charge: charge,
		open: make([]bool, g.Size()), weight: make([]int64, g.Order()), place: make([]int32, g.Order())}
}

func (in *instance) isOpen(u, v int32) bool {
	e := in.EdgeIndex(u, v)
	return e >= 0 && in.open[e]
}

func (in *instance) vertex() int32 { return in.index(in.Order(), "vertex") }

// vertexList reads the rest of the line.
func (in *instance) vertexList() (vertices []int32) {
	for in.more() {
		vertices = append(vertices, in.vertex())
	}
	return vertices
}

func (in *instance) cost(clique []int32) int64 {
	cost := in.charge
	for _, v := range clique {
		cost += in.weight[v]
	}
	return cost
}

// induced returns the subgraph whose vertex i is vertices[i].
func (in *instance) induced(vertices []int32) *graph.Graph {
	for i, v := range vertices {
		if in.place[v] != 0 {
			in.refuse("the vertex %d is listed twice", v)
		}
		in.place[v] = int32(i) + 1
	}
	var edges []graph.Edge
	for i, v := range vertices {
		in.tick()
		others, _ := in.Above(v)
		hub := len(others) > 16*len(vertices) // then the list is the shorter way
		if hub {
			others = vertices
		}
		for _, w := range others {
			if in.place[w] != 0 && (!hub || in.HasEdge(v, w)) {
				edges = append(edges, graph.Edge{U: int32(i), V: in.place[w] - 1})
			}
		}
	}
	for _, v := range vertices {
		in.place[v] = 0
	}
	return graph.New(len(vertices), edges)
}

// A remainder is what the steps so far have left of the whole instance. A vertex is
// live while it has an open edge; no clique gains by holding another.
type remainder struct {
	instance
	openDegree []int32
	openEdges  int
}

// covering reads the steps for a clique cover problem, and returns the bound that
// they prove. Each step closes some edges and returns an amount by which, at least,
// that lowers the optimum.
func (p *parser) covering(g *graph.Graph, problem Problem) (bound int64) {
	if problem == CVS {
		bound = -int64(g.NonIsolated())
	}
	r := newRemainder(p, g, problem)
	for {
		switch {
		case p.accept("twin"):
			r.twin(r.vertex(), r.vertex())
		case p.accept("force"):
			bound = p.add(bound, r.force(r.vertex(), r.vertex()))
		case p.accept("piece"):
			bound = p.add(bound, r.piece())
		default:
			return max(0, bound)
		}
	}
}

// newRemainder states a problem as an instance. To cover the vertices is to cover
// the edges to an added hub.
func newRemainder(p *parser, g *graph.Graph, problem Problem) *remainder {
	hub := int32(g.Order())
	if problem == NCC {
		var edges []graph.Edge
		for _, edge := range g.Edges() {
			edges = append(edges, edge)
		}
		for v := range hub {
			edges = append(edges, graph.Edge{U: v, V: hub})
		}
		g = graph.New(g.Order()+1, edges)
	}
	r := &remainder{instance: newInstance(p, g, 1), openDegree: make([]int32, g.Order())}
	if problem == SCC || problem == CVS {
		r.charge = 0
		r.weight = slices.Repeat([]int64{1}, g.Order())
	}
	for e, edge := range g.Edges() {
		if problem != NCC || edge.V == hub {
			r.open[e] = true
			r.openDegree[edge.U]++
			r.openDegree[edge.V]++
			r.openEdges++
		}
	}
	return r
}

// close closes the edge uv, and reports whether it was open.
func (r *remainder) close(u, v int32) bool {
	e := r.EdgeIndex(u, v)
	if e < 0 || !r.open[e] {
		return false
	}
	r.open[e] = false
	r.openDegree[u]--
	r.openDegree[v]--
	r.openEdges--
	return true
}

// common returns the live vertices that are adjacent to both u and v.
func (r *remainder) common(u, v int32) (both []int32) {
	if r.Degree(v) < r.Degree(u) {
		u, v = v, u
	}
	for _, w := range r.Neighbors(u) {
		if r.openDegree[w] > 0 && r.HasEdge(v, w) {
			both = append(both, w)
		}
	}
	return both
}

// twin merges v into u. In any cover, both could take the cliques of whichever is in fewer.
func (r *remainder) twin(u, v int32) {
	if !r.HasEdge(u, v) || r.openDegree[v] == 0 {
		r.refuse("the vertex %d is no live neighbour of %d, so it is no twin", v, u)
	}
	if r.Degree(u) != r.Degree(v) {
		r.refuse("the vertices %d and %d are no twins: they differ in degree", u, v)
	}
	for _, w := range r.Neighbors(v) {
		if e := r.EdgeIndex(u, w); w != u && (e < 0 || r.open[e] != r.isOpen(v, w)) {
			r.refuse("the vertices %d and %d are no twins: they differ at %d", u, v, w)
		}
	}
	r.weight[u] += r.weight[v]
	for _, w := range r.Neighbors(v) {
		r.close(v, w)
	}
}

// force takes the one maximal clique around the open edge uv. Some clique covers that
// edge, and can grow to this one for free if members are free or there is none to add.
// Otherwise u must have an open edge to each, and to no other live vertex any edge:
// then its cliques fill this one, and can be merged.
func (r *remainder) force(u, v int32) int64 {
	if !r.isOpen(u, v) {
		r.refuse("there is no open edge from %d to %d", u, v)
	}
	clique := append(r.common(u, v), u, v)
	if r.charge == 0 && len(clique) > 2 {
		for _, w := range r.Neighbors(u) {
			if r.openDegree[w] > 0 && (!r.isOpen(u, w) || w != v && !r.HasEdge(v, w)) {
				r.refuse("the clique is not forced: the edge from %d to %d is closed or leaves it", u, w)
			}
		}
	}
	for i, a := range clique {
		r.tick()
		for _, b := range clique[:i] {
			if !r.HasEdge(a, b) {
				r.refuse("no clique is forced: the common neighbours %d and %d are not adjacent", b, a)
			}
			r.close(a, b)
		}
	}
	return r.cost(clique)
}

// separate insists that the edges of a piece, which have been closed, can be covered
// apart from those still open. Without a charge, a clique can be divided for free
// unless a vertex has edges of both kinds in it. With one, no clique may hold both kinds.
func (r *remainder) separate(edges []graph.Edge) {
	if r.openEdges == 0 {
		return
	}
	for _, edge := range edges {
		others := append(r.common(edge.U, edge.V), edge.U, edge.V)
		first := 0
		if r.charge == 0 {
			first = len(others) - 2
		}
		for i := first; i < len(others); i++ {
			r.tick()
			for _, w := range others[:i] {
				if r.isOpen(others[i], w) {
					r.refuse("the piece's edge from %d to %d shares a clique with the open edge from %d to %d",
						edge.U, edge.V, others[i], w)
				}
			}
		}
	}
}
