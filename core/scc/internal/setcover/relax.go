package setcover

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/rounding"
	"example.com/cleave/core/scc/internal/simplex"
)

// reducedCosts returns the columns' reduced costs at the rows' prices, and the
// Lagrangian bound, which holds whatever the prices are.
func (p *Problem) reducedCosts() (reduced []float64, bound float64) {
	var size, dearest float64
	for _, row := range p.Rows {
		bound += float64(row.Count) * row.Price
		size += math.Abs(float64(row.Count) * row.Price)
		dearest = max(dearest, math.Abs(row.Price))
	}
	reduced = make([]float64, len(p.Columns))
	columnSizes, longest := 0.0, 0
	for j := range p.Columns {
		c := &p.Columns[j]
		cost := float64(c.Cost)
		for _, i := range c.Rows {
			cost -= p.Rows[i].Price
		}
		reduced[j] = cost
		if cost < 0 {
			bound += cost
			size -= cost
		}
		columnSizes += float64(c.Cost) + dearest*float64(len(c.Rows))
		longest = max(longest, len(c.Rows))
	}
	// The second margin is for the reduced costs, also where one is used to fix its column.
	return reduced, rounding.Below(bound, size, len(p.Rows)+len(p.Columns)) - rounding.Margin(columnSizes, longest)
}

// relax improves the values and prices of p, or stops once its bound has passed
// limit. It returns the reduced costs and the bound. Of many columns, only those
// with small reduced costs are worked on, until no other is of use.
//
// This is sifting: R. E. Bixby, J. W. Gregory, I. J. Lustig, R. E. Marsten and
// D. F. Shanno, "Very Large-Scale Linear Programming: A Case Study in Combining
// Interior Point and Simplex Methods", Operations Research 40(5), 1992.
func (s *Solver) relax(p *Problem, limit int, bySimplex bool) (reduced []float64, bound float64) {
	reduced, bound = p.reducedCosts()
	var loaded []int32
	for pass := 0; pass < mostPasses && bound <= float64(limit); pass++ {
		var fresh bool
		loaded, fresh = p.sift(reduced, loaded, bySimplex)
		if !fresh {
			break
		}
		if bySimplex {
			s.solveBySimplex(p, loaded, limit)
		} else {
			s.solveByLagrangian(p, loaded, limit)
		}
		s.proof.roundPrices(p)
		reduced, bound = p.reducedCosts()
		s.meter.Spend(2*p.entries() + 30*len(p.Columns))
	}
	return reduced, bound
}

// solveByLagrangian runs the augmented Lagrangian on some columns. It is quick on
// large problems, and its prices lie amid the optimal ones, where they rule out
// the most columns; but it settles badly once there are many cuts.
func (s *Solver) solveByLagrangian(p *Problem, columns []int32, limit int) {
	program := lp.New(stiffness * s.typical)
	program.Reserve(len(p.Rows), len(columns))
	program.Overshoot = overshoot
	program.Damping = damping
	for _, row := range p.Rows {
		program.AddSoftRow(row.Sense, float64(row.Count), row.Price, math.Pow(float64(max(1, row.Count)), softness))
	}
	entries := 0
	for k, j := range columns {
		c := &p.Columns[j]
		program.AddColumn(float64(c.Cost), c.Rows)
		program.SetValue(k, c.X)
		entries += len(c.Rows)
	}
	_, best := p.reducedCosts()
	s.meter.Spend(6*entries + 40*len(p.Rows))
	for round := 0; round < lagrangianRounds && best <= float64(limit); round++ {
		for range sweepsPerRound {
			s.meter.Spend(program.Sweep() + program.Update())
		}
		s.meter.Spend(entries + 10*len(p.Rows))
		if bound := program.Bound(); bound > best {
			best = bound
			for i := range p.Rows {
				p.Rows[i].Price = program.Price[i]
			}
		}
		// The values cost about the optimum, once their shortfalls are paid for.
		above := program.Objective()
		for i, row := range p.Rows {
			above += math.Abs(program.Price[i]) * max(0, float64(row.Sense)*(float64(row.Count)-program.Activity(int32(i))))
		}
		if round > 0 && math.Abs(above-best) < lagrangianPrecision {
			break
		}
	}
	for k, j := range columns {
		p.Columns[j].X = program.Columns[k].X
	}
}

