package edgelist

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// titleLines is how far down a header may stand.
const titleLines = 30

// A layout says where the rows of an edge list begin and what their columns are.
type layout struct {
	firstLine      int      // the lines before it are titles and the header
	header         []string // as written, so that it is known if it comes again
	names          []string // of the columns, or nil
	source, target int
	named          bool // the header says which columns are the ends
}

// chooseLayout finds the titles and the header, and returns the rows after them.
func chooseLayout(in *parse.Input, smp sample, opt Options) (layout, []row) {
	rows, lay := smp.rows, layout{target: 1}
	if len(rows) == 0 {
		return lay, nil
	}
	lay.firstLine = rows[0].line
	at, found := 0, false
	if !opt.NoHeader {
		at, found = findHeader(in, smp, opt.Header)
	}
	if at > 0 {
		in.Warn(rows[0].line, "took %s for a title; if it is data, use --no-header", parse.Quote(strings.Join(rows[0].cells, string(smp.sep))))
		lay.firstLine = rows[at].line
	}
	if rows = rows[at:]; found {
		lay.header, lay.names = rows[0].cells, rows[0].cells
		lay.firstLine, rows = rows[0].line+1, rows[1:]
	} else if !opt.NoHeader {
		lay.names = commentedHeader(smp, usualWidth(rows))
	}
	if found && hasRowNames(in, len(lay.names), rows) {
		lay.names = slices.Insert(slices.Clone(lay.names), 0, "")
	}
	if lay.source, lay.target, _, lay.named = namedEnds(lay.names); !lay.named {
		// Pass over empty columns, and row numbers under an empty heading.
		for lay.source < 256 && (lay.source < len(lay.names)-2 && lay.names[lay.source] == "" ||
			len(column(rows, lay.source)) == 0 && usualWidth(rows) > lay.source+2) {
			lay.source++
		}
		lay.target = lay.source + 1
	}
	return lay, rows
}

// hasRowNames reports whether the rows are as R and pandas print them: the
// header names every column but the first, which numbers the rows.
func hasRowNames(in *parse.Input, columns int, rows []row) bool {
	if len(rows) == 0 || len(column(rows, 0)) < len(rows) ||
		!all(rows, func(r row) bool { return len(r.cells) == columns+1 && isNatural(r.cells[0]) }) ||
		slices.ContainsFunc(rows, func(r row) bool { return isFraction(r.cells[2%len(r.cells)]) }) {
		return false
	}
	if all(rows, func(r row) bool { return r.quoted || !isNumber(r.cells[1]) }) {
		return true
	}
	if !isCounted(rows) {
		return false
	}
	in.Warn(rows[0].line, "took the first column for row numbers, as the header is one short; if it is not, name every column")
	return true
}

// findHeader returns the number of title rows, and whether a header follows them.
func findHeader(in *parse.Input, smp sample, sure bool) (titles int, found bool) {
	rows := smp.rows
	for i, r := range rows[:min(len(rows), titleLines)] {
		source, target, firm, ok := namedEnds(r.cells)
		if !ok || !all(rows[:i], func(title row) bool { return isAbove(title, r, rows[i+1:], firm) }) {
			continue
		}
		body := slices.DeleteFunc(slices.Clone(rows[i+1:]), func(b row) bool { return slices.Equal(b.cells, r.cells) })
		if sure || overNumbers(r, body, source, target) || standsApart(in, r, body, source, target, firm) {
			return i, true
		}
	}
	for titles < min(len(rows)-1, titleLines) && isTitle(rows[titles], rows[titles+1:min(len(rows), 2*titleLines)]) {
		titles++
	}
	first, body := rows[titles], rows[titles+1:]
	switch {
	case sure:
		return titles, true
	case len(first.cells) < 2 || len(body) == 0:
		return titles, false
	case first.cells[0] == "" && len(column(body, 0)) == len(body): // as pandas and R head the row numbers
		return titles, true
	}
	ends := column(body, 0, 1)
	if ends[first.cells[0]] || ends[first.cells[1]] {
		return titles, false
	}
	return titles, isUnlike(in, first, body)
}

// isUnlike reports whether a first row of unknown names, which do not come
// again, is a header because its cells are of another kind than those below.
func isUnlike(in *parse.Input, first row, body []row) bool {
	numbers := func(i int) int { return count(body, func(r row) bool { return isNumber(r.cell(i)) }) }
	numbered := all(body, func(r row) bool { return isNumber(r.cell(0)) && (len(r.cells) < 2 || isNumber(r.cell(1))) })
	a, b := first.cells[0], first.cells[1]
	switch {
	case numbered && slices.Contains(letterPairs, [2]string{plain(a), plain(b)}):
		return true
	case a == "0" && b == "1" && len(body) > 2 && numbers(0)+numbers(1) == 0: // as pandas heads columns that have no names
	case isNumber(a) || isNumber(b):
		return false
	case overNumbers(first, body, 0, 1), numbered && len(body) > 1, len(body) > 3 && max(numbers(0), numbers(1)) == len(body):
	default:
		return false
	}
	in.Warn(first.line, "took this row for a header, and the columns %s and %s for the ends; if it is an edge, use --no-header", parse.Quote(a), parse.Quote(b))
	return true
}

