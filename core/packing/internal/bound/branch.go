package bound

import (
	"math"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rounding"
	"example.com/cleave/core/internal/schedule"
)

// An Incumbent keeps the best packing known.
type Incumbent interface {
	// Value returns the value to beat. It never falls.
	Value() int
	// Offer hands over a packing, which may be no better.
	Offer(stars cover.Family)
}

// A tree is a branch and bound over a list of stars. A packing has at most one of
// the stars in a row, so the tree divides a row in two and fixes either part at 0.
// That is the branching on special ordered sets of Beale and Tomlin, "Special
// Facilities in a General Mathematical Programming System for Non-Convex Problems
// Using Ordered Sets of Variables", 5th International Conference on Operational
// Research, 1970.
type tree struct {
	master
	incumbent  Incumbent
	columnsIn  [][]int // by row
	fixed      []int   // a stack of the columns that are fixed at 0
	totalValue float64 // of all the stars
}

// Exhaust offers the incumbent the best packing made of the given stars, unless
// it is as good already.
func Exhaust(meter *schedule.Meter, stars cover.Family, incumbent Incumbent) {
	t := tree{master: newMaster(meter), incumbent: incumbent}
	for _, star := range stars {
		t.addStar(star)
		t.totalValue += value(star)
	}
	t.columnsIn = make([][]int, len(t.rows))
	for j, column := range t.program.Columns {
		for _, i := range column.Rows {
			t.columnsIn[i] = append(t.columnsIn[i], j)
		}
	}
	t.explore()
}

// free reports whether a column is not fixed. A fixed one has a positive cost, so
// it stays at 0 and adds nothing to the bound.
func (t *tree) free(j int) bool { return t.program.Columns[j].Cost < 0 }

func (t *tree) fixAtZero(j int) {
	if t.free(j) {
		t.program.SetValue(j, 0)
		t.program.Columns[j].Cost = maxDegree
		t.fixed = append(t.fixed, j)
	}
}

// backtrack frees all fixed columns but the first count.
func (t *tree) backtrack(count int) {
	for _, j := range t.fixed[count:] {
		t.program.Columns[j].Cost = -value(t.pool[j])
	}
	t.fixed = t.fixed[:count]
}

// explore searches the packings of the free stars.
//
// It iterates the linear program, from wherever the last node left it, until the
// bound prunes the node or stalls. It then fixes stars by their reduced costs,
// rounds what is left to a packing, and branches. A node in which no two free stars
// share a row needs no branches, since the rounding took them all.
func (t *tree) explore() {
	defer t.backtrack(len(t.fixed))
	bound := math.Inf(1)
	for stalls := 0; stalls < maxNodeStalls; {
		t.iterate(nodeIterations)
		last := bound
		bound = -t.program.Bound()
		if t.prunes(bound, 0) {
			return
		}
		if last-bound < leastNodeProgress {
			stalls++
		}
	}
	for j := range t.pool {
		if t.prunes(bound, t.program.ReducedCost(j)) {
			t.fixAtZero(j)
		}
	}
	t.incumbent.Offer(t.round(t.free))
	for _, part := range t.branches() {
		count := len(t.fixed)
		for _, j := range part {
			t.fixAtZero(j)
		}
		t.explore()
		t.backtrack(count)
	}
}

// prunes reports whether a packing that falls short of the node's bound by a star's
// reduced cost, or by 0 for any packing, cannot beat the incumbent.
func (t *tree) prunes(bound, reducedCost float64) bool {
	// The bound holds all prices, and a star adds to it only if it pays less than its
	// value. The reduced cost has one more value, and some of the prices again.
	size := 2*bound + 3*t.totalValue
	margin := rounding.Margin(size, 2*len(t.rows)+len(t.pool))
	return floor(bound-reducedCost, margin) <= t.incumbent.Value()
}

// branches returns two parts of a row, the lighter first. Of all rows and all
// places to divide them, it takes the one whose lighter part weighs most in the
// linear program. It returns nothing if no row has two free columns.
func (t *tree) branches() (parts [][]int) {
	weight := func(j int) float64 {
		if !t.free(j) {
			return 0
		}
		return t.program.Columns[j].X + leastWeight
	}
	best := leastWeight / 2
	for _, columns := range t.columnsIn {
		var total, left float64
		for _, j := range columns {
			total += weight(j)
		}
		for k, j := range columns {
			left += weight(j)
			if lighter := min(left, total-left); lighter > best {
				best = lighter
				parts = append(parts[:0], columns[:k+1], columns[k+1:])
				if lighter < left {
					slices.Reverse(parts)
				}
			}
		}
		t.meter.Spend(6 * len(columns))
	}
	return parts
}
