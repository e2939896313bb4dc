// Package comparisons reads tables of pairwise comparisons as statistical
// programs save or print them, and says for each pair whether it differs.
//
// A table is either long, with a row for each pair, or a square or triangular
// matrix. Its layout, columns and panels are detected from the content. Where two
// readings remain likely, the error names the line and the setting that settles it.
package comparisons

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
)

// A shape is a table whose columns are understood.
type shape interface {
	// drafts returns the table's comparisons, a draft for each panel.
	drafts(Options) ([]draft, error)
}

// Read returns the panels in r, in their order. It takes the same encodings,
// compression and workbooks as the graph readers. A fault in the input is a
// [*formats.Error].
func Read(r io.Reader, opt Options) ([]*Panel, error) {
	opt.Alpha = cmp.Or(opt.Alpha, DefaultAlpha)
	return load(r, opt, func(text string) ([]*Panel, error) { return readPanels(markPwpmHeadings(text), opt) })
}

// readPanels tries each layout in turn: it detects the shapes of the tables, and
// only then parses them. If no layout serves, the error is that of the one that
// made most sense.
func readPanels(text string, opt Options) ([]*Panel, error) {
	var likeliest error = formats.Errorf(0,
		"found no table of pairwise comparisons; give one with a header such as group1,group2,p, or a matrix of p-values")
	best := -1 // the sense of the reading that gave likeliest
	said := remarksIn(text)
	for tables := range readings(text) {
		// Only the warnings of the reading that succeeds are reported.
		var warnings []*formats.Error
		trial := opt
		trial.Notify = func(w *formats.Error) { warnings = append(warnings, w) }
		shapes, err := recogniseAll(tables, said, trial)
		if shapes != nil {
			var panels []*Panel
			panels, err = readTables(said, tables, shapes, trial)
			if err == nil {
				for _, w := range warnings {
					opt.warn(w)
				}
				return panels, nil
			}
			// Only where spaces separate the columns is there another way to read them.
			if layout := tables[0].Layout; layout != grid.Spaced && layout != grid.Printed {
				return nil, err
			}
		}
		if s := sense(tables, shapes); err != nil && s > best && (s > 0 || tables[0].Layout != grid.Spaced) {
			likeliest = err
			best = s
		}
	}
	return nil, likeliest
}

// readings is like [grid.Readings], but knows vectors of p-values too.
func readings(text string) iter.Seq[[]grid.Table] {
	return func(yield func([]grid.Table) bool) {
		if !yield(pVector(text)) {
			return
		}
		for tables := range grid.Readings(text, vocabulary) {
			for i := range tables {
				unwrapCells(&tables[i], text)
				tables[i] = withPHeader(tables[i])
			}
			if !yield(tables) {
				return
			}
		}
	}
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
func recogniseAll(tables []grid.Table, said *remarks, opt Options) ([]shape, error) {
	shapes := make([]shape, len(tables))
	var lack error
	var skipped []*formats.Error
	for i := range tables {
		t := &tables[i]
		if t.Fault != nil {
			shapes[i] = faulty{t.Fault}
		} else if m := recogniseMatrix(t); m != nil {
			shapes[i] = m
		} else if l, miss := recogniseLong(t, said, opt); l != nil {
			shapes[i] = l
		} else if miss != nil {
			skipped = append(skipped, formats.Errorf(miss.Line, "skipped a table: %s", cause(miss)))
			lack = cmp.Or(lack, error(miss))
		} else if holdsOnlyP(t) {
			skipped = append(skipped,
				formats.Errorf(t.Line, "skipped a table: its rows and columns do not name the same treatments"))
		}
	}
	if !slices.ContainsFunc(shapes, func(s shape) bool { return s != nil }) {
		return nil, lack
	}
	// Intervals that come with tests most likely repeat them.
	if slices.ContainsFunc(shapes, func(s shape) bool { return s != nil && !byIntervals(s) }) {
		for i, s := range shapes {
			if byIntervals(s) {
				shapes[i] = nil
				skipped = append(skipped, formats.Errorf(tables[i].Line, "skipped a table: it has no p-values, and another has"))
			}
		}
	}
	for _, w := range skipped {
		opt.warn(w)
	}
	return shapes, nil
}

// A faulty table is a listing that was detected but is damaged.
type faulty struct{ fault *formats.Error }

func (f faulty) drafts(Options) ([]draft, error) { return nil, f.fault }

// cause returns what an error says is wrong, without its advice.
func cause(err *formats.Error) string {
	if i := strings.LastIndex(err.Message, "; "); i >= 0 {
		return err.Message[:i]
	}
	return err.Message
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

func readTables(said *remarks, tables []grid.Table, shapes []shape, opt Options) ([]*Panel, error) {
	var panels []*Panel
	var others []grid.Table
	for i, s := range shapes {
		t := &tables[i]
		if i > 0 {
			inheritElement(t, &tables[i-1])
		}
		if s == nil {
			others = append(others, *t)
			continue
		}
		if m, ok := s.(*matrix); ok {
			m.pickTriangle(said.text)
		}
		drafts, err := s.drafts(opt)
		if err != nil {
			return nil, err
		}
		for _, doubt := range t.Doubts {
			opt.warn(doubt)
		}
		for _, d := range drafts {
			d.keys = append(headingKeys(t.Headings), d.keys...)
			if t.Header[0] == "i/j" && i > 0 {
				d.nameNumbered(&tables[i-1])
			}
			if said.invertedScale != "" {
				d.doubt = fmt.Sprintf("the estimates are on the %s scale", said.invertedScale)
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
	if means, err := meansOf(others, isEmmeans); err == nil && !said.invertedMeans {
		for _, p := range panels {
			_ = means.Assign(p)
		}
	}
	return panels, nil
}

// inheritElement repeats the name of a list's element, which R prints only above
// the first of its by-groups.
func inheritElement(t, previous *grid.Table) {
	if len(t.Headings) > 0 && t.Headings[0][0] != '$' && len(previous.Headings) > 1 && previous.Headings[0][0] == '$' {
		t.Headings = append(previous.Headings[:1:1], t.Headings...)
	}
}

// atLine gives a line to a problem that has none.
func atLine(line int, err error) error {
	if p, ok := errors.AsType[*formats.Error](err); ok && p.Line == 0 {
		p.Line = line
	}
	return err
}
