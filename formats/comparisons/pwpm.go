package comparisons

import (
	"math"
	"strings"

	"example.com/cleave/formats/internal/lazy"
)

// emmeans' pwpm prints p-values in one triangle of a matrix, differences in the
// other, and the means in brackets between them.
var (
	pwpmTriangle   = lazy.Regexp{Pattern: `(Upper|Lower) triangle: P values`}
	pwpmComparison = lazy.Regexp{Pattern: `triangle: Comparisons \((.*)\) +(earlier|later) vs\.`}
	pwpmHeading    = lazy.Regexp{Pattern: `(?m)^\S.* = .*[^:\s]( *\n +\S)`}
)

// markPwpmHeadings gives pwpm's by-groups the colon that emmeans puts after
// them elsewhere.
func markPwpmHeadings(text string) string {
	if !strings.Contains(text, "triangle: P values") {
		return text
	}
	return pwpmHeading.Get().ReplaceAllStringFunc(text, func(s string) string {
		heading, next, _ := strings.Cut(s, "\n")
		return strings.TrimSpace(heading) + ":\n" + next
	})
}

// pickTriangle finds the p-values of pwpm by the notes under its print, or by
// the means on its diagonal.
func (m *matrix) pickTriangle(text string) {
	note := pwpmTriangle.FindStringSubmatch(text)
	switch {
	case note != nil && note[1] == "Lower":
		m.triangle = -1
	case note != nil || strings.HasPrefix(m.Rows[0].Cells[1], "["):
		m.triangle = 1
	case m.meansOnDiagonal() && m.allP(1) && !m.allP(-1):
		m.triangle = 1
	case m.meansOnDiagonal() && m.allP(-1) && !m.allP(1):
		m.triangle = -1
	}
	if note := pwpmComparison.FindStringSubmatch(text); note != nil && m.triangle != 0 {
		// An earlier treatment is a column below the diagonal, and a row above it.
		m.other = &sign{ratio: strings.HasSuffix(note[1], "ratio"), reversed: (note[2] == "earlier") == (m.triangle == 1)}
	}
}

// meansOnDiagonal reports whether a square matrix has different numbers there.
func (m *matrix) meansOnDiagonal() bool {
	var diagonal []string
	for i, r := range m.Rows {
		if len(m.Rows) != len(m.Header)-1 || r.Cells[0] != m.Header[i+1] || !isNumber(r.Cells[i+1]) {
			return false
		}
		diagonal = append(diagonal, r.Cells[i+1])
	}
	return len(distinct(diagonal)) > 1
}

// allP reports whether a triangle could hold nothing but p-values.
func (m *matrix) allP(triangle int) bool {
	for i, r := range m.Rows {
		for c, cell := range r.Cells[1:] {
			if triangle*(c-i) > 0 && !isNA(cell) && !isP(cell) {
				return false
			}
		}
	}
	return true
}

// lead is positive if the treatment of row i is higher than that of column c, by
// the cell across the diagonal, and NaN if the matrix does not say.
func (m *matrix) lead(i, c int) float64 {
	if m.other == nil || c >= len(m.Rows) || i+1 >= len(m.Header) {
		return math.NaN()
	}
	return -m.other.read(m.Rows[c].Cells[i+1])
}
