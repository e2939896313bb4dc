// Package local finds cheap covers. It alternates two kinds of trial, and keeps
// the outcome of each unless it is worse: annealing the whole graph, for longer
// each time, and short ones, such as reshaping a cluster or two and annealing
// only their members.
// Memory is linear in the graph and the cover.
package local

import (
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// Temperatures, in modifications. Clusters form between hot and cold; at frozen
// only ties are left to chance.
const hot, cold, frozen = 0.45, 0.1, 0.01

// A Search improves a cover for as long as it is run.
type Search struct {
	state
	random rng.Source
	meter  *schedule.Meter

	region   []int32 // the vertices that the current trial moves
	inRegion []bool
	loose    []int32 // neighbours that may share no cluster with the vertex in focus
	own      []int32
}

// New returns a search that starts from a given cover. No vertex of g may be
// isolated.
func New(g weighted.Graph, first weighted.Solution, random rng.Source) *Search {
	return &Search{state: newState(g, first.Clusters, first.Cost), random: random, inRegion: make([]bool, g.Order())}
}

// Cost returns the cost of the best cover so far.
func (s *Search) Cost() int { return s.committed }

// Cover returns the best cover so far, without the vertices that are alone.
// Like Cost, it may be called while Run is suspended, or after it is abandoned.
func (s *Search) Cover() cover.Family { return s.committedCover() }

// Run searches without end; it is a lane for package schedule.
func (s *Search) Run(meter *schedule.Meter) {
	s.meter = meter
	trials := []trial{
		{run: func() { s.annealAll(1, frozen); s.rematch() }},
		{run: func() { s.annealAll(3, cold) }},
		{run: func() { s.reshape(s.dissolve) }},
		{run: func() { s.reshape(s.merge) }},
		{run: func() { s.reshape(s.divide) }},
		{run: func() { s.reshape(s.sow) }},
		{run: func() { s.reshape(s.rebuild) }},
	}
	trials[0].run()
	for sweeps := 6; ; sweeps *= 3 {
		before, start := s.cost, meter.Spent()
		s.annealAll(sweeps, hot)
		// Dense graphs reward ever slower cooling. Once that stops paying,
		// what is left to gain lies across plateaus and behind high barriers.
		if spent := meter.Spent() - start; s.cost < before {
			s.polish(trials, spent/2)
		} else {
			s.polish(trials, spent*3)
		}
	}
}

// A trial is a kind of short attempt to improve the cover.
type trial struct {
	run   func()
	yield float64 // a running mean of what it saves in a step
}

// polish shares about so many steps among the trials: half of them equally, and
// half by what each has lately saved.
func (s *Search) polish(trials []trial, steps int) {
	const passes, least = 8, 1e-15
	until := s.meter.Spent()
	for range passes {
		total := 0.0
		for _, t := range trials {
			total += t.yield + least
		}
		for i := range trials {
			t, before, start := &trials[i], s.cost, s.meter.Spent()
			share := (1/float64(len(trials)) + (t.yield+least)/total) / 2
			for until += int(share * float64(steps/passes)); s.meter.Spent() < until; {
				t.run()
			}
			if spent := s.meter.Spent() - start; spent > 0 {
				t.yield += (float64(before-s.cost)/float64(spent) - t.yield) / 3
			}
		}
	}
}

func (s *Search) annealAll(sweeps int, from float32) {
	for v := range int32(s.g.Order()) {
		s.include(v)
	}
	s.anneal(sweeps, from)
}

func (s *Search) reshape(move func(v int32)) {
	move(int32(s.random.Intn(s.g.Order())))
	rng.Shuffle(&s.random, s.region)
	s.anneal(3, cold)
}

// anneal ends a trial by cooling the region from the given temperature.
func (s *Search) anneal(sweeps int, from float32) {
	for i := range sweeps {
		s.sweep(from + (min(from, cold)-from)*float32(i)/float32(sweeps))
	}
	s.sweep(frozen)
	s.settle()
}

// settle keeps the outcome of a trial unless it is worse than the best cover.
func (s *Search) settle() {
	if s.cost <= s.committed {
		s.commit()
	} else {
		s.rollback()
	}
	for _, v := range s.region {
		s.inRegion[v] = false
	}
	s.region = s.region[:0]
	s.steps += 50
	s.report()
}

func (s *Search) sweep(temperature float32) {
	for _, v := range s.region {
		s.visit(v, temperature, mostAdded)
		s.report()
	}
	if s.cost < s.committed {
		s.commit()
	}
}

func (s *Search) include(v int32) {
	if !s.inRegion[v] {
		s.inRegion[v] = true
		s.region = append(s.region, v)
	}
}

// report hands the steps taken to the meter, which may suspend the search.
func (s *Search) report() {
	steps := s.steps
	s.steps = 0
	s.meter.Spend(steps)
}
