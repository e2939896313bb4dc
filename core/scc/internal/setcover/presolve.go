package setcover

import (
	"slices"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/sorted"
)

// A fixing is what has been decided about a column.
type fixing int8

const (
	free fixing = iota
	atOne
	atZero
)

// A presolver draws the consequences of deciding some columns.
type presolver struct {
	*Problem
	rows    []Row // with the taken columns deducted
	columns [][]int32
	fixings []fixing
	supply  []int32 // by row: the entries of free columns
	dropped []bool
	pending []int32
	forced  Choice
	proof   *Proof
}

// presolve returns what is left of p once the columns have the given fixings,
// which may be nil, and the columns that must be taken. The rest is nil if no
// solution exists. It shares no memory with p.
func (p *Problem) presolve(fixings []fixing, proof *Proof) (rest *Problem, forced Choice) {
	s := presolver{Problem: p, rows: slices.Clone(p.Rows), columns: p.byRow(), fixings: make([]fixing, len(p.Columns)),
		supply: make([]int32, len(p.Rows)), dropped: make([]bool, len(p.Rows)), proof: proof}
	for i, columns := range s.columns {
		s.supply[i] = int32(len(columns))
		s.pending = append(s.pending, int32(i))
	}
	for j, f := range fixings {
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

func (s *presolver) decide(j int32, f fixing) {
	if f == free || s.fixings[j] != free {
		return
	}
	c := &s.Columns[j]
	s.fixings[j] = f
	if f == atOne {
		s.forced.IDs = append(s.forced.IDs, c.ID)
		s.forced.Cost += int(c.Cost)
	}
	for _, i := range c.Rows {
		s.supply[i]--
		if f == atOne {
			s.rows[i].Count--
		}
		if f == atOne || s.supply[i] <= s.rows[i].Count {
			s.pending = append(s.pending, i)
		}
	}
}

// examine drops a row that always holds, decides the columns of one that can
// only just hold, and returns false for one that cannot.
func (s *presolver) examine(i int32) bool {
	row := &s.rows[i]
	needed := row.Count
	spare := s.supply[i] - row.Count
	forced := atOne
	if row.Sense == lp.AtMost {
		needed, spare = spare, needed
		forced = atZero
	}
	if s.dropped[i] {
		return true
	}
	if spare < 0 {
		s.proof.propagate(row)
		return false
	}
	tight := needed > 0 && spare == 0
	s.dropped[i] = needed <= 0 || tight
	if tight {
		s.proof.propagate(row)
		for _, j := range s.columns[i] {
			s.decide(j, forced)
		}
	}
	return true
}

// dropDominated drops each row that asks for one column and lists all the
// columns of another row that asks for one. The other row inherits its price.
func (s *presolver) dropDominated() {
	single := func(i int32) bool { return !s.dropped[i] && s.rows[i].Sense == lp.AtLeast && s.rows[i].Count == 1 }
	var own []int32
	for i := range int32(len(s.rows)) {
		if !single(i) {
			continue
		}
		own = own[:0]
		var shortest []int32
		for _, j := range s.columns[i] {
			if s.fixings[j] == free && (len(own) == 0 || own[len(own)-1] != j) {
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

// rest builds the problem of the free columns. An entry beyond what a row
// asks for is dropped, and so is a column that no row asks for.
func (s *presolver) rest() *Problem {
	rest := &Problem{hasBasis: s.hasBasis, Rows: make([]Row, 0, len(s.rows)), Columns: make([]Column, 0, len(s.Columns))}
	if s.Lazy != nil {
		rest.Lazy = s.Lazy
		rest.chosenIDs = slices.Concat(s.chosenIDs, s.forced.IDs)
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
		if s.fixings[j] != free {
			continue
		}
		begin := len(flat)
		wanted := s.Lazy != nil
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
