package comparisons

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/table"
)

func (l *long) drafts(opt Options) ([]draft, error) {
	if err := l.checkDecider(opt); err != nil {
		return nil, err
	}
	if err := l.tidyRows(); err != nil {
		return nil, err
	}
	by, err := l.panelColumns(opt.By)
	if err != nil {
		return nil, err
	}
	sign := l.readable(l.findSign())
	splitBy := l.splitter(by)
	var drafts []draft
	for _, rows := range groupRows(l.Rows, by) {
		d := draft{keys: l.keysOf(rows[0], by), line: rows[0].Line, source: l.describe(sign, by), means: map[string]float64{}}
		d.doubt = sign.doubt
		d.splitBy = splitBy
		d.additive = sign.column >= 0 && l.roles[sign.column] != statistic
		pairs, err := l.pairsOf(rows)
		if err != nil {
			return nil, atLine(d.line, err)
		}
		if err := l.compare(&d, rows, pairs, sign, opt); err != nil {
			return nil, err
		}
		drafts = append(drafts, d)
	}
	return drafts, nil
}

// tidyRows leaves a row for each comparison, with its labels spelled out.
func (l *long) tidyRows() error {
	labels := l.labelColumns()
	// The second line of a header, and a row of totals or notes.
	l.Rows = slices.DeleteFunc(l.Rows, func(r grid.Row) bool {
		return join(r, labels, "") == "" && !isNumber(r.Cells[l.deciders[0]])
	})
	if len(l.Rows) == 0 {
		return formats.Errorf(l.Line, "no row names a pair of treatments; fill in the columns %s", l.list(labels...))
	}
	for _, r := range l.Rows {
		if r.Fields > len(l.Header) || r.Fields > 0 && !l.lacksOnlyStars(r) {
			return raggedRow(l.Table, r)
		}
		for _, c := range labels {
			if cell := r.Cells[c]; l.Layout == grid.Printed && isShortened(cell) {
				return formats.Errorf(r.Line, "the print has shortened the name %q; save the table as CSV", cell)
			}
		}
	}
	l.dropFootnoteMarks()
	l.fillMerged()
	l.placeAsides()
	if l.contrast >= 0 {
		return l.tidyContrasts()
	}
	return nil
}

func isShortened(name string) bool {
	return strings.HasSuffix(name, "…") || strings.HasSuffix(name, "...") || strings.HasSuffix(name, "~")
}

// lacksOnlyStars reports whether a short row has every cell but its verdict.
func (l *long) lacksOnlyStars(r grid.Row) bool {
	last := len(l.Header) - 1
	return r.Fields == last && (l.Header[last] == "" || l.roles[last] == verdict) && l.deciders[0] != last
}

func raggedRow(t *grid.Table, r grid.Row) error {
	return formats.Errorf(r.Line,
		"the row has %d fields and the header %d; "+
			"quote any value that holds the separator, and write NA for none", r.Fields, len(t.Header))
}

// tidyContrasts bares the labels, and gives glht's factors their own column.
func (l *long) tidyContrasts() error {
	if share(l.Table, l.contrast, factorPrefix.MatchString) == 1 {
		l.addColumn(term, func(r *grid.Row) (factor string) {
			if m := factorPrefix.FindStringSubmatch(r.Cells[l.contrast]); m != nil {
				factor = m[1]
				r.Cells[l.contrast] = m[2]
			}
			return factor
		})
	}
	for _, r := range l.Rows {
		label := r.Cells[l.contrast]
		if strings.HasSuffix(label, "<= 0") || strings.HasSuffix(label, ">= 0") {
			return formats.Errorf(r.Line,
				"%q is a one-sided test, which cannot show that two treatments are alike; test two-sided", label)
		}
		r.Cells[l.contrast] = bare(label)
		if !hasSeparator(r.Cells[l.contrast]) {
			return formats.Errorf(r.Line, "%q is not a contrast of two treatments; write it as A - B, or remove the row", label)
		}
	}
	return nil
}

// join returns the cells of some columns as one string.
func join(r grid.Row, columns []int, sep string) string {
	cells := make([]string, len(columns))
	for i, c := range columns {
		cells[i] = r.Cells[c]
	}
	return strings.Join(cells, sep)
}

