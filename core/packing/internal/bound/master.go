package bound

import (
	"cmp"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/schedule"
)

// A master is the restricted master problem: a set packing program with a column
// for each star in a pool, and a row for each pair and centre that those use. The
// program minimises, so its costs and prices are the values and prices negated.
type master struct {
	meter   *schedule.Meter
	program *lp.Program
	rows    map[graph.Edge]int32 // a centre is a pair with itself
	pool    cover.Family         // the star of each column; nil for a hub's
}

func newMaster(meter *schedule.Meter) master {
	return master{meter: meter, program: lp.New(stiffness), rows: map[graph.Edge]int32{}}
}

func value(star []int32) float64 { return float64(len(star) - 2) }

func pair(u, v int32) graph.Edge { return graph.Edge{U: min(u, v), V: max(u, v)} }

// row returns the row of a pair, which it adds if need be.
func (m *master) row(u, v int32) int32 {
	row, ok := m.rows[pair(u, v)]
	if !ok {
		row = m.program.AddRow(lp.AtMost, 1, 0)
		m.rows[pair(u, v)] = row
	}
	return row
}

// price returns the price of a pair, which is never negative.
func (m *master) price(u, v int32) float64 {
	if row, ok := m.rows[pair(u, v)]; ok {
		return -m.program.Price[row]
	}
	return 0
}

// addStar adds a column, whose first row is that of the centre.
func (m *master) addStar(star []int32) (column int) {
	rows := make([]int32, 1, 1+len(star)*(len(star)-1)/2)
	rows[0] = m.row(star[0], star[0])
	for i, v := range star {
		for _, u := range star[:i] {
			rows = append(rows, m.row(u, v))
		}
	}
	m.meter.Spend(100 * len(rows))
	m.pool = append(m.pool, slices.Clone(star))
	return m.program.AddColumn(-value(star), rows)
}

// iterate moves the values and prices towards the optimum.
func (m *master) iterate(iterations int) {
	for range iterations {
		m.meter.Spend(m.program.Sweep())
		steps := m.program.Sweep()
		steps += m.program.Update()
		m.meter.Spend(steps)
	}
}

// round packs the stars of the usable columns greedily, the most used first.
func (m *master) round(usable func(j int) bool) cover.Family {
	columns := m.program.Columns
	var order []int
	for j := range columns {
		if usable(j) {
			order = append(order, j)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(columns[b].X, columns[a].X) })
	used := make([]bool, len(m.program.Price))
	var packing cover.Family
	for _, j := range order {
		rows := columns[j].Rows
		if !slices.ContainsFunc(rows, func(i int32) bool { return used[i] }) {
			for _, i := range rows {
				used[i] = true
			}
			packing = append(packing, m.pool[j])
		}
	}
	m.meter.Spend(100 * len(columns))
	return packing
}