// solveBySimplex runs the simplex method on some columns.
func (s *Solver) solveBySimplex(p *Problem, columns []int32, limit int) {
	pause := func() { s.meter.Spend(s.program.Work()) }
	if p.hasBasis {
		s.load(p, columns)
	} else {
		prices := p.guessBasis()
		s.load(p, columns)
		s.program.Adopt(prices, pause)
	}
	for pivots := 0; pivots < 20*len(p.Rows)+100 && s.program.Step(float64(limit)+cutoffMargin); pivots++ {
		pause()
	}
	for i, price := range s.program.Prices() {
		row := &p.Rows[i]
		row.Price = float64(row.Sense) * max(0, float64(row.Sense)*price)
		row.start = s.program.RowStart(i)
	}
	for k, x := range s.program.Values() {
		c := &p.Columns[columns[k]]
		c.X, c.start = x, s.program.ColumnStart(k)
	}
	pause()
}

// guessBasis makes a basis of the estimated values, and returns the prices.
func (p *Problem) guessBasis() (prices []float64) {
	for i, activity := range p.activity() {
		row := &p.Rows[i]
		prices = append(prices, row.Price)
		row.start = (simplex.Start{})
		if math.Abs(activity-float64(row.Count)) > basisTolerance && math.Abs(row.Price) < basisTolerance {
			row.start = simplex.Basic
		}
	}
	for j := range p.Columns {
		if p.Columns[j].X > basisTolerance {
			p.Columns[j].start = simplex.Basic
		}
	}
	p.hasBasis = true
	return prices
}

// sift adds to the loaded columns those that promise most, and reports whether
// solving again could change anything.
func (p *Problem) sift(reduced []float64, loaded []int32, bySimplex bool) ([]int32, bool) {
	useful := -simplexEntry
	if !bySimplex {
		useful = -lagrangianEntry
	}
	isLoaded := make([]bool, len(p.Columns))
	for _, j := range loaded {
		isLoaded[j] = true
	}
	fresh := len(loaded) == 0
	var others []int32
	for j := range int32(len(p.Columns)) {
		if c := &p.Columns[j]; isLoaded[j] {
			continue
		} else if c.start.IsBasic() || c.X > 0 {
			loaded = append(loaded, j)
		} else {
			others = append(others, j)
			fresh = fresh || reduced[j] < useful
		}
	}
	if most := int(siftRatio*float64(len(p.Rows))) + siftExtra; fresh && len(others) > most {
		slices.SortFunc(others, func(a, b int32) int { return cmp.Or(cmp.Compare(reduced[a], reduced[b]), int(a-b)) })
		others = others[:most]
	}
	return append(loaded, others...), fresh
}

// load gives some columns of p to the simplex method. Costs are lowered a little,
// each by its own amount, since ties would make the method stall.
func (s *Solver) load(p *Problem, columns []int32) {
	s.program.Reset()
	supply := make([]int32, len(p.Rows))
	for _, j := range columns {
		c := &p.Columns[j]
		noise := float64(rng.Mix(uint64(c.ID))>>11) / (1 << 53)
		s.program.AddColumn(float64(c.Cost)-perturbation*noise, c.Rows, c.start)
		for _, i := range c.Rows {
			supply[i]++
		}
	}
	for i, row := range p.Rows {
		if row.Sense == lp.AtLeast {
			s.program.AddRow(float64(row.Count), float64(max(supply[i], row.Count)+1), row.start)
		} else {
			s.program.AddRow(-1, float64(row.Count), row.start)
		}
	}
	s.program.Begin()
}
