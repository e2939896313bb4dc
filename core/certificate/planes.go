package certificate

import "slices"

// A row is the inequality Σ factor·variable ≥ least, over variables that are 0 or 1.
type row struct {
	terms []term
	least int64
}

type term struct {
	variable int32
	factor   int64
}

// planes checks a refutation by cutting planes and case analysis (W. Cook, C. R. Coullard
// and Gy. Turán, "On the complexity of cutting-plane proofs", Discrete Applied
// Mathematics, 1987). Every row and every value follows from the rows that were given
// and from the open assumptions.
type planes struct {
	*parser
	rows          []row
	value         []int8 // by variable: 0, 1 or free
	contradiction bool

	scopes   []scope // one for each open assumption
	fixed    []int32 // the variables that have a value, in order
	replaced []replacement

	total   []int64 // by variable: its factor in the sum being formed
	touched []int32
}

const free = -1

// A scope is the state before an assumption.
type scope struct {
	rows, fixed, replaced, terms int
	contradiction                bool
}

// A replacement keeps a row as it was before it was simplified.
type replacement struct {
	index int32
	row   row
}

// refute reads steps until they have shown that the rows have no solution with the
// assumption, which becomes the row after them.
func (p *parser) refute(variables int, rows []row, assumption row) {
	s := newPlanes(p, variables, rows)
	s.assume(assumption)
	for len(s.scopes) > 0 {
		s.step()
	}
}

func newPlanes(p *parser, variables int, rows []row) *planes {
	return &planes{parser: p, rows: rows, value: slices.Repeat([]int8{free}, variables), total: make([]int64, variables)}
}

func (s *planes) step() {
	switch {
	case s.accept("assume"):
		least := s.number()
		for s.more() {
			s.addTerm(s.index(len(s.value), "variable"), s.number())
		}
		s.assume(s.take(least, 1))
	case s.accept("sum"):
		s.propagate(s.take(s.combine(), 1))
	case s.accept("cut"):
		divisor := s.between(1, largest, "divisor")
		s.keep(s.take(s.combine(), divisor))
	default:
		s.expect("refuted")
		s.discharge()
	}
}

func (s *planes) assume(r row) {
	s.scopes = append(s.scopes, scope{len(s.rows), len(s.fixed), len(s.replaced), s.terms, s.contradiction})
	s.keep(r)
}

func (s *planes) keep(r row) {
	s.hold(len(r.terms))
	s.rows = append(s.rows, r)
}

// discharge forgets all that followed from the last assumption, and negates that.
func (s *planes) discharge() {
	if !s.contradiction {
		s.refuse("the assumption has led to no contradiction")
	}
	before := s.scopes[len(s.scopes)-1]
	s.scopes = s.scopes[:len(s.scopes)-1]
	for _, old := range slices.Backward(s.replaced[before.replaced:]) {
		s.rows[old.index] = old.row
	}
	for _, j := range s.fixed[before.fixed:] {
		s.value[j] = free
	}
	assumed := s.rows[before.rows]
	for _, t := range assumed.terms {
		s.addTerm(t.variable, -t.factor)
	}
	s.rows = s.rows[:before.rows]
	s.terms = before.terms
	s.keep(s.take(s.add(1, -assumed.least), 1))
	s.fixed = s.fixed[:before.fixed]
	s.replaced = s.replaced[:before.replaced]
	s.contradiction = before.contradiction
}

// combine reads pairs of a row and its multiplier, adds up their terms, and returns the
// sum of their right-hand sides. The row -1-j says that variable j is at most 1.
func (s *planes) combine() (least int64) {
	for s.more() {
		i := s.between(-int64(len(s.value)), int64(len(s.rows))-1, "row")
		multiplier := s.between(0, largest, "multiplier")
		var r row
		if i >= 0 {
			r = s.simplified(int32(i))
		} else if s.value[-1-i] == free {
			r = row{[]term{{int32(-1 - i), -1}}, -1}
		}
		for _, t := range r.terms {
			s.addTerm(t.variable, s.mul(multiplier, t.factor))
		}
		least = s.add(least, s.mul(multiplier, r.least))
	}
	return least
}

// simplified returns a row with the known values put in. No factor is left greater than
// it takes to satisfy the row, and a row that always holds is left empty.
func (s *planes) simplified(i int32) row {
	old := s.rows[i]
	next := row{least: old.least}
	var lowest, greatest int64 // the least value of the free terms; their greatest factor
	left := 0
	for _, t := range old.terms {
		if s.value[t.variable] == free {
			lowest = s.add(lowest, min(0, t.factor))
			greatest = max(greatest, t.factor)
			left++
		} else if s.value[t.variable] == 1 {
			next.least = s.add(next.least, -t.factor)
		}
	}
	needed := next.least - lowest
	if needed <= 0 {
		return row{}
	}
	if left == len(old.terms) && greatest <= needed {
		return old
	}
	s.hold(left)
	next.terms = make([]term, 0, left)
	for _, t := range old.terms {
		if s.value[t.variable] == free {
			next.terms = append(next.terms, term{t.variable, min(t.factor, needed)})
		}
	}
	s.replaced = append(s.replaced, replacement{i, old})
	s.rows[i] = next
	return next
}

func (s *planes) addTerm(variable int32, factor int64) {
	if s.total[variable] == 0 {
		s.touched = append(s.touched, variable)
	}
	s.total[variable] = s.add(s.total[variable], factor)
}

// take returns the sum that has been formed, divided and rounded up, and clears it.
func (s *planes) take(least, divisor int64) row {
	r := row{least: ceilDiv(s.small(least), divisor)}
	for _, j := range s.touched {
		if factor := ceilDiv(s.total[j], divisor); factor != 0 {
			r.terms = append(r.terms, term{j, factor})
		}
		s.total[j] = 0
	}
	s.touched = s.touched[:0]
	return r
}

// propagate finds a contradiction if no values satisfy a row of free variables.
// Otherwise it fixes each variable whose other value would leave the row unsatisfied.
func (s *planes) propagate(r row) {
	slack := -r.least
	for _, t := range r.terms {
		slack = s.add(slack, max(0, t.factor))
	}
	if slack < 0 {
		s.contradiction = true
		return
	}
	for _, t := range r.terms {
		if max(t.factor, -t.factor) > slack {
			s.value[t.variable] = int8(min(1, max(0, t.factor)))
			s.fixed = append(s.fixed, t.variable)
		}
	}
}
