package comparisons

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// Means is a table of treatment means, possibly for several panels.
type Means struct{ rows []meanRow }

type meanRow struct {
	line int
	// levels are the cells and headings that say whose mean it is.
	levels []key
	value  float64
	known  bool
}

// ErrNoMeans is the error for a panel none of whose treatments has a mean.
var ErrNoMeans = errors.New("no treatment has a mean")

// ReadMeans reads a table with a row for each treatment, in any layout that
// [Read] knows, such as that of emmeans. The means are in the column named for
// them, or else in the only numeric one; the columns before it name the treatment.
// Warn, which may be nil, is as in [Options].
func ReadMeans(r io.Reader, warn func(line int, message string)) (*Means, error) {
	return ReadMeansWith(r, Options{Warn: warn})
}

// ReadMeansWith is like [ReadMeans], and follows the options Sheet, Warn and Notify.
func ReadMeansWith(r io.Reader, opt Options) (*Means, error) { return load(r, opt, readMeans) }

func readMeans(text string) (*Means, error) {
	if said := remarksIn(text); said.invertedMeans {
		return nil, formats.Errorf(0,
			`the means are on the %s scale, which turns their order round; print them with type = "response"`,
			said.invertedScale)
	}
	if vector := meansVector(text); vector != nil {
		return meansOf(vector, func(*grid.Table) bool { return true })
	}
	var first error
	for tables := range grid.Readings(text, vocabulary) {
		for i := range tables {
			unwrapCells(&tables[i], text)
		}
		means, err := meansOf(tables, func(*grid.Table) bool { return true })
		if err == nil {
			return means, nil
		}
		if !errors.Is(err, ErrNoMeans) {
			first = cmp.Or(first, err)
		}
	}
	if first == nil {
		first = formats.Errorf(0, "found no table of means; give one with a header such as group,mean")
	}
	return nil, first
}

// isEmmeans reports whether a table is one of estimated marginal means.
func isEmmeans(t *grid.Table) bool {
	roles, _ := rolesOf(t.Header)
	return slices.Contains(roles, mean) && slices.Contains(t.Header, "SE")
}

func meansOf(tables []grid.Table, wanted func(*grid.Table) bool) (*Means, error) {
	var means Means
	for i := range tables {
		if t := &tables[i]; wanted(t) {
			if err := means.add(upright(t)); err != nil {
				return nil, err
			}
		}
	}
	if len(means.rows) == 0 {
		return nil, ErrNoMeans
	}
	return &means, nil
}

// upright turns a single row of means into a column, and makes a row of a first
// line that is no header.
func upright(t *grid.Table) *grid.Table {
	turned := grid.Table{Layout: t.Layout, Headings: t.Headings, Line: t.Line, Header: []string{"", "mean"}}
	switch {
	case len(t.Rows) == 1 && !slices.ContainsFunc(t.Rows[0].Cells, isText):
		for c, name := range t.Header {
			turned.Rows = append(turned.Rows, grid.Row{Line: t.Rows[0].Line, Cells: []string{name, t.Rows[0].Cells[c]}})
		}
	case len(t.Header) == 2 && t.Header[0] != "" && isNumber(t.Header[1]):
		turned.Rows = append([]grid.Row{{Line: t.Line, Cells: t.Header}}, t.Rows...)
	default:
		return t
	}
	return &turned
}

// meanColumn returns the column of means, or -1 if the table has none.
func meanColumn(t *grid.Table) (int, error) {
	roles, _ := rolesOf(t.Header)
	if slices.Contains(roles, contrast) || len(roles) < 2 {
		return -1, nil
	}
	numeric := func(c int) bool { return share(t, c, isNumber) > 0.5 }
	// emmeans may call its means anything, but puts them before SE.
	if c := slices.Index(t.Header, "SE") - 1; c > 0 && t.Header[min(c+2, len(roles)-1)] == "df" && numeric(c) {
		return c, nil
	}
	for c := len(roles) - 1; c > 0; c-- {
		if (roles[c] == mean || fold(t.Header[c]) == "estimate") && numeric(c) {
			return c, nil
		}
	}
	var all []int
	for c := 1; c < len(roles); c++ {
		names := c == 1 && len(roles) > 2 && t.Header[0] == "" && isIndex(t.Column(0))
		if roles[c] != detail && numeric(c) && !names {
			all = append(all, c)
		}
	}
	if len(all) == 0 {
		return -1, nil
	}
	// A numeric factor repeats its levels, which means hardly do.
	repeats := func(c int) bool { return 2*len(distinct(t.Column(c))) <= len(t.Rows) }
	if len(all) > 1 {
		all = slices.DeleteFunc(all, repeats)
	}
	if len(all) != 1 {
		return -1, formats.Errorf(t.Line, `several columns could hold the means; name the right one "mean"`)
	}
	return all[0], nil
}

var thousands = lazy.Regexp{Pattern: `^-?[1-9]\d{0,2},\d{3}$`}

// add takes the rows of a table, if it is one of means.
func (m *Means) add(t *grid.Table) error {
	column, err := meanColumn(t)
	if column < 0 {
		return err
	}
	// 1,234 is a fraction only where something shows that the comma is decimal.
	decimalComma := t.Layout == grid.Semicolons ||
		share(t, column, func(cell string) bool { return strings.Contains(cell, ",") && !thousands.MatchString(cell) }) > 0
	for _, r := range t.Rows {
		cell := r.Cells[column]
		row := meanRow{line: r.Line, levels: headingKeys(t.Headings)}
		row.value, row.known = table.Number(cell)
		switch {
		case r.Fields > 0:
			return raggedRow(t, r)
		case !row.known && !isNA(cell):
			return formats.Errorf(r.Line, "the mean %q is not a number; write it as in 1234.5", cell)
		case thousands.MatchString(cell) && !decimalComma:
			return formats.Errorf(r.Line, "the comma in %q may mark decimals or thousands; write it as in 1234.5", cell)
		}
		for c, level := range r.Cells[:column] {
			if h := t.Header[c]; c == 0 || h != "count" && h != "n" {
				row.levels = append(row.levels, key{h, level})
			}
		}
		m.rows = append(m.rows, row)
	}
	return nil
}