// nameIn returns the treatment that some columns name together.
func nameIn(r grid.Row, columns []int) string {
	var levels []string
	for _, c := range columns {
		if level := r.Cells[c]; len(columns) == 1 || level != "" && level != "_" && level != "." {
			levels = append(levels, level)
		}
	}
	return strings.Join(levels, ":")
}

// pairsOf returns the treatments that each row compares.
func (l *long) pairsOf(rows []grid.Row) ([]pair, error) {
	if l.contrast >= 0 {
		labels := make([]string, len(rows))
		for i, r := range rows {
			labels[i] = r.Cells[l.contrast]
		}
		return splitContrasts(labels)
	}
	pairs := make([]pair, len(rows))
	for i, r := range rows {
		pairs[i] = pair{nameIn(r, l.first), nameIn(r, l.second)}
		if slices.Contains(pairs[i][:], "") {
			return nil, formats.Errorf(r.Line, "a treatment has no name; give both names in every row")
		}
	}
	return pairs, nil
}

// compare adds the rows of one panel to its draft.
func (l *long) compare(d *draft, rows []grid.Row, pairs []pair, sign sign, opt Options) error {
	column := l.deciders[0]
	// pingouin leaves the adjusted p-value empty when there is a single test.
	if raw := l.columns(unadjustedP); len(rows) == 1 && len(raw) == 1 && opt.PColumn == "" && isNA(rows[0].Cells[column]) {
		column = raw[0]
	}
	j := newJudge(opt.Alpha, (&grid.Table{Rows: rows}).Column(column))
	j.bits = l.hasBits(column, opt)
	if l.OneSided {
		j.alpha /= 2
	}
	second := l.secondOpinion(column, opt.Alpha)
	warned := opt.PColumn != "" || !second.binding
	for i, r := range rows {
		cell := r.Cells[column]
		outcome, rounded, err := j.decide(cell)
		if err != nil {
			return atLine(r.Line, err)
		}
		c := comparison{pair: pairs[i], line: r.Line, outcome: outcome, lead: sign.lead(r)}
		switch own := second.of(r); {
		case rounded && own != absent:
			c.outcome = own
		case rounded:
			c.rounded = cell
		case own != absent && c.outcome >= alike && own != c.outcome && !warned:
			opt.warn(second.dissent(l, c, cell))
			warned = true
		}
		if c.pair[0] != c.pair[1] {
			d.comparisons = append(d.comparisons, c)
			l.noteMeans(d, r, c.pair)
		} else if c.outcome == differs {
			return formats.Errorf(r.Line, "%q is said to differ from itself; correct or remove the row", c.pair[0])
		}
	}
	if l.contrast >= 0 && len(pairs) > 1 && pairs[0][1] == pairs[1][1] {
		d.names = []string{pairs[0][1]} // B-A, C-A, ... starts with A
	}
	return nil
}

// noteMeans records the means that some programs print beside each pair.
func (l *long) noteMeans(d *draft, r grid.Row, names pair) {
	for side, role := range []role{firstMean, secondMean} {
		if c := slices.Index(l.roles, role); c >= 0 {
			if m, ok := table.Number(r.Cells[c]); ok {
				d.means[names[side]] = m
			}
		}
	}
}

// describe says how the table was understood.
func (l *long) describe(sign sign, by []int) string {
	pairs := "pairs from the row names"
	switch {
	case l.contrast < 0:
		pairs = "pairs from " + l.list(l.labelColumns()...)
	case l.Header[l.contrast] != "":
		pairs = "pairs from " + l.list(l.contrast)
	}
	decider := l.list(l.deciders[0])
	if l.intervals != nil {
		decider = fmt.Sprintf("whether the interval in %s holds %v",
			l.list(l.intervals.lower, l.intervals.upper), l.intervals.null)
	}
	text := fmt.Sprintf("%s table; %s; decided by %s", l.Layout, pairs, decider)
	if sign.column >= 0 {
		text += fmt.Sprintf("; %s is %v", l.list(sign.column), sign)
	}
	if len(by) > 0 && l.list(by...) != "" {
		text += "; panels by " + l.list(by...)
	}
	return text
}
