// Package simplex solves sparse linear programs by the dual simplex method:
//
//	minimise c·x  subject to  lower ≤ Ax ≤ upper and 0 ≤ x ≤ 1.
//
// Every variable has two finite bounds, so any basis at all can start it. Its
// answers are subject to rounding; a proof should use only its prices, in a
// Lagrangian bound.
package simplex

import "math"

// A Start says whether a variable is basic, and how steep its edge is if so.
// The zero value is a variable at a bound.
type Start struct{ steepness float32 }

// Basic is the Start of a basic variable of which nothing more is known.
var Basic = Start{1}

// IsBasic reports whether the variable is basic.
func (s Start) IsBasic() bool { return s.steepness > 0 }

type state int8

const (
	basic   state = 0
	atLower state = 1
	atUpper state = -1
)

// A Program is a linear program and its present basis. Its variables are the
// columns, and then for each row its activity. The zero value is ready for Reset.
type Program struct {
	columns         int
	byColumn, byRow list // the matrix; pivots are unused

	// By variable.
	state        []state
	cost         []float64
	lower, upper []float64
	reduced      []float64
	steepness    []float64

	// By place in the basis.
	head   []int32
	values []float64

	objective   float64
	prices      []float64
	factor      factor
	elimination elimination
	pivoting    pivoting
	saved       snapshot
	work        int
}

// Reset makes the program empty, keeping its memory.
func (p *Program) Reset() {
	p.columns, p.head = 0, p.head[:0]
	p.byColumn.reset()
	p.state = p.state[:0]
	p.cost = p.cost[:0]
	p.lower = p.lower[:0]
	p.upper = p.upper[:0]
	p.steepness = p.steepness[:0]
}

// AddColumn adds a column; all come before the first row. It has a coefficient
// of k in a row that is listed k times in succession.
func (p *Program) AddColumn(cost float64, rows []int32, start Start) {
	entries := p.byColumn.entries
	for k, i := range rows {
		if k > 0 && rows[k-1] == i {
			entries[len(entries)-1].value++
		} else {
			entries = append(entries, entry{i, 1})
		}
	}
	p.byColumn.entries = entries
	p.byColumn.close(entry{})
	p.columns++
	p.addVariable(cost, 0, 1, start)
	p.work += 2 * len(rows)
}

// AddRow adds a row with bounds on its activity.
func (p *Program) AddRow(lower, upper float64, start Start) {
	p.head = append(p.head, 0)
	p.addVariable(0, lower, upper, start)
}

func (p *Program) addVariable(cost, lower, upper float64, start Start) {
	state := atLower
	if start.IsBasic() {
		state = basic
	}
	p.state = append(p.state, state)
	p.cost = append(p.cost, cost)
	p.steepness = append(p.steepness, float64(start.steepness))
	p.lower = append(p.lower, lower)
	p.upper = append(p.upper, upper)
	p.work += 15
}

func (p *Program) column(j int32) []entry {
	return p.byColumn.entries[p.byColumn.starts[j]:p.byColumn.starts[j+1]]
}

// Begin ends the building of the program.
func (p *Program) Begin() {
	m, rows := len(p.head), &p.byRow
	rows.starts = zeroed(rows.starts, m+2)
	rows.entries = append(rows.entries[:0], p.byColumn.entries...)
	for _, a := range p.byColumn.entries {
		rows.starts[a.at+2]++
	}
	for i := range m {
		rows.starts[i+2] += rows.starts[i+1]
	}
	for j := range int32(p.columns) {
		for _, a := range p.column(j) {
			rows.entries[rows.starts[a.at+1]] = entry{j, a.value}
			rows.starts[a.at+1]++
		}
	}
	p.reduced = zeroed(p.reduced, len(p.state))
	p.pivoting.reset(m, len(p.state))
	p.work += 4 * len(rows.entries)
	p.refresh()
}

// refresh factors the basis and computes the solution afresh. A variable goes
// to the bound that its reduced cost favours, unless that cost is so small that
// it can be made zero.
func (p *Program) refresh() {
	p.factorize()
	prices := p.Prices()
	p.values = zeroed(p.values, len(p.head))
	p.objective = 0
	for j, state := range p.state {
		if state == basic {
			p.reduced[j] = 0
			p.steepness[j] = max(p.steepness[j], leastSteepness)
			continue
		}
		reduced := p.reducedAt(int32(j), prices)
		if wrong := -float64(state) * reduced; wrong > freshDualTolerance {
			p.state[j] = -state
		} else if wrong > 0 {
			p.cost[j] -= reduced
			reduced = 0
		}
		p.reduced[j] = reduced
		p.steepness[j] = 1
		if x := p.bound(int32(j)); x != 0 {
			p.objective += reduced * x
			p.scatter(p.values, int32(j), -x)
		}
	}
	p.work += p.factor.solve(p.values) + len(p.byColumn.entries) + 5*len(p.state)
}

func (p *Program) reducedAt(j int32, prices []float64) float64 {
	reduced := p.cost[j]
	if int(j) >= p.columns {
		return reduced + prices[int(j)-p.columns]
	}
	for _, a := range p.column(j) {
		reduced -= a.value * prices[a.at]
	}
	return reduced
}

// bound returns the value of a variable that is not basic.
func (p *Program) bound(j int32) float64 {
	if p.state[j] == atUpper {
		return p.upper[j]
	}
	return p.lower[j]
}

// scatter adds a multiple of a variable's column to x.
func (p *Program) scatter(x []float64, j int32, multiple float64) {
	if int(j) >= p.columns {
		x[int(j)-p.columns] -= multiple
		return
	}
	for _, a := range p.column(j) {
		x[a.at] += multiple * a.value
	}
}

// Prices returns the rows' dual values. The slice is reused.
func (p *Program) Prices() []float64 {
	p.prices = zeroed(p.prices, len(p.head))
	for i, j := range p.head {
		p.prices[i] = p.cost[j]
	}
	p.work += p.factor.solveTransposed(p.prices)
	for i, step := range p.pivoting.ray {
		p.prices[i] += step
	}
	return p.prices
}

// Values returns the columns' values.
func (p *Program) Values() []float64 {
	x := make([]float64, p.columns)
	for j := range x {
		x[j] = p.bound(int32(j))
	}
	for i, j := range p.head {
		if int(j) < p.columns && p.values[i] > primalTolerance {
			x[j] = math.Min(1, p.values[i])
		} else if int(j) < p.columns {
			x[j] = 0
		}
	}
	return x
}

// ColumnStart returns what a later program needs to resume with column j.
func (p *Program) ColumnStart(j int) Start {
	if p.state[j] != basic {
		return Start{}
	}
	return Start{float32(p.steepness[j])}
}

// RowStart is ColumnStart for row i.
func (p *Program) RowStart(i int) Start { return p.ColumnStart(p.columns + i) }

// Work returns the steps taken since it was last called.
func (p *Program) Work() (steps int) {
	steps, p.work = p.work, 0
	return steps
}
