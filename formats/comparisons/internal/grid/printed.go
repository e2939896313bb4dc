package grid

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/textwidth"
)

var (
	// Lines that R and pandas print directly above or below a table.
	noteLine = lazy.Regexp{Pattern: `^(>>> |#$|# (A tibble|Groups|[ ℹ…]|i |\.\.\. |abbrev)|\((Adjusted|Univariate) p values|` +
		`Signif\. codes|P value adjustment|Results are |Row and column labels|(Upper|Lower) triangle|Diagonal:|` +
		`Confidence level|Conf-level|Degrees-of-freedom|Note:|NOTE:|\[\d+ rows x|attr\(|Fit: |data: |p\.value: |alpha: )|` +
		`‘(\*+|\.| )’| for H0: `}
	// R's prompt and comments, which are also how a name may start.
	promptLine = lazy.Regexp{Pattern: `^[>#] `}
	// MATLAB pads inside braces: "{'Ash'  }".
	paddedBrace = lazy.Regexp{Pattern: `(['"\]])( +)\}`}
	// emmeans' pwpm pads inside brackets: "[ 9.25]".
	paddedBracket = lazy.Regexp{Pattern: `\[ +[-\d]`}
)

// A block is a header line and the lines under it, not yet cut into columns.
type block struct {
	Table
	header string
	body   []string
	// adjoins says that only blank lines lie between it and the block before.
	adjoins bool
	// known says that the header names a known column.
	known  bool
	tibble bool
	// footer is what a tibble says below itself.
	footer string
}

// printed returns the aligned tables among lines, with wrapped ones rejoined.
func printed(lines []string, v Vocabulary) []Table {
	var tables []Table
	for _, b := range blocks(lines, v) {
		b.cut(v)
		b.readTibble()
		if n := len(tables); n == 0 || !b.adjoins || !tables[n-1].extend(&b.Table) {
			tables = append(tables, b.Table)
		}
	}
	return tables
}

// A scanner sorts lines into blocks.
type scanner struct {
	Vocabulary
	found  []*block
	open   *block
	before preamble
}

// blocks finds the header lines, and the lines that belong under each.
func blocks(lines []string, v Vocabulary) []*block {
	s := scanner{Vocabulary: v}
	for i, line := range lines {
		next := ""
		if i+1 < len(lines) {
			next = lines[i+1]
		}
		s.scan(i+1, line, next)
	}
	s.finish()
	return s.found
}

