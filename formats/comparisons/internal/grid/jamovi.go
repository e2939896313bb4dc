package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/table"
)

// jamovi's one-way analysis gives an upper triangle with several lines a cell.
// Each line names what it holds, and has a dash on the diagonal:
//
//	Elm    Mean difference    —    -2.30     3.90
//	       p-value            —    0.086    0.001

// A layeredRow is the lines of one treatment, from the diagonal on.
type layeredRow struct {
	line                 int
	name                 string
	differences, pValues []string
}

// jamoviMatrices returns such triangles as long tables.
func jamoviMatrices(lines []string, v Vocabulary) []Table {
	var tables []Table
	var rows []layeredRow
	var before preamble
	for i, line := range lines {
		var labels, values []string
		if rows != nil || strings.Contains(line, "ifferen") {
			labels, values = aroundDiagonal(line)
		}
		switch {
		case len(labels) == 2 && strings.Contains(labels[1], "ifferen"):
			rows = append(rows, layeredRow{line: i + 1, name: labels[0], differences: values})
		case len(labels) == 1 && len(rows) > 0 && v.P(labels[0]):
			rows[len(rows)-1].pValues = values
			if len(values) == 0 { // the last row
				tables = append(tables, unlayer(rows, &before))
				rows = nil
			}
		case strings.Contains(line, "Post-Hoc"):
			before.add(strings.Trim(line, "\t,;\" "))
		}
	}
	if len(rows) > 0 && rows[0].pValues != nil {
		tables = append(tables, unlayer(rows, &before))
	}
	return withRows(tables)
}

// aroundDiagonal returns the cells of a line before and after its first dash,
// without blanks and stars, or nothing if it has no dash.
func aroundDiagonal(line string) (labels, values []string) {
	cells := wideGap.Get().Split(strings.TrimSpace(line), -1)
	for _, sep := range []byte(table.Separators) {
		// Among aligned columns a comma is a decimal mark.
		if strings.IndexByte(line, sep) >= 0 && (sep != ',' || len(cells) == 1) {
			cells = table.Cells(line, table.Dialect{Separator: sep})
			break
		}
	}
	cells = slices.DeleteFunc(trimAll(cells), func(cell string) bool { return strings.Trim(cell, "*") == "" })
	at := slices.IndexFunc(cells, func(cell string) bool { return cell == "—" || cell == "–" || cell == "-" })
	if at < 0 {
		return nil, nil
	}
	return cells[:at], cells[at+1:]
}

func unlayer(rows []layeredRow, before *preamble) Table {
	t := before.open("jamovi", rows[0].line, []string{"group1", "group2", "difference", "p"})
	for i, r := range rows {
		later := rows[i+1:]
		if len(r.differences) != len(later) || len(r.pValues) != len(later) {
			t.Fault = formats.Errorf(r.line, "the row %q does not have one value for each row below it; give the whole matrix",
				r.name)
			t.Rows = []Row{{Line: r.line, Cells: make([]string, len(t.Header))}}
			break
		}
		for c, other := range later {
			t.Rows = append(t.Rows, Row{Line: r.line, Cells: []string{r.name, other.name, r.differences[c], r.pValues[c]}})
		}
	}
	return t
}
