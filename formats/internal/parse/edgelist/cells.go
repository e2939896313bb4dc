package edgelist

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// shared counts the texts that occur in both of two columns.
func shared(rows []row, i, j int) int {
	return len(column(rows, i)) + len(column(rows, j)) - len(column(rows, i, j))
}

// usualWidth returns the commonest number of cells in rows that have several,
// favouring later rows in a tie, or 0.
func usualWidth(rows []row) int {
	tally, width := map[int]int{}, 0
	for _, r := range rows {
		if w := len(r.cells); w > 1 {
			if tally[w]++; tally[w] >= tally[width] {
				width = w
			}
		}
	}
	return width
}

// column returns the set of texts in the given columns.
func column(rows []row, columns ...int) map[string]bool {
	set := make(map[string]bool)
	for _, r := range rows {
		for _, i := range columns {
			if r.cell(i) != "" {
				set[r.cell(i)] = true
			}
		}
	}
	return set
}

var number = regexp.MustCompile(`^[-+]?(\d+[.,]?\d*|\.\d+)([eE][-+]?\d+)?$`)

func isNumber(s string) bool { return isNatural(s) || number.MatchString(s) }

func isFraction(s string) bool { return strings.Contains(s, ".") && isNumber(s) }

func isNatural(s string) bool {
	_, ok := parse.Natural(s)
	return ok
}

func count[T any](list []T, holds func(T) bool) int {
	n := 0
	for _, item := range list {
		if holds(item) {
			n++
		}
	}
	return n
}

func all[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

// most reports whether something holds for more than half of a list.
func most[T any](list []T, holds func(T) bool) bool { return 2*count(list, holds) > len(list) }

// isCounted reports whether the first column counts the rows.
func isCounted(rows []row) bool {
	cells := make([]string, len(rows))
	for i, r := range rows {
		cells[i] = r.cells[0]
	}
	return isCount(cells)
}

// isCount reports whether three or more cells count up from 0 or 1.
func isCount(cells []string) bool {
	if len(cells) < 3 {
		return false
	}
	from, _ := parse.Natural(cells[0])
	for i, cell := range cells {
		if cell != strconv.Itoa(int(from)+i) {
			return false
		}
	}
	return from <= 1
}
