// Package bound proves upper bounds on packings of induced stars, and finds
// optimal packings of small graphs.
//
// Give each pair of vertices any price that is not negative. No packing uses a
// pair or a centre twice, so none is worth more than the sum of all prices plus
// the greatest profit of a star at each centre. Good prices come from a linear
// program over a pool of stars, but the bound does not rely on its accuracy.
package bound

import (
	"math"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/schedule"
)

const (
	stiffness = 0.3
	// margin exceeds the rounding error of any sum of prices formed here.
	margin = 1e-4
)

// Floor returns the integer bound that a computed one stands for.
func Floor(bound float64) int { return int(math.Floor(bound + margin + 1e-9*bound)) }

// A Relaxation is the fractional packing problem of a graph.
type Relaxation struct {
	g         *graph.Graph
	maxLeaves int
	meter     *schedule.Meter
	centres   []int32 // but for the hubs
	hubs      []hub

	program *lp.Program
	rows    map[graph.Edge]int32 // of the pairs in use; a centre is a pair with itself
	pool    cover.Family         // the star of each column; nil for a hub's
	profit  []float64            // the greatest at each of centres, as of the last Improve
	bound   float64              // likewise
	pooled  []float64            // the greatest profit in the pool, at each vertex
	effort  int                  // the most branches to try for stars at one centre

	around []candidate
	star   [maxDegree + 1]int32
	near   *neighbourhood
}

// New returns the relaxation for stars of up to maxLeaves leaves around the
// given centres, started at a packing. Either maxLeaves is 2 or it is no limit.
func New(meter *schedule.Meter, g *graph.Graph, centres []int32, maxLeaves int, start cover.Family) *Relaxation {
	r := &Relaxation{
		g: g, maxLeaves: maxLeaves, meter: meter, effort: 500,
		program: lp.New(stiffness), rows: map[graph.Edge]int32{},
	}
	for _, c := range centres {
		if r.isHub(c) {
			r.addHub(c)
		} else {
			r.centres = append(r.centres, c)
		}
	}
	r.profit = make([]float64, len(r.centres))
	for _, star := range start {
		if !r.isHub(star[0]) {
			r.program.SetValue(r.addStar(star), 1)
		}
	}
	return r
}

func pair(u, v int32) graph.Edge { return graph.Edge{U: min(u, v), V: max(u, v)} }

// row returns the row of a pair, which it adds if need be.
func (r *Relaxation) row(u, v int32) int32 {
	row, ok := r.rows[pair(u, v)]
	if !ok {
		row = r.program.AddRow(lp.AtMost, 1, 0)
		r.rows[pair(u, v)] = row
	}
	return row
}

func (r *Relaxation) price(u, v int32) float64 {
	if row, ok := r.rows[pair(u, v)]; ok {
		return -r.program.Price[row]
	}
	return 0
}

func (r *Relaxation) addStar(star []int32) (column int) {
	rows := append(make([]int32, 0, 1+len(star)*(len(star)-1)/2), r.row(star[0], star[0]))
	for i, v := range star {
		for _, u := range star[:i] {
			rows = append(rows, r.row(u, v))
		}
	}
	r.meter.Spend(100 * len(rows))
	r.pool = append(r.pool, slices.Clone(star))
	return r.program.AddColumn(float64(2-len(star)), rows)
}

// iterate moves a program's values and prices towards the optimum.
func iterate(meter *schedule.Meter, program *lp.Program, rounds int) {
	for range rounds {
		meter.Spend(program.Sweep())
		meter.Spend(program.Sweep() + program.Update())
	}
}

// Improve adjusts the prices, adds the stars that they make attractive, and
// returns the bound that they give. That need not be the best so far.
func (r *Relaxation) Improve(rounds int) float64 {
	iterate(r.meter, r.program, rounds)
	r.dropIdle()
	sum := 0.0
	for _, price := range r.program.Price {
		sum -= price
	}
	for _, h := range r.hubs {
		sum += r.hubProfit(h)
	}
	var best []int32
	for i, c := range r.centres {
		profit := 0.0
		unseen := r.stars(c, 0, func(star []int32, p float64) float64 {
			best, profit = append(best[:0], star...), p
			return p
		})
		r.profit[i] = max(profit, unseen)
		// The greatest profit stands in for the price of the centre.
		sum += r.profit[i] - r.price(c, c)
		if profit > r.pooled[c]+1e-6 {
			r.addStar(best)
		}
	}
	r.bound = sum
	return sum
}

// dropIdle drops the columns that are unused and unattractive, and notes the
// best profit of the others at each centre.
func (r *Relaxation) dropIdle() {
	r.pooled = append(r.pooled[:0], make([]float64, r.g.Order())...)
	kept := r.pool[:0]
	steps := 0
	r.program.Retain(func(j int) bool {
		star, column := r.pool[j], &r.program.Columns[j]
		steps += 10 + len(column.Rows)
		if star != nil {
			reduced := r.program.ReducedCost(j)
			if column.X == 0 && reduced > 0.1 {
				return false
			}
			r.pooled[star[0]] = max(r.pooled[star[0]], -reduced-r.program.Price[column.Rows[0]])
		}
		kept = append(kept, star)
		return true
	})
	r.pool = kept
	r.meter.Spend(steps)
}

// Rounded returns a packing made of the stars that the program favours.
func (r *Relaxation) Rounded() cover.Family {
	return round(r.meter, r.program, r.pool, func(j int) bool { return r.pool[j] != nil })
}

// Contenders returns a list that has every star of every packing worth target
// or more. It fails if the list would be longer than limit.
//
// Such a packing falls short of the last bound by at least what any one of its
// stars falls short of the greatest profit at its centre.
func (r *Relaxation) Contenders(target, limit int) (stars cover.Family, ok bool) {
	if len(r.hubs) > 0 {
		return nil, false
	}
	defer func(effort int) { r.effort = effort }(r.effort)
	r.effort = 16 * limit
	for i, c := range r.centres {
		floor := r.profit[i] - (r.bound - float64(target)) - margin
		unseen := r.stars(c, floor, func(star []int32, _ float64) float64 {
			if stars = append(stars, slices.Clone(star)); len(stars) > limit {
				return math.Inf(1)
			}
			return floor
		})
		if len(stars) > limit || unseen > floor {
			return nil, false
		}
	}
	return stars, true
}
