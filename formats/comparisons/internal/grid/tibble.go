package grid

import (
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/lazy"
)

var (
	// The line under a tibble's header.
	typeLine = lazy.Regexp{Pattern: `^[ *]*(<\S+>\s*)+$`}
	// A tibble pads inside a number to align exponents: "1   e- 8".
	paddedNumber = lazy.Regexp{Pattern: `\d[\d.]* *e[-+] *\d+`}
	// A header cut short, with the mark of its footnote: "p.adj…¹" or "p.adj~1".
	abbreviated = lazy.Regexp{Pattern: `(?:…([¹²³⁴⁵⁶⁷⁸⁹˟]+)|~([\d*]))$`}
	// A column that did not fit, as the footer lists it.
	hiddenColumn = lazy.Regexp{Pattern: `(\S+)\s+<\w+>`}
)

// readTibble removes the quotes that a tibble puts around awkward text, restores
// the headers that it cut short, and notes the columns that it left out.
func (b *block) readTibble() {
	if !b.tibble {
		return
	}
	for _, r := range b.Rows {
		for c, cell := range r.Cells {
			if text, err := strconv.Unquote(cell); err == nil && cell[0] == '"' {
				r.Cells[c] = strings.TrimSpace(text)
			}
		}
	}
	for _, m := range hiddenColumn.Get().FindAllStringSubmatch(b.footer, -1) {
		b.Hidden = append(b.Hidden, m[1])
	}
	for c, h := range b.Header {
		m := abbreviated.FindStringSubmatch(h)
		if m == nil {
			continue
		}
		mark := " " + m[1]
		if m[2] != "" {
			mark = " " + m[2] + ": "
		}
		if _, rest, ok := strings.Cut(b.footer, mark); ok {
			name, _, _ := strings.Cut(rest, " ")
			b.Header[c] = strings.TrimSuffix(name, ",")
		}
	}
}
