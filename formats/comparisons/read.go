// Package comparisons reads tables of pairwise comparisons as statistical
// programs save or print them, and says for each pair whether it differs.
//
// A table is either long, with a row for each pair, or a square or triangular
// matrix. Its layout, columns and panels are told from the content. Whatever
// cannot be told with certainty is an error that names the line and the cause.
package comparisons

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
)

// DefaultAlpha is the level of significance unless another is asked for.
const DefaultAlpha = 0.05

// Missing says what a pair with no result means.
type Missing int

const (
	// Refuse makes such a pair an error.
	Refuse Missing = iota
	// Same takes it as not differing.
	Same
	// Different takes it as differing.
	Different
)

// Options steer Read. The zero value guesses the columns and tests at 0.05.
type Options struct {
	// Alpha is the level: a pair differs when its p-value is below it.
	Alpha   float64
	Missing Missing
	// PColumn names the column of p-values, stars or yes/no verdicts.
	PColumn string
	// By, if not nil, names the columns that split a table into panels.
	By []string
	// Warn, if not nil, hears of what was read but deserves a second look.
	Warn func(line int, message string)
}

func problemf(line int, format string, args ...any) *formats.Error {
	return &formats.Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

func (o Options) warnf(line int, format string, args ...any) {
	if o.Warn != nil {
		o.Warn(line, fmt.Sprintf(format, args...))
	}
}

// A shape is a table whose columns are understood.
type shape interface {
	// drafts returns the table's comparisons, a draft for each panel.
	drafts(Options) ([]draft, error)
}

// Read returns the panels in r, in their order. It takes the same encodings and
// compression as the graph readers. A fault in the input is a [*formats.Error].
func Read(r io.Reader, opt Options) ([]*Panel, error) {
	opt.Alpha = cmp.Or(opt.Alpha, DefaultAlpha)
	text, err := readText(r, opt.Warn)
	if err != nil {
		return nil, err
	}
	text = markPwpmHeadings(text)
	var likeliest error = problemf(0, "found no table of pairwise comparisons; give one with a header such as group1,group2,p, or a matrix of p-values")
	best := -1 // the sense of the reading that gave likeliest
	for tables := range grid.Readings(text, vocabulary) {
		// Only the warnings of the reading that succeeds are told.
		var warnings []formats.Error
		trial := opt
		trial.Warn = func(line int, message string) {
			warnings = append(warnings, formats.Error{Line: line, Message: message})
		}
		shapes, err := recogniseAll(tables, trial)
		if shapes != nil {
			var panels []*Panel
			if panels, err = readTables(text, tables, shapes, trial); err == nil {
				for _, w := range warnings {
					opt.warnf(w.Line, "%s", w.Message)
				}
				return panels, nil
			}
			// Only where spaces part the columns is there another way to read them.
			if layout := tables[0].Layout; layout != grid.Spaced && layout != grid.Printed {
				return nil, err
			}
		}
		if s := sense(tables, shapes); err != nil && s > best && (s > 0 || tables[0].Layout != grid.Spaced) {
			likeliest, best = err, s
		}
	}
	return nil, likeliest
}

// sense scores how well a reading was understood: 2 if it has a table of
// comparisons, 1 if a header has two known columns, and otherwise 0.
func sense(tables []grid.Table, shapes []shape) int {
	if shapes != nil {
		return 2
	}
	for _, t := range tables {
		roles, _ := rolesOf(t.Header)
		if len(slices.DeleteFunc(roles, func(r role) bool { return r == unknown })) > 1 {
			return 1
		}
	}
	return 0
}

// recogniseAll returns the shape of each table, which is nil unless it is one
// of comparisons. If none is, it returns no shapes, and what is lacking in the
// first that came near.
func recogniseAll(tables []grid.Table, opt Options) (shapes []shape, lack error) {
	shapes = make([]shape, len(tables))
	found := false
	for i := range tables {
		if m := recogniseMatrix(&tables[i]); m != nil {
			shapes[i], found = m, true
		} else if l, miss := recogniseLong(&tables[i], opt); l != nil {
			shapes[i], found = l, true
		} else if miss != nil {
			opt.warnf(miss.Line, "skipped a table: %s", miss.Message)
			lack = cmp.Or(lack, error(miss))
		} else if holdsOnlyP(&tables[i]) {
			opt.warnf(tables[i].Line, "skipped a table: its rows and columns do not name the same treatments")
		}
	}
	if !found {
		return nil, lack
	}
	return shapes, nil
}

// holdsOnlyP reports whether the cells after the first column could be those of
// a matrix of p-values.
func holdsOnlyP(t *grid.Table) bool {
	for c := 1; c < len(t.Header); c++ {
		if share(t, c, isP) < 1 || roleOf(t.Header[c]) == mean {
			return false
		}
	}
	return len(t.Header) > 2
}

func readTables(text string, tables []grid.Table, shapes []shape, opt Options) ([]*Panel, error) {
	var panels []*Panel
	var others []grid.Table
	for i, s := range shapes {
		t := &tables[i]
		// An element of a list is named once, above the first of its by-groups.
		if len(t.Headings) > 0 && t.Headings[0][0] != '$' && i > 0 && len(tables[i-1].Headings) > 1 && tables[i-1].Headings[0][0] == '$' {
			t.Headings = append(tables[i-1].Headings[:1:1], t.Headings...)
		}
		if s == nil {
			others = append(others, *t)
			continue
		}
		if m, ok := s.(*matrix); ok {
			m.pickTriangle(text)
		}
		drafts, err := s.drafts(opt)
		if err != nil {
			return nil, err
		}
		for _, d := range drafts {
			d.keys = append(headingKeys(t.Headings), d.keys...)
			if t.Header[0] == "i/j" && i > 0 {
				d.nameNumbered(&tables[i-1])
			}
			p, err := d.settle(opt)
			if err != nil {
				return nil, err
			}
			p.title = t.Title()
			panels = append(panels, p)
		}
	}
	nameApart(panels)
	// emmeans prints its means above its contrasts. They are a bonus: if they
	// do not fit, the differences still give the order.
	if means, err := meansOf(others, isEmmeans); err == nil {
		for _, p := range panels {
			_ = means.Assign(p)
		}
	}
	return panels, nil
}

// atLine gives a line to a problem that has none.
func atLine(line int, err error) error {
	if p, ok := errors.AsType[*formats.Error](err); ok && p.Line == 0 {
		p.Line = line
	}
	return err
}