func (s *scanner) scan(number int, line, next string) {
	text := strings.TrimSpace(line)
	words := strings.Fields(text)
	waiting := s.open != nil && len(s.open.body) == 0
	switch {
	case text == "" || ruleLine.MatchString(text):
		if !waiting {
			s.finish()
		}
	case s.open != nil && typeLine.MatchString(text):
		s.open.tibble = true
	case isHeading(text) || noteLine.MatchString(text) || s.isPrompt(line, next):
		s.note(text)
	case waiting && s.onlyLabel(line, next):
		s.add(number, line)
	case s.resumes(line):
		s.open = s.found[len(s.found)-1]
		s.found = s.found[:len(s.found)-1]
		s.add(number, line)
	case s.isHeader(words) || typeLine.MatchString(next) || s.open.wrapsAt(line, next),
		(s.open == nil || waiting) && s.looksLikeHeader(line, next):
		s.finish()
		header := strings.TrimSuffix(strings.TrimRight(line, " "), ` \`)
		s.open = &block{header: header, adjoins: s.before.empty(), known: s.isHeader(words)}
		s.open.Table = s.before.open(Printed, number, nil)
	case s.open == nil:
		s.before.add(text)
	case !waiting && s.isAside(words):
		s.open.Asides = append(s.open.Asides, Aside{number, text})
	default:
		s.add(number, line)
	}
}

// add puts a line under the open header.
func (s *scanner) add(number int, line string) {
	if strings.Contains(line, " }") {
		line = paddedBrace.Get().ReplaceAllString(line, "$1}$2")
	}
	if s.open.tibble {
		line = paddedNumber.Get().ReplaceAllStringFunc(line, closeUp)
	}
	s.open.body = append(s.open.body, paddedBracket.Get().ReplaceAllStringFunc(line, closeUp))
	s.open.Rows = append(s.open.Rows, Row{Line: number})
}

// note takes a line that is no part of a table.
func (s *scanner) note(text string) {
	s.finish()
	if n := len(s.found); n > 0 && s.found[n-1].tibble && text[0] == '#' && !strings.HasPrefix(text, "# Groups") {
		s.found[n-1].footer += " " + text[1:]
	}
	s.before.add(text)
}

// finish closes the open block.
func (s *scanner) finish() {
	switch b := s.open; {
	case b == nil:
	case len(b.body) > 0:
		s.found = append(s.found, b)
	default: // what looked like a header was a title
		s.before = preamble{b.Headings, b.Notes}
		s.before.add(b.header)
	}
	s.open = nil
}

// isPrompt reports whether a line is code or a comment, and neither a row nor a
// header whose first name starts like one.
func (s *scanner) isPrompt(line, next string) bool {
	text := strings.TrimSpace(line)
	headsRows := indent(line) > 0 && indent(next) == 0
	return promptLine.MatchString(text) && !s.isRow(text) && !headsRows
}

// isRow reports whether a line that starts like a prompt or a comment is a row
// of the open block: it ends in a value, and is no code.
func (s *scanner) isRow(text string) bool {
	words := strings.Fields(strings.TrimRight(text, "*. "))
	assigns := slices.Contains(words, "<-") || slices.Contains(words, "=")
	return s.open != nil && !s.open.tibble && s.Value(words[len(words)-1]) && !assigns
}

// isAside reports whether a line lacks the values that the open block's header
// promises. The first block of a wrapped table may promise none.
func (s *scanner) isAside(words []string) bool {
	numeric := func(header string) bool { return s.Known(header) && !s.Naming(header) }
	promised := s.open.known && slices.ContainsFunc(strings.Fields(s.open.header), numeric)
	return promised && !s.hasValue(words) && words[len(words)-1] != "-"
}

// lastValue returns the positions of the last number in a line.
func (s *scanner) lastValue(line string) (at span, ok bool) {
	for line = strings.TrimRight(line, " "); line != ""; {
		start := strings.LastIndex(line, " ") + 1
		if word := line[start:]; s.hasValue([]string{word}) && !isStars(word) {
			return span{textwidth.String(line[:start]), textwidth.String(line)}, true
		}
		line = strings.TrimRight(line[:start], " ")
	}
	return span{}, false
}

// onlyLabel reports whether the line under a header stops short of the values of
// the next, as the name of pandas' index and the first row of a triangle do.
func (s *scanner) onlyLabel(line, next string) bool {
	at, ok := s.lastValue(next)
	return ok && indent(line) == 0 && textwidth.String(strings.TrimRight(line, " ")) < at.lo &&
		textwidth.String(s.open.header) > at.lo && strings.Contains(s.open.header, "  ") &&
		!strings.Contains(strings.TrimSpace(line), "  ")
}

// resumes reports whether a line after a blank or a rule is one more row of the
// block before, with its last value under that of the row above.
func (s *scanner) resumes(line string) bool {
	if s.open != nil || len(s.found) == 0 || !s.before.empty() {
		return false
	}
	b := s.found[len(s.found)-1]
	at, ok := s.lastValue(line)
	above, _ := s.lastValue(b.body[len(b.body)-1])
	if b.known {
		return ok && (at.hi == above.hi || at.lo == above.lo)
	}
	// The rows of a triangle end in different places.
	return ok && indent(line) == 0 && indent(b.header) > 0 && at.hi >= above.hi && at.lo < textwidth.String(b.header)
}

// closeUp moves the spaces within a number to its front.
func closeUp(number string) string {
	return strings.Repeat(" ", strings.Count(number, " ")) + strings.ReplaceAll(number, " ", "")
}

func indent(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// looksLikeHeader reports whether a line with no known column name heads a
// table: it holds no value, or, where no header is waiting for its rows, it
// leaves room for the label of the next line.
func (s *scanner) looksLikeHeader(line, next string) bool {
	words, below := strings.Fields(line), strings.Fields(next)
	asLong := utf8.RuneCountInString(next) == utf8.RuneCountInString(line)
	switch {
	case words[0] == sasCorner:
		return true
	case s.open == nil && indent(line) > 0 && indent(next) == 0 && next != "":
		return true
	case s.open == nil && asLong && len(below) == 1 && strings.HasSuffix(next, "  "): // pandas pads the name of its index
		return true
	}
	return !slices.ContainsFunc(words, s.Value) && slices.ContainsFunc(below, s.Value)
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
