package editing

import "math"

// A spring is a variable of the proximal problem. Its value is 1/2 plus its
// position, clamped to [0, 1]. The position is the anchor plus the mobility
// times the reduced cost, which is what the cuts leave of the pair's cost.
type spring struct {
	position float32
	mobility float32
}

// The bits of a float32. Sizes compare as their bits do, and Go compiles a
// choice between integers, unlike one between floats, without a branch.
const (
	signBit  = 1 << 31
	halfBits = 0x3f000000
)

// clamp returns the number in [-1/2, 1/2] that is nearest to position.
func clamp(position float32) float32 {
	bits := math.Float32bits(position)
	return math.Float32frombits(min(bits&^signBit, halfBits) | bits&signBit)
}

// value returns the variable's value.
func (s spring) value() float32 { return clamp(s.position) + 0.5 }

// improve takes one round of the method, and leaves its bound in the dual. A round
// may give less than the one before.
func (p *program) improve(vary bool) {
	p.separate(vary)
	for range sweepsPerRound {
		p.sweep()
	}
	p.audit()
}

// sweep improves each multiplier once, and then moves the anchors to the values.
func (p *program) sweep() {
	const batch = 1024 // cuts between looks at the meter
	cuts := p.node.pool.cuts
	for start := 0; start < len(cuts); start += batch {
		some := cuts[start:min(start+batch, len(cuts))]
		for i := range some {
			p.step(&some[i])
		}
		p.meter.Spend(20*len(some) + 2*int(some[len(some)-1].end-some[0].first))
	}
	for j := range p.springs {
		s := &p.springs[j]
		anchor := clamp(s.position)
		s.position += anchor - p.anchors[j]
		p.anchors[j] = anchor
	}
	p.meter.Spend(2 * len(p.springs))
}

// step takes a Newton step on the multiplier of c, towards making c tight. The
// variables that are far outside their range will hardly move, so they add only
// a little to the curvature.
func (p *program) step(c *cut) {
	springs := p.springs
	near := math.Float32bits(0.5 + nearMargin)
	var excess, moving float32
	for _, j := range p.terms[c.first:c.middle] {
		s := springs[j]
		excess += clamp(s.position)
		moving += s.mobilityWithin(near)
	}
	for _, j := range p.terms[c.middle:c.end] {
		s := springs[j]
		excess -= clamp(s.position)
		moving += s.mobilityWithin(near)
	}
	excess += float32(2*c.middle-c.first-c.end)/2 - float32(c.centres)
	if excess <= 0 && c.multiplier == 0 {
		c.idle++
		return
	}
	share := min(1, clampedShare+excessShare*max(excess, -excess))
	amount := float64(excess / (moving + share*(c.mobility-moving)))
	if amount < -c.multiplier {
		amount = -c.multiplier
	}
	c.multiplier += amount
	c.idle = 0
	p.push(c, float32(amount))
}

// mobilityWithin returns the mobility if the size of the position has bits below
// the limit, and otherwise 0.
func (s spring) mobilityWithin(limit uint32) float32 {
	mask := int32(math.Float32bits(s.position)&^signBit-limit) >> 31
	return math.Float32frombits(math.Float32bits(s.mobility) & uint32(mask))
}

// push moves the variables of c as an increase of its multiplier does.
func (p *program) push(c *cut, amount float32) {
	springs := p.springs
	for _, j := range p.terms[c.first:c.middle] {
		s := &springs[j]
		s.position -= amount * s.mobility
	}
	for _, j := range p.terms[c.middle:c.end] {
		s := &springs[j]
		s.position += amount * s.mobility
	}
}
