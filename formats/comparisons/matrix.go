package comparisons

import (
	"cmp"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// A matrix has a cell for each pair. Its table's first column names the rows.
type matrix struct {
	*grid.Table
	// triangle is 1 if only the cells above the diagonal are p-values, -1 if
	// only those below it, and 0 if all are.
	triangle int
	// other says how to read the other triangle, if it holds differences.
	other *sign
}

// recogniseMatrix accepts a table of values whose rows and columns name the
// same things, but for the one at each end that a triangle leaves out.
func recogniseMatrix(t *grid.Table) *matrix {
	if len(t.Rows) > 2*len(t.Header)+maxFootnotes {
		return nil
	}
	m := &matrix{Table: withRowNames(withoutRemarks(withoutStatistics(t)))}
	rows := m.Column(0)
	columns := m.Header[1:]
	if len(columns) == 0 {
		return nil
	}
	both := 0
	isRow := rowNamed(rows)
	for _, name := range columns {
		if _, ok := isRow[name]; ok {
			both++
		}
	}
	single := len(rows) == 1 && len(columns) == 1 && m.Header[0] == "" && roleOf(columns[0]) != plainP &&
		roleOf(columns[0]) != adjustedP
	if !single && (both == 0 || 2*both < min(len(rows), len(columns))) {
		return nil
	}
	values := 0
	for c := range columns {
		if share(m.Table, c+1, func(cell string) bool { return !isValue(cell) && !isMark(cell) && cell[0] != '[' }) <= 0.5 {
			values++
		}
	}
	// A long table with the columns A and B can have rows named A and B.
	if 2*values <= len(columns) || both < len(columns)-1 && slices.ContainsFunc(columns, vocabulary.Known) {
		return nil
	}
	return m
}

// withoutRemarks returns t without the rows that are blank and name no treatment:
// the line on which pandas names the index, and footnotes. Only the last row of a
// lower triangle can name a treatment that no column does.
func withoutRemarks(t *grid.Table) *grid.Table {
	kept := *t
	kept.Rows = nil
	for _, r := range t.Rows {
		blank := !slices.ContainsFunc(r.Cells[1:], func(cell string) bool { return cell != "" })
		endsTriangle := r.Fields == 0 && len(kept.Rows) == len(t.Header)-2 && len(kept.Rows) > 0
		namesRow := func(h string) bool { return fold(h) == fold(r.Cells[0]) || h == "X"+r.Cells[0] }
		if !blank || endsTriangle || slices.ContainsFunc(t.Header[1:], namesRow) {
			kept.Rows = append(kept.Rows, r)
		}
	}
	if kept.Rows == nil {
		return t
	}
	return &kept
}

// withRowNames returns t, with its header as the row names if it is a square of
// values that was saved without any.
func withRowNames(t *grid.Table) *grid.Table {
	if len(t.Rows) != len(t.Header) || len(t.Rows) < 2 || t.Header[0] == "" {
		return t
	}
	named := *t
	named.Header = append([]string{""}, t.Header...)
	named.Rows = nil
	for i, r := range t.Rows {
		if x, _ := table.Number(r.Cells[i]); x != 1 && !isNA(r.Cells[i]) || share(t, i, isValue) < 1 && share(t, i, isText) > 0 {
			return t
		}
		r.Cells = append([]string{t.Header[i]}, r.Cells...)
		named.Rows = append(named.Rows, r)
	}
	if slices.ContainsFunc(t.Header, vocabulary.Known) {
		return t
	}
	return &named
}

var notSyntactic = lazy.Regexp{Pattern: `[^\pL\pN._]`}

// rowNamed maps the ways a column's header may spell each row's name to that
// name. R's data frames turn "0.5" into "X0.5" and "a b" into "a.b".
func rowNamed(rows []string) map[string]string {
	names := map[string]string{}
	for _, name := range rows {
		dotted := notSyntactic.Get().ReplaceAllString(name, ".")
		if name != "" && strings.ContainsAny(name[:1], "0123456789_-+<>(") {
			dotted = "X" + dotted
		}
		names[dotted] = name
		if isNumber(name) && !strings.Contains(name, ".") {
			names[name+".0"] = name // as to_markdown heads the column
		}
	}
	for _, name := range rows {
		names[name] = name
	}
	delete(names, "")
	return names
}

func (m *matrix) drafts(opt Options) ([]draft, error) {
	if opt.PColumn != "" || len(opt.By) > 0 {
		return nil, formats.Errorf(m.Line, "the table is a matrix, with no columns to choose from; leave out %v and %v",
			pColumnSetting(""), bySetting())
	}
	columns, err := m.columnNames()
	if err != nil {
		return nil, err
	}
	if err := m.checkSquare(columns); err != nil {
		return nil, err
	}
	d := draft{line: m.Line, source: m.Layout + " matrix", names: columns, means: map[string]float64{}, additive: true}
	if m.triangle != 0 && m.other == nil {
		d.doubt = "it is not known which way the differences in the matrix run"
	}
	if first := m.Rows[0].Cells[0]; !slices.Contains(columns, first) && !isNA(m.Rows[0].Cells[len(columns)]) && len(columns) > 1 {
		d.names = append([]string{first}, columns...) // an upper triangle
	}
	var cells, diagonal []string
	for i, r := range m.Rows {
		for c, cell := range r.Cells[1:] {
			switch {
			case columns[c] == r.Cells[0]:
				diagonal = append(diagonal, cell)
				if mean, ok := table.Number(strings.Trim(cell, "[] ")); ok && m.triangle != 0 {
					d.means[columns[c]] = mean
				}
			case m.triangle*(c-i) >= 0:
				cells = append(cells, cell)
				names := pair{r.Cells[0], columns[c]}
				d.comparisons = append(d.comparisons, comparison{pair: names, line: r.Line, lead: m.lead(i, c)})
			}
		}
	}
	j := newJudge(opt.Alpha, cells)
	j.bits, err = m.hasBits(cells, diagonal, opt)
	if err != nil {
		return nil, err
	}
	for i, cell := range cells {
		c := &d.comparisons[i]
		outcome, rounded, err := j.decide(cell)
		if err != nil {
			return nil, formats.Errorf(c.line, "for %v, %s; give a matrix of p-values", c.pair, cause(err))
		}
		c.outcome = outcome
		if rounded {
			c.rounded = cell
		}
	}
	return []draft{d}, nil
}

// columnNames returns the treatment of each column, spelled as in the rows.
func (m *matrix) columnNames() ([]string, error) {
	rows := m.Column(0)
	for i, r := range m.Rows {
		switch {
		case r.Fields > len(m.Header):
			return nil, raggedRow(m.Table, r)
		case r.Fields > 0 && m.Layout == grid.Spaced && !m.endsAtDiagonal(r):
			return nil, formats.Errorf(r.Line, "the row has fewer values than the matrix has columns; write NA for each blank")
		case rows[i] == "":
			return nil, formats.Errorf(r.Line, "a row of the matrix has no name; give it one")
		case slices.Contains(rows[:i], rows[i]):
			return nil, formats.Errorf(r.Line, "the matrix has a second row %q; give each treatment one", rows[i])
		}
	}
	spelled := rowNamed(rows)
	// The first column of a triangle has no row to give its spelling.
	ownX := slices.ContainsFunc(rows, func(name string) bool { return name[0] == 'X' })
	addedX := !ownX && slices.ContainsFunc(m.Header[2:], prefixedNumber.MatchString)
	if h := m.Header[1]; spelled[h] == "" && addedX && prefixedNumber.MatchString(h) {
		spelled[h] = h[1:]
	}
	var columns []string
	for _, h := range m.Header[1:] {
		switch name := cmp.Or(spelled[h], h); {
		case name == "...":
			return nil, formats.Errorf(m.Line, "pandas left out columns; save the matrix with to_csv, or print to_string()")
		case name == "":
			return nil, formats.Errorf(m.Line, "a column of the matrix has no name; give it one")
		case slices.Contains(columns, name):
			return nil, formats.Errorf(m.Line, "the matrix has a second column %q; give each treatment one", name)
		default:
			columns = append(columns, name)
		}
	}
	return columns, nil
}

var prefixedNumber = lazy.Regexp{Pattern: `^X\d`}

// endsAtDiagonal reports whether a short row is that of a lower triangle. With
// nothing to mark its blanks, no other can be distinguished from one that has shifted.
func (m *matrix) endsAtDiagonal(r grid.Row) bool {
	name := r.Cells[0]
	last := r.Fields - 1
	x, _ := table.Number(r.Cells[last])
	return m.Header[last+1] == name || last > 0 && m.Header[last] == name && (x == 1 || isNA(r.Cells[last]))
}

// hasBits reports whether the numbers of a matrix are verdicts. It refuses one in
// which 1, or TRUE, may mean the opposite of what it would be taken for.
func (m *matrix) hasBits(cells, diagonal []string, opt Options) (bool, error) {
	if slices.ContainsFunc(diagonal, func(cell string) bool { differ, _ := parseVerdict(cell); return differ }) {
		return false, formats.Errorf(m.Line,
			"the diagonal says that a treatment differs from itself; write TRUE for the pairs that differ")
	}
	holds := func(cells []string, value string) bool {
		return slices.ContainsFunc(cells, func(cell string) bool { return whole(cell) == value })
	}
	selfAlike := holds(diagonal, "1")
	precise := slices.ContainsFunc(cells, func(cell string) bool { return isBit(cell) && len(cell) >= len("0.000") })
	switch {
	case !table.All(cells, func(cell string) bool { return isBit(cell) || isNA(cell) }):
	case opt.Ones != Refuse:
		return opt.Ones == Different, nil
	case holds(diagonal, "-1"): // sign_array of scikit-posthocs
		return true, nil
	case holds(diagonal, "0"), holds(cells, "0") && holds(cells, "1") && !selfAlike && !precise:
		return false, askOnes(m.Line, "the matrix")
	case selfAlike && precise:
	case holds(cells, "0") || !selfAlike && holds(cells, "1") && len(diagonal) == len(m.Rows):
		opt.warnf(m.Line, "the matrix holds only 0 and 1, which are taken as p-values; if 1 means that a pair differs, give %v",
			onesDiffer())
	}
	return false, nil
}

// checkSquare refuses a square matrix in which a row and its column have different
// names. Its names alone would pass for those of a triangle, but in a triangle no
// row has the place of its own column, and no pair occurs twice.
func (m *matrix) checkSquare(columns []string) error {
	rows := m.Column(0)
	row := slices.IndexFunc(rows, func(name string) bool { return !slices.Contains(columns, name) })
	column := slices.IndexFunc(columns, func(name string) bool { return !slices.Contains(rows, name) })
	if len(rows) != len(columns) || row < 0 || column < 0 {
		return nil
	}
	square := false
	filled := map[pair]bool{}
	for i, r := range m.Rows {
		square = square || rows[i] == columns[i]
		for c, name := range columns {
			if name != rows[i] && !isNA(r.Cells[c+1]) {
				square = square || filled[pair{name, rows[i]}]
				filled[pair{rows[i], name}] = true
			}
		}
	}
	if !square {
		return nil
	}
	return formats.Errorf(m.Rows[row].Line, "the square matrix has a row %+q but a column %+q; spell each treatment one way",
		rows[row], columns[column])
}
