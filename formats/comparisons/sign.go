package comparisons

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/table"
)

// A sign says how to find the higher treatment of a pair from a column.
type sign struct {
	column int // -1 if no column says
	// reversed says that the column holds the second treatment less the first.
	reversed bool
	ratio    bool
	// doubt says why a column that might give the order is not used.
	doubt string
}

func (s sign) String() string {
	switch {
	case s.ratio:
		return "the first over the second"
	case s.reversed:
		return "the second less the first"
	}
	return "the first less the second"
}

// lead returns a number that is positive if the row's first treatment is the
// higher and negative if it is the lower, or NaN if the row does not say.
func (s sign) lead(r grid.Row) float64 {
	if s.column < 0 {
		return math.NaN()
	}
	return s.read(r.Cells[s.column])
}

// read is like lead for a single cell.
func (s sign) read(cell string) float64 {
	x, ok := table.Number(unstarred(cell))
	if !ok {
		return math.NaN()
	}
	if s.ratio {
		x = math.Log(x)
	}
	if s.reversed {
		return -x
	}
	return x
}

// findSign applies the convention of the program that wrote the table. Where the
// columns do not show which program that was, it leaves the order unknown.
func (l *long) findSign() sign {
	if c := slices.Index(l.roles, difference); c >= 0 {
		return l.differenceSign(c)
	}
	if c := slices.Index(l.roles, ratio); c >= 0 {
		return sign{column: c, ratio: true}
	}
	if c := slices.Index(l.roles, statistic); c >= 0 {
		return l.statisticSign(c)
	}
	for c, h := range l.Header {
		hints := share(l.Table, c, isNegative) > 0 || strings.Contains(fold(h), "dif") || strings.Contains(fold(h), "statist")
		if hints && h != "" && !l.roles[c].decides() && l.all(c, isNumber) && !slices.Contains(l.labelColumns(), c) {
			return l.unknownSign(c)
		}
	}
	return sign{column: -1}
}

func (l *long) unknownSign(c int) sign {
	return sign{column: -1, doubt: fmt.Sprintf("it is not known which way %s runs", l.list(c))}
}

// differenceSign takes a difference as the first less the second, except under
// the headers of statsmodels and rstatix.
func (l *long) differenceSign(c int) sign {
	forward := sign{column: c}
	backward := sign{column: c, reversed: true}
	folded := fold(l.Header[c])
	statsmodels := l.Header[c] == "meandiff"
	switch {
	case l.dividesPairs(c):
		return sign{column: c, ratio: true}
	case folded == "meandiff" && l.contrast < 0 && (l.has("reject") || statsmodels && l.has("group1")):
		return backward
	case statsmodels: // but the pairs have been relabelled
		return l.unknownSign(c)
	case l.contrast >= 0 || !l.has("group1") || folded != "meandiff" && folded != "estimate":
		return forward
	case folded == "meandiff" || !l.isRstatix():
		return l.unknownSign(c)
	case l.has("alternative") || l.has("term") && l.has("df"): // t_test, wilcox_test and emmeans_test
		return forward
	case l.hasMethod("Games-Howell") || l.hasMethod("Dunn Test"):
		return backward
	case l.has("conf.low") && l.has("p.adj.signif") && !l.has("p") && !l.has("statistic"): // tukey_hsd and games_howell_test
		return backward
	}
	return l.unknownSign(c)
}

// statisticSign trusts a statistic only if it is known to have a sign. Many are
// absolute values, or counts.
func (l *long) statisticSign(c int) sign {
	folded := fold(l.Header[c])
	signed := share(l.Table, c, isNegative) > 0
	switch {
	case l.contrast >= 0 && (signed || folded == "z" || folded == "tratio"): // the label gives the direction
		return sign{column: c}
	case l.contrast >= 0 || l.all(c, isRankSum): // as from wilcox_test and sign_test
	case l.isRstatix() && l.has("df") && (signed || l.has("p")), l.has("dof") && l.has("A"): // t tests of rstatix and pingouin
		return sign{column: c}
	case l.has("pval_corr") && signed: // statsmodels, with a test of SciPy
		return sign{column: c}
	case l.isRstatix() && l.has("n1") && l.has("p") && l.has("p.adj"): // dunn_test
		return sign{column: c, reversed: true}
	}
	return l.unknownSign(c)
}

func (l *long) isRstatix() bool { return l.has("group1") && (l.has(".y.") || l.has("term")) }

func (l *long) hasMethod(name string) bool {
	c := l.find("method")
	return c >= 0 && l.Rows[0].Cells[c] == name
}

// dividesPairs reports whether the estimates in column c, which may be -1, are
// ratios: their labels read "A / B", and none is negative.
func (l *long) dividesPairs(c int) bool {
	divides := func(label string) bool { return strings.Contains(label, " / ") && !strings.Contains(label, " - ") }
	return c >= 0 && l.contrast >= 0 && fold(l.Header[c]) == "estimate" &&
		l.all(l.contrast, divides) && share(l.Table, c, isNegative) == 0
}

// readable returns s, unless its column holds something other than numbers. An
// order from only some of the rows would mislead.
func (l *long) readable(s sign) sign {
	if s.column < 0 {
		return s
	}
	for _, r := range l.Rows {
		if cell := r.Cells[s.column]; !isNA(cell) && isText(cell) {
			return sign{column: -1, doubt: fmt.Sprintf("%q on line %d is not a number", cell, r.Line)}
		}
	}
	return s
}

// isRankSum reports whether a cell is a whole or half number, not negative.
func isRankSum(cell string) bool {
	x, ok := table.Number(cell)
	return ok && x >= 0 && 2*x == math.Round(2*x)
}
