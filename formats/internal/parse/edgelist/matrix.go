package edgelist

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// A matrixLayout says how the rows and columns of a matrix are named.
type matrixLayout struct {
	labels   []string // of the columns
	labelled bool     // each row begins with its label
	twoMode  bool     // the rows and the columns have labels of their own
	crossed  bool     // some of those are the same, and name one vertex
}

// entry returns the value of a cell of a matrix, and whether it is one. People
// and programs also write marks in place of 1 and 0.
func entry(cell string) (float64, bool) {
	if x, ok := table.Number(cell); ok {
		return x, true
	}
	yes, isTruth := table.Truth(cell)
	switch lower := strings.ToLower(cell); {
	case yes, among(" x y * + ✓ ", lower):
		return 1, true
	case isTruth, table.IsMissing(cell), among(" n inf ", lower):
		return 0, true
	}
	return 0, false
}

func isEntry(cell string) bool {
	_, ok := entry(cell)
	return ok
}

// labelKey is equal for a label and for what R's make.names makes of it: Ann.Lee
// for "Ann Lee", and X1 for 1. Letter case does not count.
func labelKey(label string) string {
	if len(label) > 1 && label[0] == 'X' && parse.IsDigit(int(label[1])) {
		label = label[1:]
	}
	return strings.Map(func(r rune) rune {
		if r < 128 && table.Plain(string(r)) == "" {
			return '.'
		}
		return unicode.ToLower(r)
	}, label)
}

// isLabelledMatrix reports whether the sample is surely an adjacency matrix with labels.
func (d *detector) isLabelledMatrix() bool {
	_, _, ok := d.findLabelled()
	return ok
}

// findLabelled looks for the labels of a matrix's columns, after any titles, and
// returns the row that holds them.
func (d *detector) findLabelled() (at int, m matrixLayout, ok bool) {
	const mostTitles = 3
	rows := d.sample.Rows
	for at := range min(len(rows)-2, mostTitles+1) {
		header, body := rows[at], rows[at+1:]
		if at > 0 && rows[at-1].Filled() >= header.Filled() && !rows[at-1].Gap {
			break
		}
		// The corner may be empty, have a heading, or be left out.
		for _, labels := range [][]string{header.Cells[1:], header.Cells} {
			numericCorner := len(labels) < len(header.Cells) && table.IsNumber(header.Cells[0])
			cornerAsLabel := len(labels) == len(header.Cells) && headsNumbers(header) && len(body[0].Cells) == len(labels)
			if !numericCorner && !cornerAsLabel && d.labelsRows(labels, body) {
				return at, matrixLayout{labels: labels, labelled: true}, true
			}
		}
		if d.labelsColumns(header, body) {
			return at, matrixLayout{labels: header.Cells}, true
		}
	}
	return 0, matrixLayout{}, false
}

// headsNumbers reports whether a row is a word and then numbers, as a corner and labels are.
func headsNumbers(r table.Row) bool {
	return len(r.Cells) > 2 && !isEntry(r.Cells[0]) && table.All(r.Cells[1:], table.IsNatural)
}

// labelsColumns reports whether a header stands over a symmetric matrix, as pandas
// writes one with no index.
func (d *detector) labelsColumns(header table.Row, body []table.Row) bool {
	n := len(header.Cells)
	words := !slices.ContainsFunc(header.Cells, table.IsNumber) && header.Filled() == n
	labels := n > widestEdgeList && (words || isPandasHeader(header)) || n > 2 && words && !namesEndsOnly(header)
	return labels && len(body[0].Cells) == n && d.fits(n, body) && isSymmetric(body, 0)
}

// fits reports whether the rows can be those of a square matrix of order n.
func (d *detector) fits(n int, body []table.Row) bool {
	return len(body) == n || !d.sample.Whole && len(body) < n
}

// labelsRows reports whether each row is a different one of the labels, and then
// entries. Under labels that are words it is enough that most are, so that the
// parser can name the row that is not.
func (d *detector) labelsRows(labels []string, body []table.Row) bool {
	distinct := len(table.Values(asColumn(labels), 0)) == len(labels)
	if len(labels) < 2 || !distinct || len(body) > len(labels)+2 || table.UsualWidth(body) == 0 {
		return false
	}
	unused := make(map[string]int)
	for _, label := range labels {
		unused[labelKey(label)]++
	}
	good := 0
	for _, r := range body {
		key := labelKey(r.Cells[0])
		if unused[key] > 0 && key != "" && len(r.Cells) <= len(labels)+1 && table.All(r.Cells[1:], isEntry) {
			good++
		}
		unused[key]--
	}
	switch {
	case table.IsNumber(labels[0]) && good < len(body):
		return false
	case table.IsNumber(labels[0]):
	case good < len(body):
		return 3*good >= 2*len(body) && len(labels) > 2
	default:
		return len(labels) > 2 || d.fits(len(labels), body) && table.UsualWidth(body) > 2
	}
	// Numbers also label the rows and columns of any table that has no names.
	full := d.fits(len(labels), body) && table.UsualWidth(body) == len(labels)+1
	return full && table.IsNatural(labels[0]) && (len(labels) > widestEdgeList || isSymmetric(body, 1))
}

