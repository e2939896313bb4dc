package comparisons

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
)

func (l *long) drafts(opt Options) ([]draft, error) {
	if err := l.checkColumns(opt); err != nil {
		return nil, err
	}
	if err := l.tidyRows(); err != nil {
		return nil, err
	}
	by, err := l.panelColumns(opt.By)
	if err != nil {
		return nil, err
	}
	sign := l.readable(l.findSign(), opt)
	var drafts []draft
	for _, rows := range groupRows(l.Rows, by) {
		d := draft{keys: l.keysOf(rows[0], by), line: rows[0].Line, source: l.describe(sign, by), means: map[string]float64{}}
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

// checkColumns makes sure that the column to decide by is the right one.
func (l *long) checkColumns(opt Options) error {
	c := l.deciders[0]
	switch {
	case len(l.deciders) > 1:
		return problemf(l.Line, "the columns %s all hold p-values; choose one with --p-column", l.list(l.deciders...))
	case opt.PColumn == "" && l.roles[c] != adjustedP && slices.Contains(l.Header, "..."):
		return problemf(l.Line, "pandas left out columns, which may hold adjusted p-values; print to_string(), or accept %q with --p-column", l.Header[c])
	case opt.PColumn == "" && slices.ContainsFunc(l.Hidden, func(h string) bool { return roleOf(h).decides() && roleOf(h) < l.roles[c] }):
		return problemf(l.Line, "the tibble's print hides the best p-values; save it with write.csv, or print(width = Inf)")
	case !l.roles[c].decides() && share(l.Table, c, isBit) == 1:
		return problemf(l.Line, "the column %q holds only 0 and 1, which may be p-values or verdicts; call it p, or significant", l.Header[c])
	case l.has("chi2") && l.has("comparisons") && !l.has("altP"):
		opt.warnf(l.Line, "dunn.test's p-values are one-sided unless altp = TRUE; for its own verdicts, halve --alpha")
	case opt.Alpha != DefaultAlpha && l.isYesNo(c):
		opt.warnf(l.Line, "the column %q says yes or no, so --alpha has no effect", l.Header[c])
	}
	return nil
}

// isYesNo reports whether a column holds verdicts rather than p-values or stars.
func (l *long) isYesNo(c int) bool {
	return l.roles[c] == verdict && share(l.Table, c, isBit) == 1 ||
		share(l.Table, c, func(cell string) bool { _, ok := parseVerdict(cell); return ok }) == 1
}

// tidyRows leaves a row for each comparison, with its labels spelled out.
func (l *long) tidyRows() error {
	labels := l.labelColumns()
	// The second line of a header, and a row of totals or notes.
	l.Rows = slices.DeleteFunc(l.Rows, func(r grid.Row) bool {
		return join(r, labels, "") == "" && !isNumber(r.Cells[l.deciders[0]])
	})
	if len(l.Rows) == 0 {
		return problemf(l.Line, "no row names a pair of treatments; fill in the columns %s", l.list(labels...))
	}
	for _, r := range l.Rows {
		if r.Fields > len(l.Header) || r.Fields > 0 && !l.lacksOnlyStars(r) {
			return raggedRow(l.Table, r)
		}
		for _, c := range labels {
			if cell := r.Cells[c]; l.Layout == grid.Printed && (strings.HasSuffix(cell, "…") || strings.HasSuffix(cell, "...") || strings.HasSuffix(cell, "~")) {
				return problemf(r.Line, "the print has shortened the name %q; save the table as CSV", cell)
			}
		}
	}
	l.fillMerged()
	l.placeAsides()
	if l.contrast >= 0 {
		return l.tidyContrasts()
	}
	return nil
}

// lacksOnlyStars reports whether a short row has every cell but its verdict.
func (l *long) lacksOnlyStars(r grid.Row) bool {
	last := len(l.Header) - 1
	return r.Fields == last && (l.Header[last] == "" || l.roles[last] == verdict) && l.deciders[0] != last
}

func raggedRow(t *grid.Table, r grid.Row) error {
	return problemf(r.Line, "the row has %d fields and the header %d; quote any value that holds the separator, and write NA for none", r.Fields, len(t.Header))
}

// tidyContrasts bares the labels, and gives glht's factors their own column.
func (l *long) tidyContrasts() error {
	if share(l.Table, l.contrast, factorPrefix.MatchString) == 1 {
		l.addColumn(term, func(r *grid.Row) (factor string) {
			if m := factorPrefix.FindStringSubmatch(r.Cells[l.contrast]); m != nil {
				factor, r.Cells[l.contrast] = m[1], m[2]
			}
			return factor
		})
	}
	for _, r := range l.Rows {
		label := r.Cells[l.contrast]
		if strings.HasSuffix(label, "<= 0") || strings.HasSuffix(label, ">= 0") {
			return problemf(r.Line, "%q is a one-sided test, which cannot show that two treatments are alike; test two-sided", label)
		}
		if r.Cells[l.contrast] = bare(label); !hasSeparator(r.Cells[l.contrast]) {
			return problemf(r.Line, "%q is not a contrast of two treatments; write it as A - B, or remove the row", label)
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
		if pairs[i] = (pair{nameIn(r, l.first), nameIn(r, l.second)}); slices.Contains(pairs[i][:], "") {
			return nil, problemf(r.Line, "a treatment has no name; give both names in every row")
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
	bits := l.roles[column] == verdict
	second := l.secondOpinion(column, opt.Alpha)
	warned := false
	for i, r := range rows {
		c := comparison{pair: pairs[i], line: r.Line, lead: sign.lead(r)}
		cell := r.Cells[column]
		rounded := false
		var err error
		if bits && isBit(cell) {
			c.outcome = outcomeOf(cell == "1")
		} else if c.outcome, rounded, err = j.decide(cell); err != nil {
			return atLine(r.Line, err)
		}
		switch own := second(r); {
		case rounded && own != absent:
			c.outcome = own
		case rounded:
			c.rounded = cell
		case own != absent && c.outcome >= alike && own != c.outcome && !warned && opt.PColumn == "":
			opt.warnf(r.Line, "%v %s by p = %s, but the table's own verdict is the opposite; to follow that, name its column with --p-column",
				c.pair, describe(c.outcome), cell)
			warned = true
		}
		if c.pair[0] != c.pair[1] {
			d.comparisons = append(d.comparisons, c)
			l.noteMeans(d, r, c.pair)
		} else if c.outcome == differs {
			return problemf(r.Line, "%q is said to differ from itself; correct or remove the row", c.pair[0])
		}
	}
	if l.contrast >= 0 && len(pairs) > 1 && pairs[0][1] == pairs[1][1] {
		d.names = []string{pairs[0][1]} // B-A, C-A, ... starts with A
	}
	return nil
}

var familyRate = regexp.MustCompile(`FWER= ?([\d.]+)`)

// secondOpinion returns a reader for the verdict that the program printed
// beside its p-value, which it reached before rounding. The reader says absent
// if there is none for this column and alpha.
func (l *long) secondOpinion(column int, alpha float64) func(grid.Row) outcome {
	level := DefaultAlpha
	if m := familyRate.FindStringSubmatch(strings.Join(l.Notes, " ")); m != nil {
		level, _ = parseNumber(m[1])
	}
	c := column + 1
	unheaded := c < len(l.Header) && l.Header[c] == "" && l.Layout == grid.Printed && share(l.Table, c, isMark) == 1
	if verdicts := l.columns(verdict); !unheaded && len(verdicts) > 0 {
		c = verdicts[len(verdicts)-1]
	} else if !unheaded {
		c = column
	}
	// rstatix gives its stars to p-values that it has already rounded.
	late := strings.HasSuffix(l.Header[c], ".signif")
	outranked := l.roles[column] != adjustedP && slices.Contains(l.roles, adjustedP)
	return func(r grid.Row) outcome {
		cell := r.Cells[c]
		if c == column || alpha != level || late || outranked {
			return absent
		}
		if unheaded {
			return outcomeOf(strings.Contains(cell, "*"))
		}
		if o, _, err := (judge{alpha: alpha}).decide(cell); err == nil && isMark(cell) {
			return o
		}
		return absent
	}
}

// noteMeans records the means that some programs print beside each pair.
func (l *long) noteMeans(d *draft, r grid.Row, names pair) {
	for side, role := range []role{firstMean, secondMean} {
		if c := slices.Index(l.roles, role); c >= 0 {
			if m, ok := parseNumber(r.Cells[c]); ok {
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
	text := fmt.Sprintf("%s table; %s; decided by %s", l.Layout, pairs, l.list(l.deciders[0]))
	if sign.column >= 0 {
		text += fmt.Sprintf("; %s is %v", l.list(sign.column), sign)
	}
	if len(by) > 0 && l.list(by...) != "" {
		text += "; panels by " + l.list(by...)
	}
	return text
}
