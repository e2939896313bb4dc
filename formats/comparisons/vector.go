package comparisons

import (
	"regexp"
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/textwidth"
)

// vectorOf returns as a table the means in a named vector, as R or pandas prints
// one, or nil if text is something else.
func vectorOf(text string) []grid.Table {
	lines := strings.Split(strings.TrimRight(text, " \n"), "\n")
	rows := namedVector(lines)
	if strings.Contains(lines[len(lines)-1], "dtype: ") {
		rows = series(lines[:len(lines)-1])
	}
	if rows == nil {
		return nil
	}
	return []grid.Table{{Layout: grid.Printed, Line: 1, Header: []string{"", "mean"}, Rows: rows}}
}

var seriesRow = regexp.MustCompile(`^(\S.*?) {2,}(\S+)$`)

// series reads pandas' lines of a name and a value, after the name of the index.
func series(lines []string) []grid.Row {
	var rows []grid.Row
	for i, line := range lines {
		if m := seriesRow.FindStringSubmatch(strings.TrimSpace(line)); m != nil {
			rows = append(rows, grid.Row{Line: i + 1, Cells: m[1:]})
		} else if i > 0 {
			return nil
		}
	}
	return rows
}

var word = regexp.MustCompile(`\S+`)

// namedVector reads R's lines of names over lines of values, where each name
// ends above the end of its value.
func namedVector(lines []string) []grid.Row {
	var rows []grid.Row
	for i := len(lines) % 2; i < len(lines); i += 2 { // an odd line is the name of the factor
		names, values := []rune(lines[i]), lines[i+1]
		if slices.ContainsFunc(strings.Fields(values), func(s string) bool { return !isNumber(s) && !isNA(s) }) {
			return nil
		}
		x := 0
		for _, at := range word.FindAllStringIndex(values, -1) {
			n := 0
			for ; n < len(names) && (x < at[1] || textwidth.Rune(names[n]) == 0); n++ {
				x += textwidth.Rune(names[n])
			}
			if n == 0 || x != at[1] || names[n-1] == ' ' || n < len(names) && names[n] != ' ' {
				return nil
			}
			rows = append(rows, grid.Row{Line: i + 2, Cells: []string{strings.TrimSpace(string(names[:n])), values[at[0]:at[1]]}})
			names = names[n:]
		}
	}
	// Two aligned columns of numbers are levels and their means.
	if len(lines) > 2 && len(rows) > 1 && rows[0].Line == rows[1].Line && !strings.HasSuffix(lines[1], " ") {
		return nil
	}
	return rows
}
