package display

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/textwidth"
)

// visible spells out the characters that a terminal would obey, or that would
// end a line or turn its direction.
func visible(s string) string {
	var out strings.Builder
	for _, r := range s {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control) || r == 0xFFFE || r == 0xFFFF {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// align pads the cells of each column to one width. The column of means, if
// there is one, is the second of three and is set to the right.
func align(table [][]string) {
	for c := range table[0] {
		widest := 0
		for _, cells := range table {
			widest = max(widest, textwidth.String(cells[c]))
		}
		for _, cells := range table {
			if pad := strings.Repeat(" ", widest-textwidth.String(cells[c])); c == 1 && len(cells) == 3 {
				cells[c] = pad + cells[c]
			} else {
				cells[c] += pad
			}
		}
	}
}

// readable returns an aligned header and rows.
func readable(p *Panel, escape func(string) string, word func(layout, row) string) [][]string {
	l := p.layout()
	table := [][]string{{"treatment", "mean", "letters"}}
	for i, mean := range l.shortMeans() {
		table = append(table, []string{escape(l.rows[i].name), mean, escape(word(l, l.rows[i]))})
	}
	if p.Means == nil {
		for i := range table {
			table[i] = slices.Delete(table[i], 1, 2)
		}
	}
	align(table)
	return table
}

// spread returns a row's letters with each in a column of its own, unless there
// are too many for a terminal.
func spread(l layout, r row) string {
	if len(l.letters) > len(latin) {
		return l.word(r)
	}
	cells := make([]string, len(l.letters))
	for i, letter := range l.letters {
		cells[i] = letter
		if !slices.Contains(r.held, int32(i)) {
			cells[i] = strings.Repeat(" ", textwidth.String(letter))
		}
	}
	return strings.Join(cells, l.gap)
}

func writeText(out *strings.Builder, p *Panel) {
	if p.Name != "" {
		fmt.Fprintln(out, visible(p.Name))
	}
	for _, cells := range readable(p, visible, spread) {
		fmt.Fprintln(out, strings.TrimRight(strings.Join(cells, "  "), " "))
	}
	if caveat := p.Caveat(); caveat != "" {
		fmt.Fprintf(out, "(%s)\n", caveat)
	}
}

var markdownSpecial = lazy.Regexp{Pattern: "[\\\\`*_\\[\\]<>|~&$^#@]|://|www\\."}

func markdownText(s string) string {
	return markdownSpecial.Get().ReplaceAllStringFunc(visible(s), func(special string) string {
		if special == "www." {
			return `www\.`
		}
		return `\` + special
	})
}

func writeMarkdown(out *strings.Builder, p *Panel) {
	if p.Name != "" {
		fmt.Fprintf(out, "### %s\n\n", markdownText(p.Name))
	}
	table := readable(p, markdownText, layout.word)
	rule := make([]string, len(table[0]))
	for c, header := range table[0] {
		rule[c] = strings.Repeat("-", len(header))
	}
	if p.Means != nil {
		rule[1] = rule[1][1:] + ":"
	}
	for _, cells := range slices.Insert(table, 1, rule) {
		fmt.Fprintf(out, "| %s |\n", strings.Join(cells, " | "))
	}
	if caveat := p.Caveat(); caveat != "" {
		fmt.Fprintf(out, "\n(%s)\n", caveat)
	}
}
