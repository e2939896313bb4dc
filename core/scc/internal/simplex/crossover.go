package simplex

import "math"

// Adopt moves to a basis whose prices are close to the given ones, which should
// be nearly optimal, as should the values of the present basis.
//
// At those prices some basic variables have reduced costs, which only others
// may have. Each such cost is pushed to zero, and if another variable's gets
// there first, the two change places. It calls pause after each.
func (p *Program) Adopt(prices []float64, pause func()) {
	for j := range p.state {
		reduced := p.reducedAt(int32(j), prices)
		if p.state[j] != basic {
			p.state[j] = atLower
			if reduced < -freshDualTolerance && (j >= p.columns || reduced < -nearZero) {
				p.state[j] = atUpper
			}
		}
		p.reduced[j] = reduced
	}
	v := &p.pivoting
	for j := range int32(len(p.state)) {
		if p.state[j] != basic || math.Abs(p.reduced[j]) < nearZero {
			continue
		}
		if len(p.factor.updates.pivots) >= mostUpdates {
			p.factorize()
		}
		place := int32(0)
		for int(place) < len(p.head) && p.head[place] != j {
			place++
		}
		if int(place) == len(p.head) {
			continue
		}
		p.loadRow(place)
		step := p.reduced[j]
		enter := p.entering(math.Copysign(1, step), nearZero)
		if enter >= 0 && math.Abs(p.reduced[enter]/v.row[enter]) < math.Abs(step) {
			step = math.Copysign(max(0, float64(p.state[enter])*p.reduced[enter])/v.row[enter], step)
		} else {
			enter = -1
		}
		p.shiftReduced(step)
		if enter >= 0 && p.loadColumn(enter, place) {
			p.head[place] = enter
			p.state[enter] = basic
			p.state[j] = state(math.Copysign(1, p.reduced[j]))
			p.factor.replace(place, v.column, v.nonzero)
		}
		pause()
	}
	p.refresh()
}
