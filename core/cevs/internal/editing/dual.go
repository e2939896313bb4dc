package editing

// A dual is a lower bound with the reduced costs behind it, in whole units of
// 2^-shift. Each partition of the node costs at least the bound, plus the size
// of each reduced cost that it goes against.
type dual struct {
	shift   int
	bound   int64
	reduced []int64 // by variable
}

// value returns the bound as a cost.
func (d *dual) value() float64 { return float64(d.bound) / float64(int64(1)<<d.shift) }

// ceiling returns the least multiple of the grain that the bound allows, or 0.
func (d *dual) ceiling(grain int64) int64 {
	whole := -(-max(d.bound, 0) >> d.shift)
	return (whole + grain - 1) / grain * grain
}

// audit computes the Lagrangian bound afresh and in integers, from the
// multipliers rounded down. It holds for any that are not negative, so nothing
// rests on the floating-point work that found them.
func (p *program) audit() {
	d, cuts := &p.dual, p.node.pool.cuts
	scale := p.chooseScale()
	d.bound = p.node.apart << d.shift
	d.reduced = resize(d.reduced, len(p.costs))
	for j, c := range p.costs {
		d.reduced[j] = c << d.shift
	}
	for i := range cuts {
		c := &cuts[i]
		y := int64(c.multiplier * scale)
		if y <= 0 || scale == 0 {
			continue
		}
		d.bound -= y * int64(c.centres)
		for _, j := range p.terms[c.first:c.middle] {
			d.reduced[j] -= y
		}
		for _, j := range p.terms[c.middle:c.end] {
			d.reduced[j] += y
		}
	}
	for _, reduced := range d.reduced {
		d.bound -= max(reduced, 0)
	}
	p.meter.Spend(15*len(cuts) + len(p.terms) + 2*len(p.costs))
}

// chooseScale sets the dual's unit so that no sum in it can overflow, and returns
// the units in a cost of 1. It returns 0 if the multipliers are too large to use.
func (p *program) chooseScale() float64 {
	const room, finest = 1 << 59, 24
	mass := p.total + float64(max(p.node.apart, -p.node.apart))
	for i := range p.node.pool.cuts {
		c := &p.node.pool.cuts[i]
		mass += c.multiplier * float64(c.end-c.first+int32(c.centres))
	}
	for p.dual.shift = finest; p.dual.shift >= 0; p.dual.shift-- {
		if scale := float64(int64(1) << p.dual.shift); mass*scale <= room {
			return scale
		}
	}
	p.dual.shift = 0
	return 0
}
