package improve

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/scc/internal/instance"
)

// A membership is one vertex's place in one clique.
type membership struct {
	vertex, clique int32
	inClique       int32 // its place among the clique's members
	atVertex       int32 // its place among the vertex's memberships
	loss           int64 // the weight of the edges that only this membership covers
	joined         int64 // the step at which it began
}

type member struct{ vertex, membership int32 }

type edge struct {
	count       int32 // cliques that hold it
	low, high   int32 // exclusive or of the memberships of each end in those cliques
	uncoveredAt int32 // its place in the uncovered list, if count is 0
	weight      int64
}

// A state is a set of cliques that may leave some open edges uncovered.
type state struct {
	in        *instance.Instance
	table     table
	ends      []graph.Edge
	edges     []edge
	uncovered []int32
	cost      int
	step      int64
	work      int

	memberships                  []membership
	cliques                      [][]member
	membershipsOf                [][]int32
	freeMemberships, freeCliques []int32
	cheapest                     tournament

	// The last complete cover, by clique, and the cliques that changed since.
	saved   cover.Family
	changed []int32
	isDirty []bool
}

func newState(in *instance.Instance) state {
	s := state{in: in, table: newTable(in), ends: make([]graph.Edge, in.Size()),
		edges: make([]edge, in.Size()), membershipsOf: make([][]int32, in.Order())}
	for e, ends := range in.Edges() {
		s.ends[e] = ends
		if in.Open[e] {
			s.edges[e].uncoveredAt = int32(len(s.uncovered))
			s.uncovered = append(s.uncovered, int32(e))
		}
	}
	return s
}

// newClique returns the number of an empty clique.
func (s *state) newClique() int32 {
	s.cost += s.in.Charge
	if last := len(s.freeCliques) - 1; last >= 0 {
		c := s.freeCliques[last]
		s.freeCliques = s.freeCliques[:last]
		return c
	}
	s.cliques = append(s.cliques, nil)
	s.saved = append(s.saved, nil)
	s.isDirty = append(s.isDirty, false)
	return int32(len(s.cliques) - 1)
}

// isLive reports whether a membership has not been given up.
func (s *state) isLive(id int32) bool {
	m := &s.memberships[id]
	own := s.membershipsOf[m.vertex]
	return int(m.atVertex) < len(own) && own[m.atVertex] == id
}

// join puts v in clique c, all of whose members must be its neighbours.
//
// An edge that only one clique holds counts towards the loss of both its ends'
// memberships there. So losses change only where an edge's count goes from 0 to 1
// or from 1 to 2; in the second case the exclusive ors name the two memberships.
func (s *state) join(v, c int32) {
	id := int32(len(s.memberships))
	if last := len(s.freeMemberships) - 1; last >= 0 {
		id = s.freeMemberships[last]
		s.freeMemberships = s.freeMemberships[:last]
	} else {
		s.memberships = append(s.memberships, membership{})
	}
	members := s.cliques[c]
	s.memberships[id] = membership{
		vertex: v, clique: c, inClique: int32(len(members)), atVertex: int32(len(s.membershipsOf[v])), joined: s.step,
	}
	s.cliques[c] = append(members, member{v, id})
	s.membershipsOf[v] = append(s.membershipsOf[v], id)
	s.cost += int(s.in.Weight[v])
	for _, m := range members {
		at := s.table.edge(v, m.vertex)
		if at < 0 {
			continue
		}
		e := &s.edges[at]
		e.count++
		switch e.count {
		case 1:
			last := s.uncovered[len(s.uncovered)-1]
			s.uncovered[e.uncoveredAt] = last
			s.edges[last].uncoveredAt = e.uncoveredAt
			s.uncovered = s.uncovered[:len(s.uncovered)-1]
			s.memberships[id].loss += e.weight
			s.addLoss(m.membership, e.weight)
		case 2:
			s.addLoss(e.low, -e.weight)
			s.addLoss(e.high, -e.weight)
		}
		e.toggle(member{v, id}, m)
	}
	s.rank(id)
	s.resized(c)
}

// leave gives up a membership. A clique that is left empty is dissolved.
func (s *state) leave(id int32) {
	gone := s.memberships[id]
	v, c := gone.vertex, gone.clique
	members, own := s.cliques[c], s.membershipsOf[v]
	moved := members[len(members)-1]
	movedOwn := own[len(own)-1]
	members[gone.inClique] = moved
	s.memberships[moved.membership].inClique = gone.inClique
	own[gone.atVertex] = movedOwn
	s.memberships[movedOwn].atVertex = gone.atVertex
	s.cliques[c] = members[:len(members)-1]
	s.membershipsOf[v] = own[:len(own)-1]
	s.freeMemberships = append(s.freeMemberships, id)
	s.cheapest.remove(id)
	s.cost -= int(s.in.Weight[v])
	for _, m := range s.cliques[c] {
		at := s.table.edge(v, m.vertex)
		if at < 0 {
			continue
		}
		e := &s.edges[at]
		e.toggle(member{v, id}, m)
		e.count--
		switch e.count {
		case 0:
			e.uncoveredAt = int32(len(s.uncovered))
			s.uncovered = append(s.uncovered, at)
			s.addLoss(m.membership, -e.weight)
		case 1:
			s.addLoss(e.low, e.weight)
			s.addLoss(e.high, e.weight)
		}
	}
	s.resized(c)
	if len(s.cliques[c]) == 0 {
		s.cost -= s.in.Charge
		s.freeCliques = append(s.freeCliques, c)
	}
}

func (e *edge) toggle(a, b member) {
	if a.vertex > b.vertex {
		a, b = b, a
	}
	e.low ^= a.membership
	e.high ^= b.membership
}

func (s *state) addLoss(id int32, weight int64) {
	s.memberships[id].loss += weight
	s.rank(id)
}

// resized notes that a clique has gained or lost a member.
func (s *state) resized(c int32) {
	s.work += 60 + 8*len(s.cliques[c])
	if len(s.cliques[c]) <= 3 {
		for _, m := range s.cliques[c] {
			s.rank(m.membership)
		}
	}
	if !s.isDirty[c] {
		s.isDirty[c] = true
		s.changed = append(s.changed, c)
	}
}

// rank files a membership under the weight that giving it up loses for each unit of
// cost saved. Leaving a pair dissolves it.
func (s *state) rank(id int32) {
	if s.in.CountsOnly() {
		return
	}
	membership := &s.memberships[id]
	saving := int(s.in.Weight[membership.vertex])
	if members := s.cliques[membership.clique]; len(members) == 2 {
		saving = int(s.in.Weight[members[0].vertex]+s.in.Weight[members[1].vertex]) + s.in.Charge
	}
	s.cheapest.set(id, float32(membership.loss)/float32(saving), uint32(membership.joined))
	s.work += 30
}

// save records the present cliques, in time proportional to what has changed.
func (s *state) save() {
	for _, c := range s.changed {
		s.isDirty[c] = false
		s.saved[c] = s.saved[c][:0]
		for _, m := range s.cliques[c] {
			s.saved[c] = append(s.saved[c], m.vertex)
		}
	}
	s.changed = s.changed[:0]
}

// savedCover returns a copy of the recorded cliques, each increasing.
func (s *state) savedCover() cover.Family {
	var store arena.Arena
	var cliques cover.Family
	for _, clique := range s.saved {
		if len(clique) > 0 {
			slices.Sort(clique)
			cliques = append(cliques, store.Keep(clique))
		}
	}
	return cliques
}