// isSymmetric reports whether the cells from a column on are entries that mirror
// each other about an even diagonal, or are 0 and 1 about a diagonal of 0.
func isSymmetric(rows []table.Row, from int) bool {
	mirrored, bits := true, isZero(rows[0].Cell(from))
	for i, r := range rows {
		if len(r.Cells) != len(rows[0].Cells) || r.Cell(from+i) != rows[0].Cell(from) || !table.All(r.From(from).Cells, isEntry) {
			return false
		}
		bits = bits && table.All(r.From(from).Cells, isBit)
		for j := range i {
			mirrored = mirrored && r.Cell(from+j) == rows[j].Cell(from+i)
		}
	}
	return mirrored || bits
}

// detectMatrix finds the labels. A matrix that the user declares may have none,
// and is then numbered from 1, or may have different ones across and down.
func (d *detector) detectMatrix(lay *layout) {
	rows := d.sample.Rows
	at, m, ok := d.findLabelled()
	if !ok || d.NoHeader {
		at, m, ok = d.findOtherLabels()
	}
	if at > 0 {
		d.warnOfTitle()
	}
	if m.labelled {
		d.compareLabels(&m, rows[at+1:])
	}
	lay.matrix = m
	lay.firstLine = rows[at].Line
	if ok {
		lay.firstLine++
		lay.names = rows[at].Cells
	}
}

// compareLabels deals with a matrix in which only some rows have a column. That is a
// misspelt label, or a cross-tabulation of sources and targets; the user must say.
func (d *detector) compareLabels(m *matrixLayout, body []table.Row) {
	keys := make(map[string]bool)
	for _, label := range m.labels {
		keys[labelKey(label)] = true
	}
	lacksColumn := func(r table.Row) bool { return !keys[labelKey(r.Cells[0])] }
	at := slices.IndexFunc(body, lacksColumn)
	if at < 0 || table.All(body, lacksColumn) {
		return
	}
	text := "the matrix has no column for the row " + parse.Quote(body[at].Cells[0])
	switch {
	case d.Shape == Matrix:
		m.twoMode = true
		m.crossed = true
		d.warn(body[at].Line, text+"; took a label that stands both across and down for one vertex")
	case at < len(m.labels):
		d.refuse(body[at].Line, text+"; spell the labels alike across and down",
			remedy{", or use %v if they are meant to differ", as(Matrix)})
	}
}

// findOtherLabels is [detector.findLabelled] for a matrix that the user declares.
// It reports whether the row that it returns is a header.
func (d *detector) findOtherLabels() (at int, m matrixLayout, headed bool) {
	rows := d.sample.Rows
	if len(rows) > 1 && len(rows[0].Cells) == 1 && rows[0].Cells[0] == strconv.Itoa(len(rows[1].Cells)) {
		at = 1 // the order
	}
	first, body := rows[at], rows[at+1:]
	width := max(table.UsualWidth(body), len(first.Cells))
	words := func(cell string) bool { return !table.IsNumber(cell) && !isBit(cell) }
	cornered := first.Cells[0] == "" || headsNumbers(first) && len(body) > 0 && isEntry(body[0].Cells[0])
	headed = !d.NoHeader && len(body) > 0 &&
		(d.Header || table.All(first.Cells, words) || cornered || width > len(first.Cells) || len(body) == width)
	switch {
	case headed:
		m.labelled = cornered || width > len(first.Cells) || !isEntry(body[0].Cells[0])
		m.labels = first.Cells
		if m.labelled && width == len(first.Cells) {
			m.labels = first.Cells[1:]
		}
		if m.labelled && len(m.labels) > 0 && m.labels[0] == "V1" && d.fits(len(m.labels), body) { // R's names for no names
			m.labels = countTo(len(m.labels))
			m.twoMode = !d.labelsRows(m.labels, body) && body[0].Cells[0] != "1"
		} else {
			m.twoMode = m.labelled && !slices.Contains(m.labels, body[0].Cells[0])
		}
	default:
		m.labels = countTo(width)
	}
	return at, m, headed
}

func countTo(n int) []string {
	labels := make([]string, n)
	for i := range labels {
		labels[i] = strconv.Itoa(i + 1)
	}
	return labels
}
