// Package setcover solves weighted set cover exactly, by branch and cut.
//
// A node is presolved, relaxed, cut, and fixed by reduced costs in a loop (node.go).
// What is left falls into independent parts or is branched on (search.go). Values
// and prices are only estimates: every bound is the Lagrangian bound of some prices.
//
// For the parts of such a solver see T. Achterberg, "Constraint Integer
// Programming", doctoral thesis, Technische Universität Berlin, 2007.
package setcover

import (
	"slices"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/unionfind"
	"example.com/cleave/core/scc/internal/simplex"
)

// A Problem asks for the cheapest choice of columns that satisfies every row.
// It carries estimates of its relaxation's solution, to start from.
type Problem struct {
	Rows    []Row
	Columns []Column
	// Lazy constraints, if there are any, say what a solution is, and all rows are implied.
	Lazy []LazyConstraint

	chosenIDs []int32 // with lazy constraints, the columns that presolve has fixed at one
	hasBasis  bool    // whether the estimates come from the simplex method
}

// A Row bounds the number of chosen columns that list it.
type Row struct {
	Sense lp.Sense
	Count int32
	// Implied marks a row that only strengthens the relaxation. A choice that
	// satisfies the other AtLeast rows is a solution.
	Implied bool
	Price   float64
	Number  int32 // in a [Proof]
	start   simplex.Start
}

// A Column is chosen once or not at all.
type Column struct {
	ID   int32
	Cost int32
	// Rows is sorted. A row in which the column counts k times is listed k times.
	Rows  []int32
	X     float64
	start simplex.Start
}

// A Choice is a list of column IDs and their cost.
type Choice struct {
	IDs  []int32
	Cost int
}

func (c *Choice) add(other Choice) {
	c.IDs = append(c.IDs, other.IDs...)
	c.Cost += other.Cost
}

func (p *Problem) entries() (count int) {
	for j := range p.Columns {
		count += len(p.Columns[j].Rows)
	}
	return count
}

// byRow returns, for each row, the columns that list it, in order and as often.
func (p *Problem) byRow() [][]int32 {
	length := make([]int32, len(p.Rows))
	for j := range p.Columns {
		for _, i := range p.Columns[j].Rows {
			length[i]++
		}
	}
	flat := make([]int32, p.entries())
	lists := make([][]int32, len(p.Rows))
	for i, n := range length {
		lists[i] = flat[:0:n]
		flat = flat[n:]
	}
	for j := range p.Columns {
		for _, i := range p.Columns[j].Rows {
			lists[i] = append(lists[i], int32(j))
		}
	}
	return lists
}

// activity returns each row's count at the estimated values.
func (p *Problem) activity() []float64 {
	activity := make([]float64, len(p.Rows))
	for j := range p.Columns {
		if c := &p.Columns[j]; c.X > 0 {
			for _, i := range c.Rows {
				activity[i] += c.X
			}
		}
	}
	return activity
}

// An addition is a new row and the columns that list it.
type addition struct {
	Row
	columns []int32
	// A zero-half cut comes from these rows, and from x ≤ 1 for these columns.
	halved, roundedDown []int32
}

// with returns a copy of p that has more rows.
func (p *Problem) with(additions ...addition) *Problem {
	q := &Problem{Lazy: p.Lazy, chosenIDs: p.chosenIDs, hasBasis: p.hasBasis}
	q.Rows = slices.Clone(p.Rows)
	q.Columns = slices.Clone(p.Columns)
	extra := make([]int32, len(p.Columns))
	total := 0
	for _, a := range additions {
		for _, j := range a.columns {
			extra[j]++
			if extra[j] == 1 {
				total += len(p.Columns[j].Rows)
			}
		}
		total += len(a.columns)
	}
	flat := make([]int32, total)
	for j, n := range extra {
		if c := &q.Columns[j]; n > 0 {
			size := len(c.Rows) + int(n)
			c.Rows = append(flat[:0:size], c.Rows...)
			flat = flat[size:]
		}
	}
	for _, a := range additions {
		for _, j := range a.columns {
			q.Columns[j].Rows = append(q.Columns[j].Rows, int32(len(q.Rows)))
		}
		a.start = simplex.Basic
		q.Rows = append(q.Rows, a.Row)
	}
	return q
}

// parts divides p into problems that share no row, the smallest first. Every
// column must have an entry. It takes p apart if there are several.
func (p *Problem) parts() []*Problem {
	if p.Lazy != nil {
		return []*Problem{p}
	}
	forest := unionfind.New(len(p.Rows))
	for j := range p.Columns {
		rows := p.Columns[j].Rows
		for _, i := range rows[1:] {
			forest.Union(rows[0], i)
		}
	}
	classes := forest.Classes(func(int32) bool { return true })
	if len(classes) == 1 {
		return []*Problem{p}
	}
	parts := make([]*Problem, len(classes))
	owner := make([]*Problem, len(p.Rows))
	place := make([]int32, len(p.Rows))
	for k, class := range classes {
		parts[k] = &Problem{hasBasis: p.hasBasis, Rows: make([]Row, len(class))}
		for at, i := range class {
			parts[k].Rows[at] = p.Rows[i]
			owner[i] = parts[k]
			place[i] = int32(at)
		}
	}
	for _, c := range p.Columns {
		part := owner[c.Rows[0]]
		for k, i := range c.Rows {
			c.Rows[k] = place[i]
		}
		part.Columns = append(part.Columns, c)
	}
	slices.SortStableFunc(parts, func(a, b *Problem) int { return len(a.Columns) - len(b.Columns) })
	return parts
}
