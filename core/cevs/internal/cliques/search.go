package cliques

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

type outcome int

const (
	infeasible outcome = iota
	feasible
	undecided
)

// A search backtracks on one induced subgraph.
type search struct {
	*question
	vertices []int32 // those of the question's graph that sub's stand for
	sub      *graph.Graph
	edges    []graph.Edge
	covers   []int32   // by edge: the cliques that hold it, plus one if it is optional
	holders  [][]int32 // by vertex: the cliques that hold it
	cliques  cover.Family
	deadEnds int
	steps    int // not yet charged to the meter
}

func newSearch(q *question, vertices []int32) *search {
	sub := q.g.Induced(vertices)
	s := &search{question: q, vertices: vertices, sub: sub}
	s.covers = make([]int32, sub.Size())
	s.holders = make([][]int32, sub.Order())
	for _, e := range sub.Edges() {
		s.edges = append(s.edges, e)
	}
	for _, e := range q.optional {
		s.covers[sub.EdgeIndex(e.U, e.V)] = 1
	}
	s.steps = 500 + 50*(sub.Order()+sub.Size())
	return s
}

func (s *search) charge() {
	s.meter.Spend(s.steps)
	s.steps = 0
}

// extend completes the cover, or if that is infeasible leaves it as it was.
//
// It takes an uncovered edge, and puts its ends into each clique so far that has
// room for them, and then into a new one. That misses no cover: if the cliques so
// far are parts of distinct cliques of a cover, one of the choices keeps them so.
func (s *search) extend() outcome {
	e, open := s.mostConstrainedEdge()
	s.charge()
	if !open {
		return feasible
	}
	choices := s.choices(e, nil)
	if len(choices) == 0 {
		s.failures[s.vertices[e.U]]++
		s.failures[s.vertices[e.V]]++
		s.deadEnds++
		if s.deadEnds > s.deadEndLimit {
			return undecided
		}
	}
	for _, c := range choices {
		count := len(s.cliques)
		if int(c) == count {
			s.cliques = append(s.cliques, nil)
		}
		size := len(s.cliques[c])
		s.join(e.U, c)
		s.join(e.V, c)
		outcome := s.extend()
		if outcome != infeasible {
			return outcome
		}
		s.truncate(c, size)
		s.cliques = s.cliques[:count]
	}
	return infeasible
}

// mostConstrainedEdge returns an uncovered edge with at most one choice, or else
// the one that has the fewest for the failures at its ends.
func (s *search) mostConstrainedEdge() (best graph.Edge, open bool) {
	var buffer [16]int32
	leastFreedom := 0.0
	for i, e := range s.edges {
		if s.covers[i] > 0 {
			continue
		}
		choices := len(s.choices(e, buffer[:0]))
		if choices <= 1 {
			return e, true
		}
		failures := s.failures[s.vertices[e.U]] + s.failures[s.vertices[e.V]]
		freedom := float64(choices+min(s.room(e.U), s.room(e.V))) / float64(1+failures)
		if !open || freedom < leastFreedom {
			best = e
			leastFreedom = freedom
			open = true
		}
		if s.steps > chargeInterval {
			s.charge()
		}
	}
	s.steps += len(s.edges)
	return best, open
}

// choices appends the cliques that could take the uncovered edge e: those that hold
// one end, those that hold neither, and a new one, which is numbered after the others.
func (s *search) choices(e graph.Edge, list []int32) []int32 {
	s.steps += 20
	for _, ends := range [...]graph.Edge{e, {U: e.V, V: e.U}} {
		if s.room(ends.V) == 0 {
			continue
		}
		for _, c := range s.holders[ends.U] {
			if s.fits(ends.V, c) {
				list = append(list, c)
			}
		}
	}
	if s.room(e.U) == 0 || s.room(e.V) == 0 {
		return list
	}
	for _, w := range s.sub.Neighbors(e.U) {
		for _, c := range s.holders[w] {
			// Each clique is met once, by its first member.
			if s.cliques[c][0] == w && s.fits(e.V, c) && s.fits(e.U, c) {
				list = append(list, c)
			}
		}
		s.steps += 3 + 2*len(s.holders[w])
	}
	return append(list, int32(len(s.cliques)))
}

func (s *search) room(v int32) int { return s.capacity[s.vertices[v]] - len(s.holders[v]) }

// fits reports whether v is outside clique c and adjacent to all of it.
func (s *search) fits(v, c int32) bool {
	for _, u := range s.cliques[c] {
		s.steps += 12
		if !s.sub.HasEdge(u, v) {
			return false
		}
	}
	return true
}

// join puts v into clique c, unless it is there.
func (s *search) join(v, c int32) {
	if slices.Contains(s.holders[v], c) {
		return
	}
	s.count(v, c, 1)
	s.cliques[c] = append(s.cliques[c], v)
	s.holders[v] = append(s.holders[v], c)
}

// truncate undoes the latest joins, which must be those of clique c.
func (s *search) truncate(c int32, size int) {
	for i := len(s.cliques[c]) - 1; i >= size; i-- {
		v := s.cliques[c][i]
		s.cliques[c] = s.cliques[c][:i]
		s.holders[v] = s.holders[v][:len(s.holders[v])-1]
		s.count(v, c, -1)
	}
}

// count changes the covers of the edges from v to clique c.
func (s *search) count(v, c, by int32) {
	for _, u := range s.cliques[c] {
		s.covers[s.sub.EdgeIndex(u, v)] += by
	}
	s.steps += 30 + 12*len(s.cliques[c])
}
