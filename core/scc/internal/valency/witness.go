package valency

import (
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Witnesses are the reasons for some floors. A nil *Witnesses records nothing.
type Witnesses struct {
	// Vertex has, for each vertex, open neighbours that fewer cliques than its floor cannot cover.
	Vertex [][]int32
	// Edges are open edges of which no two lie in one clique.
	Edges []int32
	// Matchings are those that MatchingBound has found. The last has no excess.
	Matchings []Matching
}

// Witnessed is Quick, for floors that keep their witnesses, also when they are raised.
func Witnessed(in *instance.Instance, watch *schedule.Watch) Floors {
	return quick(in, &Witnesses{Vertex: make([][]int32, in.Order())}, watch)
}

func (w *Witnesses) addNeighbor(v, neighbor int32) {
	if w != nil {
		w.Vertex[v] = append(w.Vertex[v], neighbor)
	}
}

func (w *Witnesses) addEdge(edge int32) {
	if w != nil {
		w.Edges = append(w.Edges, edge)
	}
}

func (w *Witnesses) addMatching(m Matching) {
	if w != nil {
		w.Matchings = append(w.Matchings, m)
	}
}

// replace takes the witnesses of v from the search that has just raised its floor: the simplicial
// vertices and the independent set, and the other vertices too if it took a search over them.
func (w *Witnesses) replace(v, floor int32, link []int32, s *linkSearch) {
	if w == nil {
		return
	}
	w.Vertex[v] = w.Vertex[v][:0]
	for _, u := range s.simplicial {
		w.addNeighbor(v, link[u])
	}
	left, apart := s.sets.Row(0), s.sets.Row(2)
	for u := range apart.All() {
		w.addNeighbor(v, link[u])
	}
	if len(w.Vertex[v]) < int(floor) {
		for u := range left.All() {
			w.addNeighbor(v, link[u])
		}
	}
}
