package comparisons

import (
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
	"example.com/cleave/formats/internal/textwidth"
)

// vectorRows returns the names and values of a vector as R or pandas prints one,
// or nil if text is something else.
func vectorRows(lines []string) []grid.Row {
	if strings.Contains(lines[len(lines)-1], "dtype: ") {
		return series(lines[:len(lines)-1])
	}
	return namedVector(lines)
}

func linesOf(text string) []string { return strings.Split(strings.TrimRight(text, " \n"), "\n") }

// meansVector returns a printed vector as a table of means, or nil.
func meansVector(text string) []grid.Table {
	lines := linesOf(text)
	rows := vectorRows(lines)
	// Two aligned columns of numbers are levels and their means.
	columns := len(lines) > 2 && len(rows) > 1 && rows[0].Line == rows[1].Line && !strings.HasSuffix(lines[1], " ")
	if rows == nil || columns {
		return nil
	}
	return []grid.Table{{Layout: grid.Printed, Line: 1, Header: []string{"", "mean"}, Rows: rows}}
}

// pVector returns a printed vector as a long table, if contrasts name its values
// and those could be p-values or verdicts.
func pVector(text string) []grid.Table {
	lines := linesOf(text)
	header := "p"
	if name, ok := strings.CutPrefix(lines[len(lines)-1], "Name: "); ok {
		header, _, _ = strings.Cut(name, ", ")
	}
	rows := vectorRows(lines)
	if !isPVector(rows) {
		return nil
	}
	t := grid.Table{Layout: grid.Printed, Line: rows[0].Line, Header: []string{"", header}, Rows: rows}
	return []grid.Table{withPHeader(t)}
}

func isPVector(rows []grid.Row) bool {
	return len(rows) > 0 && table.All(rows, func(r grid.Row) bool {
		name, value := r.Cells[0], r.Cells[1]
		return r.Fields == 0 && isText(name) && hasSeparator(name) && (isP(value) || isVerdict(value) || isNA(value))
	})
}

// withPHeader gives a header to a vector of p-values that was saved as a table:
// as one row, or as a column under no name or the one that R or pandas made up.
func withPHeader(t grid.Table) grid.Table {
	var rows []grid.Row
	madeUp := []string{"", "x", "0", "V1", "[,1]", "p"}
	switch {
	case len(t.Header) == 2 && slices.Contains(madeUp, t.Header[1]) && !hasSeparator(t.Header[0]):
		rows = t.Rows
	case len(t.Rows) == 1 && t.Rows[0].Fields == 0 && len(t.Header) > 2:
		for c, name := range t.Header {
			if c > 0 || name != "" {
				rows = append(rows, grid.Row{Line: t.Rows[0].Line, Cells: []string{name, t.Rows[0].Cells[c]}})
			}
		}
	case len(t.Header) == 2 && t.Header[1] != "":
		rows = append([]grid.Row{{Line: t.Line, Cells: t.Header}}, t.Rows...)
	}
	if !isPVector(rows) {
		return t
	}
	named := t.Header[len(t.Header)-1] == "p" && t.Layout != grid.Printed
	t.Header = []string{"", "p"}
	t.Rows = rows
	if !named && share(&t, 1, isBit) == 1 {
		t.Header[1] = "value" // nothing says that these are p-values
	}
	return t
}

var seriesRow = lazy.Regexp{Pattern: `^(\S.*?) {2,}(\S+)$`}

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

var word = lazy.Regexp{Pattern: `\S+`}

// namedVector reads R's lines of names over lines of values. An odd line at the
// top is the name of the factor, or the command that printed them.
func namedVector(lines []string) []grid.Row {
	var rows []grid.Row
	first := 0
	for first < len(lines) && (lines[first] == "" || strings.HasPrefix(lines[first], "> ") && (len(lines)-first) > 2) {
		first++
	}
	for i := first + (len(lines)-first)%2; i < len(lines); i += 2 {
		values := strings.Fields(lines[i+1])
		if !table.All(values, func(s string) bool { return isNumber(s) || isNA(s) || s == "TRUE" || s == "FALSE" }) {
			return nil
		}
		names := namesAbove(lines[i], lines[i+1])
		if words := strings.Fields(lines[i]); names == nil && table.All(words, hasSeparator) {
			names = words // copying has spoilt the alignment
		}
		if len(names) != len(values) {
			return nil
		}
		for c, name := range names {
			rows = append(rows, grid.Row{Line: i + 2, Cells: []string{name, values[c]}})
		}
	}
	return rows
}

// namesAbove cuts a line of names at the end of each value below it, or returns
// nil if that would cut a word.
func namesAbove(line, values string) []string {
	var names []string
	rest := []rune(line)
	x := 0
	for _, at := range word.Get().FindAllStringIndex(values, -1) {
		n := 0
		for ; n < len(rest) && (x < at[1] || textwidth.Rune(rest[n]) == 0); n++ {
			x += textwidth.Rune(rest[n])
		}
		if n == 0 || x != at[1] || rest[n-1] == ' ' || n < len(rest) && rest[n] != ' ' {
			return nil
		}
		names = append(names, strings.TrimSpace(string(rest[:n])))
		rest = rest[n:]
	}
	return names
}
