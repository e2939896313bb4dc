package spell

import (
	"strings"
	"unicode/utf8"
)

// Graphviz refuses a quoted string that runs 16 KiB without a backslash.
const dotRun = 8000

// DOTName returns the DOT string, quotes included, for the name of a vertex,
// graph or attribute. Its only control codes are tabs and newlines, so others
// are free to stand in for characters while it passes through an encoder.
func DOTName(s string) string { return dotString(s, true) }

// DOTValue is like [DOTName] for an attribute's value. Graphviz's own escapes,
// such as \N, pass unchanged.
func DOTValue(s string) string { return dotString(s, false) }

// DOTHTML returns the DOT string, angle brackets included, for an HTML value.
func DOTHTML(s string) string {
	return "<" + escape(s, func(_ int, r rune) bool { return hidden(r) && r != '\t' && r != '\n' }) + ">"
}

func dotString(s string, name bool) string {
	// among reports whether s[i] is one of the characters, or outside s.
	among := func(i int, chars string) bool { return i < 0 || i >= len(s) || strings.IndexByte(chars, s[i]) >= 0 }
	backslashes := 0
	spelt := escape(s, func(i int, r rune) bool {
		if r == '\\' { // one left over from the pairs would swallow what follows
			backslashes++
			return backslashes%2 == 1 && among(i+1, "\"\n")
		}
		backslashes = 0
		if r == '\n' { // Graphviz loses one that stands alone
			return among(i-1, `"\`) && among(i+1, `"\`)
		}
		return hidden(r) && r != '\t' || r == '%' && i == 0 && name // Graphviz renames %1
	})
	return `"` + fold(strings.ReplaceAll(spelt, `"`, `\"`)) + `"`
}

// fold breaks a long string with continuation lines, away from the characters
// that would change their meaning next to one.
func fold(s string) string {
	if len(s) <= dotRun {
		return s
	}
	var out strings.Builder
	done := 0
	for i := dotRun; i < len(s)-2; i++ {
		if utf8.RuneStart(s[i]) && !strings.ContainsAny(s[i-2:i+2], `"\`) {
			out.WriteString(s[done:i] + "\\\n")
			done = i
			i += dotRun
		}
	}
	return out.String() + s[done:]
}

// DOTLabel returns the value of a label that Graphviz shows as the given text,
// with control codes made visible; it is written with [DOTValue]. A vertex
// with no label of its own needs one if it differs from its name. The DOT
// reader drops such a label again.
func DOTLabel(text string) (label string, needed bool) {
	special := func(r rune) bool { return r == '\\' || r == '&' || hidden(r) }
	if !strings.ContainsFunc(text, special) && !strings.HasPrefix(text, "%") {
		return text, false
	}
	var out strings.Builder
	for i, r := range text {
		switch {
		case r == '\\':
			out.WriteString(`\\`)
		case r == '\n':
			out.WriteString(`\n`)
		case r == '&' && strings.Contains(text[i:min(i+12, len(text))], ";"):
			out.WriteString("&amp;")
		case r < ' ':
			out.WriteRune('␀' + r)
		case hidden(r):
			out.WriteRune('␦')
		default:
			out.WriteRune(r)
		}
	}
	return out.String(), out.String() != text || text[0] == '%'
}
