package comparisons

import (
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
)

// groupRows returns the rows that agree in some columns, in order of appearance.
func groupRows(rows []grid.Row, by []int) [][]grid.Row {
	index := map[string]int{}
	var groups [][]grid.Row
	for _, r := range rows {
		id := join(r, by, "\x00")
		g, ok := index[id]
		if !ok {
			g = len(groups)
			index[id] = g
			groups = append(groups, nil)
		}
		groups[g] = append(groups[g], r)
	}
	return groups
}

// keysOf returns what sets the panel of a row apart.
func (l *long) keysOf(r grid.Row, by []int) []key {
	var keys []key
	if l.prefix != "" && l.prefix != "contrasts" {
		keys = append(keys, key{value: l.prefix})
	}
	for _, c := range by {
		switch value := r.Cells[c]; {
		case value == "" || value == "." || value == "-":
		case l.roles[c] == term || l.Header[c] == "":
			keys = append(keys, key{value: value})
		default:
			keys = append(keys, key{l.Header[c], value})
		}
	}
	return keys
}

// labelColumns returns the columns that name the pairs.
func (l *long) labelColumns() []int {
	if l.contrast >= 0 {
		return []int{l.contrast}
	}
	return slices.Concat(l.first, l.second)
}

// panelColumns returns the columns that were named, or else guesses them. A
// column splits the table if pairs would repeat without it, or if it turns an
// incomplete set of pairs into complete ones.
func (l *long) panelColumns(named []string) ([]int, error) {
	if named != nil {
		var by []int
		for _, name := range named {
			c := l.find(name)
			if c < 0 {
				return nil, l.noColumn(name, bySetting(), nil)
			}
			by = append(by, c)
		}
		return by, nil
	}
	by := l.candidates()
	for i := len(by) - 1; i >= 0; i-- {
		c := by[i]
		without := slices.Delete(slices.Clone(by), i, i+1)
		constant := len(distinct(l.Column(c))) == 1
		switch {
		case l.roles[c] == term && !(constant && fold(l.Header[c]) == "y"):
		case l.roles[c] != term && constant && l.leads(c): // it names the only panel
		case l.repeats(without) > l.repeats(by):
		case !l.allComplete(without) && l.allComplete(by):
		default:
			by = without
		}
	}
	return by, nil
}

// leads reports whether a column stands before all the results.
func (l *long) leads(c int) bool {
	return c < l.deciders[0] && !slices.ContainsFunc(l.roles[:c], func(r role) bool { return r >= difference && r <= statistic })
}

// candidates returns the columns that could be factors.
func (l *long) candidates() []int {
	labels := l.labelColumns()
	mostRepeated := 0
	for _, rows := range groupRows(l.Rows, labels) {
		mostRepeated = max(mostRepeated, len(rows))
	}
	var by []int
	for c, r := range l.roles {
		if slices.Contains(labels, c) || c == l.deciders[0] {
			continue
		}
		// Factors may be called anything, also "rate", "N" or "method".
		levels := len(distinct(l.Column(c)))
		rowNames := c == 0 && levels == len(l.Rows)
		leads := l.leads(c)
		headed := l.Header[c] != ""
		unexplained := r == unknown && (leads || l.all(c, isText)) && (headed || !rowNames && leads)
		misnamed := !r.decides() && r != difference && headed && leads && (c < labels[0] || l.contrast >= 0) && levels > 1
		factor := r == section || unexplained || misnamed
		// A column with a value for nearly every row would make each a panel.
		if slices.Contains(l.Column(c), ".") { // emmeans' mark where a factor does not apply
			levels--
		}
		if r == term || factor && (levels <= mostRepeated || 3*levels <= len(l.Rows)) {
			by = append(by, c)
		}
	}
	return by
}

// repeats counts the rows whose pair has already occurred in their panel.
func (l *long) repeats(by []int) int {
	return len(l.Rows) - len(groupRows(l.Rows, slices.Concat(by, l.labelColumns())))
}

// allComplete reports whether every panel compares all its treatments.
func (l *long) allComplete(by []int) bool {
	return !slices.ContainsFunc(groupRows(l.Rows, by), func(rows []grid.Row) bool {
		pairs, err := l.pairsOf(rows)
		return err != nil || !complete(pairs)
	})
}

// splitter returns the headers of by and of one more column, with commas between,
// if pairs repeat without that column and make complete panels with it.
func (l *long) splitter(by []int) string {
	if l.repeats(by) == 0 {
		return ""
	}
	for c := range l.Header {
		more := append(slices.Clone(by), c)
		var headers []string
		for _, column := range more {
			headers = append(headers, l.Header[column])
		}
		unfit := slices.Contains(headers, "") || l.roles[c].decides() || slices.Contains(l.labelColumns(), c)
		if !unfit && l.repeats(more) == 0 && l.allComplete(more) {
			return strings.Join(headers, ",")
		}
	}
	return ""
}
