// Package textwidth measures text in the columns of a terminal.
package textwidth

import (
	"unicode"

	"golang.org/x/text/width"
)

// Rune returns 0 for a combining mark, 2 for a wide character and otherwise 1.
func Rune(r rune) int {
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// String returns the width of s.
func String(s string) int {
	total := 0
	for _, r := range s {
		total += Rune(r)
	}
	return total
}
