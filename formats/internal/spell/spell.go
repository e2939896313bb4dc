// Package spell writes any text in formats that cannot hold all of it, and
// reads it back the same.
//
// There is one escape for all formats: a character reference with exactly four
// upper-case digits, such as &#x001B;. It is used only for a character that
// the format cannot hold at that place or that a terminal would obey, so most
// text is written as typed. [Decode] undoes it.
package spell

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	referenceLen = len("&#x0000;")
	// empty stands for the empty name where a format would lose it.
	empty = "&#x;"
)

// hidden reports whether r is a control code, or a character that decoders
// drop or refuse.
func hidden(r rune) bool {
	return unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || r == '\uFEFF' || '\uFFFD' <= r && r <= '\uFFFF'
}

// reference returns the character whose escape begins s, if there is one.
// References to other characters are some other program's, and mere text.
func reference(s string) (rune, bool) {
	if len(s) < referenceLen || s[:3] != "&#x" || s[7] != ';' || s[3:7] != strings.ToUpper(s[3:7]) {
		return 0, false
	}
	code, err := strconv.ParseUint(s[3:7], 16, 16)
	r := rune(code)
	return r, err == nil && (hidden(r) || unicode.IsSpace(r) || strings.ContainsRune(`\%&#"`, r))
}

// escape replaces each character for which must holds, given its offset in s,
// and each ampersand that would pass for the start of an escape.
func escape(s string, must func(i int, r rune) bool) string {
	var out []byte
	done := 0
	for i, r := range s {
		if must(i, r) || r == '&' && isEscape(s, i) {
			out = fmt.Appendf(append(out, s[done:i]...), "&#x%04X;", r)
			_, size := utf8.DecodeRuneInString(s[i:])
			done = i + size
		}
	}
	if done == 0 {
		return s
	}
	return string(append(out, s[done:]...))
}

func isEscape(s string, i int) bool {
	_, ok := reference(s[i:])
	return ok || s == empty
}

// Decode returns the text that s spells, once the format's own quoting has
// been removed.
func Decode(s string) string {
	if !strings.Contains(s, "&#x") {
		return s
	}
	if s == empty {
		return ""
	}
	var out strings.Builder
	for len(s) > 0 {
		if r, ok := reference(s); ok {
			out.WriteRune(r)
			s = s[referenceLen:]
		} else {
			out.WriteByte(s[0])
			s = s[1:]
		}
	}
	return out.String()
}

// XML spells s with characters that XML can hold. The result still needs XML's
// own escaping, which keeps tabs and line ends.
func XML(s string) string {
	return escape(s, func(_ int, r rune) bool { return hidden(r) && r != '\t' && r != '\n' && r != '\r' })
}

// Field spells s as a field of a tab-separated line. The result is not empty,
// holds no tab or line end, has no space at either end, and does not begin a
// comment or a quotation.
func Field(s string) string {
	if s == "" {
		return empty
	}
	return escape(s, func(i int, r rune) bool {
		return hidden(r) || i == 0 && (r == '#' || r == '%' || r == '"') ||
			unicode.IsSpace(r) && (i == 0 || i+utf8.RuneLen(r) == len(s))
	})
}

// EdgeListMark is a comment line that begins a graph in an edge list. The
// lines after it are taken as they stand: names separated by blanks, with no
// header. It parts the graphs of one stream, and keeps a first line such as
// "source target" from being taken for anything but an edge.
const EdgeListMark = "# edge list, no header"

// Word spells s as a name in an edge list, in double quotes if need be.
func Word(s string) string {
	s = escape(s, func(_ int, r rune) bool { return hidden(r) })
	special := func(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == ';' || r == '"' }
	if s != "" && !strings.ContainsAny(s[:1], `#%'({/`) && !strings.ContainsFunc(s, special) {
		return s
	}
	return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
}

// Bar is the field that divides a split's line in a list of steps. There a vertex
// of that name is spelt QuotedBar, which [Field] makes of no name.
const Bar, QuotedBar = `|`, `"|"`
