package modify

import (
	"iter"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

// Origins returns, for each vertex of the cluster graph, the vertex of the
// input that it is a copy of. A vertex keeps its number in the first set that
// holds it. Its other copies are numbered from the input's order on, by vertex
// and then by set. Splits and Clusters use the same numbers.
func (p *Plan) Origins() []int32 {
	origin := make([]int32, len(p.holders))
	for v, holders := range p.holders {
		origin[v] = int32(v)
		for range len(holders) - 1 {
			origin = append(origin, int32(v))
		}
	}
	return origin
}

// copies gives the numbers of the copies of one vertex.
type copies struct{ first, second int32 }

// at returns the copy in the i-th of the sets that hold the vertex.
func (c copies) at(i int) int32 {
	if i == 0 {
		return c.first
	}
	return c.second + int32(i) - 1
}

// eachShared yields the copies of every vertex that is in two sets or more.
func (p *Plan) eachShared(yield func(copies) bool) {
	next := int32(len(p.holders))
	for v, holders := range p.holders {
		if len(holders) > 1 {
			if !yield(copies{int32(v), next}) {
				return
			}
			next += int32(len(holders)) - 1
		}
	}
}

// A layout is a copy of the cover in which members can be renamed.
type layout struct {
	sets  cover.Family
	seats [][]*int32 // for each vertex, its place in each set that holds it
}

func (p *Plan) newLayout() layout {
	weight := p.sets.Weight()
	l := layout{make(cover.Family, len(p.sets)), make([][]*int32, len(p.holders))}
	seats := make([]*int32, weight)
	for v, holders := range p.holders {
		l.seats[v], seats = seats[:0:len(holders)], seats[len(holders):]
	}
	members := make([]int32, weight)
	for s, set := range p.sets {
		l.sets[s], members = members[:len(set):len(set)], members[len(set):]
		for i, v := range set {
			l.sets[s][i] = v
			l.seats[v] = append(l.seats[v], &l.sets[s][i])
		}
	}
	return l
}

// A Split replaces a vertex by two copies, one of which keeps its number. Each
// of its neighbours goes to one copy or to both.
type Split struct {
	// Vertex is the vertex to split, and Copy the number of the new one.
	Vertex, Copy int32
	// Kept and Given are the neighbours of Vertex and of Copy after the split,
	// in increasing order. The next split overwrites them.
	Kept, Given []int32
}

// Splits yields the splits in an order in which they can be made, after all
// additions and deletions.
//
// As in Lemma 4.2 of Firbas et al., "The Complexity of Cluster Vertex Splitting and
// Company" (arXiv 2309.00504), each pulls one set off a shared vertex. At
// a hub that would list the remaining neighbours once for every set, so a
// vertex in many sets is first split into halves. The lists then add up to
// O(m log n) for a cluster graph of m edges.
func (p *Plan) Splits() iter.Seq[Split] {
	return func(yield func(Split) bool) {
		l := p.newLayout()
		var s Split
		var separate func(c copies, lo, hi int) bool
		separate = func(c copies, lo, hi int) bool {
			if hi-lo < 2 {
				return true
			}
			mid := lo + 1
			if hi-lo > pullLimit {
				mid = (lo + hi) / 2
			}
			s.Vertex, s.Copy = c.at(lo), c.at(mid)
			for _, seat := range l.seats[c.first][mid:hi] {
				*seat = s.Copy
			}
			s.Kept = l.partners(s.Kept, s.Vertex, p.holders[c.first][lo:mid])
			s.Given = l.partners(s.Given, s.Copy, p.holders[c.first][mid:hi])
			return yield(s) && separate(c, lo, mid) && separate(c, mid, hi)
		}
		p.eachShared(func(c copies) bool { return separate(c, 0, len(p.holders[c.first])) })
	}
}

// partners overwrites buffer with the members of the given sets other than v.
func (l layout) partners(buffer []int32, v int32, sets []int32) []int32 {
	buffer = buffer[:0]
	for _, s := range sets {
		for _, w := range l.sets[s] {
			if w != v {
				buffer = append(buffer, w)
			}
		}
	}
	slices.Sort(buffer)
	return slices.Compact(buffer)
}

// Clusters is the cluster graph that a plan results in.
type Clusters struct {
	Graph *graph.Graph
	// Sets is the cover with each member replaced by its copy, so the sets are
	// disjoint and in the same order.
	Sets cover.Family
	// Origin is as returned by [Plan.Origins]. An edge was added exactly when
	// the origins of its ends are not adjacent in the input.
	Origin []int32
}

// ClusterSize returns the numbers of vertices and edges of the cluster graph,
// without building it.
func (p *Plan) ClusterSize() (order, size int) {
	for _, holders := range p.holders {
		order += max(len(holders), 1)
	}
	for _, set := range p.sets {
		size += len(set) * (len(set) - 1) / 2
	}
	return order, size
}

// Clusters builds the cluster graph, in time near-linear in its size. Like
// [graph.New], it panics if that size is more than a graph can hold.
func (p *Plan) Clusters() Clusters {
	l := p.newLayout()
	for c := range p.eachShared {
		for i, seat := range l.seats[c.first] {
			*seat = c.at(i)
		}
	}
	order, size := p.ClusterSize()
	edges := make([]graph.Edge, 0, size)
	for _, set := range l.sets {
		for i, v := range set {
			for _, u := range set[:i] {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
		}
	}
	return Clusters{Graph: graph.New(order, edges), Sets: l.sets, Origin: p.Origins()}
}
