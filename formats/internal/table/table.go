// Package table is what the readers of edge lists, memberships and comparisons
// share: it cuts text into rows of cells, and says what cells and columns hold.
//
// The text comes from package unpack, which also turns a workbook into it. A
// reader first detects a layout from rows held in memory: those of [TakeSample],
// which chooses the separator, or of [Rows]. [Titles], [Column] and the
// functions on cells describe them. Parsing is a separate step, for which a
// [Splitter] streams an input of any size.
package table

import (
	"bytes"
	"slices"
	"strings"
)

// Separators lists those that are detected besides [Blanks], the rarest in names first.
const Separators = "\t;,|"

// A Row is a record with one or more cells, copied out of the input.
type Row struct {
	Line  int
	Cells []string
	// Quoted says which cells were in quotes. It is nil if none was.
	Quoted []bool
	// Dict says that a Python dictionary follows the cells, and Gap that an
	// empty line follows the row.
	Dict, Gap bool

	// sheltered holds the separators that occur only within quotes, brackets or a comment.
	sheltered string
}

// Cell returns the text in column i, which may be past the end.
func (r Row) Cell(i int) string {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return ""
}

// IsQuoted reports whether the cell in column i was in quotes.
func (r Row) IsQuoted(i int) bool { return i < len(r.Quoted) && r.Quoted[i] }

// Filled counts the cells that are not empty.
func (r Row) Filled() int { return Count(r.Cells, func(c string) bool { return c != "" }) }

// From returns the row without the columns before i.
func (r Row) From(i int) Row {
	r.Cells = r.Cells[min(i, len(r.Cells)):]
	r.Quoted = r.Quoted[min(i, len(r.Quoted)):]
	return r
}

// Row returns a copy of the current record.
func (s *Splitter) Row(line int) Row {
	r := Row{Line: line, Dict: s.Dict != nil, Cells: make([]string, len(s.Fields))}
	for i, f := range s.Fields {
		r.Cells[i] = string(f.Text)
		if f.Quoted && r.Quoted == nil {
			r.Quoted = make([]bool, len(s.Fields))
		}
		if f.Quoted {
			r.Quoted[i] = true
		}
	}
	for _, sep := range []byte(",;|") {
		exposed := func(f Field) bool { return !f.Quoted && bytes.IndexByte(f.Text, sep) >= 0 }
		if bytes.IndexByte(s.Text, sep) >= 0 && !slices.ContainsFunc(s.Fields, exposed) {
			r.sheltered += string(sep)
		}
	}
	return r
}

// Rows returns the rows of a whole text, without the empty ones. It never fails:
// on a line whose quotes do not pair up, they are text.
func Rows(text string, d Dialect) []Row {
	var rows []Row
	s := Splitter{Dialect: d}
	rest := []byte(text)
	for line := 1; len(rest) > 0; {
		record, n := s.lenient(rest)
		if record == Data {
			rows = append(rows, s.Row(line))
		} else if record == Empty && len(rows) > 0 {
			rows[len(rows)-1].Gap = true
		}
		line += bytes.Count(rest[:n], []byte{'\n'})
		rest = rest[n:]
	}
	return rows
}

// lenient splits the first record of a text, and returns its length.
func (s *Splitter) lenient(text []byte) (record Record, n int) {
	const mostLines = 16 // in a record
	lines := 0
	for line := range bytes.Lines(text) {
		n += len(line)
		lines++
		record = s.Split(text[:n])
		if record != Unclosed || lines == mostLines {
			break
		}
	}
	spansLines := func(f Field) bool { return !f.Quoted && bytes.IndexByte(f.Text, '\n') >= 0 }
	joined := lines > 1 && slices.ContainsFunc(s.Fields, spansLines)
	if record != Unclosed && record != RunOn && !joined {
		return record, n
	}
	line, _, _ := bytes.Cut(text, []byte{'\n'})
	s.Text = bytes.TrimSpace(line)
	s.cut(line, unquoted)
	return s.trim(), min(len(line)+1, len(text))
}

