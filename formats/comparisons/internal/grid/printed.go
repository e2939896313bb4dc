package grid

import (
	"regexp"
	"slices"
	"strings"
)

var (
	// Lines that R and pandas print directly above or below a table.
	noteLine = regexp.MustCompile(`^(> |>>> |# |#$|Signif\. codes|P value adjustment|Results are |Row and column labels|` +
		`(Upper|Lower) triangle|Diagonal:|Confidence level|Degrees-of-freedom|Note:|NOTE:|\[\d+ rows x|attr\(|Fit: |data: )|‘(\*+|\.| )’`)
	// emmeans' pwpm pads inside brackets: "[ 9.25]".
	paddedBracket = regexp.MustCompile(`\[ +[-\d]`)
)

// A block is a header line and the lines under it, not yet cut into columns.
type block struct {
	Table
	header string
	body   []string
	// adjoins says that only blank lines lie between it and the block before.
	adjoins bool
	tibble  bool
	// footer is what a tibble says below itself.
	footer string
}

// printed returns the aligned tables among lines, with wrapped ones rejoined.
func printed(lines []string, v Vocabulary) []Table {
	var tables []Table
	for _, b := range blocks(lines, v) {
		b.cut(v)
		b.readFooter()
		if n := len(tables); n == 0 || !b.adjoins || !tables[n-1].extend(&b.Table) {
			tables = append(tables, b.Table)
		}
	}
	return tables
}

// blocks finds the header lines, and the lines that belong under each.
func blocks(lines []string, v Vocabulary) []*block {
	var (
		found  []*block
		open   *block
		before preamble
	)
	finish := func() {
		switch {
		case open == nil:
		case len(open.body) > 0:
			found = append(found, open)
		default: // what looked like a header was a title
			before = preamble{open.Headings, open.Notes}
			before.add(open.header)
		}
		open = nil
	}
	for i, line := range lines {
		text, next := strings.TrimSpace(line), ""
		if i+1 < len(lines) {
			next = lines[i+1]
		}
		words := strings.Fields(text)
		switch {
		case text == "" || ruleLine.MatchString(text):
			if open != nil && len(open.body) > 0 {
				finish()
			}
		case open != nil && typeLine.MatchString(text):
			open.tibble = true
		case isHeading(text) || noteLine.MatchString(text):
			finish()
			if n := len(found); n > 0 && found[n-1].tibble && text[0] == '#' && !strings.HasPrefix(text, "# Groups") {
				found[n-1].footer += " " + text[1:]
			}
			before.add(text)
		case v.isHeader(words) || typeLine.MatchString(next) || open.wrapsAt(line, next),
			(open == nil || len(open.body) == 0) && looksLikeHeader(line, next, open == nil, v):
			finish()
			open = &block{header: strings.TrimSuffix(strings.TrimRight(line, " "), ` \`), adjoins: before.empty()}
			open.Table = before.open(Printed, i+1, nil)
		case open != nil:
			if open.tibble {
				line = paddedNumber.ReplaceAllStringFunc(line, closeUp)
			}
			open.body = append(open.body, paddedBracket.ReplaceAllStringFunc(line, closeUp))
			open.Rows = append(open.Rows, Row{Line: i + 1})
		default:
			before.add(text)
		}
	}
	finish()
	return found
}

// closeUp moves the spaces within a number to its front.
func closeUp(number string) string {
	return strings.Repeat(" ", strings.Count(number, " ")) + strings.ReplaceAll(number, " ", "")
}

func indent(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// looksLikeHeader reports whether a line with no known column name heads a
// table: it holds no value, or, where no header is waiting for its rows, it
// leaves room for the label of the next line.
func looksLikeHeader(line, next string, noneWaiting bool, v Vocabulary) bool {
	words := strings.Fields(line)
	if words[0] == "i/j" { // the corner of a SAS matrix
		return true
	}
	if indent(line) > 0 && indent(next) == 0 && noneWaiting && next != "" {
		return true
	}
	return !slices.ContainsFunc(words, v.Value) && slices.ContainsFunc(strings.Fields(next), v.Value)
}

// wrapsAt reports whether line heads more columns of a table with row labels:
// it is blank over the labels, and the first label follows it again.
func (b *block) wrapsAt(line, next string) bool {
	if b == nil || len(b.body) == 0 || indent(b.header) == 0 || indent(line) == 0 ||
		indent(b.body[0]) > 0 || indent(b.body[len(b.body)-1]) > 0 || indent(next) > 0 {
		return false
	}
	label, _, _ := strings.Cut(b.body[0], " ")
	again, _, _ := strings.Cut(next, " ")
	return label == again
}

// extend adds the columns of more to t, if they are the rest of a table that
// was too wide for the page, and reports whether they were.
func (t *Table) extend(more *Table) bool {
	if len(more.Rows) != len(t.Rows) {
		return false
	}
	from := 0
	if more.Header[0] == "" {
		if !slices.Equal(more.Column(0), t.Column(0)) {
			return false
		}
		from = 1
	}
	for _, name := range more.Header {
		if name != "" && slices.Contains(t.Header, name) {
			return false
		}
	}
	t.Header = append(t.Header, more.Header[from:]...)
	for i := range t.Rows {
		t.Rows[i].Cells = append(t.Rows[i].Cells, more.Rows[i].Cells[from:]...)
	}
	return true
}
