package setcover

import (
	"slices"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/sorted"
)

// A fate is what has been decided about a column.
type fate int8

const (
	undecided fate = iota
	taken
	refused
)

// A simplifier draws the consequences of deciding some columns.
type simplifier struct {
	*Problem
	rows    []Row // with the taken columns deducted
	columns [][]int32
	fates   []fate
	supply  []int32 // by row: the entries of undecided columns
	dropped []bool
	pending []int32
	forced  Choice
}

// simplify returns what is left of p once the columns have the given fates,
// which may be nil, and the columns that must be taken. The rest is nil if no
// solution exists. It shares no memory with p.
func (p *Problem) simplify(fates []fate) (rest *Problem, forced Choice) {
	s := simplifier{Problem: p, rows: slices.Clone(p.Rows), columns: p.byRow(), fates: make([]fate, len(p.Columns)),
		supply: make([]int32, len(p.Rows)), dropped: make([]bool, len(p.Rows))}
	for i, columns := range s.columns {
		s.supply[i] = int32(len(columns))
		s.pending = append(s.pending, int32(i))
	}
	for j, f := range fates {
		s.decide(int32(j), f)
	}
	for len(s.pending) > 0 {
		i := s.pending[len(s.pending)-1]
		s.pending = s.pending[:len(s.pending)-1]
		if !s.examine(i) {
			return nil, Choice{}
		}
	}
	s.dropDominated()
	return s.rest(), s.forced
}

func (s *simplifier) decide(j int32, f fate) {
	if f == undecided || s.fates[j] != undecided {
		return
	}
	c := &s.Columns[j]
	s.fates[j] = f
	if f == taken {
		s.forced.IDs = append(s.forced.IDs, c.ID)
		s.forced.Cost += int(c.Cost)
	}
	for _, i := range c.Rows {
		s.supply[i]--
		if f == taken {
			s.rows[i].Count--
		}
		if f == taken || s.supply[i] <= s.rows[i].Count {
			s.pending = append(s.pending, i)
		}
	}
}

// examine drops a row that always holds, decides the columns of one that can
// only just hold, and returns false for one that cannot.
func (s *simplifier) examine(i int32) bool {
	row := &s.rows[i]
	needed := row.Count
	spare := s.supply[i]-row.Count
	forced := taken
	if row.Sense == lp.AtMost {
		needed, spare, forced = spare, needed, refused
	}
	if s.dropped[i] || spare < 0 {
		return s.dropped[i]
	}
	s.dropped[i] = needed <= 0 || spare == 0
	if needed > 0 && spare == 0 {
		for _, j := range s.columns[i] {
			s.decide(j, forced)
		}
	}
	return true
}

// dropDominated drops each row that asks for one column and lists all the
// columns of another row that asks for one. The other row inherits its price.
func (s *simplifier) dropDominated() {
	single := func(i int32) bool { return !s.dropped[i] && s.rows[i].Sense == lp.AtLeast && s.rows[i].Count == 1 }
	var own []int32
	for i := range int32(len(s.rows)) {
		if !single(i) {
			continue
		}
		own = own[:0]
		var shortest []int32
		for _, j := range s.columns[i] {
			if s.fates[j] == undecided && (len(own) == 0 || own[len(own)-1] != j) {
				own = append(own, j)
				if shortest == nil || len(s.Columns[j].Rows) < len(shortest) {
					shortest = s.Columns[j].Rows
				}
			}
		}
		for _, k := range shortest {
			if k == i || int(s.supply[k]) < len(own) || !single(k) || !sorted.Includes(s.columns[k], own) {
				continue
			}
			s.dropped[k] = true
			row, wider := &s.rows[i], s.rows[k]
			row.Price += wider.Price
			row.Implied = row.Implied && wider.Implied
			if !wider.start.IsBasic() {
				row.start = wider.start
			}
		}
	}
}

// rest builds the problem of the undecided columns. An entry beyond what a row
// asks for is dropped, and so is a column that no row asks for.
func (s *simplifier) rest() *Problem {
	rest := &Problem{hasBasis: s.hasBasis, Rows: make([]Row, 0, len(s.rows)), Columns: make([]Column, 0, len(s.Columns))}
	if s.Needs != nil {
		rest.Needs = s.Needs
		rest.taken = slices.Concat(s.taken, s.forced.IDs)
	}
	place := make([]int32, len(s.rows))
	total := 0
	for i, row := range s.rows {
		place[i] = -1
		if !s.dropped[i] {
			place[i] = int32(len(rest.Rows))
			rest.Rows = append(rest.Rows, row)
			total += int(s.supply[i])
		}
	}
	flat := make([]int32, 0, total)
	for j, c := range s.Columns {
		if s.fates[j] != undecided {
			continue
		}
		begin := len(flat)
		wanted := s.Needs != nil
		run := int32(0)
		for k, i := range c.Rows {
			run++
			if k == 0 || c.Rows[k-1] != i {
				run = 1
			}
			if row := &s.rows[i]; place[i] >= 0 && (row.Sense == lp.AtMost || run <= row.Count) {
				flat = append(flat, place[i])
				wanted = wanted || row.Sense == lp.AtLeast
			}
		}
		if !wanted {
			flat = flat[:begin]
			continue
		}
		c.Rows = slices.Clip(flat[begin:])
		rest.Columns = append(rest.Columns, c)
	}
	return rest
}
