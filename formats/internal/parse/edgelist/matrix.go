package edgelist

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// This file tells the tables of numbers that are not edge lists.

func isBit(cell string) bool {
	x, err := strconv.ParseFloat(cell, 64)
	return err == nil && (x == 0 || x == 1) || strings.EqualFold(cell, "true") || strings.EqualFold(cell, "false")
}

// marks are what people and programs put in a matrix in place of numbers.
var marks = []string{"x", "y", "n", "yes", "no", "-", "–", ".", "*", "+", "na", "nan", "inf", "✓"}

// holdsMatrix reports whether the sample is a matrix, perhaps after a title,
// labels or a size.
func holdsMatrix(smp sample) bool {
	for i, r := range smp.rows[:min(len(smp.rows), 3)] {
		if isMatrix(smp.rows[i:], smp.whole) || isBitRows(smp.rows[i:], smp.whole) {
			return true
		}
		// A row of numbers like the next is neither, unless it counts the columns.
		if i+1 < len(smp.rows) && len(r.cells) == len(smp.rows[i+1].cells) && all(r.cells, isNumber) && !isCount(r.cells) {
			break
		}
	}
	return false
}

// isMatrix reports whether the rows are a matrix, perhaps with labels before them.
func isMatrix(rows []row, whole bool) bool {
	if len(rows) < 2 {
		return false
	}
	// The same labels across and down.
	across := slices.DeleteFunc(slices.Clone(rows[0].cells), func(c string) bool { return c == "" })
	if n := len(rows) - 1; len(across) > n && (len(across) == n+1 || !whole) && across[0] != rows[1].cells[0] {
		across = across[1:] // the corner
	}
	same := len(across) == len(rows)-1 || !whole && len(across) > len(rows)-1
	for i, r := range rows[1:] {
		same = same && r.cells[0] == across[i] && len(r.cells) <= len(across)+1 &&
			all(r.cells[1:], func(c string) bool {
				return c == "" || isNumber(c) || isBit(c) || slices.Contains(marks, strings.ToLower(c))
			})
	}
	if same && len(column(rows[1:], 0)) == len(rows)-1 && usualWidth(rows[1:]) > 2 && (len(across) > 2 || rows[0].cells[0] == "" || !isNumber(across[0])) {
		return true
	}
	return isSquare(rows, 0, whole) || len(rows[0].cells) > 3 && isSquare(rows, 1, whole)
}

// isSquare reports whether the cells from the given column on are a matrix.
func isSquare(rows []row, from int, whole bool) bool {
	n := len(rows[0].cells) - from
	if n < 3 || len(rows) < 3 || !all(rows, func(r row) bool { return len(r.cells) == n+from }) {
		return false
	}
	square := len(rows) == n || !whole && len(rows) < n
	if all(rows, func(r row) bool { return all(r.cells[from:], isBit) }) {
		return square || from == 0 || len(column(rows, 0)) == len(rows)
	}
	if !square || !all(rows, func(r row) bool { return all(r.cells[from:], isNumber) }) {
		return false
	}
	symmetric, evenDiagonal := true, true
	for i, r := range rows {
		evenDiagonal = evenDiagonal && r.cells[from+i] == rows[0].cells[from]
		for j := range i {
			symmetric = symmetric && r.cells[from+j] == rows[j].cells[from+i]
		}
	}
	zero, _ := strconv.ParseFloat(rows[0].cells[from], 64)
	return evenDiagonal && (symmetric || zero == 0) || symmetric && n > 3 || n > 4
}

