package local

import (
	"math"
	"slices"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A Search holds a packing and improves it.
type Search struct {
	state
	focus
	centres   []int32
	maxLeaves int
	random    rng.Source
	patience  int // the most holders to look through for one pair
	steps     int // not yet reported to a meter

	evictions []eviction
	clashes   []clash
}

// New returns a search at the empty packing, for stars of up to maxLeaves
// leaves around the given centres.
func New(g *graph.Graph, centres []int32, maxLeaves int, random rng.Source) *Search {
	return &Search{
		state:     newState(g),
		focus:     focus{isLeaf: make([]int, g.Order()), meets: make([]meeting, g.Order())},
		centres:   centres,
		maxLeaves: maxLeaves,
		random:    random,
	}
}

// Greedy packs stars in one pass, trying leaves of low degree first. Paths go
// first to the centres with the least choice; stars to those with the most. Now
// and then it asks whether to go on, though never before it has tried some centres.
func (s *Search) Greedy(goOn func() bool) {
	s.patience = quickPatience
	byDegree := func(sorted []uint64, vertices []int32) []uint64 {
		for _, v := range vertices {
			sorted = append(sorted, uint64(s.g.Degree(v))<<32|uint64(v))
		}
		slices.Sort(sorted)
		return sorted
	}
	centres := byDegree(nil, s.centres)
	if s.maxLeaves > 2 {
		slices.Reverse(centres)
	}
	var around []uint64
	for i, c := range centres {
		if i%64 == 63 && !goOn() {
			return
		}
		s.focusOn(int32(c))
		around = byDegree(around[:0], s.g.Neighbors(s.centre))
		for _, x := range around {
			switch len(s.leaves[s.centre]) {
			case 0, 1:
				s.offer(int32(x), 0)
			case s.maxLeaves:
			default:
				s.offer(int32(x), -1)
			}
		}
	}
}

// quickPatience keeps Greedy and Descend near-linear where hubs meet.
const quickPatience = 64

// Descend visits every centre once and makes the moves that lose nothing. Now and
// then it asks whether to go on.
func (s *Search) Descend(goOn func() bool) {
	s.patience = quickPatience
	for centres := range slices.Chunk(s.centres, 256) {
		if !goOn() {
			return
		}
		s.sweep(schedule.Unlimited(), centres, 0)
	}
}

// The temperatures between which Anneal cools.
const hot, cold = 0.22, 0.09

// Anneal makes so many passes over the centres while it cools, and calls check
// after each. It ends early if check returns false. Towards the end, a packing of
// paths is also improved along alternating chains.
func (s *Search) Anneal(meter *schedule.Meter, sweeps int, check func() bool) {
	s.patience = math.MaxInt
	for i := range sweeps {
		temperature := hot + (cold-hot)*float64(i)/float64(sweeps)
		s.sweep(meter, s.centres, uint64(math.Exp(-1/temperature)*(1<<32)))
		if left := sweeps - 1 - i; s.maxLeaves == 2 && left < sweeps/3 && left%4 == 0 {
			s.augment(meter)
		}
		if !check() {
			return
		}
	}
}

// sweep offers each centre its neighbours, or just two if its star is full. A
// move may lose 1 with the given odds in 2³².
func (s *Search) sweep(meter *schedule.Meter, centres []int32, odds uint64) {
	s.steps = 0
	for _, c := range centres {
		// Were every centre visited in turn, two neighbours could pass an edge
		// back and forth for ever, before a third had a chance at it.
		if odds > 0 && s.random.Intn(4) == 0 {
			continue
		}
		s.focusOn(c)
		around := s.g.Neighbors(c)
		at, spare := s.random.Intn(len(around)), 2
		for range around {
			if at++; at == len(around) {
				at = 0
			}
			if s.isLeaf[around[at]] == s.stamp {
				continue
			}
			if len(s.leaves[c]) == s.maxLeaves {
				if spare--; spare < 0 {
					break
				}
			}
			slack := 0
			if s.random.Uint64()>>32 < odds {
				slack = 1
			}
			s.offer(around[at], slack)
			if s.steps > 1<<12 {
				meter.Spend(s.steps)
				s.steps = 0
			}
		}
	}
	meter.Spend(s.steps)
}
