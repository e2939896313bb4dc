package display

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/cleave/formats/internal/lazy"
)

// A dialect is a table for programs to read. Its columns never vary.
type dialect struct {
	separator string
	text      func(string) string
}

var (
	tsv = dialect{"\t", tsvText}
	csv = dialect{",", csvText}
)

// tsvText quotes s only if it holds a quote, which R and pandas would misread.
func tsvText(s string) string {
	s = visible(s)
	if strings.Contains(s, `"`) {
		return quoted(s)
	}
	return s
}

func quoted(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }

var negativeNumber = lazy.Regexp{Pattern: `^-\d+(\.\d+)?$`}

// csvText quotes s, so that no separator cuts it, and puts an apostrophe before
// whatever a spreadsheet would take for a formula.
func csvText(s string) string {
	s = visible(s)
	start, _ := utf8.DecodeRuneInString(strings.TrimSpace(s))
	if strings.ContainsRune("=+-@＝＋－＠", start) && !negativeNumber.MatchString(s) {
		s = "'" + s
	}
	return quoted(s)
}

func (d dialect) write(out *strings.Builder, p *Panel, header bool) {
	if header {
		fmt.Fprintln(out, strings.Join([]string{"treatment", "letters", "mean", "panel"}, d.separator))
	}
	text := func(s string) string {
		if s == "" {
			return ""
		}
		return d.text(s)
	}
	l := p.layout()
	for _, r := range l.rows {
		mean := ""
		if r.mean != nil {
			mean = strconv.FormatFloat(*r.mean, 'g', 15, 64)
		}
		fmt.Fprintln(out, strings.Join([]string{text(r.name), text(l.word(r)), mean, text(p.Name)}, d.separator))
	}
}
