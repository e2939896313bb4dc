package relax

import (
	"cmp"
	"slices"
)

// tolerance is the excess below which an inequality counts as tight.
const tolerance = 1e-6

var patience = 3

// Sweep improves every multiplier once.
func (p *Program) Sweep() {
	for c := range p.stars {
		p.balance(p.stars[c])
		p.stars[c] = withoutIdle(p.stars[c], patience)
	}
	for i := range p.cuts {
		p.step(&p.cuts[i])
	}
	p.cuts = withoutIdle(p.cuts, 10*patience)
	p.meter.Spend(10 * len(p.stars))
}

func withoutIdle(rows []row, patience int) []row {
	kept := 0
	for i := range rows {
		r := &rows[i]
		if r.idle++; r.y > 0 {
			r.idle = 0
		}
		if r.idle <= patience {
			if kept < i {
				rows[kept] = *r
			}
			kept++
		}
	}
	clear(rows[kept:])
	return rows[:kept]
}

// balance improves the multipliers of one centre's stars. They have most of
// their terms in common, so moving weight from one to another makes far longer
// steps than changing one alone.
func (p *Program) balance(stars []row) {
	if len(stars) == 0 {
		return
	}
	if len(stars) > 1 {
		for i := range stars {
			stars[i].excess = p.excess(&stars[i])
		}
		slices.SortFunc(stars, func(a, b row) int { return cmp.Compare(b.excess, a.excess) })
		p.meter.Spend(40 * len(stars))
		for i, j := 0, len(stars)-1; i < j; j-- {
			if stars[j].y > 0 && stars[i].excess > stars[j].excess+tolerance {
				p.transfer(&stars[j], &stars[i])
				if stars[j].y > 0 {
					i++
				}
			}
		}
		last := len(stars) - 1
		for last > 0 && stars[last].y == 0 {
			last--
		}
		p.step(&stars[last])
	}
	p.step(&stars[0])
}

func (p *Program) excess(r *row) float64 {
	sum, values := -r.limit, p.values
	for _, t := range r.terms {
		sum += float64(t.factor) * values[t.variable].now()
	}
	p.meter.Spend(10 + 2*len(r.terms))
	return sum
}

// step optimises the multiplier of r alone.
func (p *Program) step(r *row) {
	r.y += p.advance(r.terms, r.limit, -r.y, 1e9)
}

// transfer moves the best amount from one multiplier to another.
func (p *Program) transfer(from, to *row) {
	for _, t := range from.terms {
		p.factors[t.variable] = t.factor
	}
	direction := p.direction[:0]
	for _, t := range to.terms {
		if factor := t.factor - p.factors[t.variable]; factor != 0 {
			direction = append(direction, term{t.variable, factor})
		}
		p.factors[t.variable] = 0
	}
	for _, t := range from.terms {
		if p.factors[t.variable] != 0 {
			direction = append(direction, term{t.variable, -t.factor})
			p.factors[t.variable] = 0
		}
	}
	p.direction = direction
	p.meter.Spend(4 * (len(from.terms) + len(to.terms)))
	amount := p.advance(direction, to.limit-from.limit, -to.y, from.y)
	from.y -= amount
	to.y += amount
}

// advance adds a multiple of the inequality Σ terms ≤ limit to the Lagrangian,
// and returns it. The multiple lies in [least, most] and nearly makes the
// inequality tight: it is a Newton step, cut back if it goes too far.
func (p *Program) advance(terms []term, limit, least, most float64) float64 {
	values := p.values
	slope, curvature, idle := -limit, 0.0, 0.0
	for _, t := range terms {
		x, k := &values[t.variable], float64(t.factor)
		now := x.now()
		slope += k * now
		if now == x.free {
			curvature += k * k * x.mobility
		} else {
			idle += k * k * x.mobility
		}
	}
	steps := 20 + 3*len(terms)
	amount := min(most, max(least, slope/(curvature+idle/8+1e-12)))
	if amount == 0 || max(slope, -slope) < tolerance/100 {
		p.meter.Spend(steps)
		return 0
	}
	for try := 0; idle > 0 && try < 2; try++ {
		after := -limit
		for _, t := range terms {
			x, k := &values[t.variable], float64(t.factor)
			after += k * x.at(x.free-amount*k*x.mobility)
		}
		steps += 3 * len(terms)
		if after/slope > -0.3 {
			break
		}
		amount *= slope / (slope - after)
	}
	for _, t := range terms {
		x := &values[t.variable]
		x.free -= amount * float64(t.factor) * x.mobility
	}
	p.meter.Spend(steps + 10 + 2*len(terms))
	return amount
}

// Recentre anchors the variables at their present values, and returns the
// Lagrangian as the running sums have it. That is only an estimate of Bound.
func (p *Program) Recentre() float64 {
	sum := p.constant
	for j := range p.values {
		x, anchor := &p.values[j], &p.variables[j].anchor
		pull := x.free - *anchor
		if pull > 0 {
			sum -= pull / x.mobility * x.high
		} else {
			sum -= pull / x.mobility * x.low
		}
		*anchor = x.now()
		x.free = *anchor + pull
	}
	for r := range p.rows {
		sum -= r.y * r.limit
	}
	p.meter.Spend(5 * len(p.values))
	return sum
}

// Rescale multiplies the mobilities.
func (p *Program) Rescale(by float64) {
	p.scale *= by
	for j := range p.values {
		x, anchor := &p.values[j], p.variables[j].anchor
		x.free = anchor + (x.free-anchor)*by
		x.mobility *= by
	}
}
