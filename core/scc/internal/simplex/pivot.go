package simplex

import "math"

// pivoting is the scratch space of one pivot.
type pivoting struct {
	inverseRow, column []float64 // by row
	nonzero            []int32   // the places where column is
	row                []float64 // by variable: its entry in the leaving row; zero between pivots
	touched            []int32
	// ray is empty, or a change of prices that shows the program infeasible.
	ray []float64
}

func (v *pivoting) reset(rows, variables int) {
	v.inverseRow = zeroed(v.inverseRow, rows)
	v.column = zeroed(v.column, rows)
	v.row = zeroed(v.row, variables)
	v.ray = v.ray[:0]
}

// Step takes one pivot. It returns false instead if the basis is optimal, or the
// objective has passed limit, as it does when there is no solution, or rounding
// has made the pivot unsafe.
func (p *Program) Step(limit float64) bool {
	f := &p.factor
	grown := len(f.updates.entries) > 2*(len(f.upper.entries)+len(f.lower.entries))+10*len(p.head)
	if len(f.updates.pivots) >= mostUpdates || grown {
		p.refresh()
	}
	return p.objective <= limit && p.pivot(limit)
}

// Objective returns the dual objective, which no pivot lowers.
func (p *Program) Objective() float64 { return p.objective }

// leaving returns the place whose value is furthest beyond a bound, for the
// steepness of its edge, and by how much; or -1 if there is none.
//
// See J. J. Forrest and D. Goldfarb, "Steepest-Edge Simplex Algorithms for Linear
// Programming", Mathematical Programming 57, 1992.
func (p *Program) leaving() (place int32, excess float64) {
	place = -1
	best := 0.0
	for i, j := range p.head {
		beyond := p.values[i] - p.lower[j]
		if beyond >= -primalTolerance {
			beyond = p.values[i] - p.upper[j]
			if beyond <= primalTolerance {
				continue
			}
		}
		if beyond*beyond > best*p.steepness[j] {
			place = int32(i)
			excess = beyond
			best = beyond * beyond / p.steepness[j]
		}
	}
	p.work += 3 * len(p.head)
	return place, excess
}

// loadRow computes the entries of the variables in one row of the tableau.
func (p *Program) loadRow(place int32) (norm float64) {
	v := &p.pivoting
	clear(v.inverseRow)
	v.inverseRow[place] = 1
	p.work += p.factor.solveTransposed(v.inverseRow) + len(p.head)
	row, touched := v.row, v.touched[:0]
	for i, t := range v.inverseRow {
		if math.Abs(t) < negligible {
			continue
		}
		norm += t * t
		row[p.columns+i] = -t
		touched = append(touched, int32(p.columns+i))
		entries := p.byRow.entries[p.byRow.starts[i]:p.byRow.starts[i+1]]
		for _, a := range entries {
			if row[a.at] == 0 {
				touched = append(touched, a.at)
			}
			row[a.at] += t*a.value + 1e-100 // never quite zero again
		}
		p.work += 2 * len(entries)
	}
	v.touched = touched
	p.work += 6 * len(touched)
	return norm
}

// entering is the ratio test: of the variables whose reduced costs reach zero
// first, within the tolerance, it returns the one with the largest entry.
//
// See P. M. J. Harris, "Pivot Selection Methods of the Devex LP Code",
// Mathematical Programming 5, 1973.
func (p *Program) entering(sign, tolerance float64) int32 {
	v := &p.pivoting
	ratio := math.Inf(1)
	v.nonzero = v.nonzero[:0]
	for _, j := range v.touched {
		side := float64(p.state[j])
		if a := sign * side * v.row[j]; a > smallestPivot && side*p.reduced[j] <= ratio*a {
			ratio = min(ratio, (max(0, side*p.reduced[j])+tolerance)/a)
			v.nonzero = append(v.nonzero, j)
		}
	}
	enter, largest := int32(-1), 0.0
	for _, j := range v.nonzero {
		if a := math.Abs(v.row[j]); a > largest && float64(p.state[j])*p.reduced[j] <= ratio*a {
			enter, largest = j, a
		}
	}
	return enter
}

// shiftReduced subtracts a multiple of the loaded row from the reduced costs,
// and unloads it.
func (p *Program) shiftReduced(step float64) {
	v := &p.pivoting
	for _, j := range v.touched {
		p.reduced[j] -= step * v.row[j]
		v.row[j] = 0
	}
}

