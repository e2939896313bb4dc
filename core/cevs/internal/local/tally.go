package local

import (
	"math"
	"slices"
)

// A tally gives a cluster's gain without a pass over its members. Most members
// of most clusters are strangers to the vertex in focus: no neighbours, and in
// none of its clusters. So the gain is kept as if all were, and a visit credits
// the clusters of the few vertices that are not.
type tally struct {
	strangers int // the gain if every member were a stranger
	credit    int // zero between visits
}

// A census is the part of a search that keeps the tallies during one visit.
type census struct {
	credited []int32 // the clusters whose credit may not be zero
	hub      int     // the degree past which a vertex is too much work to count
	partial  bool    // some hub is left out, so tallies are no guide
	counted  []int32 // by vertex: the number of the last visit that counted it
	visit    int32
}

// creditLoose begins the tallies for v, which is in focus. It credits the neighbours
// that share no cluster with v, and lists as loose those that attract it. It returns
// their clusters, and a bound on what v could gain from any one.
func (s *Search) creditLoose(v int32) (near []int32, most int) {
	s.hub = hubDegree + hubRatio*s.g.Degree(v)
	s.partial = false
	s.loose = s.loose[:0]
	add := s.g.Costs.Add
	for _, u := range s.g.Neighbors(v) {
		if w := s.view[u]; w.shared == 0 {
			s.credit(u, w.pull+add*int(s.g.Weight[u]))
			if w.pull > 0 {
				s.loose = append(s.loose, u)
			}
		}
	}
	for _, c := range s.credited {
		most = max(most, s.tally[c].credit-add)
	}
	if s.partial {
		most = math.MaxInt
	}
	s.steps += 20 + 3*s.g.Degree(v) + len(s.credited)
	return s.credited, most
}

// creditMates completes the tallies, with the vertices that share a cluster with v.
func (s *Search) creditMates(v int32) {
	s.visit++
	s.counted[v] = s.visit
	for _, c := range s.clusters[v] {
		for _, u := range s.members[c] {
			if s.counted[u] != s.visit {
				s.counted[u] = s.visit
				s.credit(u, s.g.Costs.Add*int(s.g.Weight[u]))
			}
		}
		s.steps += 5 + 2*len(s.members[c])
	}
}

// credit adds an amount to the tally of each cluster of u.
func (s *Search) credit(u int32, amount int) {
	if s.g.Degree(u) > s.hub {
		s.partial = true
		return
	}
	theirs, tallies := s.clusters[u], s.tally
	n := len(s.credited)
	credited := slices.Grow(s.credited, len(theirs))[:n+len(theirs)]
	for _, c := range theirs {
		t := &tallies[c]
		credited[n] = c
		if t.credit == 0 {
			n++
		}
		t.credit += amount
	}
	s.credited = credited[:n]
	s.steps += 12 + s.tallySteps(len(theirs))
}

// tallySteps returns the work of changing so many tallies, which is more once they
// have outgrown the cache.
func (s *Search) tallySteps(count int) int {
	if len(s.tally) > cachedClusters {
		return 4 * count
	}
	return 3 * count / 2
}

// creditAlone credits the pull, times by, of each member of c that shares just so
// many clusters with the vertex in focus. That follows its entering or leaving c.
func (s *Search) creditAlone(c int32, shared, by int) {
	for _, u := range s.members[c] {
		if w := s.view[u]; w.shared == shared {
			s.credit(u, by*w.pull)
		}
	}
	s.steps += 5 + 2*len(s.members[c])
}

// tallied returns the gain of c, which does not hold the vertex in focus.
func (s *Search) tallied(c int32) int {
	if s.partial {
		return s.gain(c)
	}
	return s.tally[c].strangers + s.tally[c].credit
}

func (s *Search) endCensus() {
	for _, c := range s.credited {
		s.tally[c].credit = 0
	}
	s.steps += len(s.credited)
	s.credited = s.credited[:0]
}
