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
	scanLimit int // the most holders to look through for one pair
	steps     int // not yet reported to a meter

	evictions []eviction
	conflicts []conflict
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
	s.scanLimit = quickScanLimit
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
		if (i+1)%greedyBatch == 0 && !goOn() {
			return
		}
		s.focusOn(int32(c))
		around = byDegree(around[:0], s.g.Neighbors(s.centre))
		for _, x := range around {
			switch len(s.leaves[s.centre]) {
			case 0, 1:
				s.tryInsert(int32(x), 0)
			case s.maxLeaves:
			default:
				s.tryInsert(int32(x), -1)
			}
		}
	}
}

// Descend visits every centre once and makes the moves that lose nothing. Now and
// then it asks whether to go on.
func (s *Search) Descend(goOn func() bool) {
	s.scanLimit = quickScanLimit
	for centres := range slices.Chunk(s.centres, descentBatch) {
		if !goOn() {
			return
		}
		s.sweep(schedule.Unlimited(), centres, 0)
	}
}

// Anneal makes so many passes over the centres while it cools, and calls check
// after each. It ends early if check returns false. Towards the end, a packing of
// paths is also improved along ejection chains.
func (s *Search) Anneal(meter *schedule.Meter, sweeps int, check func() bool) {
	s.scanLimit = math.MaxInt
	for i := range sweeps {
		temperature := hot + (cold-hot)*float64(i)/float64(sweeps)
		s.sweep(meter, s.centres, uint64(math.Exp(-1/temperature)*(1<<32)))
		if left := sweeps - 1 - i; s.maxLeaves == 2 && left < sweeps/augmentedPart && left%sweepsPerAugment == 0 {
			s.augment(meter)
		}
		if !check() {
			return
		}
	}
}

// sweep tries to insert the neighbours of each centre, or just a few if its star is
// full. A move may lose 1 with the given odds in 2³².
func (s *Search) sweep(meter *schedule.Meter, centres []int32, odds uint64) {
	s.steps = 0
	for _, c := range centres {
		// Were every centre visited in turn, two neighbours could pass an edge
		// back and forth for ever, before a third had a chance at it.
		if odds > 0 && s.random.Intn(skipOneIn) == 0 {
			continue
		}
		s.focusOn(c)
		around := s.g.Neighbors(c)
		at := s.random.Intn(len(around))
		spare := triesAtFullStar
		for range around {
			at++
			if at == len(around) {
				at = 0
			}
			if s.isLeaf[around[at]] == s.stamp {
				continue
			}
			if len(s.leaves[c]) == s.maxLeaves {
				spare--
				if spare < 0 {
					break
				}
			}
			slack := 0
			if s.random.Uint64()>>32 < odds {
				slack = 1
			}
			s.tryInsert(around[at], slack)
			if s.steps > stepsPerReport {
				meter.Spend(s.steps)
				s.steps = 0
			}
		}
	}
	meter.Spend(s.steps)
}
