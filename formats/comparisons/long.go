package comparisons

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
)

// A long table has a row for each pair.
type long struct {
	*grid.Table
	said  *remarks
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
	// intervals, if not nil, gave the verdicts in the only decider.
	intervals *intervals
}

// recogniseLong finds the columns that name the pairs and those that decide
// them. If it finds only one kind, it says what is lacking.
func recogniseLong(t *grid.Table, said *remarks, opt Options) (*long, *formats.Error) {
	l := &long{Table: withoutSpacers(t), said: said, contrast: -1}
	l.joinSubheader()
	l.roles, l.prefix = rolesOf(l.Header)
	l.findDeciders(opt.PColumn)
	tested := len(l.deciders) > 0
	named := l.findGroups() || l.findContrast() || tested && !isANOVA(t) && l.guessGroups(opt.By)
	ofMeans := slices.Contains(l.roles, mean) || slices.Contains(l.roles, firstMean)
	switch {
	case named && tested:
		return l, nil
	case opt.PColumn != "" && !tested && (named || slices.ContainsFunc(l.roles, role.decides)):
		if choices := l.mayDecide(); choices != nil {
			return nil, l.noColumn(opt.PColumn, pColumnSetting(""), choices)
		}
		return nil, formats.Errorf(t.Line, "there is no column %q, nor any of p-values; leave out %v",
			opt.PColumn, pColumnSetting(""))
	case slices.Contains(l.Header, "...") && (tested || named):
		return nil, formats.Errorf(t.Line, "pandas left out columns; save the table with to_csv, or print to_string()")
	case named && !slices.Contains(l.roles, mean) && l.findIntervals():
		return l, nil
	case named && len(l.Header) > 1 && !ofMeans:
		return nil, l.noDecider()
	case tested && len(l.Header) > 1 && !isANOVA(t):
		return nil, formats.Errorf(t.Line, "none of the columns %s names pairs of treatments; "+
			"give columns group1 and group2, or contrasts such as A - B", l.list())
	}
	return nil, nil
}

// noColumn returns the error for a name that is none of the choices, which
// are all the columns if nil.
func (l *long) noColumn(name string, setting formats.Setting, choices []int) *formats.Error {
	return formats.Errorf(l.Line, "there is no column %q; give %v one of %s", name, setting, l.list(choices...))
}

// list returns the headers of some columns, or of all, for a message.
func (l *long) list(columns ...int) string {
	var quoted []string
	for c, h := range l.Header {
		if h != "" && (columns == nil || slices.Contains(columns, c)) {
			quoted = append(quoted, fmt.Sprintf("%.40q", h))
		}
	}
	if len(quoted) > maxListed {
		quoted = append(quoted[:maxListed], "...")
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

// all reports whether column c has values, and each passes a test.
func (l *long) all(c int, test func(string) bool) bool { return share(l.Table, c, test) == 1 }

// isANOVA reports whether a table is an analysis of variance or deviance, which
// often comes with the comparisons.
func isANOVA(t *grid.Table) bool {
	return slices.ContainsFunc(t.Header, func(h string) bool {
		return slices.Contains([]string{"pr>f", "prob>f", "pr>chi", "pr>chisq", "fvalue", "fratio", "sumsq"}, fold(h))
	})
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
