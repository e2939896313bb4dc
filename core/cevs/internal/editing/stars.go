package editing

import "example.com/cleave/core/internal/rng"

// A separator is the scratch memory for finding violated cuts.
type separator struct {
	known      keyTable
	room       int // the number of cuts at which the table is full
	centres    []vertex
	leaves     []vertex
	support    []vertex
	candidates []candidate
	used       []bool
	field      []float32
	side       []int8
	frozen     []int
	next       int
}

// A candidate is a vertex, and what it would add to a star's excess as a leaf.
type candidate struct {
	vertex vertex
	gain   float32
}

// separate adds violated cuts. Each takes its first step at once, so that the
// next is sought among values that it has already corrected.
func (p *program) separate(wide bool) {
	p.forgetIdleCuts()
	p.publish()
	s, d := &p.separator, p.node
	old := len(d.pool.cuts)
	s.room = old + old/2 + len(p.pairs)/2 + 16
	s.known = newKeyTable(s.room)
	for i := range d.pool.cuts {
		s.known.claim(d.pool.cuts[i].key, i)
	}
	p.meter.Spend(10 * s.room)
	effort := 20*old + 2*len(p.terms) + 10*len(p.pairs)
	for c := range d.n {
		p.separateStars(vertex(c), int(starEffort*float64(effort))/d.n)
	}
	if wide && old > 0 {
		for limit := p.meter.Spent() + int(varyEffort*float64(effort)); p.meter.Spent() < limit && !p.full(); {
			p.vary(&d.pool.cuts[p.random.Intn(old)])
		}
	}
}

// full reports whether there is no room for another cut.
func (p *program) full() bool {
	return len(p.node.pool.cuts) >= p.separator.room || len(p.terms) >= p.limits.terms
}

// separateStars grows stars at a centre from one first leaf after another, until
// it has spent the effort. The leaves of a violated star start no other.
func (p *program) separateStars(centre vertex, effort int) {
	s, d := &p.separator, p.node
	s.support = s.support[:0]
	for v, x := range d.values[int(centre)*d.n:][:d.n] {
		if x > float32(leastExcess) {
			s.support = append(s.support, vertex(v))
		}
	}
	rng.Shuffle(&p.random, s.support)
	s.used = resize(s.used, d.n)
	clear(s.used)
	s.centres = append(s.centres[:0], centre)
	limit := p.meter.Spent() + effort
	p.meter.Spend(d.n + 4*len(s.support))
	for _, first := range s.support {
		if s.used[first] {
			continue
		}
		if p.full() {
			return
		}
		before := p.meter.Spent()
		if p.growStar(centre, first) > float32(leastExcess) && p.addCut() {
			limit += int(refund * float64(p.meter.Spent()-before))
			for _, v := range s.leaves {
				s.used[v] = true
			}
		}
		if p.meter.Spent() > limit {
			return
		}
	}
}

// growStar adds the leaf that gains most for as long as one gains, and returns
// the star's excess.
func (p *program) growStar(centre, first vertex) float32 {
	s, d := &p.separator, p.node
	spokes := d.values[int(centre)*d.n:][:d.n]
	excess := spokes[first] - 1
	s.leaves = append(s.leaves[:0], first)
	s.candidates = resize(s.candidates, len(s.support))
	candidates, count := s.candidates, 0
	rim := d.values[int(first)*d.n:][:d.n]
	rim[first] = 1
	for _, v := range s.support {
		gain := spokes[v] - rim[v]
		candidates[count] = candidate{v, gain}
		if gain > leastGain {
			count++
		}
	}
	rim[first] = 0
	steps := 20 + 3*len(s.support)/2
	for count > 0 && len(s.leaves) < mostLeaves {
		candidates = candidates[:count]
		steps += 20 + 3*count
		best := 0
		for i := range candidates {
			if candidates[i].gain > candidates[best].gain {
				best = i
			}
		}
		leaf := candidates[best].vertex
		excess += candidates[best].gain
		s.leaves = append(s.leaves, leaf)
		candidates[best].gain = 0
		rim = d.values[int(leaf)*d.n:][:d.n]
		count = 0
		for _, t := range candidates {
			t.gain -= rim[t.vertex]
			candidates[count] = t
			if t.gain > leastGain {
				count++
			}
		}
	}
	p.meter.Spend(steps)
	return excess
}

// addCut adds the cut of the separator's centres and leaves, unless it is known.
func (p *program) addCut() bool {
	s, pool := &p.separator, &p.node.pool
	key := keyOf(s.centres, s.leaves)
	if s.known.claim(key, len(pool.cuts)) < len(pool.cuts) {
		return false
	}
	c := pool.add(s.centres, s.leaves, key)
	p.listTerms(c)
	p.step(c)
	c.total = 0
	for _, j := range p.terms[c.first:c.end] {
		p.publishOne(j)
	}
	p.meter.Spend(80 + 10*int(c.end-c.first))
	return true
}
