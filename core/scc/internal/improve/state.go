package improve

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc/internal/instance"
)

// A seat is one vertex's membership of one clique.
type seat struct {
	vertex, clique int32
	inClique       int32 // its place among the clique's members
	atVertex       int32 // its place among the vertex's seats
	loss           int64 // the urgency of the edges that only this seat covers
	taken          int64 // the step at which it was taken
}

type member struct{ vertex, seat int32 }

type edge struct {
	count     int32 // cliques that hold it
	low, high int32 // exclusive or of the seats of each end in those cliques
	bareAt    int32 // its place in the bare list, if count is 0
	urgency   int64
}

// A state is a set of cliques that may leave some open edges bare.
type state struct {
	in    *instance.Instance
	table table
	ends  []graph.Edge
	edges []edge
	bare  []int32
	cost  int
	step  int64
	work  int

	seats                  []seat
	cliques                [][]member
	seatsOf                [][]int32
	freeSeats, freeCliques []int32
	cheapest               ranking

	// The last complete cover, by clique, and the cliques that changed since.
	saved   cover.Family
	changed []int32
	isDirty []bool
}

func newState(in *instance.Instance) state {
	s := state{in: in, table: newTable(in), ends: make([]graph.Edge, in.Size()),
		edges: make([]edge, in.Size()), seatsOf: make([][]int32, in.Order())}
	for e, ends := range in.Edges() {
		s.ends[e] = ends
		if in.Open[e] {
			s.edges[e].bareAt = int32(len(s.bare))
			s.bare = append(s.bare, int32(e))
		}
	}
	return s
}

// found returns the number of an empty clique.
func (s *state) found() int32 {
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

// join seats v in clique c, all of whose members must be its neighbours.
func (s *state) join(v, c int32) {
	id := int32(len(s.seats))
	if last := len(s.freeSeats) - 1; last >= 0 {
		id = s.freeSeats[last]
		s.freeSeats = s.freeSeats[:last]
	} else {
		s.seats = append(s.seats, seat{})
	}
	members := s.cliques[c]
	s.seats[id] = seat{vertex: v, clique: c, inClique: int32(len(members)), atVertex: int32(len(s.seatsOf[v])), taken: s.step}
	s.cliques[c] = append(members, member{v, id})
	s.seatsOf[v] = append(s.seatsOf[v], id)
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
			last := s.bare[len(s.bare)-1]
			s.bare[e.bareAt] = last
			s.edges[last].bareAt = e.bareAt
			s.bare = s.bare[:len(s.bare)-1]
			s.seats[id].loss += e.urgency
			s.charge(m.seat, e.urgency)
		case 2:
			s.charge(e.low, -e.urgency)
			s.charge(e.high, -e.urgency)
		}
		e.toggle(member{v, id}, m)
	}
	s.rank(id)
	s.resized(c)
}

// leave gives up a seat. A clique that is left empty is dissolved.
func (s *state) leave(id int32) {
	gone := s.seats[id]
	v, c := gone.vertex, gone.clique
	members, own := s.cliques[c], s.seatsOf[v]
	moved := members[len(members)-1]
	movedSeat := own[len(own)-1]
	members[gone.inClique] = moved
	s.seats[moved.seat].inClique = gone.inClique
	own[gone.atVertex] = movedSeat
	s.seats[movedSeat].atVertex = gone.atVertex
	s.cliques[c] = members[:len(members)-1]
	s.seatsOf[v] = own[:len(own)-1]
	s.freeSeats = append(s.freeSeats, id)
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
			e.bareAt = int32(len(s.bare))
			s.bare = append(s.bare, at)
			s.charge(m.seat, -e.urgency)
		case 1:
			s.charge(e.low, e.urgency)
			s.charge(e.high, e.urgency)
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
	e.low ^= a.seat
	e.high ^= b.seat
}

func (s *state) charge(id int32, urgency int64) {
	s.seats[id].loss += urgency
	s.rank(id)
}

// resized notes that a clique has gained or lost a member.
func (s *state) resized(c int32) {
	s.work += 60 + 8*len(s.cliques[c])
	if len(s.cliques[c]) <= 3 {
		for _, m := range s.cliques[c] {
			s.rank(m.seat)
		}
	}
	if !s.isDirty[c] {
		s.isDirty[c] = true
		s.changed = append(s.changed, c)
	}
}

// rank files a seat under the urgency that giving it up loses for each unit of
// cost saved. Leaving a pair dissolves it.
func (s *state) rank(id int32) {
	if s.in.CountsOnly() {
		return
	}
	seat := &s.seats[id]
	saving := int(s.in.Weight[seat.vertex])
	if members := s.cliques[seat.clique]; len(members) == 2 {
		saving = int(s.in.Weight[members[0].vertex]+s.in.Weight[members[1].vertex]) + s.in.Charge
	}
	s.cheapest.set(id, float32(seat.loss)/float32(saving), uint32(seat.taken))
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
	var arena instance.Arena
	var cliques cover.Family
	for _, clique := range s.saved {
		if len(clique) > 0 {
			slices.Sort(clique)
			cliques = append(cliques, arena.Keep(clique))
		}
	}
	return cliques
}