// isAbove reports whether r can be a title above the given header.
func isAbove(r, header row, body []row, firm bool) bool {
	if r.gap || r.filled() < 2 || r.filled() != header.filled() {
		return firm || r.line == 1 || r.gap || r.filled() < 2
	}
	ends := column(body, 0, 1)
	return firm && len(body) > 0 && header.line <= 3 && !ends[r.cells[0]] && !ends[r.cells[1]] && !isNumber(r.cells[0])
}

// overNumbers reports whether r has text above a further column of numbers.
func overNumbers(r row, body []row, source, target int) bool {
	absent := func(cell string) bool {
		return slices.Contains([]string{"", "na", "nan", "null", "none", "inf"}, plain(cell))
	}
	for i, cell := range r.cells[:min(len(r.cells), 256)] {
		if i != source && i != target && !absent(cell) && !isNumber(cell) &&
			2*count(body, func(b row) bool { return isNumber(b.cell(i)) }) > len(body) &&
			all(body, func(b row) bool { return isNumber(b.cell(i)) || absent(b.cell(i)) }) {
			return true
		}
	}
	return false
}

// standsApart reports whether a row that reads like a header is unlike the
// edges below it.
func standsApart(in *parse.Input, r row, body []row, source, target int, firm bool) bool {
	ends := column(body, source, target)
	recurs := ends[r.cells[source]] || ends[r.cells[target]]
	if firm && recurs {
		in.Warn(r.line, "took this row for an edge, as its names come again; if it is a header, use --header")
	}
	if firm || recurs {
		return !recurs
	}
	// Among node3 and node4, node1 and node2 are vertices too.
	stem := func(name string) string {
		if name = plain(name); strings.TrimRight(name, "0123456789") != name || name == "" {
			return strings.TrimRight(name, "0123456789")
		}
		return name[:len(name)-1]
	}
	own, serial := stem(r.cells[source]), 0
	for name := range ends {
		if stem(name) == own {
			return false
		}
		if !isNumber(name) && parse.IsDigit(int(name[len(name)-1])) {
			serial++
		}
	}
	if name := plain(r.cells[source]); endWord.MatchString(name) && !endNoun.MatchString(name) && 4*serial > len(ends) {
		return false
	}
	if len(body) > 0 && r.cells[0] != "" && !all(body, func(b row) bool { return isNumber(b.cell(source)) }) {
		in.Warn(r.line, "took this row for a header; if it is an edge, use --no-header")
	}
	return len(body) > 0
}

// isTitle reports whether r, which no known header follows, is a title.
func isTitle(r row, below []row) bool {
	text := strings.Join(r.cells, " ")
	words, width := len(strings.Fields(text)), usualWidth(below)
	ends := column(below, 0, 1)
	if width == 0 || isNumber(r.cells[0]) || ends[r.cells[0]] || ends[r.cell(1)] || r.filled() == width || r.dict || words < 2 {
		return false
	}
	numbered := 2*count(below, func(b row) bool { return isNumber(b.cell(0)) && isNumber(b.cell(1)) }) >= len(below)
	if r.filled() == 1 {
		return r.gap || numbered || words > 2 || strings.Contains(text, ":")
	}
	// A row of words that only lacks or adds a weight is an edge.
	return numbered && !isNumber(r.cell(1)) || words > 2 && r.gap && !isNumber(r.cell(2))
}

// commentedHeader returns the column names that SNAP, STRING and others put in
// the last comment before the edges.
func commentedHeader(smp sample, width int) []string {
	if len(smp.comments) == 0 {
		return nil
	}
	text := strings.TrimLeft(smp.comments[len(smp.comments)-1], "#% ")
	rows := cutSample([]byte(text), true, smp.sep).rows
	if len(rows) != 1 || len(rows[0].cells) < width || len(rows[0].cells) > width && smp.sep == blanks {
		return nil
	}
	// A comment is too weak a reason to take the ends from elsewhere, unless it is a table's.
	if source, target, _, ok := namedEnds(rows[0].cells); !ok || source+target != 1 && smp.sep == blanks {
		return nil
	}
	return rows[0].cells
}