// isMETIS reports whether the first row holds counts, and line i after it the
// neighbours of vertex i.
func isMETIS(smp sample) bool {
	first, rows := smp.rows[0], smp.rows[1:]
	n, _ := parse.Natural(first.cells[0])
	m, ok := parse.Natural(first.cell(1))
	if !ok || len(first.cells) > 4 || len(rows) < 2 || int64(len(rows)) > n {
		return false
	}
	// The code's digits announce a size and weights for the vertex, and a weight after each neighbour.
	code, _ := parse.Natural(first.cell(2))
	weights, _ := parse.Natural(first.cell(3))
	if code > 111 || strings.Trim(first.cell(2), "01") != "" {
		return false
	}
	from, step := code/100+code/10%10*max(weights, 1), 1+code%10
	arcs := make(map[[2]int64]bool)
	for _, r := range rows {
		for i := from; i < int64(len(r.cells)); i += step {
			v, ok := parse.Natural(r.cells[i])
			if !ok || v < 1 || v > n {
				return false
			}
			arcs[[2]int64{int64(r.line - first.line), v}] = true
		}
	}
	last, pairs := int64(rows[len(rows)-1].line-first.line), 0
	for arc := range arcs {
		if arc[1] <= last {
			if pairs++; arc[0] == arc[1] || !arcs[[2]int64{arc[1], arc[0]}] {
				return false
			}
		}
	}
	return smp.whole && m > 0 && int64(len(arcs)) == 2*m || pairs > 8
}

// isCoordinates reports whether the rows are a Matrix Market file that has lost
// its banner: the size of a square matrix, and then that many entries.
func isCoordinates(smp sample) bool {
	first, rows := smp.rows[0], smp.rows[1:]
	n, _ := parse.Natural(first.cells[0])
	m, ok := parse.Natural(first.cell(2))
	inRange := func(cell string) bool { x, ok := parse.Natural(cell); return ok && 1 <= x && x <= n }
	return ok && len(first.cells) == 3 && first.cells[0] == first.cells[1] && len(rows) > 2 &&
		(m == int64(len(rows)) || m > int64(len(rows)) && (!smp.whole || usualWidth(rows) == 2)) &&
		all(rows, func(r row) bool { return inRange(r.cells[0]) && inRange(r.cell(1)) })
}

// isBitRows reports whether the rows are a square matrix with nothing between its digits.
func isBitRows(rows []row, whole bool) bool {
	n := len(rows[0].cells[0])
	return n > 2 && (len(rows) == n || !whole && len(rows) < n) &&
		all(rows, func(r row) bool {
			return len(r.cells) == 1 && len(r.cells[0]) == n && strings.Trim(r.cells[0], "01") == ""
		})
}

// isSparseTable reports whether the rows are wide, all numbers after the first
// column, and as full of zeros in the second as in the others. So is a matrix
// that is not square.
func isSparseTable(rows []row) bool {
	width, zeros := usualWidth(rows), 0
	if width < 5 || len(rows) < 2 || !all(rows[:len(rows)-1], func(r row) bool { return len(r.cells) == width && all(r.cells[1:], isNumber) }) {
		return false
	}
	for _, r := range rows {
		zeros += count(r.cells[1:], isZero)
	}
	return 4*zeros >= len(rows)*(width-1) && (width > 12 && 2*zeros > len(rows)*width && len(column(rows, 1)) <= 2 ||
		4*count(rows, func(r row) bool { return isZero(r.cell(1)) }) >= len(rows))
}

func isZero(cell string) bool {
	x, err := strconv.ParseFloat(cell, 64)
	return err == nil && x == 0
}

var arXiv = regexp.MustCompile(`^\d{4}\.\d{4,5}$`)

// isMeasured reports whether column j holds quantities, not the other ends of
// edges from column i.
func isMeasured(rows []row, i, j int) bool {
	if len(rows) > 1 && all(rows, func(r row) bool { return isFraction(r.cell(j)) && !isFraction(r.cell(i)) }) {
		return true
	}
	broken := func(r row) bool {
		x, err := strconv.ParseFloat(r.cell(j), 64)
		return err == nil && isFraction(r.cell(j)) && x != float64(int64(x)) && !arXiv.MatchString(r.cell(j))
	}
	return len(rows) > 2 && most(rows, broken) && 5*shared(rows, i, j) < len(column(rows, j))
}
