// Package grid cuts text into tables of cells. It knows how statistical
// programs lay tables out, and leaves what the columns mean to its caller.
//
// Package table cuts separated values into cells. This package adds the aligned
// and ruled layouts, and the listings that always have the same columns: those
// are detected by a fixed phrase, and given plain headers.
package grid

import (
	"iter"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// Some of the layouts.
const (
	Printed    = "printed"         // columns aligned with spaces
	Spaced     = "space-separated" // fields set apart by spaces, not aligned
	Semicolons = "semicolon-separated"
	commas     = "comma-separated"
)

// A Table is a header and the rows under it.
type Table struct {
	// Layout names the way the table is written, such as "comma-separated".
	Layout string
	// Headings are the lines since the table before that name a group of
	// results, such as "$dose" or "wool = A:". Notes are the other lines there.
	Headings, Notes []string
	// Line is the number of the header's line.
	Line   int
	Header []string
	Rows   []Row
	// Hidden names the columns that a print says it has left out.
	Hidden []string
	// Asides are the lines among and after the rows that have no values.
	Asides []Aside
	// OneSided says that the p-values are half of those of a two-sided test.
	OneSided bool
	// Doubts are warnings about how a listing was read. Fault says why it cannot be.
	Doubts []*formats.Error
	Fault  *formats.Error
}

// An Aside is a subheading, a footnote, or the label of a row that is blank.
type Aside struct {
	Line int
	Text string
}

// Title returns the last of the notes, if there is one.
func (t *Table) Title() string {
	if len(t.Notes) == 0 {
		return ""
	}
	return t.Notes[len(t.Notes)-1]
}

func withRows(tables []Table) []Table {
	return slices.DeleteFunc(tables, func(t Table) bool { return len(t.Rows) == 0 })
}

// A Row has as many cells as the header, with no space around them.
type Row struct {
	Line  int
	Cells []string
	// Fields is the number of cells that were written, if that did not fit the
	// header; the row was then padded or cut. Otherwise it is 0.
	Fields int
}

// Column returns the cells of column c.
func (t *Table) Column(c int) []string {
	cells := make([]string, len(t.Rows))
	for i, row := range t.Rows {
		cells[i] = row.Cells[c]
	}
	return cells
}

// A Vocabulary distinguishes headers from data where the layout alone cannot.
type Vocabulary struct {
	// Known reports whether a word is the name of a column.
	Known func(word string) bool
	// Naming reports whether a header is that of a column of names.
	Naming func(header string) bool
	// P reports whether a header is that of p-values.
	P func(header string) bool
	// Value reports whether a word is a number or stands in for one.
	Value func(word string) bool
}

// isHeader reports whether words name a known column and hold no value.
func (v Vocabulary) isHeader(words []string) bool {
	if len(words) > 2 && words[0] == "1" && v.Known(words[1]) && v.Known(words[2]) {
		words = words[1:] // emmeans' header for the contrasts of a list
	}
	if i := slices.Index(words, "%"); i > 0 { // R's names for quantiles, such as "2.5 %"
		words = words[:i-1]
	}
	return !v.hasValue(words) && slices.ContainsFunc(words, v.Known) && words[len(words)-1] != "-"
}

// hasValue reports whether any of words is a value, other than a blank or a dash.
func (v Vocabulary) hasValue(words []string) bool {
	return slices.ContainsFunc(words, func(w string) bool { return strings.Trim(w, "-/") != "" && v.Value(w) })
}

// Readings yields the tables of text under each layout in turn, strictest
// first. Under a wrong layout they are nonsense, so the caller takes the first
// reading whose headers it understands.
func Readings(text string, v Vocabulary) iter.Seq[[]Table] {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		// Markdown's fences, and the hint that tells Excel the separator.
		_, hint := table.Declared(line[:min(len(line), len("sep=;"))])
		_, quotedHint := table.Declared(line)
		if strings.HasPrefix(line, "```") || i == 0 && (hint || quotedHint) {
			lines[i] = ""
		}
	}
	text = strings.Join(uncomment(lines), "\n")
	return func(yield func([]Table) bool) {
		_ = yield(sasLimits(lines)) &&
			yield(stata(lines)) &&
			yield(rankTests(lines)) &&
			yield(minitabSteps(lines)) &&
			yield(jamoviMatrices(lines, v)) &&
			yield(assemble("tab-separated", delimited(text, '\t'), v)) &&
			yield(assemble(Semicolons, delimited(text, ';'), v)) &&
			yield(assemble("bar-separated", barSeparated(text), v)) &&
			yield(assemble(commas, commaSeparated(text, lines), v)) &&
			yield(assemble("ruled", ruled(lines), v)) &&
			yield(stacked(lines)) &&
			(unpadded(lines) || yield(printed(lines, v))) &&
			yield(assemble(Spaced, spaced(lines), v)) &&
			unpadded(lines) && yield(printed(lines, v))
	}
}

// unpadded reports whether no spaces were added to align lines, so that any
// gutter between columns is likely to be chance.
func unpadded(lines []string) bool {
	return !slices.ContainsFunc(lines, func(line string) bool {
		return !strings.HasPrefix(line, `"`) && strings.Contains(" "+strings.TrimRight(line, " "), "  ")
	})
}

// uncomment removes the prefix that knitr and reprex put before R's output.
func uncomment(lines []string) []string {
	for _, prefix := range []string{"##", "#>"} {
		lacks := func(line string) bool {
			line = strings.TrimSpace(line)
			return !strings.HasPrefix(line, prefix) && line != ""
		}
		if !slices.ContainsFunc(lines, lacks) {
			for i, line := range lines {
				_, rest, _ := strings.Cut(line, prefix)
				lines[i] = strings.TrimPrefix(rest, " ")
			}
			break
		}
	}
	return lines
}

var (
	// An element of an R list, a by-group of emmeans, or one of R's by().
	headingLine = lazy.Regexp{Pattern: "^(\\$[`\\pL.].*|\\[\\[\\d+\\]\\].*|\\S.* = .*:|\\S+\\$\\S+: .*)$"}
	ruleLine    = lazy.Regexp{Pattern: `^[-=+|:_─-╿ ]*[-=_─═]{3}[-=+|:_─-╿ ]*$`}
)

// A preamble gathers the lines before a table.
type preamble struct{ headings, notes []string }

func (p *preamble) add(line string) {
	line = strings.TrimSpace(line)
	switch {
	case isHeading(line):
		p.headings = append(p.headings, line)
	case line != "":
		p.notes = append(p.notes, line)
	}
}

func (p *preamble) empty() bool { return len(p.headings)+len(p.notes) == 0 }

// open starts a table with the lines gathered, and forgets them.
func (p *preamble) open(layout string, line int, header []string) Table {
	t := Table{Layout: layout, Headings: p.headings, Notes: p.notes, Line: line, Header: header}
	*p = preamble{}
	return t
}

var endsInNumber = lazy.Regexp{Pattern: `\s\S*\d[\s*.]*$`}

// isHeading distinguishes a heading from a row whose label starts with a dollar sign.
func isHeading(line string) bool {
	return headingLine.MatchString(line) && (line[0] != '$' || !endsInNumber.MatchString(line))
}
