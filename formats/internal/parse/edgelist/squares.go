package edgelist

import (
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// This file recognises the tables of numbers that are not edge lists.

func isBit(cell string) bool {
	x, err := strconv.ParseFloat(cell, 64)
	return err == nil && (x == 0 || x == 1) || strings.EqualFold(cell, "true") || strings.EqualFold(cell, "false")
}

// isCount reports whether three or more cells count up from 0 or 1.
func isCount(cells []string) bool {
	return len(cells) > 2 && table.Describe(asColumn(cells), 0).Counts()
}

// holdsMatrix reports whether the sample is a matrix, perhaps after a title,
// labels or a size.
func holdsMatrix(smp table.Sample) bool {
	for i, r := range smp.Rows[:min(len(smp.Rows), 3)] {
		if isMatrix(smp.Rows[i:], smp.Whole) || isBitRows(smp.Rows[i:], smp.Whole) {
			return true
		}
		// A row of numbers like the next is neither, unless it counts the columns.
		if i+1 < len(smp.Rows) && len(r.Cells) == len(smp.Rows[i+1].Cells) && table.All(r.Cells, table.IsNumber) &&
			!isCount(r.Cells) {
			break
		}
	}
	return false
}

// isCrossTable reports whether a heading and numbered columns stand over numbered
// rows of counts, with zeros where an edge list would have its second ends.
func isCrossTable(rows []table.Row) bool {
	header, body := rows[0], rows[1:]
	isFull := func(r table.Row) bool {
		return len(r.Cells) == len(header.Cells) && table.All(r.Cells, table.IsNatural)
	}
	return len(header.Cells) > 3 && headsNumbers(header) && table.All(body, isFull) &&
		table.Count(body, func(r table.Row) bool { return isZero(r.Cells[1]) }) > 1
}

// isMatrix reports whether the rows are a matrix, perhaps with labels before them.
func isMatrix(rows []table.Row, whole bool) bool {
	if len(rows) < 2 {
		return false
	}
	return isSquare(rows, 0, whole) || len(rows[0].Cells) > 3 && isSquare(rows, 1, whole)
}

// isSquare reports whether the cells from the given column on are a matrix.
func isSquare(rows []table.Row, from int, whole bool) bool {
	n := len(rows[0].Cells) - from
	if n < 3 || len(rows) < 3 || !table.All(rows, func(r table.Row) bool { return len(r.Cells) == n+from }) {
		return false
	}
	square := len(rows) == n || !whole && len(rows) < n
	if table.All(rows, func(r table.Row) bool { return table.All(r.Cells[from:], isBit) }) {
		return square || from == 0 || len(table.Values(rows, 0)) == len(rows)
	}
	if !square || !table.All(rows, func(r table.Row) bool { return table.All(r.Cells[from:], table.IsNumber) }) {
		return false
	}
	symmetric, evenDiagonal := true, true
	for i, r := range rows {
		evenDiagonal = evenDiagonal && r.Cells[from+i] == rows[0].Cells[from]
		for j := range i {
			symmetric = symmetric && r.Cells[from+j] == rows[j].Cells[from+i]
		}
	}
	zero, _ := strconv.ParseFloat(rows[0].Cells[from], 64)
	return evenDiagonal && (symmetric || zero == 0) || symmetric && n > 3 || n > 4
}

// isMETIS reports whether the first row holds counts, and line i after it the
// neighbours of vertex i.
func isMETIS(smp table.Sample) bool {
	first, rows := smp.Rows[0], smp.Rows[1:]
	n, _ := parse.Natural(first.Cells[0])
	m, ok := parse.Natural(first.Cell(1))
	if !ok || len(first.Cells) > 4 || len(rows) < 2 || int64(len(rows)) > n {
		return false
	}
	// The code's digits announce a size and weights for the vertex, and a weight after each neighbour.
	code, _ := parse.Natural(first.Cell(2))
	weights, _ := parse.Natural(first.Cell(3))
	if code > 111 || strings.Trim(first.Cell(2), "01") != "" {
		return false
	}
	from := code/100 + code/10%10*max(weights, 1)
	step := 1 + code%10
	arcs := make(map[[2]int64]bool)
	for _, r := range rows {
		for i := from; i < int64(len(r.Cells)); i += step {
			v, ok := parse.Natural(r.Cells[i])
			if !ok || v < 1 || v > n {
				return false
			}
			arcs[[2]int64{int64(r.Line - first.Line), v}] = true
		}
	}
	last := int64(rows[len(rows)-1].Line - first.Line)
	pairs := 0
	for arc := range arcs {
		if arc[1] <= last {
			pairs++
			if arc[0] == arc[1] || !arcs[[2]int64{arc[1], arc[0]}] {
				return false
			}
		}
	}
	return smp.Whole && m > 0 && int64(len(arcs)) == 2*m || pairs > 8
}

// isCoordinates reports whether the rows are a Matrix Market file that has lost
// its banner: the size of a square matrix, and then that many entries.
func isCoordinates(smp table.Sample) bool {
	first, rows := smp.Rows[0], smp.Rows[1:]
	n, _ := parse.Natural(first.Cells[0])
	m, ok := parse.Natural(first.Cell(2))
	inRange := func(cell string) bool {
		x, ok := parse.Natural(cell)
		return ok && x <= n
	}
	return ok && len(first.Cells) == 3 && first.Cells[0] == first.Cells[1] && len(rows) > 2 &&
		(m == int64(len(rows)) || m > int64(len(rows)) && (!smp.Whole || table.UsualWidth(rows) == 2)) &&
		table.All(rows, func(r table.Row) bool { return inRange(r.Cells[0]) && inRange(r.Cell(1)) })
}

// isBitRows reports whether the rows are a square matrix with nothing between its digits.
func isBitRows(rows []table.Row, whole bool) bool {
	n := len(rows[0].Cells[0])
	return n > 2 && (len(rows) == n || !whole && len(rows) < n) &&
		table.All(rows, func(r table.Row) bool {
			return len(r.Cells) == 1 && len(r.Cells[0]) == n && strings.Trim(r.Cells[0], "01") == ""
		})
}

// isSparseTable reports whether the rows are wide, all numbers after the first
// column, and as full of zeros in the second as in the others. So is a matrix
// that is not square.
func isSparseTable(rows []table.Row) bool {
	width := table.UsualWidth(rows)
	isFull := func(r table.Row) bool { return len(r.Cells) == width && table.All(r.Cells[1:], table.IsNumber) }
	if width < 5 || len(rows) < 2 || !table.All(rows[:len(rows)-1], isFull) {
		return false
	}
	zeros := 0
	for _, r := range rows {
		zeros += table.Count(r.Cells[1:], isZero)
	}
	return 4*zeros >= len(rows)*(width-1) && (width > 12 && 2*zeros > len(rows)*width && len(table.Values(rows, 1)) <= 2 ||
		4*table.Count(rows, func(r table.Row) bool { return isZero(r.Cell(1)) }) >= len(rows))
}

func isZero(cell string) bool {
	x, err := strconv.ParseFloat(cell, 64)
	return err == nil && x == 0
}

var arXiv = lazy.Regexp{Pattern: `^\d{4}\.\d{4,5}$`}

// isMeasured reports whether column j holds quantities, not the other ends of
// edges from column i.
func isMeasured(rows []table.Row, i, j int) bool {
	onlyTarget := func(r table.Row) bool { return table.IsFraction(r.Cell(j)) && !table.IsFraction(r.Cell(i)) }
	if len(rows) > 1 && table.All(rows, onlyTarget) {
		return true
	}
	broken := func(r table.Row) bool {
		x, err := strconv.ParseFloat(r.Cell(j), 64)
		return err == nil && table.IsFraction(r.Cell(j)) && x != float64(int64(x)) && !arXiv.MatchString(r.Cell(j))
	}
	return len(rows) > 2 && table.Most(rows, broken) && 5*table.Shared(rows, i, j) < len(table.Values(rows, j))
}
