package comparisons

import (
	"math"
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/table"
)

// unstarred removes the marks of significance that follow a number.
func unstarred(cell string) string {
	cell = strings.TrimRight(strings.TrimSuffix(cell, "(*)"), "* ")
	for _, mark := range []string{" .", " ns", " NS"} {
		cell = strings.TrimSuffix(cell, mark)
	}
	return strings.TrimSpace(cell)
}

// isNA reports whether a cell says that there is no value.
func isNA(cell string) bool {
	if strings.EqualFold(cell, "NaT") { // more often a treatment than a missing time
		return false
	}
	return table.IsMissing(cell) || strings.EqualFold(cell, "nonEst") || strings.EqualFold(cell, "Non-est")
}

// parseVerdict reads a yes or a no.
func parseVerdict(cell string) (differs, ok bool) {
	switch strings.ToLower(cell) {
	case "t", "y", "significant", "sig", "different", "reject":
		return true, true
	case "f", "n", "not significant", "same":
		return false, true
	}
	return table.Truth(cell)
}

func isVerdict(cell string) bool {
	_, ok := parseVerdict(cell)
	return ok
}

// isMark reports whether a cell is stars or a verdict.
func isMark(cell string) bool {
	_, stars := parseStars(cell)
	return stars || isVerdict(cell)
}

// whole returns 1 for 1.0, 1,00 and 1e+00, and likewise 0 and -1. It returns
// other cells as they are, and SPSS's .000 too.
func whole(cell string) string {
	x, ok := table.Number(cell)
	if !ok || x != 0 && math.Abs(x) != 1 || cell[0] == '.' || cell[0] == ',' {
		return cell
	}
	return strconv.Itoa(int(x))
}

// isBit reports whether a cell is 0 or 1, with or without decimals.
func isBit(cell string) bool { return whole(cell) == "0" || whole(cell) == "1" }

func isNumber(cell string) bool { return table.IsNumber(unstarred(cell)) }

func isNegative(cell string) bool {
	x, _ := table.Number(unstarred(cell))
	return x < 0
}

func isText(cell string) bool { return !isNumber(cell) && !strings.HasSuffix(cell, "Inf") }

// A pValue is what a cell says of p: that it lies from lo to hi. A number has
// lo == hi. A bound, or a row of stars, leaves a range.
type pValue struct{ lo, hi float64 }

func below(x float64) pValue { return pValue{0, math.Nextafter(x, -1)} }

// parseStars reads the customary marks for p < 0.05, 0.01, 0.001 and 0.0001.
func parseStars(cell string) (pValue, bool) {
	switch strings.ToLower(cell) {
	case "ns", "n.s.", "n.s":
		return pValue{0.05, 1}, true
	case "*":
		return pValue{0.01, below(0.05).hi}, true
	case "**":
		return pValue{0.001, below(0.01).hi}, true
	case "***":
		return below(0.001), true
	case "****":
		return below(0.0001), true
	}
	return pValue{}, false
}

// parseP reads a number, a bound such as "< 2e-16", or stars. It does not check
// that the number is a probability.
func parseP(cell string) (pValue, bool) {
	if p, ok := parseStars(cell); ok {
		return p, true
	}
	cell = unstarred(cell)
	rest := strings.TrimLeft(cell, "<>=≤≥ ")
	x, ok := table.Number(rest)
	switch strings.TrimSpace(strings.TrimSuffix(cell, rest)) {
	case "":
		return pValue{x, x}, ok
	case "<":
		return below(x), ok
	case "<=", "≤":
		return pValue{0, x}, ok
	case ">", ">=", "≥":
		return pValue{x, 1}, ok
	}
	return pValue{}, false
}

// isP reports whether a cell holds a probability or a bound on one.
func isP(cell string) bool {
	p, ok := parseP(cell)
	return ok && 0 <= p.lo && p.hi <= 1
}

// isValue reports whether a word is a number, or what stands in place of one.
func isValue(word string) bool {
	_, isP := parseP(strings.Trim(word, "[]"))
	// T, F, N and Y alone are more often the names of columns.
	return isP || isVerdict(word) && len(word) > 1 && len(word) < 6 && !strings.EqualFold(word, "sig") ||
		isNA(word) && word != "null" || word == "Inf" || word == "/"
}
