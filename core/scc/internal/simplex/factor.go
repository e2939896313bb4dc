package simplex

import "math"

type entry struct {
	at    int32
	value float64
}

// A list is a sequence of sparse vectors, each with a pivot, in one array.
type list struct {
	pivots  []entry
	starts  []int32
	entries []entry
}

func (l *list) reset() {
	l.pivots = l.pivots[:0]
	l.starts = append(l.starts[:0], 0)
	l.entries = l.entries[:0]
}

// close ends a vector with the entries appended since the last one.
func (l *list) close(pivot entry) {
	l.pivots = append(l.pivots, pivot)
	l.starts = append(l.starts, int32(len(l.entries)))
}

func (l *list) truncate(count int) {
	l.pivots = l.pivots[:count]
	l.starts = l.starts[:count+1]
	l.entries = l.entries[:l.starts[count]]
}

// eliminate divides x at the pivot of vector k by the pivot's value, and
// subtracts that multiple of the vector. It returns the work done.
func (l *list) eliminate(k int, x []float64) int {
	pivot := l.pivots[k]
	t := x[pivot.at] / pivot.value
	if math.Abs(t) < negligible {
		x[pivot.at] = 0
		return 0
	}
	x[pivot.at] = t
	entries := l.entries[l.starts[k]:l.starts[k+1]]
	for _, e := range entries {
		x[e.at] -= t * e.value
	}
	return 4 + len(entries)
}

// forward eliminates with each vector in turn.
func (l *list) forward(x []float64) (steps int) {
	for k, pivot := range l.pivots {
		if x[pivot.at] != 0 {
			steps += l.eliminate(k, x)
		}
	}
	return steps + len(l.pivots)
}

// backward eliminates with each vector, the last first.
func (l *list) backward(x []float64) (steps int) {
	for k := len(l.pivots) - 1; k >= 0; k-- {
		if x[l.pivots[k].at] != 0 {
			steps += l.eliminate(k, x)
		}
	}
	return steps + len(l.pivots)
}

// transposed applies the transpose of forward.
func (l *list) transposed(x []float64) (steps int) {
	for k := len(l.pivots) - 1; k >= 0; k-- {
		pivot := l.pivots[k]
		t := x[pivot.at]
		for _, e := range l.entries[l.starts[k]:l.starts[k+1]] {
			t -= e.value * x[e.at]
		}
		x[pivot.at] = t / pivot.value
	}
	return len(l.entries) + 3*len(l.pivots)
}

// A factor inverts a basis: triangular factors L and U, then one elementary
// matrix for each pivot since. A basic variable's place is its pivot's row.
type factor struct {
	lower, upper, upperRows, updates list
}

// solve replaces x by B⁻¹x and returns the work done.
func (f *factor) solve(x []float64) int {
	return f.lower.forward(x) + f.upper.backward(x) + f.updates.forward(x)
}

// solveTransposed replaces x by B⁻ᵀx and returns the work done.
func (f *factor) solveTransposed(x []float64) int {
	return f.updates.transposed(x) + f.upperRows.forward(x) + f.lower.transposed(x)
}

// replace records that a column, given as solved, takes the place at.
func (f *factor) replace(at int32, solved []float64, nonzero []int32) {
	for _, i := range nonzero {
		if i != at {
			f.updates.entries = append(f.updates.entries, entry{i, solved[i]})
		}
	}
	f.updates.close(entry{at, solved[at]})
}
