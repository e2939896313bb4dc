// Package improve makes a clique cover cheaper by local search.
//
// The search keeps its cliques just below the best cost so far and tries to
// cover the edges that this leaves uncovered, by moving single vertices into and
// out of cliques. An edge gains weight for as long as it is uncovered, which
// drives the search out of local optima, and a move is tabu to undo for a few steps.
//
// Edge weighting follows S. Cai, K. Su, C. Luo and A. Sattar, "NuMVC: An Efficient
// Local Search Algorithm for Minimum Vertex Cover", Journal of Artificial
// Intelligence Research 46, 2013. For tabu search see F. Glover, "Tabu Search,
// Part I", ORSA Journal on Computing 1(3), 1989.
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
	tabu   []tabu  // by vertex
	rate   float64 // weight lost for each unit of cost saved, lately
}

// A tabu bars a vertex from returning at once to a clique that it left.
type tabu struct {
	clique int32
	until  int64
}

// New starts a search from a cover. Prices on the edges, if not nil, say which
// are the hardest to cover.
func New(in *instance.Instance, start cover.Family, prices []float64, random rng.Source, meter *schedule.Meter) *Search {
	s := &Search{state: newState(in), random: random, tabu: make([]tabu, in.Order())}
	s.memberships = make([]membership, 0, start.Weight()+8)
	s.cheapest.grow(cap(s.memberships))
	typical := float64(in.Total(start)) / float64(len(s.uncovered))
	for e := range s.edges {
		weight := blindWeight
		if prices != nil {
			weight = typicalWeight * (leastWeight + prices[e]/typical)
		}
		s.edges[e].weight = 1 + int64(weight)
	}
	meter.Spend(50*in.Size() + len(s.table.square))
	for _, clique := range start {
		c := s.newClique()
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
		if len(s.uncovered) > 0 {
			s.coverEdge(s.uncovered[s.random.Intn(len(s.uncovered))])
		}
		if s.in.CountsOnly() {
			s.dropCliques()
		} else {
			s.dropMemberships()
		}
		for _, e := range s.uncovered {
			s.edges[e].weight++
		}
		s.work += 20 + 2*len(s.uncovered)
	}
}

func (s *Search) recordBest() {
	if len(s.uncovered) == 0 && s.cost < s.best {
		s.best = s.cost
		s.save()
	}
}

// dropMemberships gives up the memberships that are needed least, until the cost
// is below the best or many edges are uncovered. It spares those that began in
// this step while it can.
func (s *Search) dropMemberships() {
	var spared [4]int32
	count := 0
	for {
		id, key := s.cheapest.first()
		if key > 0 {
			s.recordBest()
		}
		if id < 0 || key > 0 && (s.cost < s.best || len(s.uncovered) > mostUncovered) {
			break
		}
		if key > 0 && s.memberships[id].joined == s.step && count < len(spared) {
			s.cheapest.remove(id)
			spared[count] = id
			count++
			continue
		}
		if key > 0 {
			s.rate = float64(key)
		}
		s.evict(id)
	}
	for _, id := range spared[:count] {
		if s.isLive(id) {
			s.rank(id)
		}
	}
}

// dropCliques is dropMemberships where members are free: it dissolves the least
// needed of a sample of the cliques.
func (s *Search) dropCliques() {
	for s.recordBest(); s.cost >= s.best; s.recordBest() {
		victim, least := int32(-1), int64(math.MaxInt64)
		for tries := 0; tries < cliqueSample || victim < 0; tries++ {
			c := int32(s.random.Intn(len(s.cliques)))
			loss := int64(0)
			for _, m := range s.cliques[c] {
				loss += s.memberships[m.membership].loss
				if s.memberships[m.membership].joined == s.step {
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
			s.leave(s.cliques[victim][0].membership)
		}
	}
}

// evict ends a membership and makes its renewal tabu.
func (s *Search) evict(id int32) {
	membership := &s.memberships[id]
	s.tabu[membership.vertex] = tabu{membership.clique, s.step + 1 + int64(s.random.Intn(tabuTenure))}
	s.leave(id)
}

// A move puts a vertex in a clique, in place of the members it is apart from.
type move struct {
	vertex, clique int32
	value          float64
}

// coverEdge covers a uncovered edge in the way that gains most: one end joins a clique of
// the other, or the two form a pair.
func (s *Search) coverEdge(e int32) {
	u, v := s.ends[e].U, s.ends[e].V
	pair := int(s.in.Weight[u]+s.in.Weight[v]) + s.in.Charge
	best := move{clique: -1, value: float64(s.edges[e].weight) - s.rate*float64(pair)}
	s.bestMove(u, v, &best)
	s.bestMove(v, u, &best)
	if best.clique < 0 {
		c := s.newClique()
		s.join(u, c)
		s.join(v, c)
		return
	}
	for i := len(s.cliques[best.clique]) - 1; i >= 0; i-- {
		if m := s.cliques[best.clique][i]; s.table.edge(best.vertex, m.vertex) == apart {
			s.evict(m.membership)
		}
	}
	s.join(best.vertex, best.clique)
}

// bestMove improves best with the moves of v into the cliques of host.
func (s *Search) bestMove(v, host int32, best *move) {
	memberships := s.membershipsOf[host]
	if len(memberships) > mostChoices {
		memberships = memberships[s.random.Intn(len(memberships)-mostChoices+1):][:mostChoices]
	}
	for _, id := range memberships {
		c := s.memberships[id].clique
		if s.tabu[v].clique == c && s.tabu[v].until >= s.step {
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
				gain -= s.memberships[m.membership].loss
				cost -= s.in.Weight[m.vertex]
				if s.memberships[m.membership].joined+int64(tabuTenure) > s.step {
					gain = math.MinInt64 / 2
					break
				}
			} else if e >= 0 && s.edges[e].count == 0 {
				gain += s.edges[e].weight
			}
		}
		s.work += 15
		if value := float64(gain) - s.rate*float64(cost); value > best.value {
			*best = move{v, c, value}
		}
	}
}
