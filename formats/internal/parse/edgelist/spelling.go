package edgelist

import (
	"slices"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/table"
)

// This file compares how a would-be heading and the names below it are spelt.

// continues reports whether a name is one of a series: node1, among node3 and node4.
func continues(name string, names map[string]bool) bool {
	stem := func(name string) string {
		name = table.Plain(name)
		if stem := strings.TrimRight(name, "0123456789"); stem != name || name == "" {
			return stem
		}
		return name[:len(name)-1]
	}
	own := stem(name)
	for other := range names {
		if stem(other) == own {
			return true
		}
	}
	return false
}

// resembles reports whether many of some names have the outline of one.
func resembles(name string, names map[string]bool) bool {
	own, alike := outline(name), 0
	for other := range names {
		if outline(other) == own {
			alike++
		}
	}
	return 4*alike > len(names)
}

// shareOutline reports whether a name of one set has the outline of a name of the other.
func shareOutline(a, b map[string]bool) bool {
	outlines := make(map[string]bool)
	for name := range a {
		outlines[outline(name)] = true
	}
	for name := range b {
		if outlines[outline(name)] {
			return true
		}
	}
	return false
}

// outline reduces each run of capitals, small letters or digits to A, a or 9.
func outline(name string) string {
	var out []rune
	for _, r := range name {
		switch {
		case unicode.IsUpper(r):
			r = 'A'
		case unicode.IsLetter(r):
			r = 'a'
		case unicode.IsDigit(r):
			r = '9'
		}
		if len(out) == 0 || out[len(out)-1] != r {
			out = append(out, r)
		}
	}
	return string(out)
}

// isOtherwiseSpelt reports whether two or more cells of r are words that begin
// with a small letter where nothing below them does, or have one where nothing has.
func isOtherwiseSpelt(r table.Row, body []table.Row) bool {
	beginsSmall := func(name string) bool { return strings.HasPrefix(outline(name), "a") }
	hasSmall := func(name string) bool { return strings.Contains(outline(name), "a") }
	unlike := 0
	for i, cell := range r.Cells[:min(len(r.Cells), maxColumns)] {
		differs := func(trait func(string) bool) bool {
			return trait(cell) && !slices.ContainsFunc(body, func(b table.Row) bool { return trait(b.Cell(i)) })
		}
		if !strings.ContainsAny(cell, "0123456789") && (differs(beginsSmall) || differs(hasSmall)) {
			unlike++
		}
	}
	return unlike >= 2 && len(body) >= fewestRows
}
