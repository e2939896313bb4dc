package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/table"
)

// filled counts the cells that are not empty.
func filled(cells []string) int { return table.Row{Cells: cells}.Filled() }

// sasCorner heads the row numbers of a matrix of SAS.
const sasCorner = "i/j"

// assemble groups records into tables, dropping titles, footnotes and blanks.
//
// The first header says whether the tables are long or matrices. A record with a
// single cell is a heading or an aside, except in a matrix, where it can be the
// empty row of a triangle. A further header opens a further table, and so does a
// heading among the rows, under the same header again.
func assemble(layout string, records []Row, v Vocabulary) []Table {
	records = slices.DeleteFunc(records, func(r Row) bool { return filled(r.Cells) == 0 })
	dropMargin(records)
	first := firstHeader(records, v)
	if first < 0 {
		return nil
	}
	matrix := !v.isHeader(records[first].Cells)
	opens := func(i int) bool {
		cells := records[i].Cells
		switch {
		case i == first || cells[0] == sasCorner || slices.Equal(cells, records[first].Cells):
			return true
		case cells[0] == "":
			return matrix && records[first].Cells[0] == ""
		}
		afterGap := records[i].Line > records[i-1].Line+1
		return v.isHeader(cells) || !matrix && afterGap && isWideHeader(cells, v)
	}
	var tables []Table
	var before preamble
	for i, r := range records {
		lone := isLone(r) && i != first
		switch {
		case i < first || lone && (isHeading(r.Cells[0]) || titlesSAS(records[i:])):
			before.add(strings.Join(r.Cells, " "))
		case lone && !matrix:
			before.add(r.Cells[0])
			t := &tables[len(tables)-1]
			t.Asides = append(t.Asides, Aside{r.Line, r.Cells[0]})
		case opens(i):
			tables = append(tables, before.open(layout, r.Line, r.Cells))
		default:
			if last := tables[len(tables)-1]; len(before.headings) > 0 {
				tables = append(tables, before.open(layout, last.Line, slices.Clone(last.Header)))
			}
			t := &tables[len(tables)-1]
			t.Rows = append(t.Rows, r)
			before = preamble{}
		}
	}
	tables = withRows(tables)
	for i := range tables {
		tables[i].square(v)
	}
	return tables
}

func isLone(r Row) bool { return filled(r.Cells) == 1 && r.Cells[0] != "" }

// titlesSAS reports whether records start with a few titles and a matrix of SAS.
func titlesSAS(records []Row) bool {
	records = records[:min(len(records), table.MaxTitles)]
	next := slices.IndexFunc(records, func(r Row) bool { return !isLone(r) })
	return next >= 0 && records[next].Cells[0] == sasCorner
}

// isWideHeader reports whether cells start with many words and hold no value.
func isWideHeader(cells []string, v Vocabulary) bool {
	n := filled(cells)
	return n >= wideHeader && filled(cells[:n]) == n && !v.hasValue(cells)
}

// dropMargin removes the empty columns to the left of a spreadsheet's table.
func dropMargin(records []Row) {
	for len(records) > 0 && !slices.ContainsFunc(records, func(r Row) bool { return r.Cells[0] != "" }) {
		for i := range records {
			records[i].Cells = records[i].Cells[1:]
		}
	}
}

// firstHeader returns the index of the first record with known column names,
// or else of the first that is about as full as any, or -1.
func firstHeader(records []Row, v Vocabulary) int {
	fullest := 0
	for i, r := range records {
		sasLegend := slices.Contains(r.Cells, "LSMEAN Number")
		if filled(r.Cells) > 1 && (v.isHeader(r.Cells) || sasLegend) && i+1 < len(records) && len(records[i+1].Cells) > 1 {
			return i
		}
		fullest = max(fullest, filled(r.Cells))
	}
	if fullest < 2 {
		return -1
	}
	return slices.IndexFunc(records, func(r Row) bool {
		n := filled(r.Cells)
		return n >= fullest-1 && (n > 1 || r.Cells[0] == "" || len(records) == 2)
	})
}

// lacksCorner reports whether the header has no cell over the row names, as R
// writes it: most rows are one longer, or they grow to that, as in a triangle.
func (t *Table) lacksCorner(v Vocabulary) bool {
	n := len(t.Header)
	longer := 0
	triangle := true
	for i, r := range t.Rows {
		if len(r.Cells) == n+1 && r.Cells[n] != "" {
			longer++
		}
		triangle = triangle && len(r.Cells) == n+2-len(t.Rows)+i
	}
	// Rows that start with what the header says are longer for another reason.
	named := v.isHeader(t.Header) && v.Naming(t.Header[0]) && len(t.Header[0]) > 1 && !v.Value(t.Rows[0].Cells[0])
	if t.Header[0] == "" || named && !slices.Contains(t.Header, t.Rows[0].Cells[0]) {
		return false
	}
	return 2*longer > len(t.Rows) || triangle
}

// square gives the header and every row the same number of cells.
func (t *Table) square(v Vocabulary) {
	if t.lacksCorner(v) {
		t.Header = slices.Insert(slices.Clone(t.Header), 0, "")
	}
	// Cells under an empty end of the header are kept if any row has them.
	width := len(t.Header)
	for width > 1 && t.Header[width-1] == "" &&
		!slices.ContainsFunc(t.Rows, func(r Row) bool { return len(r.Cells) >= width && r.Cells[width-1] != "" }) {
		width--
	}
	t.Header = t.Header[:width]
	for i := range t.Rows {
		r := &t.Rows[i]
		if n := len(r.Cells); n < width || filled(r.Cells[width:]) > 0 {
			r.Fields = n
		}
		r.Cells = append(r.Cells, make([]string, max(width-len(r.Cells), 0))...)[:width]
	}
}
