package starpack

import (
	"example.com/cleave/core/cevs/internal/regions"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/rounding"
	"example.com/cleave/core/internal/schedule"
)

const stage = "star packing"

// Advance makes a pass, with twice the slots of the last while that is possible, and
// returns the new bound. The meter is that of the crew's leader.
func (p *Packing) Advance(crew *schedule.Crew, meter *schedule.Meter) float64 {
	if p.passes > 0 {
		p.double()
	}
	p.passes++
	p.pass(crew, meter)
	before := p.bound
	p.bound = p.evaluate(crew, meter)
	p.slowed = p.bound-before <= leastGain*p.bound
	return p.bound
}

// Slowed reports whether the last Advance gained so little that the linear program
// would do better from here.
func (p *Packing) Slowed() bool { return p.slowed }

// pass gives every centre better stars. The meter is that of the crew's leader.
//
// The centres of one range see each other's changes at once, and those of other
// ranges only after their batch. The giants go first, in turn, so that two of them
// never take up all their common neighbours at once.
func (p *Packing) pass(crew *schedule.Crew, meter *schedule.Meter) {
	meter.Enter(stage)
	for c := range int32(p.g.Order()) {
		if p.isGiant(c) {
			p.commit(p.worker(0, meter).improve(regions.Range{Lo: c, Hi: c + 1}, true, p.random))
		}
	}
	for _, batch := range regions.Batches(p.ranges(), p.rangesAtOnce()) {
		seed := p.random.Uint64()
		changed := make([][]int32, len(batch))
		crew.Each(meter, stage, len(batch), func(meter *schedule.Meter, worker, i int) {
			changed[i] = p.worker(worker, meter).improve(batch[i], false, rng.New(seed, uint64(i)))
		})
		for _, arcs := range changed {
			p.commit(arcs)
		}
	}
}

func (p *Packing) isGiant(v int32) bool { return p.g.Degree(v) > p.giantDegree }

func (p *Packing) ranges() []regions.Range { return regions.Cut(p.g.Graph, p.rangeArcs, 1, 0) }

// rangesAtOnce keeps down the share of the graph that a batch changes unseen.
func (p *Packing) rangesAtOnce() int {
	return min(max(2*p.g.Size()/p.rangeArcs/fewestBatches, 1), mostRangesAtOnce)
}

func (p *Packing) commit(arcs []int32) {
	for _, arc := range arcs {
		p.masks[arc] = p.drafts[arc]
	}
}

// worker returns the scratch space of one lane.
func (p *Packing) worker(number int, meter *schedule.Meter) *neighborhood {
	if p.workers[number] == nil {
		p.workers[number] = &neighborhood{Packing: p, seats: make([]seat, p.g.Order())}
	}
	p.workers[number].meter = meter
	return p.workers[number]
}

// improve drafts better stars for the giants of a range, or for its other vertices.
// It returns the arcs that it has changed.
func (n *neighborhood) improve(span regions.Range, giants bool, random rng.Source) (changed []int32) {
	n.source = random
	for c := span.Lo; c < span.Hi; c++ {
		if n.capacity[c] == 0 || n.isGiant(c) != giants {
			continue
		}
		n.load(c, sight{span.Lo, span.Hi, int32(n.g.Order())})
		n.respond(c)
		for _, l := range n.leaves {
			if l.eligible && n.drafts[l.arc] != l.slots {
				n.drafts[l.arc] = l.slots
				changed = append(changed, l.arc)
			}
		}
	}
	return changed
}

// evaluate returns the Lagrangian of the stars, or just below. It adds the centres one
// by one, each to those with lower numbers. The meter is that of the crew's leader.
func (p *Packing) evaluate(crew *schedule.Crew, meter *schedule.Meter) float64 {
	ranges := p.ranges()
	values := make([]int, len(ranges))
	crew.Each(meter, stage, len(ranges), func(meter *schedule.Meter, worker, i int) {
		n := p.worker(worker, meter)
		for c := ranges[i].Lo; c < ranges[i].Hi; c++ {
			n.load(c, sight{limit: c})
			values[i] += n.marginal(c)
		}
	})
	total := 0
	for _, value := range values {
		total += value
	}
	bound := float64(total) / float64(p.slots)
	return rounding.Below(bound, max(bound, -bound), 1)
}

// marginal returns what the stars of c, which is loaded, add to the Lagrangian.
func (n *neighborhood) marginal(c int32) (value int) {
	y := n.capacity[c]
	var used mask
	for i, l := range n.leaves {
		if l.slots == 0 {
			continue
		}
		used |= l.slots
		value += min(0, l.surplus+y*l.slots.size()) - min(0, l.surplus)
		for _, link := range n.links[l.first:l.end] {
			if int(link.to) > i {
				drawn := y * (l.slots & n.leaves[link.to].slots).size()
				value += min(0, link.surplus-drawn) - min(0, link.surplus)
			}
		}
	}
	return value - max(0, y*used.size()-n.slots*n.g.MembershipCost(c, 0))
}
