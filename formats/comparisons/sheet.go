package comparisons

import (
	"cmp"
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
)

// What people and programs do to a long table to make it easier on the eye, and
// how it is undone.

// withoutSpacers returns a copy of t without the unheaded columns that are blank
// or hold only the dash between two names.
func withoutSpacers(t *grid.Table) *grid.Table {
	var kept []int
	for c, h := range t.Header {
		uses := func(r grid.Row) bool { return r.Fields > 0 || r.Cells[c] != "" && r.Cells[c] != "-" }
		if h != "" || slices.ContainsFunc(t.Rows, uses) {
			kept = append(kept, c)
		}
	}
	pick := func(cells []string) []string {
		picked := make([]string, len(kept))
		for i, c := range kept {
			picked[i] = cells[c]
		}
		return picked
	}
	plain := *t
	plain.Header = pick(t.Header)
	plain.Rows = slices.Clone(t.Rows)
	for i, r := range t.Rows {
		plain.Rows[i].Cells = pick(r.Cells)
	}
	return &plain
}

// joinSubheader moves into the header the line on which SPSS and JASP name the
// ends of an interval.
func (l *long) joinSubheader() {
	below := l.Rows[0].Cells
	namesEnd := func(cell string) bool { return isText(cell) && lowerHeader.MatchString(fold(cell)) }
	if len(l.Rows) < 2 || len(below) < 4 || below[0]+below[1] != "" || !slices.ContainsFunc(below, namesEnd) {
		return
	}
	for c, cell := range below {
		l.Header[c] = strings.TrimSpace(l.Header[c] + " " + cell)
	}
	l.Rows = l.Rows[1:]
}

var footnoteMarks = lazy.Regexp{Pattern: `(\d\*?),?[a-h](,[a-h])*$`}

// dropFootnoteMarks removes the letters that SPSS raises after a difference.
func (l *long) dropFootnoteMarks() {
	c := slices.IndexFunc(l.Header, func(h string) bool { return strings.Contains(h, "(I-J)") })
	if c < 0 {
		return
	}
	for _, r := range l.Rows {
		r.Cells[c] = footnoteMarks.Get().ReplaceAllString(r.Cells[c], "$1")
	}
}

// fillMerged repeats the leading labels that are written once for all the rows
// under them. A column in which a label is repeated is not of that kind, and its
// blanks stay.
func (l *long) fillMerged() {
	last := l.contrast - 1
	if len(l.first) == 1 {
		last = l.first[0]
	}
	// continues reports whether a row has no label of its own before column c.
	continues := make([]bool, len(l.Rows))
	for i := 1; i < len(continues); i++ {
		continues[i] = true
	}
	for c := 0; c <= last; c++ {
		cells := l.Column(c)
		for i := range cells {
			switch {
			case !continues[i]:
			case cells[i] == cells[i-1] && cells[i] != "":
				return
			case cells[i] == "":
				cells[i] = cells[i-1]
			default:
				continues[i] = false
			}
		}
		for i, r := range l.Rows {
			r.Cells[c] = cells[i]
		}
	}
}

// placeAsides gives a meaning to the lines that have a label and nothing else.
// One that contrasts a known treatment is a comparison with no result. The others
// may head the rows below them, so they make a column that could split the table.
func (l *long) placeAsides() {
	if len(l.Asides) == 0 {
		return
	}
	known := map[string]bool{}
	for _, r := range l.Rows {
		for _, name := range sides(r.Cells[0]) {
			known[name] = l.contrast == 0
		}
	}
	var titles []grid.Aside
	for _, a := range l.Asides {
		if slices.ContainsFunc(sides(a.Text), func(name string) bool { return known[name] }) {
			l.Rows = append(l.Rows, grid.Row{Line: a.Line, Cells: append([]string{a.Text}, make([]string, len(l.Header)-1)...)})
		} else {
			titles = append(titles, a)
		}
	}
	slices.SortStableFunc(l.Rows, func(a, b grid.Row) int { return cmp.Compare(a.Line, b.Line) })
	title := l.Title()
	l.addColumn(section, func(r *grid.Row) string {
		for ; len(titles) > 0 && titles[0].Line < r.Line; titles = titles[1:] {
			title = titles[0].Text
		}
		return title
	})
}

// sides returns all that could be a name in a contrast.
func sides(label string) []string {
	var names []string
	for _, sep := range separators {
		for _, p := range cuts(bare(label), sep) {
			names = append(names, p[:]...)
		}
	}
	return names
}

// addColumn appends a column with no header.
func (l *long) addColumn(r role, cell func(*grid.Row) string) {
	l.Header = append(l.Header, "")
	l.roles = append(l.roles, r)
	for i := range l.Rows {
		row := &l.Rows[i]
		row.Cells = append(row.Cells, cell(row))
	}
}