// loadColumn computes a variable's column of the tableau, and reports whether
// its entry at a place is safe to pivot on.
func (p *Program) loadColumn(j, place int32) bool {
	v := &p.pivoting
	clear(v.column)
	p.scatter(v.column, j, 1)
	p.work += p.factor.solve(v.column) + len(p.head)
	v.nonzero = v.nonzero[:0]
	for i, a := range v.column {
		if math.Abs(a) > negligible {
			v.nonzero = append(v.nonzero, int32(i))
		}
	}
	return math.Abs(v.column[place]) > smallestPivot/10
}

// pivot is one iteration of the dual simplex method. A basic variable that is out
// of bounds leaves. The prices move along its row of the inverse until another
// variable's reduced cost reaches zero, and that one enters. If none ever does,
// the row is a ray along which the objective grows without end.
func (p *Program) pivot(limit float64) bool {
	place, excess := p.leaving()
	if place < 0 {
		return false
	}
	v, sign := &p.pivoting, math.Copysign(1, excess)
	norm := p.loadRow(place)
	enter, step := p.entering(sign, dualTolerance), 0.0
	if enter >= 0 {
		if float64(p.state[enter])*p.reduced[enter] < 0 {
			p.cost[enter] -= p.reduced[enter]
			p.reduced[enter] = 0
		}
		step = p.reduced[enter] / v.row[enter]
	}
	p.shiftReduced(step)
	if enter < 0 {
		for _, t := range v.inverseRow {
			v.ray = append(v.ray, t*(limit+1-p.objective)/excess)
		}
		p.objective = limit + 1
		return false
	}
	leave := p.head[place]
	p.objective += step * excess
	p.reduced[enter] = 0
	p.reduced[leave] = -step
	if !p.loadColumn(enter, place) {
		return false // the factors have drifted; the prices still give a bound
	}
	p.work += p.factor.solve(v.inverseRow) + 6*len(v.nonzero) + 100
	pivot := v.column[place]
	for _, i := range v.nonzero {
		ratio, j := v.column[i]/pivot, p.head[i]
		p.values[i] -= ratio * excess
		p.steepness[j] = max(leastSteepness, p.steepness[j]+ratio*(ratio*norm-2*v.inverseRow[i]))
	}
	p.values[place] = p.bound(enter) + excess/pivot
	p.steepness[enter] = max(leastSteepness, norm/(pivot*pivot))
	p.head[place] = enter
	p.state[enter] = basic
	p.state[leave] = state(-sign)
	p.factor.replace(place, v.column, v.nonzero)
	return true
}

// A snapshot holds what pivots change.
type snapshot struct {
	state                            []state
	head                             []int32
	cost, reduced, steepness, values []float64
}

// Probe returns the objective that some pivots reach when a row that is basic
// has other bounds, and then puts everything back.
func (p *Program) Probe(row int, lower, upper, limit float64, pivots int) float64 {
	s, j := &p.saved, p.columns+row
	s.state = append(s.state[:0], p.state...)
	s.head = append(s.head[:0], p.head...)
	s.cost = append(s.cost[:0], p.cost...)
	s.reduced = append(s.reduced[:0], p.reduced...)
	s.steepness = append(s.steepness[:0], p.steepness...)
	s.values = append(s.values[:0], p.values...)
	before := p.objective
	updates := len(p.factor.updates.pivots)
	oldLower, oldUpper := p.lower[j], p.upper[j]
	p.lower[j], p.upper[j] = lower, upper
	for range pivots {
		if p.objective > limit || !p.pivot(limit) {
			break
		}
	}
	reached := p.objective
	p.lower[j], p.upper[j] = oldLower, oldUpper
	p.objective = before
	p.pivoting.ray = p.pivoting.ray[:0]
	p.state, s.state = s.state, p.state
	p.head, s.head = s.head, p.head
	p.cost, s.cost = s.cost, p.cost
	p.reduced, s.reduced = s.reduced, p.reduced
	p.steepness, s.steepness = s.steepness, p.steepness
	p.values, s.values = s.values, p.values
	p.factor.updates.truncate(updates)
	p.work += len(p.state)
	return reached
}
