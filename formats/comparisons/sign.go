package comparisons

import (
	"math"
	"slices"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
)

// A sign says how to tell the higher treatment of a pair from a column.
type sign struct {
	column int // -1 if no column tells
	// reversed says that the column holds the second treatment less the first.
	reversed bool
	ratio    bool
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
// higher and negative if it is the lower.
func (s sign) lead(r grid.Row) float64 {
	if s.column < 0 {
		return 0
	}
	return s.read(r.Cells[s.column])
}

// read is like lead for a single cell.
func (s sign) read(cell string) float64 {
	x, ok := parseNumber(unstarred(cell))
	if !ok {
		return 0
	}
	if s.ratio {
		x = math.Log(x)
	}
	if s.reversed {
		return -x
	}
	return x
}

// findSign applies the convention of the program that wrote the table. Where
// programs with the same columns disagree, it leaves the order unknown.
func (l *long) findSign() sign {
	none := sign{column: -1}
	s := sign{column: slices.Index(l.roles, difference)}
	if s.column < 0 {
		s.column = slices.Index(l.roles, ratio)
		s.ratio = s.column >= 0
	}
	signed := func(c int) bool {
		return c >= 0 && share(l.Table, c, func(cell string) bool { return strings.HasPrefix(cell, "-") }) > 0
	}
	stat := slices.Index(l.roles, statistic)
	if l.contrast >= 0 {
		// A label says which way it runs. A statistic may be an absolute value.
		if s.column < 0 && (signed(stat) || stat >= 0 && fold(l.Header[stat]) == "z") {
			s.column = stat
		}
		return s
	}
	rstatix := l.has("group1") && (l.has(".y.") || l.has("term"))
	switch {
	case s.column >= 0 && fold(l.Header[s.column]) == "meandiff" && l.has("group1"): // statsmodels
		s.reversed = true
	case s.column >= 0 && fold(l.Header[s.column]) == "estimate" && l.has("group1"):
		// rstatix: t_test, wilcox_test and emmeans_test take the second from
		// the first; tukey_hsd, games_howell_test and dunn_test the reverse.
		if !rstatix {
			return none
		}
		s.reversed = !l.has("alternative") && !(l.has("term") && l.has("df"))
	case s.column >= 0 || stat < 0:
	case rstatix && l.has("df"), l.has("dof") && l.has("A"): // t tests of rstatix and pingouin
		s.column = stat
	case l.has("pval_corr") && signed(stat): // statsmodels, with a test of SciPy
		s.column = stat
	case rstatix && share(l.Table, stat, isRankSum) < 1: // dunn_test's z, not wilcox_test's W
		s.column, s.reversed = stat, true
	}
	return s
}

// readable returns s, unless its column holds something other than numbers. An
// order from only some of the rows would mislead.
func (l *long) readable(s sign, opt Options) sign {
	if s.column < 0 {
		return s
	}
	for _, r := range l.Rows {
		if cell := r.Cells[s.column]; !isNA(cell) && isText(cell) {
			opt.warnf(r.Line, "%q is not a number, so %s does not order the treatments; write it as in -1234.5, or give --means", cell, l.list(s.column))
			return sign{column: -1}
		}
	}
	return s
}

// isRankSum reports whether a cell is a whole or half number, not negative.
func isRankSum(cell string) bool {
	x, ok := parseNumber(cell)
	return ok && x >= 0 && 2*x == math.Round(2*x)
}
