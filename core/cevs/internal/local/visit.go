package local

import (
	"math"

	"example.com/cleave/core/internal/rng"
)

// gumbel holds quantiles of the Gumbel distribution. Taking the option of least
// cost − temperature·gumbel draws from the Boltzmann distribution.
var gumbel = func() (table [1024]float32) {
	for i := range table {
		table[i] = float32(-math.Log(-math.Log((float64(i) + 0.5) / float64(len(table)))))
	}
	return table
}()

const (
	// mostKept and mostAdded limit the memberships that one visit reconsiders,
	// which keeps the visit of a hub short.
	mostKept, mostAdded = 256, 12
	// loosePerAdded is the number of loose neighbours that earn an attempt to
	// join one more cluster.
	loosePerAdded = 10
	// samples is the number of alternatives weighed for a membership. For one
	// that exists, the first samplesNearby come from the edges that it covers.
	samples, samplesNearby = 7, 5
	// splitRebate, times the temperature, is taken off the cost of a split. A
	// vertex is always offered a way out of a cluster but seldom the way back
	// in, so without it clusters would melt well before they could rearrange.
	splitRebate = 1.3
)

// visit reconsiders each of v's clusters in turn, and then up to added more.
func (s *Search) visit(v int32, temperature float32, added int) {
	temperature *= s.scale
	s.focus(v)
	s.loose = s.loose[:0]
	for _, u := range s.g.Neighbors(v) {
		if s.view[u].shared == 0 {
			s.loose = append(s.loose, u)
		}
	}
	s.steps += 20 + 2*s.g.Degree(v)
	s.own = append(s.own[:0], s.clusters[v]...)
	rng.Shuffle(&s.random, s.own)
	for _, c := range s.own[:min(len(s.own), mostKept)] {
		s.reconsider(v, c, temperature)
	}
	for range min(added, (len(s.loose)+loosePerAdded-1)/loosePerAdded) {
		if s.g.NoSplit && len(s.clusters[v]) > 0 {
			break
		}
		s.reconsider(v, none, temperature)
	}
	s.blur(v)
}

// A choice is the best use found so far for one membership of the vertex in
// focus: an existing cluster, a new cluster with one partner, or neither.
// Scores are costs for each unit of the vertex's weight, so heavy ones move too.
type choice struct {
	cluster, partner int32
	score            float32

	temperature float32
	split       float32 // the score of having the membership at all
	perUnit     float32
}

func (s *Search) noise(temperature float32) float32 {
	return temperature * gumbel[s.random.Uint64()>>54]
}

// offer weighs an option, which may cost the partner in a pair a split.
func (c *choice) offer(cluster, partner int32, gain, partnerCost int, noise float32) {
	if score := c.split + float32(partnerCost)*c.perUnit - float32(gain) - noise; score < c.score {
		c.cluster, c.partner, c.score = cluster, partner, score
	}
}

// reconsider lets v keep its cluster old, which may be none, give it up, or
// exchange it for a cluster that covers some edge of v that no other does.
func (s *Search) reconsider(v, old int32, temperature float32) {
	kept := len(s.loose)
	best := choice{cluster: none, partner: none, score: -s.noise(temperature), temperature: temperature, perUnit: 1 / float32(s.g.Weight[v])}
	if len(s.clusters[v]) > 1 || len(s.clusters[v]) == 1 && old == none {
		best.split = float32(s.g.Costs.Split) - splitRebate*temperature
	}
	best.split += float32(s.g.Costs.Member)
	if old != none {
		gain, partnerCost := s.release(old), 0
		if pair := s.members[old]; len(pair) == 2 {
			u := pair[0] ^ pair[1] ^ v
			partnerCost = s.splitCost(u, len(s.clusters[u])-1)
		}
		best.offer(old, none, gain, partnerCost, s.noise(temperature))
	}
	s.sample(&best, v, old, kept)
	if s.steps += 20; old != none {
		s.share(old, 1)
		if best.cluster == old {
			s.loose = s.loose[:kept]
			return
		}
		s.leave(v, old)
	}
	if best.partner != none {
		best.cluster = s.open(best.partner)
	}
	if best.cluster != none {
		s.join(v, best.cluster)
	}
}

// sample offers clusters of a few loose neighbours of v. Those from the index
// released on are loose only for want of the cluster old.
func (s *Search) sample(best *choice, v, old int32, released int) {
	for try := range min(len(s.loose), samples) {
		from := s.loose
		if try < samplesNearby && len(from) > released {
			from = from[released:]
		}
		u := from[s.random.Intn(len(from))]
		if s.view[u].shared > 0 {
			continue
		}
		theirs := s.clusters[u]
		if len(theirs) == 0 || try == 0 && !s.g.NoSplit {
			best.offer(none, u, s.view[u].gain(), s.splitCost(u, len(theirs)), s.noise(best.temperature))
		}
		if c := s.pick(theirs); c != none && c != old && (!s.g.Costs.IsUnit() || len(s.members[c]) <= 2*s.g.Degree(v)+2) {
			best.offer(c, none, s.gain(c), 0, s.noise(best.temperature))
		}
		s.steps += 15
	}
}

// release counts cluster c out of the views, lists the neighbours that this
// uncovers as loose, and returns the cluster's gain.
func (s *Search) release(c int32) int {
	sum, views := 0, s.view
	for _, u := range s.members[c] {
		views[u].shared--
		gain := views[u].gain()
		sum += gain
		if gain > 0 {
			s.loose = append(s.loose, u)
		}
	}
	s.steps += 10 + 3*len(s.members[c])
	return sum
}
