package comparisons

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/comparisons/internal/grid"
)

// An opinion is the verdict that a program printed beside its p-value. It was
// reached before rounding, so it settles a p-value that is printed as alpha.
type opinion struct {
	column int // -1 if there is none
	// starred says that a star means yes, and the lack of one no.
	starred bool
	// binding says that it is worth a warning if the p-value disagrees.
	binding bool
}

// secondOpinion finds the verdicts on the p-values of a column, if they were
// reached at the level alpha.
func (l *long) secondOpinion(column int, alpha float64) opinion {
	none := opinion{column: -1}
	outranked := l.roles[column] != adjustedP && slices.Contains(l.roles, adjustedP)
	if alpha != l.said.verdictLevel || outranked {
		return none
	}
	if c := column + 1; c < len(l.Header) && l.Header[c] == "" && l.Layout == grid.Printed && l.all(c, isMark) {
		return opinion{column: c, starred: true, binding: true}
	}
	if verdicts := l.columns(verdict); len(verdicts) > 0 {
		c := verdicts[len(verdicts)-1]
		// rstatix gives its stars to p-values that it has already rounded.
		if c == column || strings.HasSuffix(l.Header[c], ".signif") {
			return none
		}
		return opinion{column: c, binding: true}
	}
	// SPSS puts its star on the difference.
	for c := range l.Header {
		if c != column && l.all(c, isNumber) && share(l.Table, c, hasStar) > 0 {
			return opinion{column: c, starred: true}
		}
	}
	return none
}

func hasStar(cell string) bool { return strings.Contains(cell, "*") }

// of returns the verdict in a row, or absent.
func (o opinion) of(r grid.Row) outcome {
	if o.column < 0 {
		return absent
	}
	cell := r.Cells[o.column]
	if o.starred {
		return outcomeOf(hasStar(cell))
	}
	own, _, err := judge{alpha: DefaultAlpha, bits: true}.decide(cell)
	if err != nil || !isMark(cell) && !isBit(cell) {
		return absent
	}
	return own
}

// dissent returns the warning that the verdict contradicts the p-value.
func (o opinion) dissent(l *long, c comparison, p string) *formats.Error {
	warning := formats.Errorf(c.line, "%v %s by p = %s, but the table's own verdict is the opposite",
		c.pair, describe(c.outcome), p)
	if header := l.Header[o.column]; header != "" && !slices.ContainsFunc(l.Column(o.column), isNA) {
		return warning.With("; to follow that, give %v", pColumnSetting(header))
	}
	return warning
}
