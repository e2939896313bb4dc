package relax

import (
	"cmp"
	"slices"
)

// sweep improves every multiplier once, and forgets the stars that stay idle.
func (p *Program) sweep() {
	for c, stars := range p.stars {
		p.balance(stars)
		kept := 0
		for i := range stars {
			r := &stars[i]
			r.idle++
			if r.y > 0 {
				r.idle = 0
			}
			if r.idle <= patience {
				stars[kept], *r = *r, stars[kept]
				kept++
			}
		}
		p.stars[c] = stars[:kept]
		p.spend(10 + 10*len(stars))
	}
}

// balance improves the multipliers of one centre's stars. They have most of
// their terms in common, so moving weight from one to another makes far longer
// steps than changing one alone.
//
// It sorts the stars by their violation, and moves weight from the least violated
// to the most, pair by pair from both ends of the list. This is the pairwise step of
// Lacoste-Julien and Jaggi, "On the Global Linear Convergence of Frank-Wolfe
// Optimization Variants", NIPS 2015. Two single steps then adjust the total.
func (p *Program) balance(stars []row) {
	if len(stars) == 0 {
		return
	}
	if len(stars) > 1 {
		for i := range stars {
			stars[i].violation = p.violation(&stars[i])
		}
		slices.SortFunc(stars, func(a, b row) int { return cmp.Compare(b.violation, a.violation) })
		p.spend(60 * len(stars))
		for i, j := 0, len(stars)-1; i < j; j-- {
			if stars[j].y > 0 && stars[i].violation > stars[j].violation+tolerance {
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

func (p *Program) violation(r *row) float32 {
	sum, x := float32(-1), p.x
	for _, t := range r.terms {
		sum += t.factor * x[t.variable]
	}
	p.spend(15 + len(r.terms))
	return sum
}

// step optimises the multiplier of r alone.
func (p *Program) step(r *row) { r.y += p.stepAlong(r.terms, 1, r.y) }

// stepAlong makes and returns the best change to y, the multiplier of Σ terms ≤ limit.
// The centre's splits, which come first, move so much more freely than the pairs
// that their clamping is followed exactly.
func (p *Program) stepAlong(terms []term, limit float32, y float64) float64 {
	centre := terms[0].variable
	s := &p.proximals[centre]
	slope, curvature, _ := p.gradient(terms[1:])
	slope -= limit
	amount := (slope - s.free) / (curvature + s.mobility)
	if free := s.free + amount*s.mobility; free != s.clamp(free) {
		amount = (slope - s.clamp(free)) / curvature
	}
	return p.advance(terms, limit, slope-p.x[centre], min(p.stride(centre), max(-y, float64(amount))), true)
}

// stride limits the growth of a multiplier in one step. A centre that spreads
// its capacity over many stars from the start overloads few non-edges, which
// keeps the program small. The limit fades as the rounds go by.
func (p *Program) stride(centre int32) float64 {
	first := max(leastStride, strideStars/float64(1+p.g.Degree(centre)))
	return first * (1 + min(float64(p.rounds)/strideRounds, mostStrideGrowth)) * max(p.variables[centre].cost, leastCost*p.scale)
}

// transfer moves the best amount from one multiplier to another.
func (p *Program) transfer(from, to *row) {
	factors := p.factors
	for _, t := range from.terms {
		factors[t.variable] = t.factor
	}
	// Every term is written, and kept if it does not cancel, to avoid a branch.
	direction, n := slices.Grow(p.direction, len(from.terms)+len(to.terms)), 0
	direction = direction[:cap(direction)]
	keep := func(j Variable, factor float32) {
		direction[n] = term{j, factor}
		factors[j] = 0
		if factor != 0 {
			n++
		}
	}
	for _, t := range to.terms {
		keep(t.variable, t.factor-factors[t.variable])
	}
	for _, t := range from.terms {
		keep(t.variable, -factors[t.variable])
	}
	p.direction = direction[:0]
	p.spend(3 * (len(from.terms) + len(to.terms)))
	slope, curvature, clamped := p.gradient(direction[:n])
	amount := p.advance(direction[:n], 0, slope, min(from.y, max(-to.y, float64(slope/curvature))), clamped)
	from.y -= amount
	to.y += amount
}

// gradient returns the sum of the terms, and about how fast it falls as their
// multiplier grows. That is exact unless some of the variables are clamped.
func (p *Program) gradient(terms []term) (sum, curvature float32, clamped bool) {
	var all float32
	for _, t := range terms {
		s, x := &p.proximals[t.variable], p.x[t.variable]
		sum += t.factor * x
		all += s.mobility
		var moving int32
		if x == s.free {
			moving = 1
		}
		curvature += float32(moving) * s.mobility
	}
	p.spend(20 + 3*len(terms))
	return sum, curvature + (all-curvature)*clampedShare + 1e-20, all > curvature
}

// advance adds a multiple of the inequality Σ terms ≤ limit, whose violation is
// slope, to the Lagrangian, and returns it. The multiple is the given amount,
// cut back if a check shows that it goes well past making the inequality tight.
func (p *Program) advance(terms []term, limit, slope float32, amount float64, check bool) float64 {
	if amount == 0 || max(slope, -slope) < tolerance/10 {
		return 0
	}
	proximals, x, passes := p.proximals, p.x, 0
	for moved := 0.0; ; {
		after, by := -limit, float32(amount-moved)
		for _, t := range terms {
			s := &proximals[t.variable]
			s.free -= by * t.factor * s.mobility
			value := s.clamp(s.free)
			x[t.variable] = value
			after += t.factor * value
		}
		passes++
		if !check || passes > mostCutbacks || after/slope > -overshoot {
			break
		}
		moved = amount
		amount *= float64(slope / (slope - after))
	}
	p.spend(passes * (15 + 3*len(terms)))
	return amount
}

// recentre moves the anchors halfway to the present values. All the way, and the
// multipliers along a long cycle would swing for thousands of rounds.
func (p *Program) recentre() {
	for j, x := range p.x {
		s, anchor := &p.proximals[j], &p.variables[j].anchor
		move := (x - *anchor) / 2
		s.free += move
		*anchor += move
		p.x[j] = s.clamp(s.free)
	}
	p.spend(3 * len(p.x))
}
