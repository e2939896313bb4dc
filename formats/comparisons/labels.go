package comparisons

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/table"
)

// How programs mark twin columns: SAS, JMP, SPSS, and anyone.
var twins = [][2]string{{"%s", "_%s"}, {"%s", "- %s"}, {"%s", "-%s"}, {"(I) %s", "(J) %s"}}

// findGroups looks for the columns that their headers mark as the two sides.
func (l *long) findGroups() bool {
	a, b := l.columns(firstGroup), l.columns(secondGroup)
	for _, twin := range twins {
		for c, h := range l.Header {
			stem, ok := strings.CutPrefix(h, strings.TrimSuffix(twin[0], "%s"))
			if other := slices.Index(l.Header, fmt.Sprintf(twin[1], stem)); ok && stem != "" && other >= 0 {
				l.first = append(l.first, c)
				l.second = append(l.second, other)
			}
		}
	}
	if l.first == nil && len(a) > 0 && len(b) > 0 {
		// A factor named A or B may stand before group1 and group2.
		l.first, l.second = a[len(a)-1:], b[len(b)-1:]
	}
	for _, c := range l.columns(contrast) {
		if l.first != nil && share(l.Table, c, hasSeparator) < 1 {
			l.roles[c] = term // as in pingouin
		} else if l.first != nil {
			l.roles[c] = detail
		}
	}
	return l.first != nil
}

// findContrast looks for a column that names both sides.
func (l *long) findContrast() bool {
	isContrast := func(cell string) bool { return isText(cell) && hasSeparator(cell) }
	if named := l.columns(contrast); len(named) > 0 && share(l.Table, named[0], isContrast) > 0 {
		l.contrast = named[0]
		return true
	}
	// Two columns of names with hyphens are not two columns of contrasts.
	if a, b, ok := l.sharingColumns(nil); ok && share(l.Table, a, isText) > 0 && share(l.Table, b, isText) > 0 {
		return false
	}
	for c, r := range l.roles {
		if (r == unknown || r == rowNumber) && share(l.Table, c, isContrast) > 0.5 {
			l.contrast = c
			return true
		}
	}
	// marginaleffects calls its contrasts terms.
	if c := slices.Index(l.roles, term); c >= 0 && l.all(c, func(cell string) bool { return strings.Contains(cell, " - ") }) {
		l.contrast = c
	}
	return l.contrast >= 0
}

// sharingColumns returns two unexplained neighbours that hold the same names.
func (l *long) sharingColumns(except []string) (a, b int, ok bool) {
	free := l.freeColumns(except)
	for i := 1; i < len(free); i++ {
		a, b = free[i-1], free[i]
		left, right := distinct(l.Column(a)), distinct(l.Column(b))
		both := len(left) + len(right) - len(distinct(append(left, right...)))
		if b == a+1 && both > 0 && 2*both >= min(len(left), len(right)) {
			return a, b, true
		}
	}
	return 0, 0, false
}

// freeColumns returns the columns that could hold names.
func (l *long) freeColumns(except []string) []int {
	var free []int
	for c, r := range l.roles {
		named := slices.ContainsFunc(except, func(name string) bool { return l.find(name) == c })
		index := c == 0 && (l.Header[c] == "" || r == rowNumber) && isIndex(l.Column(c))
		if (r == unknown || r == rowNumber || r.names() && r != term || fold(l.Header[c]) == "y") &&
			!named && !index && !slices.Contains(l.deciders, c) {
			free = append(free, c)
		}
	}
	return free
}

// isIndex reports whether cells number the rows, also as "[1,]" and "1:" do.
func isIndex(cells []string) bool {
	isCount := func(cell string) bool { return table.IsNatural(strings.Trim(cell, "[]:,")) }
	return table.All(cells, isCount) && len(distinct(cells)) == len(cells)
}

// areMeasures reports whether two columns hold numbers that never come again.
func (l *long) areMeasures(a, b int) bool {
	return l.all(a, isNumber) && l.all(b, isNumber) && len(distinct(append(l.Column(a), l.Column(b)...))) == 2*len(l.Rows)
}

// guessGroups takes two columns with unfamiliar headers as the two sides.
func (l *long) guessGroups(by []string) bool {
	a, b, ok := l.sharingColumns(by)
	if free := l.freeColumns(by); !ok && len(free) == 2 && free[1] == free[0]+1 && !slices.Contains(l.roles, detail) {
		a, b = free[0], free[1]
		ok = len(l.Rows) < 3 || !l.areMeasures(a, b)
	}
	if ok {
		l.first, l.second = []int{a}, []int{b}
	}
	return ok
}
