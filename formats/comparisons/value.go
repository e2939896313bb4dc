package comparisons

import (
	"math"
	"strconv"
	"strings"
)

var plainNumber = strings.NewReplacer(",", ".", "−", "-")

// parseNumber reads a number with a decimal point or a decimal comma.
func parseNumber(cell string) (float64, bool) {
	// This keeps out the infinities and the hexadecimals of ParseFloat.
	if strings.TrimLeft(cell, "0123456789.,+-−eE") != "" {
		return 0, false
	}
	if strings.ContainsAny(cell, ",−") {
		cell = plainNumber.Replace(cell)
	}
	x, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return 0, false
	}
	return x, true
}

// unstarred removes the marks of significance that follow a number.
func unstarred(cell string) string {
	cell = strings.TrimRight(cell, "* ")
	for _, mark := range []string{" .", " ns", " NS"} {
		cell = strings.TrimSuffix(cell, mark)
	}
	return strings.TrimSpace(cell)
}

// isNA reports whether a cell says that there is no value.
func isNA(cell string) bool {
	switch strings.ToLower(cell) {
	case "", "na", "nan", "<na>", "n/a", "#n/a", "null", "none", "-", "--", "–", "—", ".", "nonest", "non-est":
		return true
	}
	return false
}

// parseVerdict reads a yes or a no.
func parseVerdict(cell string) (differs, ok bool) {
	switch strings.ToLower(cell) {
	case "true", "t", "yes", "y", "significant", "sig", "different", "reject", "wahr", "vrai":
		return true, true
	case "false", "f", "no", "n", "not significant", "same", "falsch", "faux":
		return false, true
	}
	return false, false
}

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
	x, ok := parseNumber(rest)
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
	_, isVerdict := parseVerdict(word)
	// T, F, N and Y alone are more often the names of columns.
	return isP || isVerdict && len(word) > 1 && len(word) < 6 && !strings.EqualFold(word, "sig") ||
		isNA(word) && word != "null" || word == "Inf" || word == "/"
}
