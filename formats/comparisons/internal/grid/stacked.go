package grid

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

var (
	// The first line of the headers that SPSS and Minitab wrap over several.
	stackedHeader = lazy.Regexp{Pattern: `(^| )\(I\) .*[^,;] \(J\) |Difference +SE of( *$| {2}| [^D])`}
	// The second line of pandas' header, if the pairs are its index.
	indexNames = lazy.Regexp{Pattern: `^(\S+ +)*group1 +group2 *$`}
)

// startsStacked reports whether the first of lines starts a header of several.
func startsStacked(lines []string) bool {
	first := lines[0]
	if len(lines) > 1 && indent(first) > 0 && strings.Contains(lines[1], "group2") && indexNames.MatchString(lines[1]) {
		return true
	}
	return (strings.Contains(first, "(J)") || strings.Contains(first, "SE of")) && stackedHeader.MatchString(first)
}

// stacked returns the aligned tables whose headers take several lines.
//
// The words of such a header reach across the gutters, so the columns are found
// from the rows alone. Each word then goes to the column under it, and a column's
// header is its words from the top down.
func stacked(lines []string) []Table {
	var tables []Table
	var before preamble
	for i := 0; i < len(lines); i++ {
		if !startsStacked(lines[i:]) {
			before.add(lines[i])
			continue
		}
		t := before.open(Printed, i+1, nil)
		var header, body []string
		for ; i < len(lines); i++ {
			line := lines[i]
			if strings.TrimSpace(line) == "" || ruleLine.MatchString(line) {
				continue
			}
			if table.Count(strings.Fields(line), isNumeral) > 1 {
				body = append(body, line)
				t.Rows = append(t.Rows, Row{Line: i + 1})
			} else if body == nil && len(header) < tallestHeader {
				header = append(header, line)
			} else {
				i--
				break
			}
		}
		if header == nil || body == nil {
			return nil
		}
		t.cutStacked(header, body)
		tables = append(tables, t)
	}
	return tables
}

func (t *Table) cutStacked(header, body []string) {
	rows := newPage(append([]string{""}, body...), false)
	columns := rows.bodyColumns(secondNamesAt(header))
	t.Header = make([]string, len(columns))
	for _, line := range header {
		p := newPage([]string{line}, false)
		words := p.strips()
		for w, word := range words {
			c := ownerOf(words, w, columns)
			t.Header[c] = strings.TrimSpace(t.Header[c] + " " + p.text(0, word))
		}
	}
	for i := range t.Rows {
		for _, s := range columns {
			t.Rows[i].Cells = append(t.Rows[i].Cells, rows.text(i+1, s))
		}
	}
}

// secondNamesAt returns the position at which a header starts the second names of
// the pairs, or -1.
func secondNamesAt(header []string) int {
	for _, line := range header {
		for _, word := range []string{"(J)", "group2"} {
			if left, _, ok := strings.Cut(line, word); ok {
				return utf8.RuneCountInString(left)
			}
		}
	}
	return -1
}

// bodyColumns returns the strips of a page with no header, but joins the ends of
// an interval, and the words of a name unless the second name starts with them.
func (p page) bodyColumns(secondNames int) []span {
	var columns []span
	for _, s := range p.strips() {
		if len(columns) == 0 {
			columns = append(columns, s)
			continue
		}
		last := &columns[len(columns)-1]
		unclosed := !p.everyCell(*last, func(cell string) bool { return strings.Count(cell, "(") <= strings.Count(cell, ")") })
		numbers := p.everyCell(s, func(cell string) bool {
			return cell == "" || isNumeral(cell) && strings.ContainsAny(cell, ".,")
		})
		if unclosed || !numbers && s.lo != secondNames && p.tight(*last, s) {
			last.hi = s.hi
		} else {
			columns = append(columns, s)
		}
	}
	return columns
}

// ownerOf returns the column of a header's word: the one that it overlaps most,
// else the nearest of those under its phrase, else the nearest.
func ownerOf(words []span, w int, columns []span) int {
	first, last := w, w
	for first > 0 && words[first].lo-words[first-1].hi == 1 {
		first--
	}
	for last+1 < len(words) && words[last+1].lo-words[last].hi == 1 {
		last++
	}
	phrase := span{words[first].lo, words[last].hi}
	under := slices.DeleteFunc(slices.Clone(columns), func(c span) bool { return c.overlap(phrase) <= 0 })
	if len(under) == 0 {
		under = columns
	}
	best := slices.MaxFunc(under, func(a, b span) int { return a.overlap(words[w]) - b.overlap(words[w]) })
	return slices.Index(columns, best)
}

// overlap returns the positions that two spans share, or minus the gap between them.
func (s span) overlap(other span) int { return min(s.hi, other.hi) - max(s.lo, other.lo) }
