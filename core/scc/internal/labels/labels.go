// Package labels solves small near-cliques exactly. There the linear program is
// of little use, as it lets every vertex lie in two cliques, but a cover has few
// cliques and they constrain each other strongly.
//
// The search gives each vertex in turn its whole set of cliques, as labels. The
// ends of an open edge must share a label, and the ends of a non-edge must not. It
// is a branch and bound with forward checking for a weighted constraint problem:
// E. C. Freuder and R. J. Wallace, "Partial Constraint Satisfaction", Artificial
// Intelligence 58, 1992.
package labels

import (
	"math/bits"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// An Outcome says how a search ended.
type Outcome int

const (
	Found     Outcome = iota // there is a cover within the limit
	Refuted                  // there is none
	Undecided                // the search ran out of labels
)

// A set holds vertices or labels, as bits.
type set = uint64

func first(s set) int { return bits.TrailingZeros64(s) }
func size(s set) int  { return bits.OnesCount64(s) }

// A Search holds an instance and the labels given so far.
type Search struct {
	in          *instance.Instance
	floor       []int32
	meter       *schedule.Meter
	open, apart []set // by vertex: the other ends of its open edges, and of its non-edges

	labels   []set // by vertex, once it is labelled
	nodes    []node
	patterns []pattern // the domains of all the nodes on the path
	limit    int
	gaveUp   bool
}

// A node is the state of the search at one depth.
type node struct {
	waiting set // the vertices that have no labels yet
	used    int // the labels below this are in use
	// twins holds each label that has the same holders as the one before it. A
	// vertex takes such a label only together with that one.
	twins     set
	cost      int // with each waiting vertex at its domain's size
	domains   []domain
	conflicts []set // scratch space, by vertex
}

// New returns a search on an instance of at most 64 vertices with positive weights,
// whose vertices lie in at least floor cliques.
func New(in *instance.Instance, floor []int32, meter *schedule.Meter) *Search {
	n := in.Order()
	s := &Search{in: in, floor: floor, meter: meter, open: make([]set, n), apart: make([]set, n), labels: make([]set, n)}
	for v := range n {
		s.apart[v] = (1<<n - 1) &^ (1 << v)
	}
	for e, edge := range in.Edges() {
		s.apart[edge.U] &^= 1 << edge.V
		s.apart[edge.V] &^= 1 << edge.U
		if in.Open[e] {
			s.open[edge.U] |= 1 << edge.V
			s.open[edge.V] |= 1 << edge.U
		}
	}
	s.nodes = make([]node, n+1)
	for depth := range s.nodes {
		s.nodes[depth] = node{domains: make([]domain, n), conflicts: make([]set, n)}
	}
	return s
}

// Decide seeks a cover that costs at most limit.
func (s *Search) Decide(limit int) (cover.Family, Outcome) {
	s.limit = limit
	s.gaveUp = false
	s.patterns = append(s.patterns[:0], pattern{})
	root := &s.nodes[0]
	root.waiting = 1<<s.in.Order() - 1
	root.twins = ^set(1)
	root.cost = 0
	for v, floor := range s.floor {
		root.domains[v] = domain{size: floor, end: 1}
		root.cost += int(floor * s.in.Weight[v])
	}
	switch {
	case s.explore(0):
		return s.cover(), Found
	case s.gaveUp:
		return nil, Undecided
	}
	return nil, Refuted
}

// cover returns the holders of each label that has several.
func (s *Search) cover() (cliques cover.Family) {
	for label := range s.nodes[len(s.labels)].used {
		var clique []int32
		for v, labels := range s.labels {
			if labels>>label&1 != 0 {
				clique = append(clique, int32(v))
			}
		}
		if len(clique) > 1 {
			cliques = append(cliques, clique)
		}
	}
	return cliques
}

// explore reports whether the waiting vertices can be labelled within the limit.
//
// It picks a vertex and tries each set of the least size that it may still have.
// If none works, the vertex needs a label more. That raises the cost, and the next
// pick may be another vertex, so the search deals with small sets first: they are
// few, and leave the others little choice.
func (s *Search) explore(depth int) bool {
	n := &s.nodes[depth]
	if n.waiting == 0 {
		return n.cost <= s.limit
	}
	for n.cost <= s.limit && !s.gaveUp {
		conflicts := s.conflicts(n)
		if n.cost+s.conflictCost(n, conflicts) > s.limit {
			return false
		}
		v := s.choose(n, conflicts)
		d := n.domains[v]
		for k := d.begin; k < d.end; k++ {
			p := s.patterns[k]
			if s.complete(depth, v, p.held, ^(p.held | p.barred), int(d.size)-size(p.held)) {
				return true
			}
		}
		s.enlarge(n, v)

	}
	return false
}

// complete tries for v each way to add so many of the free labels to the held ones.
func (s *Search) complete(depth, v int, held, free set, missing int) bool {
	n := &s.nodes[depth]
	if missing == 0 {
		s.meter.Spend(10)
		mark := len(s.patterns)
		found := held&n.twins&^(held<<1) == 0 && s.assign(depth, v, held) && s.explore(depth+1)
		s.patterns = s.patterns[:mark]
		return found
	}
	for !s.gaveUp {
		next := free & (^n.twins | held<<1)
		if next == 0 {
			s.gaveUp = s.gaveUp || held>>mostLabels != 0
			break
		}
		label := next & -next
		free &^= label<<1 - 1
		if s.complete(depth, v, held|label, free, missing-1) {
			return true
		}
	}
	return false
}

// assign sets up the next depth with the given labels on v. It returns false if
// the cost then passes the limit.
func (s *Search) assign(depth, v int, labels set) bool {
	n, next := &s.nodes[depth], &s.nodes[depth+1]
	s.labels[v] = labels
	next.waiting = n.waiting &^ (1 << v)
	next.used = max(n.used, bits.Len64(labels))
	next.twins = n.twins &^ (labels ^ labels<<1)
	next.cost = n.cost + s.in.Charge*(next.used-n.used)
	if next.used > mostLabels {
		s.gaveUp = true
		return false
	}
	var emptied set
	steps := 20
	for rest := next.waiting; rest != 0 && next.cost <= s.limit; rest &= rest - 1 {
		u := first(rest)
		d := n.domains[u]
		steps += 8 + 3*int(d.end-d.begin)
		d = s.restrict(d, u, v)
		next.domains[u] = d
		if d.begin == d.end {
			emptied |= 1 << u
			next.cost += int(s.in.Weight[u])
		}
	}
	s.meter.Spend(steps)
	for ; emptied != 0 && next.cost <= s.limit; emptied &= emptied - 1 {
		u := first(emptied)
		next.cost -= int(s.in.Weight[u])
		s.enlarge(next, u)
	}
	return next.cost <= s.limit
}
