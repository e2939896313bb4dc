// Package bound proves upper bounds on packings of induced stars, and finds
// optimal packings of small graphs.
//
// Give each pair of vertices any price that is not negative. No packing uses a
// pair or a centre twice, so none is worth more than the sum of all prices plus
// the greatest profit of a star at each centre, where a star's profit is its
// value less the prices of its pairs. This is a Lagrangian bound (Fisher, "The
// Lagrangian Relaxation Method for Solving Integer Programming Problems",
// Management Science 27, 1981).
//
// Good prices come from a linear program over a pool of stars, by column
// generation (Lübbecke and Desrosiers, "Selected Topics in Column Generation",
// Operations Research 53, 2005). The bound does not rely on its accuracy.
package bound

import (
	"math"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rounding"
	"example.com/cleave/core/internal/schedule"
)

// A Relaxation is the fractional packing problem of a graph.
type Relaxation struct {
	master
	g         *graph.Graph
	maxLeaves int
	centres   []int32 // but for the hubs
	hubs      []hub

	// As of the last Improve:
	profit []float64 // at each of centres, at least the greatest
	bound  float64   // as computed
	margin float64   // exceeds its rounding error
	pooled []float64 // the greatest profit in the pool, at each vertex

	nodeLimit int // the most branches to try for stars at one centre
	around    []candidate
	star      [maxDegree + 1]int32
	near      *neighbourhood
}

// New returns the relaxation for stars of up to maxLeaves leaves around the
// given centres, started at a packing. Either maxLeaves is 2 or it is no limit.
func New(meter *schedule.Meter, g *graph.Graph, centres []int32, maxLeaves int, start cover.Family) *Relaxation {
	r := &Relaxation{master: newMaster(meter), g: g, maxLeaves: maxLeaves, nodeLimit: pricingNodes}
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
			column := r.addStar(star)
			r.program.SetValue(column, 1)
		}
	}
	return r
}

// Improve adjusts the prices, adds at each centre the star that they make most
// attractive, and returns their bound as computed. That need not be the best so
// far, and only [Relaxation.Bound] allows for rounding error.
func (r *Relaxation) Improve(iterations int) float64 {
	r.iterate(iterations)
	r.dropIdle()
	prices := 0.0
	for _, price := range r.program.Price {
		prices -= price
	}
	r.bound = prices
	for _, h := range r.hubs {
		r.bound += r.hubProfit(h)
	}
	var best []int32
	for i, c := range r.centres {
		profit := 0.0
		unseen := r.priceStars(c, 0, func(star []int32, p float64) float64 {
			best = append(best[:0], star...)
			profit = p
			return p
		})
		r.profit[i] = max(profit, unseen)
		// The greatest profit stands in for the price of the centre.
		r.bound += r.profit[i] - r.price(c, c)
		if profit > r.pooled[c]+leastNewProfit {
			r.addStar(best)
		}
	}
	// A row's price is added once and taken off once at most. A star that has a profit
	// pays less than its value, so its terms come to less than twice its vertices.
	n := r.g.Order()
	size := 2*prices + 2*float64(n+2*r.g.Size())
	r.margin = rounding.Margin(size, len(r.program.Price)+2*n+2*maxDegree)
	return r.bound
}

// Bound returns the value that the last Improve proves no packing to exceed.
func (r *Relaxation) Bound() int { return floor(r.bound, r.margin) }

// floor returns the integer bound that a computed one proves.
func floor(bound, margin float64) int { return int(math.Floor(bound + max(margin, tieTolerance))) }

// dropIdle drops the columns that are unused and unattractive, and notes the
// best profit of the others at each centre.
func (r *Relaxation) dropIdle() {
	r.pooled = append(r.pooled[:0], make([]float64, r.g.Order())...)
	kept := r.pool[:0]
	steps := 0
	r.program.Retain(func(j int) bool {
		star := r.pool[j]
		column := &r.program.Columns[j]
		steps += 10 + len(column.Rows)
		if star != nil {
			reduced := r.program.ReducedCost(j)
			if column.X == 0 && reduced > idleReducedCost {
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
	return r.round(func(j int) bool { return r.pool[j] != nil })
}

// Enumerate returns a list that has every star of every packing worth target
// or more. It fails if the list would be longer than limit.
//
// This is reduced-cost fixing. Such a packing falls short of the last bound by at
// least what any one of its stars falls short of the greatest profit at its centre.
func (r *Relaxation) Enumerate(target, limit int) (stars cover.Family, complete bool) {
	if len(r.hubs) > 0 {
		return nil, false
	}
	defer func(nodeLimit int) { r.nodeLimit = nodeLimit }(r.nodeLimit)
	r.nodeLimit = nodesPerEnumerated * limit
	gap := r.bound - float64(target)
	margin := max(2*r.margin, tieTolerance) // for the bound, and for the star's own profit
	for i, c := range r.centres {
		threshold := r.profit[i] - gap - margin
		unseen := r.priceStars(c, threshold, func(star []int32, _ float64) float64 {
			stars = append(stars, slices.Clone(star))
			if len(stars) > limit {
				return math.Inf(1)
			}
			return threshold
		})
		if len(stars) > limit || unseen > threshold {
			return nil, false
		}
	}
	return stars, true
}
