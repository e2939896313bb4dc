package simplex

import (
	"math"
	"slices"
)

// An elimination is Gaussian elimination in progress, with pivots chosen to
// keep the factors sparse: H. M. Markowitz, "The Elimination Form of the Inverse
// and Its Application to Linear Programming", Management Science 3(3), 1957.
type elimination struct {
	columns [][]entry // the part of each candidate that is still active
	above   [][]entry // its part in the rows already pivoted
	rows    [][]int32 // the candidates that have an active entry in each row
	active  []int32   // the candidates left, and some that have since been used
	used    []bool
	thin    []int32 // candidates that may have one entry or none
	lone    []int32 // rows that may have one entry
	place   []int32 // scratch space by row, all zero
	steps   int
}

// emptied returns n empty lists, reusing memory.
func emptied[T any](lists [][]T, n int) [][]T {
	lists = slices.Grow(lists[:cap(lists)], max(0, n-cap(lists)))[:n]
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	return lists
}

func zeroed[T any](s []T, n int) []T { return append(s[:0], make([]T, n)...) }

// factorize factors as many of the basic variables as are independent, and
// makes basic the rows that this leaves without a pivot.
func (p *Program) factorize() {
	e := &p.elimination
	f := &p.factor
	m := len(p.head)
	f.lower.reset()
	f.upper.reset()
	f.updates.reset()
	var candidates []int32
	for j := range int32(p.columns) {
		if p.state[j] == basic {
			candidates = append(candidates, j)
		}
	}
	for i := range int32(m) {
		p.head[i] = -1
		if p.state[p.columns+int(i)] == basic {
			p.makeRowBasic(i)
		}
	}
	e.columns = emptied(e.columns, len(candidates))
	e.above = emptied(e.above, len(candidates))
	e.rows = emptied(e.rows, m)
	e.used = zeroed(e.used, len(candidates))
	e.place = zeroed(e.place, m)
	e.active = e.active[:0]
	e.thin = e.thin[:0]
	e.lone = e.lone[:0]
	e.steps = 10*m + p.columns
	for c, j := range candidates {
		for _, a := range p.column(j) {
			if p.head[a.at] >= 0 {
				e.above[c] = append(e.above[c], a)
			} else {
				e.columns[c] = append(e.columns[c], a)
				e.rows[a.at] = append(e.rows[a.at], int32(c))
			}
			e.steps += 8
		}
		e.active = append(e.active, int32(c))
		e.thin = append(e.thin, int32(c))
		p.state[j] = atLower
	}
	for i := range int32(m) {
		e.lone = append(e.lone, i)
	}
	for c, k := e.choose(); c >= 0; c, k = e.choose() {
		p.head[e.columns[c][k].at] = candidates[c]
		p.state[candidates[c]] = basic
		e.pivot(c, k, f)
	}
	for i := range int32(m) {
		if p.head[i] < 0 {
			p.makeRowBasic(i)
		}
	}
	f.transposeUpper(e.place)
	p.work += e.steps + 5*len(f.upper.entries)
}

// makeRowBasic makes a row's own variable basic, as the next pivot.
func (p *Program) makeRowBasic(i int32) {
	p.head[i] = int32(p.columns) + i
	p.state[p.columns+int(i)] = basic
	p.factor.upper.close(entry{i, -1})
}

// choose returns a candidate and the index of its pivot, or -1 if none is left.
func (e *elimination) choose() (c int32, k int) {
	for len(e.thin) > 0 {
		c = e.thin[len(e.thin)-1]
		e.thin = e.thin[:len(e.thin)-1]
		if column := e.columns[c]; !e.used[c] && len(column) == 1 && math.Abs(column[0].value) > smallestPivot {
			return c, 0
		}
	}
	for len(e.lone) > 0 {
		i := e.lone[len(e.lone)-1]
		e.lone = e.lone[:len(e.lone)-1]
		if len(e.rows[i]) == 1 {
			if k, _ := e.bestIn(e.rows[i][0]); k >= 0 {
				return e.rows[i][0], k
			}
		}
	}
	// Only a column as short as any before it is looked into.
	c, k = -1, -1
	least := math.MaxInt
	shortest := math.MaxInt
	kept := 0
	looks := 0
	for _, candidate := range e.active {
		length := len(e.columns[candidate])
		if e.used[candidate] || length == 0 {
			continue
		}
		e.active[kept] = candidate
		kept++
		if length > shortest || length == shortest && looks > tiedColumns {
			continue
		}
		if at, fill := e.bestIn(candidate); at >= 0 {
			looks++
			if length < shortest {
				shortest, looks = length, 1
			}
			if fill < least {
				c = candidate
				k = at
				least = fill
			}
		}
	}
	e.active = e.active[:kept]
	e.steps += 2 * kept
	return c, k
}

