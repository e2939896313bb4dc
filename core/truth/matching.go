package truth

import (
	"container/heap"
	"math"
	"slices"
)

// matchingWeight returns the weight of a maximum matching of rows with columns, by
// overlap score.
//
// This is the Hungarian method with Dijkstra's algorithm, as in Jonker and Volgenant,
// "A shortest augmenting path algorithm for dense and sparse linear assignment
// problems", Computing 1987. A cell costs 1 less its score. Each row also has a
// spare column of its own that costs 1 and stands for no match, so every row can be
// assigned, and a search seldom strays far from its row.
func (t table) matchingWeight() float64 {
	columns := len(t.columns) + len(t.rows)
	a := assignment{
		arcs: make([][]arc, len(t.rows)), chosen: make([]arc, len(t.rows)),
		owner: slices.Repeat([]int{none}, columns), potential: make([]float64, columns),
		best: slices.Repeat([]path{unreached}, columns), settled: make([]bool, columns),
	}
	for i, cells := range t.cells {
		for _, c := range cells {
			a.arcs[i] = append(a.arcs[i], arc{i, int(c.column), 1 - t.overlapScore(i, c)})
		}
		a.arcs[i] = append(a.arcs[i], arc{i, len(t.columns) + i, 1})
	}
	for row := range t.rows {
		a.assign(row)
	}
	weight := 0.0
	for _, chosen := range a.chosen {
		weight += 1 - chosen.cost
	}
	return weight
}

const none = -1

type arc struct {
	row, column int
	cost        float64
}

// A path is an alternating path, given by its reduced cost and its last arc.
type path struct {
	length float64
	last   arc
}

var unreached = path{length: math.MaxFloat64}

// An assignment gives some of the rows a column each, at the least cost for those.
type assignment struct {
	arcs      [][]arc // by row
	chosen    []arc   // by row
	owner     []int   // by column: its row, or none
	potential []float64

	// The state of one search.
	best    []path // by column
	settled []bool
	reached []int
	queue   pathQueue
}

// assign adds a row along a shortest augmenting path, and moves the potentials so
// that no reduced cost is negative.
func (a *assignment) assign(row int) {
	shortest := a.search(row)
	for step := shortest.last; ; {
		freed := a.chosen[step.row].column
		a.chosen[step.row] = step
		a.owner[step.column] = step.row
		if step.row == row {
			break
		}
		step = a.best[freed].last
	}
	for _, column := range a.reached {
		if a.settled[column] {
			a.potential[column] -= shortest.length - a.best[column].length
		}
		a.best[column] = unreached
		a.settled[column] = false
	}
	a.reached = a.reached[:0]
	a.queue = a.queue[:0]
}

// search returns a shortest path from a row to a column that has no owner.
func (a *assignment) search(row int) path {
	a.extend(row, 0)
	for {
		p := heap.Pop(&a.queue).(path)
		column := p.last.column
		if a.settled[column] {
			continue
		}
		a.settled[column] = true
		owner := a.owner[column]
		if owner == none {
			return p
		}
		a.extend(owner, p.length-(a.chosen[owner].cost-a.potential[column]))
	}
}

// extend tries every arc of a row, after a path of the given length.
func (a *assignment) extend(row int, length float64) {
	for _, next := range a.arcs[row] {
		p := path{length + next.cost - a.potential[next.column], next}
		if a.settled[next.column] || p.length >= a.best[next.column].length {
			continue
		}
		if a.best[next.column] == unreached {
			a.reached = append(a.reached, next.column)
		}
		a.best[next.column] = p
		heap.Push(&a.queue, p)
	}
}

// A pathQueue is a heap with the shortest path on top.
type pathQueue []path

func (q pathQueue) Len() int           { return len(q) }
func (q pathQueue) Less(i, j int) bool { return q[i].length < q[j].length }
func (q pathQueue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *pathQueue) Push(p any)        { *q = append(*q, p.(path)) }

func (q *pathQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
