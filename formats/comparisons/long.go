package comparisons

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
)

// A long table has a row for each pair.
type long struct {
	*grid.Table
	roles []role
	// prefix is the term that R put before every header.
	prefix string
	// A treatment's name is in the columns first or second, which are several
	// only for the interactions of SAS. If there are none, both names are in
	// the column contrast.
	first, second []int
	contrast      int
	// deciders are the columns that are equally fit to decide a pair.
	deciders []int
}

// recogniseLong finds the columns that name the pairs and those that decide
// them. If it finds only one kind, it says what is lacking.
func recogniseLong(t *grid.Table, opt Options) (*long, *formats.Error) {
	l := &long{Table: t, contrast: -1}
	l.roles, l.prefix = rolesOf(t.Header)
	l.findDeciders(opt.PColumn)
	named := l.findGroups() || l.findContrast() || len(l.deciders) > 0 && l.guessGroups(opt.By)
	switch {
	case named && len(l.deciders) > 0:
		return l, nil
	case opt.PColumn != "" && len(l.deciders) == 0 && (named || slices.ContainsFunc(l.roles, role.decides)):
		return nil, l.noColumn(opt.PColumn, "--p-column")
	case named && len(t.Header) > 1 && !slices.Contains(l.roles, mean):
		return nil, problemf(t.Line, "none of the columns %s is known to hold p-values; add one, or name it with --p-column", l.list())
	case len(l.deciders) > 0 && len(t.Header) > 1:
		return nil, problemf(t.Line, "none of the columns %s names pairs of treatments; give columns group1 and group2, or contrasts such as A - B", l.list())
	}
	return nil, nil
}

func (l *long) noColumn(name, flag string) *formats.Error {
	return problemf(l.Line, "there is no column %q; give %s one of %s", name, flag, l.list())
}

// list returns the headers of some columns, or of all, for a message.
func (l *long) list(columns ...int) string {
	const most = 14
	var quoted []string
	for c, h := range l.Header {
		if h != "" && (columns == nil || slices.Contains(columns, c)) {
			quoted = append(quoted, fmt.Sprintf("%q", h))
		}
	}
	if len(quoted) > most {
		quoted = append(quoted[:most], "...")
	}
	return strings.Join(quoted, ", ")
}

// find returns the column that a user's name means, or -1.
func (l *long) find(name string) int {
	if c := slices.Index(l.Header, name); c >= 0 || fold(name) == "" {
		return c
	}
	return slices.IndexFunc(l.Header, func(h string) bool { return fold(h) == fold(name) })
}

func (l *long) has(name string) bool { return l.find(name) >= 0 || slices.Contains(l.Hidden, name) }

// share returns the fraction of a column's values that pass a test, and 0 if
// it has none.
func share(t *grid.Table, c int, test func(string) bool) float64 {
	values, passed := 0, 0
	for _, row := range t.Rows {
		if cell := row.Cells[c]; !isNA(cell) {
			values++
			if test(cell) {
				passed++
			}
		}
	}
	return float64(passed) / float64(max(values, 1))
}

func isNumber(cell string) bool {
	_, ok := parseNumber(unstarred(cell))
	return ok
}

func isText(cell string) bool { return !isNumber(cell) && !strings.HasSuffix(cell, "Inf") }

func isMark(cell string) bool {
	_, stars := parseStars(cell)
	_, verdict := parseVerdict(cell)
	return stars || verdict
}

func isBit(cell string) bool { return cell == "0" || cell == "1" }

// findDeciders prefers adjusted p-values to raw ones, and those to verdicts.
func (l *long) findDeciders(named string) {
	for c := range l.roles {
		switch folded := fold(l.Header[c]); {
		case folded == "padjust" && share(l.Table, c, func(cell string) bool { return !isValue(cell) }) == 1:
			l.roles[c] = detail // pingouin's name of the method
		case l.roles[c] == verdict && folded == "significance" && share(l.Table, c, isNumber) > 0.5 && share(l.Table, c, isBit) < 1:
			l.roles[c] = plainP
		case l.roles[c] == plainP && folded == "sig" && (share(l.Table, c, isMark) == 1 || share(l.Table, c, isBit) == 1):
			l.roles[c] = verdict
		}
	}
	if named != "" {
		if c := l.find(named); c >= 0 {
			l.deciders = []int{c}
		}
		return
	}
	for r := adjustedP; r <= verdict && l.deciders == nil; r++ {
		l.deciders = l.columns(r)
	}
	if len(l.deciders) > 1 && l.roles[l.deciders[0]] == verdict {
		// Of p.signif and p.adj.signif, or reject and reject-hs, the longer is adjusted.
		l.deciders = []int{slices.MaxFunc(l.deciders, func(a, b int) int { return cmp.Compare(len(l.Header[a]), len(l.Header[b])) })}
	}
}

func (l *long) columns(r role) []int {
	var columns []int
	for c := range l.roles {
		if l.roles[c] == r {
			columns = append(columns, c)
		}
	}
	return columns
}

// How programs mark twin columns: SAS, JMP, SPSS, and anyone.
var twins = [][2]string{{"%s", "_%s"}, {"%s", "- %s"}, {"%s", "-%s"}, {"(I) %s", "(J) %s"}}

// findGroups looks for the columns that their headers mark as the two sides.
func (l *long) findGroups() bool {
	a, b := l.columns(firstGroup), l.columns(secondGroup)
	for _, twin := range twins {
		for c, h := range l.Header {
			stem, ok := strings.CutPrefix(h, strings.TrimSuffix(twin[0], "%s"))
			if other := slices.Index(l.Header, fmt.Sprintf(twin[1], stem)); ok && stem != "" && other >= 0 {
				l.first, l.second = append(l.first, c), append(l.second, other)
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
	return false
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

var rowNumberPattern = regexp.MustCompile(`^\[?\d+[:,]?\]?$`)

// isIndex reports whether cells number the rows.
func isIndex(cells []string) bool {
	return len(distinct(cells)) == len(cells) && !slices.ContainsFunc(cells, func(s string) bool { return !rowNumberPattern.MatchString(s) })
}

// guessGroups takes two columns with unfamiliar headers as the two sides.
func (l *long) guessGroups(by []string) bool {
	a, b, ok := l.sharingColumns(by)
	if free := l.freeColumns(by); !ok && len(free) == 2 && free[1] == free[0]+1 && !slices.Contains(l.roles, detail) {
		a, b, ok = free[0], free[1], true
	}
	if ok {
		l.first, l.second = []int{a}, []int{b}
	}
	return ok
}