// Cells returns the cells of one line, or nil if it has none.
func Cells(line string, d Dialect) []string {
	if rows := Rows(line, d); len(rows) > 0 {
		return rows[0].Cells
	}
	return nil
}

// Declared returns the separator that a line such as "sep=;" declares to Excel,
// and whether the line is one.
func Declared(line string) (sep byte, ok bool) {
	line = strings.Trim(strings.TrimSuffix(line, "\n"), `"`)
	if len(line) != len("sep=;") || !strings.EqualFold(line[:4], "sep=") {
		return 0, false
	}
	return line[4], strings.IndexByte(Separators, line[4]) >= 0
}

// UsualWidth returns the commonest number of cells in rows that have several,
// favouring later rows in a tie, or 0.
func UsualWidth(rows []Row) int {
	tally := map[int]int{}
	width := 0
	for _, r := range rows {
		w := len(r.Cells)
		if w < 2 {
			continue
		}
		tally[w]++
		if tally[w] >= tally[width] {
			width = w
		}
	}
	return width
}

// Values returns the set of texts in the given columns, without the empty one.
func Values(rows []Row, columns ...int) map[string]bool {
	set := make(map[string]bool)
	for _, r := range rows {
		for _, i := range columns {
			if r.Cell(i) != "" {
				set[r.Cell(i)] = true
			}
		}
	}
	return set
}

// Shared counts the texts that occur in both of two columns.
func Shared(rows []Row, i, j int) int {
	return len(Values(rows, i)) + len(Values(rows, j)) - len(Values(rows, i, j))
}

// MaxTitles is how many rows of titles may stand above a table.
const MaxTitles = 30

// Titles counts the rows at the top that are titles, going by their shape alone.
func Titles(rows []Row) int {
	n := 0
	for n < min(len(rows)-1, MaxTitles) && isTitle(rows[n], rows[n+1:min(len(rows), 2*MaxTitles)]) {
		n++
	}
	return n
}

// isTitle reports whether r is a phrase that does not fit the rows below it.
func isTitle(r Row, below []Row) bool {
	text := strings.Join(r.Cells, " ")
	words := len(strings.Fields(text))
	width := UsualWidth(below)
	names := Values(below, 0, 1)
	if width == 0 || IsNumber(r.Cells[0]) || names[r.Cells[0]] || names[r.Cell(1)] || r.Filled() == width || r.Dict || words < 2 {
		return false
	}
	if r.Filled() == width-1 && len(r.Cells) == width && r.Cells[0] == "" { // a header, with an empty corner
		return false
	}
	numbered := 2*Count(below, func(b Row) bool { return IsNumber(b.Cell(0)) && IsNumber(b.Cell(1)) }) >= len(below)
	if r.Filled() == 1 {
		return r.Gap || numbered || words > 2 || strings.Contains(text, ":")
	}
	if r.Filled() == width-1 && !r.Gap && HasRowNames(r, below) {
		return false
	}
	// A row of words that only lacks or adds a number is data.
	return numbered && !IsNumber(r.Cell(1)) || words > 2 && r.Gap && !IsNumber(r.Cell(2))
}

// HasRowNames reports whether a header is one cell short of the rows below it,
// whose first cells all differ. So R's write.table and pandas' print leave it.
func HasRowNames(header Row, below []Row) bool {
	longer := func(r Row) bool { return len(r.Cells) == len(header.Cells)+1 }
	tooLong := func(r Row) bool { return len(r.Cells) > len(header.Cells)+1 }
	return header.Cells[0] != "" && Most(below, longer) && !slices.ContainsFunc(below, tooLong) &&
		len(Values(below, 0)) == len(below)
}

// Count counts the items for which something holds.
func Count[T any](list []T, holds func(T) bool) int {
	n := 0
	for _, item := range list {
		if holds(item) {
			n++
		}
	}
	return n
}

// All reports whether something holds for every item.
func All[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

// Most reports whether something holds for more than half of the items.
func Most[T any](list []T, holds func(T) bool) bool { return 2*Count(list, holds) > len(list) }
