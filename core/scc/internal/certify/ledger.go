// Package certify writes down what the solver does to raise its bound, as the steps that
// package certificate checks. A Ledger has the reductions of a whole graph, and a Piece
// the valencies, prices and search of one piece.
package certify

import (
	"cmp"
	"slices"
	"sync"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/valency"
)

// A Ledger follows the solver on a whole graph. A nil Ledger records nothing.
type Ledger struct {
	classes cover.Family
	hub     int32 // the number of a vertex that is added to the graph

	whole  *instance.Instance
	names  []int32 // by vertex of the whole: the first member of its class
	opened []bool  // the edges that were open before any clique was forced

	steps certificate.Steps
	fixed int // what those steps prove

	// What is left has two proofs: as one piece with the first floors, and piece by piece.
	quick  *Piece
	edges  []graph.Edge // the pieces of one edge
	mutex  sync.Mutex
	pieces []*Piece
}

// NewLedger returns the ledger for a graph that has the given critical cliques.
func NewLedger(g *graph.Graph, classes cover.Family) *Ledger {
	return &Ledger{classes: classes, hub: int32(g.Order())}
}

// Begin notes the instance on the critical cliques, and what is added to the cost of its covers.
func (l *Ledger) Begin(whole *instance.Instance, offset int) {
	if l == nil {
		return
	}
	l.whole = whole
	l.fixed = offset
	l.opened = slices.Clone(whole.Open)
	l.names = slices.Repeat([]int32{l.hub}, whole.Order())
	for v, class := range whole.Origin {
		if int(class) == len(l.classes) {
			continue
		}
		members := l.classes[class]
		l.names[v] = members[0]
		if whole.Degree(int32(v)) == 0 {
			continue // the class is a forced clique, or needs none
		}
		for _, twin := range members[1:] {
			l.steps.Add("twin", int(members[0]), int(twin))
		}
	}
}

// Force notes the cliques that the reductions took, in their order.
func (l *Ledger) Force(cliques cover.Family) {
	if l == nil {
		return
	}
	l.fixed += l.whole.Total(cliques)
	before := *l.whole
	before.Open = l.opened
	openDegree := make([]int32, before.Order())
	for e, edge := range before.Edges() {
		if before.Open[e] {
			openDegree[edge.U]++
			openDegree[edge.V]++
		}
	}
	for _, clique := range cliques {
		if len(clique) == 1 {
			members := l.classes[before.Origin[clique[0]]]
			l.steps.Add("force", int(members[0]), int(members[1]))
			continue
		}
		edge := forcingEdge(&before, clique, openDegree)
		l.steps.Add("force", int(l.names[edge.U]), int(l.names[edge.V]))
		for pair := range before.OpenPairs(clique) {
			before.Open[pair.Edge] = false
			openDegree[clique[pair.I]]--
			openDegree[clique[pair.J]]--
		}
	}
}

// forcingEdge returns the first open edge of a forced clique whose ends have no common neighbour
// outside it, among the vertices with an open edge. A simplicial vertex is first in its clique.
func forcingEdge(in *instance.Instance, clique, openDegree []int32) graph.Edge {
	for pair := range in.OpenPairs(clique) {
		edge := graph.Edge{U: clique[pair.I], V: clique[pair.J]}
		outside := func(w int32) bool {
			_, inside := slices.BinarySearch(clique, w)
			return !inside && openDegree[w] > 0 && in.HasEdge(w, edge.V)
		}
		if !slices.ContainsFunc(in.Neighbors(edge.U), outside) {
			return edge
		}
	}
	panic("certify: no edge forces the clique")
}

// Floors returns the first floors of the whole or of a piece, with witnesses if they are needed.
func (l *Ledger) Floors(in *instance.Instance, watch *schedule.Watch) valency.Floors {
	if l == nil {
		return valency.Quick(in, watch)
	}
	floors := valency.Witnessed(in, watch)
	if in == l.whole {
		l.quick = &Piece{in: in, floors: floors}
	}
	return floors
}

// Edge notes a piece of one edge.
func (l *Ledger) Edge(edge graph.Edge) {
	if l != nil {
		l.edges = append(l.edges, edge)
	}
}

// Piece returns the record of the k-th largest piece, or nil. It may be called by several goroutines.
func (l *Ledger) Piece(k int, in *instance.Instance, floors valency.Floors) *Piece {
	if l == nil {
		return nil
	}
	p := &Piece{rank: k, in: in, floors: floors}
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.pieces = append(l.pieces, p)
	return p
}

// Close returns the better proof, and the bound that it proves. The search must be over.
func (l *Ledger) Close() (certificate.Steps, int) {
	apart := 0
	for _, edge := range l.edges {
		apart += l.whole.Cost([]int32{edge.U, edge.V})
	}
	for _, p := range l.pieces {
		apart += p.Bound()
	}
	if l.quick != nil && l.quick.Bound() > apart {
		l.quick.write(&l.steps, l.names)
		return l.steps, max(0, l.fixed+l.quick.Bound())
	}
	for _, edge := range l.edges {
		l.writeEdge(edge)
	}
	// The checker compares a piece with the edges that are still open, so the largest comes last.
	slices.SortFunc(l.pieces, func(a, b *Piece) int { return cmp.Compare(b.rank, a.rank) })
	var names []int32
	for _, p := range l.pieces {
		names = names[:0]
		for _, v := range p.in.Origin {
			names = append(names, l.names[v])
		}
		p.write(&l.steps, names)
	}
	return l.steps, max(0, l.fixed+apart)
}

func (l *Ledger) writeEdge(edge graph.Edge) {
	u, v := int(l.names[edge.U]), int(l.names[edge.V])
	if !slices.ContainsFunc(l.whole.Neighbors(edge.U), func(w int32) bool { return l.whole.HasEdge(w, edge.V) }) {
		l.steps.Add("force", u, v)
		return
	}
	cost := l.whole.Cost([]int32{edge.U, edge.V})
	l.steps.Add("piece", 1, u, v)
	l.steps.Add("edge", 0, 1, cost)
	l.steps.Add("bound", cost)
}
