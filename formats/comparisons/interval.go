package comparisons

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// Intervals are the confidence intervals of a table with no p-values. A pair
// differs when its interval leaves out the null value.
type intervals struct {
	// lower and upper are the same column if each cell holds both ends.
	lower, upper int
	// null is 0 for differences and 1 for ratios.
	null float64
}

const (
	limitWord = `(ci|cl|bound|limit|hpd)?`
	endNumber = `([-−+]?(?:[\d.]+(?:,\d+)?(?:[eE][-+]?\d+)?|Inf))`
)

var (
	lowerHeader = lazy.Regexp{Pattern: `^(.*(lwr|lower|low)` + limitWord + `|(asymp)?lcl|untergrenze|x?(05|25|5))$`}
	upperHeader = lazy.Regexp{Pattern: `^(.*(upr|upper|upp|high)` + limitWord + `|(asymp)?ucl|obergrenze|x?(995|975|95))$`}
	// "(-0.24, 4.84)", "[-0.24; 4.84]" or "-0.24 to 4.84".
	intervalCell = lazy.Regexp{Pattern: `^[(\[]? *` + endNumber + `(?:, +|; *| to | +|,)` + endNumber + ` *[)\]]?$`}
)

func byIntervals(s shape) bool {
	l, ok := s.(*long)
	return ok && l.intervals != nil
}

// findIntervals adds a column of verdicts, if the table has intervals and nothing
// that could be a test.
func (l *long) findIntervals() bool {
	in := &intervals{lower: -1, upper: -1}
	for c, h := range l.Header {
		switch numeric := share(l.Table, c, isText) == 0; {
		case slices.Contains(l.labelColumns(), c):
		case numeric && lowerHeader.MatchString(fold(h)):
			in.lower = c
		case numeric && upperHeader.MatchString(fold(h)):
			in.upper = c
		case !numeric && share(l.Table, c, isText) == 1 && l.all(c, intervalCell.MatchString):
			in.lower, in.upper = c, c
		}
	}
	untried := slices.ContainsFunc(l.mayDecide(), func(c int) bool { return c != in.lower && c != in.upper })
	if in.lower < 0 || in.upper < 0 || untried || len(l.Hidden) > 0 || !l.findNull(in) {
		return false
	}
	l.addColumn(verdict, func(r *grid.Row) string {
		lo, hi, ok := in.ends(*r)
		if !ok {
			return "NA"
		}
		return strconv.FormatBool(lo > in.null || hi < in.null)
	})
	l.deciders = []int{len(l.Header) - 1}
	l.intervals = in
	return true
}

// findNull reports whether the intervals are known to be of differences or of
// ratios. Without a negative end, only estimates midway between the ends show
// that they are differences.
func (l *long) findNull(in *intervals) bool {
	estimate := slices.Index(l.roles, difference)
	if slices.Contains(l.roles, ratio) || l.dividesPairs(estimate) {
		in.null = 1
		return true
	}
	midway := estimate >= 0
	for _, r := range l.Rows {
		lo, hi, ok := in.ends(r)
		if ok && lo < 0 {
			return true
		}
		if ok && midway {
			x, _ := table.Number(unstarred(r.Cells[estimate]))
			midway = math.Abs(x-(lo+hi)/2) <= math.Abs(x-math.Sqrt(lo*hi)) || fold(l.Header[estimate]) != "estimate"
		}
	}
	return midway
}

// ends returns the interval of a row, and whether it has one.
func (in *intervals) ends(r grid.Row) (lo, hi float64, ok bool) {
	cells := []string{r.Cells[in.lower], r.Cells[in.upper]}
	if m := intervalCell.FindStringSubmatch(cells[0]); m != nil && in.lower == in.upper {
		cells = m[1:]
	}
	lo, hasLo := parseEnd(cells[0])
	hi, hasHi := parseEnd(cells[1])
	return lo, hi, hasLo && hasHi
}

func parseEnd(cell string) (float64, bool) {
	switch cell {
	case "Inf":
		return math.Inf(1), true
	case "-Inf":
		return math.Inf(-1), true
	}
	return table.Number(unstarred(cell))
}

// checkIntervals refuses intervals that cannot decide at the level alpha.
func (l *long) checkIntervals(opt Options) error {
	for _, r := range l.Rows {
		switch lo, hi, ok := l.intervals.ends(r); {
		case !ok:
		case lo > hi:
			return formats.Errorf(r.Line, "the interval from %v to %v runs backwards; correct it", lo, hi)
		case math.IsInf(lo, 0) != math.IsInf(hi, 0):
			return formats.Errorf(r.Line, "a one-sided interval cannot show that two treatments are alike; test two-sided")
		case lo == l.intervals.null || hi == l.intervals.null:
			opt.warnf(r.Line,
				"the interval ends at %v, perhaps by rounding, and is taken to hold it; save the table with more digits",
				l.intervals.null)
		}
	}
	alphas := l.said.intervalAlphas()
	// R heads the ends with their quantiles, as in "2.5 %".
	if tail, ok := table.Number(strings.Trim(l.Header[l.intervals.lower], "X. %")); ok && tail >= 1 {
		alphas = []float64{tail / 50}
	}
	switch {
	case len(alphas) == 0:
		opt.warnf(l.Line, "the table has no p-values and does not state the level of its intervals, which are taken as %.6g%%",
			100*(1-opt.Alpha))
	case len(alphas) > 1:
		return formats.Errorf(l.Line,
			"the input has no p-values, and intervals of several levels; give each table in a file of its own")
	case alphas[0] != opt.Alpha:
		return formats.Errorf(l.Line, "the table has no p-values, and %.6g%% intervals cannot test at %v; give %v",
			100*(1-alphas[0]), opt.Alpha, alphaSetting(alphas[0]))
	}
	return nil
}
