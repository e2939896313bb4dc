package editing

import "example.com/cleave/core/internal/schedule"

// A Sum is a proof of a lower bound: 2-partition inequalities on the vertices of
// the instance, whose multipliers are whole numbers of units of 1/Scale.
type Sum struct {
	Bound   int
	Scale   int
	program *program
}

// Each visits the inequalities. Those with one centre are a fractional packing of
// stars. The slices are reused.
func (s Sum) Each(visit func(multiplier int, centres, leaves []int32)) {
	pool := &s.program.node.pool
	var members []int32
	for i := range pool.cuts {
		c := &pool.cuts[i]
		multiplier := c.units(float64(s.Scale))
		if multiplier <= 0 {
			continue
		}
		members = members[:0]
		for _, v := range pool.members[c.at:][:c.size] {
			members = append(members, int32(v))
		}
		visit(int(multiplier), members[:c.centres], members[c.centres:])
	}
}

// Certify confines the search, before it starts, to what one sum proves: it makes
// no reductions and no branches, and rounds bounds up only to the given divisor of
// the costs. Before each rise of the bound, a lane calls record, which must use the
// sum at once. The lanes return when the bound has stalled.
func (s *Search) Certify(grain int, record func(Sum)) {
	s.grain = int64(grain)
	s.record = record
}

// ascend is the lane of a worker that certifies. It stays busy with the root.
func (w *worker) ascend(meter *schedule.Meter, record func(Sum)) {
	w.attach(meter)
	meter.Enter(rootStage)
	p := &w.program
	p.load(w.task.parent)
	course := progress{window: certifyingWindow, hope: certifyingHope}
	for round := 1; !w.closed(); round++ {
		p.improve(round > starRounds)
		course.add(p.dual.value())
		if bound := p.dual.ceiling(w.grain); bound > w.task.bound {
			p.coarsen(bound, w.grain)
			record(Sum{Bound: int(bound), Scale: 1 << p.dual.shift, program: p})
			w.task.bound = bound
			meter.Raised()
			meter.Spend(30 * len(p.node.pool.members))
		}
		if round%roundingPeriod == 0 {
			w.round()
		}
		if course.stalled(w.slack(&course), p.meanCost()) {
			w.stalled = true
			return
		}
	}
}

// coarsen leaves in the dual a coarse unit, and so short numbers, that gives the
// same bound as the last audit.
func (p *program) coarsen(bound, grain int64) {
	const stride = 6
	finest := p.dual.shift
	for shift := finest % stride; shift <= finest; shift += stride {
		p.auditAt(shift)
		if p.dual.ceiling(grain) == bound {
			return
		}
	}
}