// bestIn returns the stable pivot in a candidate that can cause the least fill.
func (e *elimination) bestIn(c int32) (k, fill int) {
	column, largest := e.columns[c], 0.0
	for _, a := range column {
		largest = max(largest, math.Abs(a.value))
	}
	k, fill = -1, math.MaxInt
	for at, a := range column {
		if others := len(e.rows[a.at]) - 1; others < fill && math.Abs(a.value) > max(pivotThreshold*largest, smallestPivot) {
			k, fill = at, others
		}
	}
	e.steps += 4 * len(column)
	return k, fill * (len(column) - 1)
}

// pivot eliminates with entry k of candidate c.
func (e *elimination) pivot(c int32, k int, f *factor) {
	column, pivot := e.columns[c], e.columns[c][k]
	e.used[c] = true
	begin := len(f.lower.entries)
	for _, a := range column {
		e.unlist(a.at, c)
		if a.at != pivot.at {
			f.lower.entries = append(f.lower.entries, entry{a.at, a.value / pivot.value})
		}
	}
	multipliers := f.lower.entries[begin:]
	if len(multipliers) > 0 {
		f.lower.close(entry{pivot.at, 1})
	}
	f.upper.entries = append(f.upper.entries, e.above[c]...)
	f.upper.close(pivot)
	for _, other := range e.rows[pivot.at] {
		rest := e.columns[other]
		at := slices.IndexFunc(rest, func(a entry) bool { return a.at == pivot.at })
		top := rest[at]
		e.above[other] = append(e.above[other], top)
		rest[at] = rest[len(rest)-1]
		e.columns[other] = rest[:len(rest)-1]
		if len(multipliers) > 0 {
			e.subtract(other, top.value, multipliers)
		}
		if len(e.columns[other]) == 1 {
			e.thin = append(e.thin, other)
		}
		e.steps += 10 + len(rest)
	}
	e.rows[pivot.at] = e.rows[pivot.at][:0]
	e.steps += 30
}

func (e *elimination) unlist(i, c int32) {
	row := e.rows[i]
	row[slices.Index(row, c)] = row[len(row)-1]
	e.rows[i] = row[:len(row)-1]
	if len(row) == 2 {
		e.lone = append(e.lone, i)
	}
	e.steps += 4 + len(row)/2
}

// subtract takes a multiple of the multipliers from candidate c.
func (e *elimination) subtract(c int32, multiple float64, multipliers []entry) {
	column := e.columns[c]
	for k, a := range column {
		e.place[a.at] = int32(k) + 1
	}
	for _, l := range multipliers {
		if k := e.place[l.at]; k > 0 {
			column[k-1].value -= multiple * l.value
		} else {
			column = append(column, entry{l.at, -multiple * l.value})
			e.rows[l.at] = append(e.rows[l.at], c)
		}
	}
	kept := column[:0]
	for _, a := range column {
		e.place[a.at] = 0
		if math.Abs(a.value) > dropTolerance {
			kept = append(kept, a)
		} else {
			e.unlist(a.at, c)
		}
	}
	e.columns[c] = kept
	e.steps += 3 * (len(column) + len(multipliers))
}

// transposeUpper stores U by rows as well. It uses next, which is zero, by row.
func (f *factor) transposeUpper(next []int32) {
	from, to := &f.upper, &f.upperRows
	to.reset()
	to.pivots = append(to.pivots, from.pivots...)
	to.entries = append(to.entries, from.entries...)
	for _, a := range from.entries {
		next[a.at]++
	}
	for k, pivot := range from.pivots {
		to.starts = append(to.starts, to.starts[k]+next[pivot.at])
		next[pivot.at] = to.starts[k]
	}
	for k, pivot := range from.pivots {
		for _, a := range from.entries[from.starts[k]:from.starts[k+1]] {
			to.entries[next[a.at]] = entry{pivot.at, a.value}
			next[a.at]++
		}
	}
}
