package comparisons

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
)

// roleByContent corrects the role of a column whose header can mean two things.
func (l *long) roleByContent(c int) role {
	all := func(test func(string) bool) bool { return l.all(c, test) }
	spss := slices.ContainsFunc(l.Header, func(h string) bool { return strings.HasPrefix(h, "(I)") || h == "Std. Error" })
	switch r, folded := l.roles[c], fold(l.Header[c]); {
	case folded == "padjust" && all(func(cell string) bool { return !isValue(cell) }):
		return detail // pingouin's name of the method
	case folded == "qvalue" && l.has("Pr(>|q|)"):
		return statistic // the studentized range
	case folded == "significance" && share(l.Table, c, isNumber) > 0.5 && !all(isBit):
		return plainP
	case folded == "sig" && (all(isMark) || all(isBit) && !spss):
		return verdict
	case r == difference && all(isVerdict):
		return verdict // as in pgirmess
	case r == unknown && correction.MatchString(folded) && all(isP) && l.neverBelowRaw(c):
		return adjustedP
	default:
		return r
	}
}

// neverBelowRaw reports whether there are raw p-values, and none exceeds the
// value in column c. That distinguishes adjusted p-values from adjusted thresholds.
func (l *long) neverBelowRaw(c int) bool {
	raw := slices.Concat(l.columns(unadjustedP), l.columns(plainP))
	return len(raw) > 0 && !slices.ContainsFunc(l.Rows, func(r grid.Row) bool {
		before, _ := parseP(r.Cells[raw[0]])
		after, ok := parseP(r.Cells[c])
		return ok && after.hi < roundingRatio*before.lo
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
		byLength := func(a, b int) int { return cmp.Compare(len(l.Header[a]), len(l.Header[b])) }
		l.deciders = []int{slices.MaxFunc(l.deciders, byLength)}
	}
}

// mayDecide returns the headed columns whose values could be p-values or verdicts.
func (l *long) mayDecide() []int {
	var columns []int
	for c, r := range l.roles {
		fits := l.all(c, func(cell string) bool { return isP(cell) || isMark(cell) })
		if fits && (r == unknown || r == mean || r.decides()) && l.Header[c] != "" && !slices.Contains(l.labelColumns(), c) {
			columns = append(columns, c)
		}
	}
	return columns
}

// noDecider returns the error for a table with no column that is known to decide.
func (l *long) noDecider() *formats.Error {
	err := formats.Errorf(l.Line, "none of the columns %s is known to hold p-values; add one", l.list())
	columns := l.mayDecide()
	if len(columns) == 0 {
		return err
	}
	c := columns[len(columns)-1]
	err = err.With(", or name it, as in %v", pColumnSetting(l.Header[c]))
	if l.all(c, isBit) {
		return err.With(" %v", onesDiffer())
	}
	return err
}

// checkDecider makes sure that the column to decide by is the right one.
func (l *long) checkDecider(opt Options) error {
	c := l.deciders[0]
	outranks := func(h string) bool { return roleOf(h).decides() && roleOf(h) < l.roles[c] }
	switch {
	case l.intervals != nil:
		return l.checkIntervals(opt)
	case len(l.deciders) > 1:
		return formats.Errorf(l.Line, "the columns %s all hold p-values; choose one, as in %v",
			l.list(l.deciders...), pColumnSetting(l.Header[c]))
	case opt.PColumn == "" && l.roles[c] != adjustedP && slices.Contains(l.Header, "..."):
		return formats.Errorf(l.Line, "pandas left out columns, which may hold adjusted p-values; print to_string(), or give %v",
			pColumnSetting(l.Header[c]))
	case opt.PColumn == "" && slices.ContainsFunc(l.Hidden, outranks):
		return formats.Errorf(l.Line, "the tibble's print hides the best p-values; save it with write.csv, or print(width = Inf)")
	case opt.Ones == Refuse && l.hasDoubtfulBits(c):
		return askOnes(l.Line, fmt.Sprintf("the column %q", l.Header[c]))
	case l.has("chi2") && l.has("comparisons") && !l.has("altP") && opt.Alpha == DefaultAlpha:
		opt.warnf(l.Line, "dunn.test's p-values are one-sided unless altp = TRUE; for its own verdicts, give %v",
			alphaSetting(opt.Alpha/2))
	case opt.Alpha != l.said.verdictLevel && opt.Alpha != DefaultAlpha && (l.hasBits(c, opt) || l.all(c, isVerdict)):
		opt.warnf(l.Line, "the column %q says yes or no, so the level %v has no effect", l.Header[c], opt.Alpha)
	}
	return nil
}

// hasBits reports whether the numbers in a column are verdicts.
func (l *long) hasBits(c int, opt Options) bool {
	if !l.all(c, func(cell string) bool { return isBit(cell) || isMark(cell) }) || share(l.Table, c, isBit) == 0 {
		return false
	}
	return opt.Ones == Different || opt.Ones == Refuse && l.roles[c] == verdict
}

// hasDoubtfulBits reports whether a column of 0 and 1 may as well hold p-values
// as verdicts: its header does not say, or it can mean both and the values look
// like rounded p-values, as 0.000 does and as a column of only 0.0 does.
func (l *long) hasDoubtfulBits(c int) bool {
	if !l.all(c, isBit) {
		return false
	}
	folded := fold(l.Header[c])
	twoFaced := l.roles[c] == verdict && (folded == "sig" || folded == "significance")
	precise := share(l.Table, c, func(cell string) bool { return len(cell) > len("0.0") }) > 0
	allZero := l.all(c, func(cell string) bool { return cell == "0.0" || cell == "0,0" })
	return !l.roles[c].decides() || twoFaced && (precise || allZero)
}
