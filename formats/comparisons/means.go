package comparisons

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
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
	text, err := readText(r, warn)
	if err != nil {
		return nil, err
	}
	if vector := vectorOf(text); vector != nil {
		return meansOf(vector, func(*grid.Table) bool { return true })
	}
	var first error
	for tables := range grid.Readings(text, vocabulary) {
		means, err := meansOf(tables, func(*grid.Table) bool { return true })
		if err == nil {
			return means, nil
		}
		if !errors.Is(err, ErrNoMeans) {
			first = cmp.Or(first, err)
		}
	}
	if first == nil {
		first = problemf(0, "found no table of means; give one with a header such as group,mean")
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
		return -1, problemf(t.Line, `several columns could hold the means; name the right one "mean"`)
	}
	return all[0], nil
}

var thousands = regexp.MustCompile(`^-?[1-9]\d{0,2},\d{3}$`)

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
		row.value, row.known = parseNumber(cell)
		switch {
		case r.Fields > 0:
			return raggedRow(t, r)
		case !row.known && !isNA(cell):
			return problemf(r.Line, "the mean %q is not a number; write it as in 1234.5", cell)
		case thousands.MatchString(cell) && !decimalComma:
			return problemf(r.Line, "the comma in %q may mark decimals or thousands; write it as in 1234.5", cell)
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

// Assign sets p.Means from the rows that belong to the panel. It is an error if
// a treatment has none, or two that disagree; the error is [ErrNoMeans] if no
// treatment has any, and otherwise a [*formats.Error].
func (m *Means) Assign(p *Panel) error {
	found, err := m.match(p, joinedNames)
	if err == nil && len(found) == 0 {
		found, err = m.match(p, singleNames)
	}
	if factor := numberedFactor(p.Treatments); err == nil && len(found) == 0 && factor != "" {
		found, err = m.match(p, func(levels []key) []string {
			if len(levels) != 1 || levels[0].column != "" {
				return nil
			}
			return spellings(key{factor, levels[0].value})
		})
	}
	if err != nil {
		return err
	}
	if len(found) == 0 {
		return ErrNoMeans
	}
	means := make([]float64, len(p.Treatments))
	for v, name := range p.Treatments {
		row, ok := found[name]
		if !ok {
			return problemf(0, "there is no mean for %q; add it, spelled as in the comparisons", name)
		}
		means[v] = row.value
	}
	p.Means = means
	return nil
}

// numberedFactor returns the word that every name has before a number, as
// emmeans writes the levels of a numeric factor, or "".
func numberedFactor(names []string) string {
	factor := strings.TrimRight(names[0], "0123456789.-")
	for _, name := range names {
		if level, ok := strings.CutPrefix(name, factor); !ok || !isNumber(level) {
			return ""
		}
	}
	return factor
}

// match returns the row of each treatment that some row's levels spell.
func (m *Means) match(p *Panel, spell func([]key) []string) (map[string]meanRow, error) {
	found := map[string]meanRow{}
	for _, row := range m.rows {
		levels, ok := row.within(p)
		if !ok || !row.known {
			continue
		}
		names := spell(levels)
		i := slices.IndexFunc(names, func(name string) bool { return slices.Contains(p.Treatments, name) })
		if i < 0 {
			continue
		}
		if old, ok := found[names[i]]; ok && old.value != row.value {
			return nil, problemf(row.line, "%q has another mean on line %d; give each treatment one", names[i], old.line)
		}
		found[names[i]] = row
	}
	return found, nil
}

// within reports whether the row belongs to the panel, and returns its levels
// but for those that the panel fixes.
func (r meanRow) within(p *Panel) ([]key, bool) {
	var rest []key
	for _, level := range r.levels {
		i := slices.IndexFunc(p.keys, func(k key) bool { return k.column != "" && k.column == level.column })
		switch {
		case i >= 0 && !sameLevel(p.keys[i].value, level.value):
			return nil, false
		case i < 0 && !slices.Contains(p.keys, key{value: level.value}):
			rest = append(rest, level)
		}
	}
	return rest, true
}

// sameLevel also equates 1 and 1.0.
func sameLevel(a, b string) bool {
	x, okA := parseNumber(a)
	y, okB := parseNumber(b)
	return a == b || okA && okB && x == y
}

// spellings returns the ways a level may appear in a treatment's name: emmeans
// writes "dose0.5" for the level 0.5 of dose, and "dose1" for 1.0.
func spellings(level key) []string {
	values := []string{level.value}
	if isNumber(level.value) && strings.Contains(level.value, ".") {
		values = append(values, strings.TrimSuffix(strings.TrimRight(level.value, "0"), "."))
	}
	for _, value := range values {
		values = append(values, level.column+value)
	}
	return distinct(values)
}

// maxFactors bounds the levels that are joined into a name.
const maxFactors = 5

// joinedNames returns the names that a row's named columns may make together.
func joinedNames(levels []key) []string {
	levels = slices.DeleteFunc(slices.Clone(levels), func(k key) bool { return k.column == "" })
	if len(levels) == 0 || len(levels) > maxFactors {
		return nil
	}
	var all []string
	for _, sep := range []string{" ", ":", ",", ", ", ".", "_"} {
		names := spellings(levels[0])
		for _, level := range levels[1:] {
			var longer []string
			for _, name := range names {
				for _, s := range spellings(level) {
					longer = append(longer, name+sep+s, s+sep+name)
				}
			}
			names = longer
		}
		all = append(all, names...)
	}
	return distinct(all)
}

// singleNames returns the names that the first named column makes alone, or,
// if there is none, the row's name.
func singleNames(levels []key) []string {
	if len(levels) == 0 {
		return nil
	}
	first := levels[0]
	if len(levels) > 1 && first.column == "" && rowNumberPattern.MatchString(first.value) {
		first = levels[1]
	}
	return spellings(first)
}
