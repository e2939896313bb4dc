package grid

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
)

// delimited returns the records of text, or none if sep does not occur.
func delimited(text string, sep rune) []Row {
	if !strings.ContainsRune(text, sep) {
		return nil
	}
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = sep, -1, true, sep != '\t'
	var records []Row
	for {
		// With lazy quotes and any number of fields, the only error is the end.
		cells, err := r.Read()
		if err != nil {
			return records
		}
		line, _ := r.FieldPos(0)
		records = append(records, Row{Line: line, Cells: trimAll(cells)})
	}
}

func trimAll(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells
}

var (
	hideBars = strings.NewReplacer(`\|`, "\x00", ">|t|", ">\x00t\x00", ">|z|", ">\x00z\x00", "│", "|")
	showBars = strings.NewReplacer("\x00", "|", "&#124;", "|")
	barRule  = regexp.MustCompile(`^(\|\s*:?-+:?\s*)+\|$`)
)

// ruled returns the records of tables with bars between cells, as in Markdown.
func ruled(lines []string) []Row {
	var records []Row
	for i, line := range lines {
		line = strings.TrimSpace(line)
		underHeader := len(records) == 1 && barRule.MatchString(line)
		if underHeader || ruleLine.MatchString(line) {
			continue
		}
		line = hideBars.Replace(line)
		cells := []string{line}
		if strings.HasPrefix(line, "|") || strings.Contains(line, " | ") {
			cells = strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
		}
		for c, cell := range cells {
			cells[c] = showBars.Replace(cell)
		}
		if line != "" {
			records = append(records, Row{Line: i + 1, Cells: trimAll(cells)})
		}
	}
	return records
}

var (
	spacedField = regexp.MustCompile(`"(?:[^"\\]|\\.|"")*"|\bp adj\b|\bStd\. Error\b|\b[tz] value\b|[<>] +\S+|\pL\S* (?:-|/|vs\.?) \pL\S*|\S+`)
	unescape    = strings.NewReplacer(`\"`, `"`, `""`, `"`)
)

// spaced returns the records of lines whose fields are set apart by spaces but
// not aligned, as R's write.table leaves them.
func spaced(lines []string) []Row {
	var records []Row
	for i, line := range lines {
		cells := spacedField.FindAllString(line, -1)
		for c, cell := range cells {
			if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
				cells[c] = unescape.Replace(cell[1 : len(cell)-1])
			}
		}
		if isHeading(strings.TrimSpace(line)) {
			cells = []string{line}
		}
		records = append(records, Row{Line: i + 1, Cells: trimAll(cells)})
	}
	return records
}

// filled counts the cells that are not empty.
func filled(cells []string) int {
	n := 0
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// assemble groups records into tables, dropping titles, footnotes and blanks.
func assemble(layout string, records []Row, v Vocabulary) []Table {
	records = slices.DeleteFunc(records, func(r Row) bool { return filled(r.Cells) == 0 })
	dropMargin(records)
	first := firstHeader(records, v)
	if first < 0 {
		return nil
	}
	matrix := !v.isHeader(records[first].Cells)
	var tables []Table
	var before preamble
	for i, r := range records {
		lone := filled(r.Cells) == 1 && r.Cells[0] != ""
		switch {
		case i < first || lone && (!matrix || isHeading(r.Cells[0])):
			before.add(strings.Join(r.Cells, " "))
		case i == first || v.isHeader(r.Cells) && r.Cells[0] != "" || slices.Equal(r.Cells, records[first].Cells),
			matrix && r.Cells[0] == "" && records[first].Cells[0] == "":
			tables = append(tables, before.open(layout, r.Line, r.Cells))
		default:
			if last := tables[len(tables)-1]; len(before.headings) > 0 {
				tables = append(tables, before.open(layout, last.Line, slices.Clone(last.Header)))
			}
			t := &tables[len(tables)-1]
			t.Rows = append(t.Rows, r)
		}
	}
	tables = slices.DeleteFunc(tables, func(t Table) bool { return len(t.Rows) == 0 })
	for i := range tables {
		tables[i].square()
	}
	return tables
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
		if filled(r.Cells) > 1 && v.isHeader(r.Cells) && i+1 < len(records) && len(records[i+1].Cells) > 1 {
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

// square gives the header and every row the same number of cells.
func (t *Table) square() {
	// R writes no header over row names.
	longer := 0
	for _, r := range t.Rows {
		if len(r.Cells) == len(t.Header)+1 && r.Cells[len(t.Header)] != "" {
			longer++
		}
	}
	if 2*longer > len(t.Rows) && t.Header[0] != "" {
		t.Header = slices.Insert(slices.Clone(t.Header), 0, "")
	}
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
