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
	t = withoutSpacers(t)
	l := &long{Table: t, contrast: -1}
	l.roles, l.prefix = rolesOf(t.Header)
	l.findDeciders(opt.PColumn)
	named := l.findGroups() || l.findContrast() || len(l.deciders) > 0 && !isANOVA(t) && l.guessGroups(opt.By)
	switch {
	case named && len(l.deciders) > 0:
		return l, nil
	case opt.PColumn != "" && len(l.deciders) == 0 && (named || slices.ContainsFunc(l.roles, role.decides)):
		return nil, l.noColumn(opt.PColumn, "--p-column")
	case named && len(t.Header) > 1 && !slices.Contains(l.roles, mean) && !slices.Contains(l.roles, firstMean):
		return nil, problemf(t.Line, "none of the columns %s is known to hold p-values; add one, or name it with --p-column", l.list())
	case len(l.deciders) > 0 && slices.Contains(t.Header, "..."):
		return nil, problemf(t.Line, "pandas left out columns; save the table with to_csv, or print to_string()")
	case len(l.deciders) > 0 && len(t.Header) > 1 && !isANOVA(t):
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
			quoted = append(quoted, fmt.Sprintf("%.40q", h))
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

// isANOVA reports whether a table is an analysis of variance or deviance, which
// often comes with the comparisons.
func isANOVA(t *grid.Table) bool {
	return slices.ContainsFunc(t.Header, func(h string) bool {
		return slices.Contains([]string{"pr>f", "prob>f", "pr>chi", "pr>chisq", "fvalue", "fratio", "sumsq"}, fold(h))
	})
}

// roleByContent corrects the role of a column whose header can mean two things.
func (l *long) roleByContent(c int) role {
	all := func(test func(string) bool) bool { return share(l.Table, c, test) == 1 }
	spss := slices.ContainsFunc(l.Header, func(h string) bool { return strings.HasPrefix(h, "(I)") || h == "Std. Error" })
	switch r, folded := l.roles[c], fold(l.Header[c]); {
	case folded == "padjust" && all(func(cell string) bool { return !isValue(cell) }):
		return detail // pingouin's name of the method
	case folded == "qvalue" && l.has("Pr(>|q|)"):
		return detail // the studentized range
	case folded == "significance" && share(l.Table, c, isNumber) > 0.5 && !all(isBit):
		return plainP
	case folded == "sig" && (all(isMark) || all(isBit) && !spss):
		return verdict
	case r == unknown && correction.MatchString(folded) && all(isP) && l.neverBelowRaw(c):
		return adjustedP
	default:
		return r
	}
}

// neverBelowRaw reports whether there are raw p-values, and none exceeds the
// value in column c. That tells adjusted p-values from adjusted thresholds.
func (l *long) neverBelowRaw(c int) bool {
	raw := slices.Concat(l.columns(unadjustedP), l.columns(plainP))
	return len(raw) > 0 && !slices.ContainsFunc(l.Rows, func(r grid.Row) bool {
		before, _ := parseP(r.Cells[raw[0]])
		after, ok := parseP(r.Cells[c])
		return ok && after.hi < 0.9*before.lo // the two may be rounded differently
	})
}

// findDeciders prefers adjusted p-values to raw ones, and those to verdicts.
func (l *long) findDeciders(named string) {
	for c := range l.roles {
		l.roles[c] = l.roleByContent(c)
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
