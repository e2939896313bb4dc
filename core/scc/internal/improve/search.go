// Package improve makes a clique cover cheaper by local search.
//
// The search keeps its cliques just below the best cost so far and tries to
// cover the edges that this leaves bare, by moving single vertices into and out
// of cliques. An edge grows more urgent for as long as it is bare, which drives
// the search out of local optima.
package improve

import (
	"math"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// A Search is a run of local search that can be resumed.
type Search struct {
	state
	random rng.Source
	best   int
	left   []departure // by vertex
	rate   float64     // urgency lost for each unit of cost saved, lately
}

// A departure bars a vertex from returning at once to a clique that it left.
type departure struct {
	clique int32
	until  int64
}

// New starts a search from a cover. Prices on the edges, if not nil, say which
// are the hardest to cover.
func New(in *instance.Instance, start cover.Family, prices []float64, random rng.Source, meter *schedule.Meter) *Search {
	s := &Search{state: newState(in), random: random, left: make([]departure, in.Order())}
	s.seats = make([]seat, 0, start.Weight()+8)
	s.cheapest.grow(cap(s.seats))
	typical := float64(in.Total(start)) / float64(len(s.bare))
	for e := range s.edges {
		urgency := blindUrgency
		if prices != nil {
			urgency = typicalUrgency * (leastUrgency + prices[e]/typical)
		}
		s.edges[e].urgency = 1 + int64(urgency)
	}
	meter.Spend(50*in.Size() + len(s.table.square))
	for _, clique := range start {
		c := s.found()
		for _, v := range clique {
			s.join(v, c)
		}
		s.report(meter)
	}
	s.best = s.cost
	s.save()
	return s
}

func (s *Search) report(meter *schedule.Meter) {
	// A step takes longer where the state outgrows the cache.
	work := s.work * min(4, 1+len(s.edges)/(1<<15))
	s.work = 0
	meter.Spend(work)
}

// Cost returns the cost of the best cover so far.
func (s *Search) Cost() int { return s.best }

// Cover returns the best cover so far.
func (s *Search) Cover() cover.Family { return s.savedCover() }

// Run searches for the given number of the meter's steps, or until the best
// cover costs no more than enough.
func (s *Search) Run(steps, enough int, meter *schedule.Meter) {
	for end := meter.Spent() + steps; meter.Spent() < end && s.best > enough; s.report(meter) {
		s.step++
		if len(s.bare) > 0 {
			s.mend(s.bare[s.random.Intn(len(s.bare))])
		}
		if s.in.CountsOnly() {
			s.dropCliques()
		} else {
			s.dropSeats()
		}
		for _, e := range s.bare {
			s.edges[e].urgency++
		}
		s.work += 20 + 2*len(s.bare)
	}
}

func (s *Search) record() {
	if len(s.bare) == 0 && s.cost < s.best {
		s.best = s.cost
		s.save()
	}
}

// dropSeats gives up the seats that are needed least, until the cost is below
// the best or many edges are bare. It spares those taken in this step while it can.
func (s *Search) dropSeats() {
	var spared [4]int32
	count := 0
	for {
		id, key := s.cheapest.first()
		if key > 0 {
			s.record()
		}
		if id < 0 || key > 0 && (s.cost < s.best || len(s.bare) > mostBare) {
			break
		}
		if key > 0 && s.seats[id].taken == s.step && count < len(spared) {
			s.cheapest.remove(id)
			spared[count] = id
			count++
			continue
		}
		if key > 0 {
			s.rate = float64(key)
		}
		s.depart(id)
	}
	for _, id := range spared[:count] {
		if seat := s.seats[id]; int(seat.atVertex) < len(s.seatsOf[seat.vertex]) && s.seatsOf[seat.vertex][seat.atVertex] == id {
			s.rank(id)
		}
	}
}

// dropCliques is dropSeats where members are free: it dissolves the least
// needed of a sample of the cliques.
func (s *Search) dropCliques() {
	for s.record(); s.cost >= s.best; s.record() {
		victim, least := int32(-1), int64(math.MaxInt64)
		for tries := 0; tries < 32 || victim < 0; tries++ {
			c := int32(s.random.Intn(len(s.cliques)))
			loss := int64(0)
			for _, m := range s.cliques[c] {
				loss += s.seats[m.seat].loss
				if s.seats[m.seat].taken == s.step {
					loss += math.MaxInt32
				}
			}
			if len(s.cliques[c]) > 0 && loss < least {
				victim, least = c, loss
			}
			s.work += 10 + 3*len(s.cliques[c])
		}
		s.rate = float64(least%math.MaxInt32) / 2
		for len(s.cliques[victim]) > 0 {
			s.leave(s.cliques[victim][0].seat)
		}
	}
}

func (s *Search) depart(id int32) {
	seat := &s.seats[id]
	s.left[seat.vertex] = departure{seat.clique, s.step + 1 + int64(s.random.Intn(tenure))}
	s.leave(id)
}

// A move seats a vertex in a clique, in place of the members it is apart from.
type move struct {
	vertex, clique int32
	value          float64
}

// mend covers a bare edge in the way that gains most: one end joins a clique of
// the other, or the two form a pair.
func (s *Search) mend(e int32) {
	u, v := s.ends[e].U, s.ends[e].V
	pair := int(s.in.Weight[u]+s.in.Weight[v]) + s.in.Charge
	best := move{clique: -1, value: float64(s.edges[e].urgency) - s.rate*float64(pair)}
	s.bestMove(u, v, &best)
	s.bestMove(v, u, &best)
	if best.clique < 0 {
		c := s.found()
		s.join(u, c)
		s.join(v, c)
		return
	}
	for i := len(s.cliques[best.clique]) - 1; i >= 0; i-- {
		if m := s.cliques[best.clique][i]; s.table.edge(best.vertex, m.vertex) == apart {
			s.depart(m.seat)
		}
	}
	s.join(best.vertex, best.clique)
}

// mostChoices limits the cliques that one step looks at around a hub.
const mostChoices = 64

// bestMove improves best with the moves of v into the cliques of host.
func (s *Search) bestMove(v, host int32, best *move) {
	seats := s.seatsOf[host]
	if len(seats) > mostChoices {
		seats = seats[s.random.Intn(len(seats)-mostChoices+1):][:mostChoices]
	}
	for _, id := range seats {
		c := s.seats[id].clique
		if s.left[v].clique == c && s.left[v].until >= s.step {
			continue
		}
		gain := int64(0)
		cost := s.in.Weight[v]
		evicted := 0
		for _, m := range s.cliques[c] {
			s.work += 6
			if e := s.table.edge(v, m.vertex); e == apart {
				evicted++
				if evicted > mostEvicted && !s.in.CountsOnly() {
					gain = math.MinInt64 / 2
					break
				}
				gain -= s.seats[m.seat].loss
				cost -= s.in.Weight[m.vertex]
				if s.seats[m.seat].taken+int64(tenure) > s.step {
					gain = math.MinInt64 / 2
					break
				}
			} else if e >= 0 && s.edges[e].count == 0 {
				gain += s.edges[e].urgency
			}
		}
		s.work += 15
		if value := float64(gain) - s.rate*float64(cost); value > best.value {
			*best = move{v, c, value}
		}
	}
}
