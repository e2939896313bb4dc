package grid

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// Stata's oneway and R's dunn.test print a lower triangle with two lines a cell.
// The corner says which way the difference or statistic above each p-value runs:
//
//	Row Mean-|
//	Col Mean |        Elm        Fir
//	---------+----------------------
//	     Fir |        2.3
//	         |      0.086
//
// dunn.test can list the same as "Elm - Fir : -2.13 (0.0990)".

// printedName is the length to which both programs cut the names in a triangle.
const printedName = 8

var (
	listedPair = lazy.Regexp{Pattern: `^(.+ - .+?)\s*[:|]\s*(-?[\d.]+|NaN) \(\s*([\d.]+|NaN)\)(\*?)$`}
	rejectRule = lazy.Regexp{Pattern: `^Reject Ho if .*?(?:<=|≤) (?:alpha|α|FDR|FWER)(/2)?`, Prefix: "Reject Ho"}
	wideGap    = lazy.Regexp{Pattern: ` {2,}`}
)

// A triangleScanner turns such listings into long tables.
type triangleScanner struct {
	tables []Table
	before preamble
	// ruled is the number of tables whose rule of rejection has been read.
	ruled int
	// columns are the names over the open block, if there is one.
	columns  []string
	rowFirst bool // the values are the row less the column
	listing  bool
}

// rankTests returns the triangles with two lines a cell, and dunn.test's lists.
func rankTests(lines []string) []Table {
	marked := func(line string) bool {
		return strings.Contains(line, "Col Mean") || strings.Contains(line, "List of pairwise comparisons")
	}
	if !slices.ContainsFunc(lines, marked) {
		return nil
	}
	var s triangleScanner
	for i, line := range lines {
		next := ""
		if i+1 < len(lines) {
			next = lines[i+1]
		}
		s.scan(i+1, plainBars(line), plainBars(next))
	}
	for i := s.ruled; i < len(s.tables); i++ {
		if t := &s.tables[i]; t.OneSided {
			t.Header[len(t.Header)-1] = "" // without the rule, no star may mean that none is printed
			t.Doubts = append(t.Doubts, formats.Errorf(t.Line,
				`the p-values are taken as one-sided, which is the default of Dunn's test; include the line "Reject Ho if ..."`))
		}
	}
	return withRows(s.tables)
}

func plainBars(line string) string { return strings.TrimSpace(strings.ReplaceAll(line, "│", "|")) }

func (s *triangleScanner) scan(number int, line, next string) {
	label, rest, barred := strings.Cut(line, "|")
	label = strings.TrimSpace(label)
	nextLabel, below, _ := strings.Cut(next, "|")
	switch rule := rejectRule.FindStringSubmatch(line); {
	case line == "" || ruleLine.MatchString(line):
	case rule != nil:
		for ; s.ruled < len(s.tables); s.ruled++ {
			s.tables[s.ruled].OneSided = rule[1] != ""
		}
	case strings.HasPrefix(line, "List of pairwise comparisons"):
		s.openList(number)
	case s.listing && listedPair.MatchString(line):
		m := listedPair.FindStringSubmatch(line)
		s.add(number, m[1], m[2], m[3]+m[4])
	case barred && (label == "Row Mean-" || label == "Col Mean-"):
		s.openBlock(number, label == "Row Mean-", wideGap.Get().Split(strings.TrimSpace(below), -1))
	case !barred:
		s.columns = nil
		s.listing = false
		s.before.add(line)
	case s.columns != nil && label != "" && label != "Row Mean" && label != "Col Mean":
		if nextLabel != "" {
			below = ""
		}
		s.addRow(number, label, strings.Fields(rest), strings.Fields(below))
	}
}

func (s *triangleScanner) last() *Table { return &s.tables[len(s.tables)-1] }

func (s *triangleScanner) open(line int, rowFirst bool) {
	// The line directly above names the adjustment, and the one before it the data.
	if n := len(s.before.notes); n > 1 {
		s.before.notes = []string{s.before.notes[n-2] + " " + s.before.notes[n-1]}
	}
	t := s.before.open("Stata", line, []string{"contrast", "difference", "p"})
	if !rowFirst {
		t.Layout = "dunn.test"
		t.Header = []string{"contrast", "z", "p", "reject"}
		t.OneSided = true
	}
	s.tables = append(s.tables, t)
}

// openList starts a list. It replaces a triangle just above it, which says the
// same with shorter names.
func (s *triangleScanner) openList(line int) {
	if s.columns != nil {
		s.tables = s.tables[:len(s.tables)-1]
		s.ruled = min(s.ruled, len(s.tables))
	}
	s.open(line, false)
	s.columns = nil
	s.listing = true
}

// openBlock starts a triangle, or more columns of one that is too wide for the page.
func (s *triangleScanner) openBlock(line int, rowFirst bool, columns []string) {
	if s.columns == nil {
		s.open(line, rowFirst)
	}
	s.columns = columns
	s.rowFirst = rowFirst
	s.listing = false
}

func (s *triangleScanner) addRow(line int, name string, values, pValues []string) {
	t := s.last()
	if len(values) != len(pValues) || len(values) > len(s.columns) || !table.All(values, isNumeral) {
		t.Fault = formats.Errorf(line, "the row %q lacks a p-value under each of its values; give the whole listing", name)
		s.add(line, name, "", "")
		return
	}
	for c, column := range s.columns[:len(values)] {
		s.checkNames(line, name, column)
		if s.rowFirst {
			s.add(line, name+" - "+column, values[c], pValues[c])
		} else {
			s.add(line, column+" - "+name, values[c], pValues[c])
		}
	}
}

// checkNames notes the signs that names were cut short.
func (s *triangleScanner) checkNames(line int, row, column string) {
	t := s.last()
	if row == column {
		t.Fault = formats.Errorf(line, "the print has shortened two names to %q; give the treatments shorter names", row)
	}
	for _, name := range []string{row, column} {
		if utf8.RuneCountInString(name) == printedName && t.Doubts == nil {
			t.Doubts = append(t.Doubts, formats.Errorf(line, "the print cuts names to %d characters, so %q may be incomplete",
				printedName, name))
		}
	}
}

func (s *triangleScanner) add(line int, contrast, value, p string) {
	t := s.last()
	starred := "no"
	if strings.HasSuffix(p, "*") {
		starred = "yes"
	}
	cells := []string{contrast, value, strings.TrimSuffix(p, "*"), starred}
	t.Rows = append(t.Rows, Row{Line: line, Cells: cells[:len(t.Header)]})
}

// isNumeral reports whether a word is a number, perhaps starred or a bound, or
// the mark of a missing one.
func isNumeral(word string) bool {
	return table.IsNumber(strings.Trim(word, "<>(*), ")) || word != "" && word != "-" && table.IsMissing(word)
}
