package bound

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/schedule"
)

// A Record keeps the best packing known.
type Record interface {
	// Value returns the value to beat. It never falls.
	Value() int
	// Offer hands over a packing, which may be no better.
	Offer(stars cover.Family)
}

// round packs the stars of the usable columns, the greatest values first.
func round(meter *schedule.Meter, program *lp.Program, stars cover.Family, usable func(j int) bool) cover.Family {
	var order []int
	for j := range program.Columns {
		if usable(j) {
			order = append(order, j)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(program.Columns[b].X, program.Columns[a].X) })
	used := make([]bool, len(program.Price))
	var packing cover.Family
	for _, j := range order {
		rows := program.Columns[j].Rows
		if !slices.ContainsFunc(rows, func(i int32) bool { return used[i] }) {
			for _, i := range rows {
				used[i] = true
			}
			packing = append(packing, stars[j])
		}
	}
	meter.Spend(100 * len(program.Columns))
	return packing
}

// A tree is a branch and bound over a list of stars. A branch only ever bans
// stars: of those that want one pair or centre, it bans one part or the other.
type tree struct {
	meter   *schedule.Meter
	record  Record
	program *lp.Program
	stars   cover.Family
	users   [][]int // the columns in each row
	banned  []int   // a stack
}

// Exhaust offers record the best packing made of the given stars, unless the
// record is as good already.
func Exhaust(meter *schedule.Meter, stars cover.Family, record Record) {
	r := Relaxation{meter: meter, program: lp.New(stiffness), rows: map[graph.Edge]int32{}}
	for _, star := range stars {
		r.addStar(star)
	}
	t := tree{meter: meter, record: record, program: r.program, stars: stars, users: make([][]int, len(r.rows))}
	for j, column := range t.program.Columns {
		for _, i := range column.Rows {
			t.users[i] = append(t.users[i], j)
		}
	}
	t.explore()
}

// allowed reports whether a column is not banned. A banned one has a positive
// cost, so it stays at 0 and adds nothing to the bound.
func (t *tree) allowed(j int) bool { return t.program.Columns[j].Cost < 0 }

func (t *tree) ban(j int) {
	if t.allowed(j) {
		t.program.SetValue(j, 0)
		t.program.Columns[j].Cost = maxDegree
		t.banned = append(t.banned, j)
	}
}

// restore lifts all bans but the first count.
func (t *tree) restore(count int) {
	for _, j := range t.banned[count:] {
		t.program.Columns[j].Cost = float64(2 - len(t.stars[j]))
	}
	t.banned = t.banned[:count]
}

func (t *tree) explore() {
	defer t.restore(len(t.banned))
	bound := math.Inf(1)
	for stalls := 0; stalls < 3; {
		iterate(t.meter, t.program, 8)
		last := bound
		if bound = -t.program.Bound(); Floor(bound) <= t.record.Value() {
			return
		}
		if last-bound < 0.02 {
			stalls++
		}
	}
	for j := range t.stars {
		// A packing with this star falls short of the bound by its reduced cost.
		if Floor(bound-t.program.ReducedCost(j)) <= t.record.Value() {
			t.ban(j)
		}
	}
	t.record.Offer(round(t.meter, t.program, t.stars, t.allowed))
	// Without a contested row, that rounding took every star left.
	for _, part := range t.divide() {
		count := len(t.banned)
		for _, j := range part {
			t.ban(j)
		}
		t.explore()
		t.restore(count)
	}
}

// divide returns two parts of a row that share its value as evenly as any, the
// lighter first, or nothing if no row has two allowed columns.
func (t *tree) divide() (parts [][]int) {
	weight := func(j int) float64 {
		if !t.allowed(j) {
			return 0
		}
		return t.program.Columns[j].X + 1.0/(1<<20)
	}
	best := 1.0 / (1 << 21)
	for _, users := range t.users {
		total, left := 0.0, 0.0
		for _, j := range users {
			total += weight(j)
		}
		for k, j := range users {
			left += weight(j)
			if lighter := min(left, total-left); lighter > best {
				best, parts = lighter, append(parts[:0], users[:k+1], users[k+1:])
				if lighter < left {
					slices.Reverse(parts)
				}
			}
		}
		t.meter.Spend(6 * len(users))
	}
	return parts
}
