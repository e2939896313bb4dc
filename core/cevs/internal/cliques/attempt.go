package cliques

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
)

type outcome int

const (
	impossible outcome = iota
	possible
	undecided
)

// An attempt is a backtracking search on one induced subgraph. It covers one
// edge at a time, by adding its ends to a clique or by starting one.
type attempt struct {
	*question
	vertices []int32 // those of the question's graph that sub's stand for
	sub      *graph.Graph
	edges    []graph.Edge
	covers   []int32   // the number of cliques that hold each edge
	holders  [][]int32 // the cliques of each vertex
	cliques  cover.Family
	deadEnds int
	steps    int
}

func newAttempt(q *question, vertices []int32) *attempt {
	sub := q.g.Induced(vertices)
	a := &attempt{question: q, vertices: vertices, sub: sub, covers: make([]int32, sub.Size()), holders: make([][]int32, sub.Order())}
	for _, e := range sub.Edges() {
		a.edges = append(a.edges, e)
	}
	a.steps = 500 + 50*(sub.Order()+sub.Size())
	return a
}

// extend completes the cover, or leaves it as it was.
func (a *attempt) extend() outcome {
	e, open := a.hardestEdge()
	a.meter.Spend(a.steps)
	if a.steps = 0; !open {
		return possible
	}
	homes := a.homes(e, nil)
	if len(homes) == 0 {
		a.blame[a.vertices[e.U]]++
		a.blame[a.vertices[e.V]]++
		if a.deadEnds++; a.deadEnds > a.patience {
			return undecided
		}
	}
	for _, c := range homes {
		count := len(a.cliques)
		if int(c) == count {
			a.cliques = append(a.cliques, nil)
		}
		size := len(a.cliques[c])
		a.join(e.U, c)
		a.join(e.V, c)
		if outcome := a.extend(); outcome != impossible {
			return outcome
		}
		a.truncate(c, size)
		a.cliques = a.cliques[:count]
	}
	return impossible
}

// hardestEdge returns the uncovered edge that has the fewest homes for the
// blame that its ends carry.
func (a *attempt) hardestEdge() (hardest graph.Edge, open bool) {
	var buffer [16]int32
	least := 0.0
	for i, e := range a.edges {
		if a.covers[i] > 0 {
			continue
		}
		ways := len(a.homes(e, buffer[:0]))
		if ways <= 1 {
			return e, true
		}
		u, v := a.vertices[e.U], a.vertices[e.V]
		ease := float64(ways+min(a.room(e.U), a.room(e.V))) / float64(1+a.blame[u]+a.blame[v])
		if !open || ease < least {
			hardest, least, open = e, ease, true
		}
		if a.steps > 1<<16 {
			a.meter.Spend(a.steps)
			a.steps = 0
		}
	}
	a.steps += len(a.edges)
	return hardest, open
}

// homes appends the cliques that could take the uncovered edge e. A new one,
// which is numbered after the others, comes last.
func (a *attempt) homes(e graph.Edge, list []int32) []int32 {
	for _, ends := range [...]graph.Edge{e, {U: e.V, V: e.U}} {
		if a.room(ends.V) > 0 {
			for _, c := range a.holders[ends.U] {
				if a.fits(ends.V, c) {
					list = append(list, c)
				}
			}
		}
	}
	if a.steps += 20; a.room(e.U) == 0 || a.room(e.V) == 0 {
		return list
	}
	for _, w := range a.sub.Neighbors(e.U) {
		for _, c := range a.holders[w] {
			if a.cliques[c][0] == w && a.fits(e.V, c) && a.fits(e.U, c) {
				list = append(list, c)
			}
		}
		a.steps += 3 + 2*len(a.holders[w])
	}
	return append(list, int32(len(a.cliques)))
}

func (a *attempt) room(v int32) int { return a.capacity[a.vertices[v]] - len(a.holders[v]) }

// fits reports whether v is outside clique c and adjacent to all of it.
func (a *attempt) fits(v, c int32) bool {
	for _, u := range a.cliques[c] {
		if a.steps += 12; !a.sub.HasEdge(u, v) {
			return false
		}
	}
	return true
}

// join puts v into clique c, unless it is there.
func (a *attempt) join(v, c int32) {
	if !slices.Contains(a.holders[v], c) {
		a.count(v, c, 1)
		a.cliques[c], a.holders[v] = append(a.cliques[c], v), append(a.holders[v], c)
	}
}

// truncate undoes the latest joins, which must be those of clique c.
func (a *attempt) truncate(c int32, size int) {
	for i := len(a.cliques[c]) - 1; i >= size; i-- {
		v := a.cliques[c][i]
		a.cliques[c], a.holders[v] = a.cliques[c][:i], a.holders[v][:len(a.holders[v])-1]
		a.count(v, c, -1)
	}
}

func (a *attempt) count(v, c, by int32) {
	for _, u := range a.cliques[c] {
		a.covers[a.sub.EdgeIndex(u, v)] += by
	}
	a.steps += 30 + 12*len(a.cliques[c])
}
