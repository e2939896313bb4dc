package editing

// The sides that a vertex can have in a cut.
const (
	centreSide = -1
	outside    = 0
	leafSide   = 1
)

// vary looks for a violated cut near c, by a short tabu search, and adds the
// first local optimum that is violated and new.
//
// The field of a vertex is the sum of its values with the leaves, less that with
// the centres. So it adds −field to the excess as a leaf, and field − 1 as a
// centre. A move takes one vertex into the cut or out of it, and freezes it.
func (p *program) vary(c *cut) {
	s, d := &p.separator, p.node
	s.field, s.side, s.frozen = resize(s.field, d.n), resize(s.side, d.n), resize(s.frozen, d.n)
	clear(s.field)
	clear(s.side)
	clear(s.frozen)
	centres, leaves := d.pool.sides(c)
	var excess float32
	for _, v := range centres {
		excess += p.setSide(int(v), centreSide)
	}
	for _, v := range leaves {
		excess += p.setSide(int(v), leafSide)
	}
	count := len(centres)
	for move := 1; move <= int(varyMoves); move++ {
		v, side, gain := p.bestMove(move, count)
		if gain <= leastGain && move > 1 && excess > float32(leastExcess) && p.addSides() {
			return
		}
		if v < 0 {
			return
		}
		if side == centreSide {
			count++
		} else if s.side[v] == centreSide {
			count--
		}
		excess += p.setSide(v, side)
		s.frozen[v] = move + int(varyTenure)
	}
}

// setSide moves v into or out of the cut, and returns what that adds to the excess.
func (p *program) setSide(v int, side int8) float32 {
	s, d := &p.separator, p.node
	change := float32(side - s.side[v])
	gain := -change * s.field[v]
	if side == centreSide || s.side[v] == centreSide {
		gain += change
	}
	s.side[v] = side
	field := s.field[:d.n]
	for w, x := range d.values[v*d.n:][:d.n] {
		field[w] += change * x
	}
	p.meter.Spend(10 + 2*d.n/3)
	return gain
}

// bestMove returns the move of greatest gain among the vertices that are not
// frozen, or the vertex -1. A new leaf must have some value with a centre.
func (p *program) bestMove(move, centres int) (best int, side int8, gain float32) {
	s, d := &p.separator, p.node
	best, gain = -1, -1
	for v, field := range s.field {
		switch s.side[v] {
		case outside:
			if -field > gain && field != 0 && s.frozen[v] < move {
				best, side, gain = v, leafSide, -field
			}
			if field-1 > gain && field != 0 && s.frozen[v] < move && centres < int(sides) {
				best, side, gain = v, centreSide, field-1
			}
		case leafSide:
			if field > gain && s.frozen[v] < move {
				best, side, gain = v, outside, field
			}
		default:
			if 1-field > gain && s.frozen[v] < move && centres > 1 {
				best, side, gain = v, outside, 1-field
			}
		}
	}
	p.meter.Spend(30 + 2*d.n)
	return best, side, gain
}

// addSides adds the cut that the sides describe, unless it is known.
func (p *program) addSides() bool {
	s := &p.separator
	s.centres, s.leaves = s.centres[:0], s.leaves[:0]
	for v, side := range s.side {
		switch side {
		case centreSide:
			s.centres = append(s.centres, vertex(v))
		case leafSide:
			s.leaves = append(s.leaves, vertex(v))
		}
	}
	p.meter.Spend(len(s.side))
	return len(s.leaves) >= 2 && len(s.leaves) <= mostLeaves && p.addCut()
}
