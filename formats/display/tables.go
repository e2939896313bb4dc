package display

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/cleave/core/letters"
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
		if cells[i] = letter; !slices.Contains(r.held, int32(i)) {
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

var markdownSpecial = regexp.MustCompile("[\\\\`*_\\[\\]<>|~&$^#@]|://|www\\.")

func markdownText(s string) string {
	return markdownSpecial.ReplaceAllStringFunc(visible(s), func(special string) string {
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
	if s = visible(s); strings.Contains(s, `"`) {
		return quoted(s)
	}
	return s
}

func quoted(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }

var negativeNumber = regexp.MustCompile(`^-\d+(\.\d+)?$`)

// csvText quotes s, so that no separator cuts it, and puts an apostrophe before
// whatever a spreadsheet would take for a formula.
func csvText(s string) string {
	s = visible(s)
	if start := []rune(strings.TrimSpace(s)); len(start) > 0 && strings.ContainsRune("=+-@＝＋－＠", start[0]) && !negativeNumber.MatchString(s) {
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

type jsonPanel struct {
	Panel         string          `json:"panel"`
	Cost          int             `json:"cost"`
	Bound         int             `json:"lower_bound"`
	Distinct      int             `json:"distinct,omitempty"`
	DistinctBound int             `json:"distinct_lower_bound,omitempty"`
	Status        string          `json:"status"`
	Treatments    []jsonTreatment `json:"treatments"`
}

type jsonTreatment struct {
	Name    string   `json:"name"`
	Mean    *float64 `json:"mean"`
	Letters []string `json:"letters"`
}

func (p *Panel) status() string {
	if p.Display.Optimal() {
		return "optimal"
	}
	return "feasible"
}

func writeJSON(out *strings.Builder, p *Panel) error {
	d := p.Display
	line := jsonPanel{Panel: p.Name, Cost: d.Cost, Bound: d.Bound, Status: p.status()}
	if d.Minimize == letters.Distinct {
		line.Distinct, line.DistinctBound = len(d.Sets), d.DistinctBound
	}
	l := p.layout()
	for _, r := range l.rows {
		line.Treatments = append(line.Treatments, jsonTreatment{r.name, r.mean, l.lettersOf(r)})
	}
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(line)
}
