package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// stackedHeader matches the first line of the headers that SPSS and Minitab wrap
// over several lines.
var stackedHeader = lazy.Regexp{Pattern: `(^| )\(I\) .*[^,;] \(J\) |^ *Difference +Difference +SE of|^ +Difference +SE of`}

// stacked returns the aligned tables whose headers take several lines.
//
// The words of such a header reach across the gutters, so the columns are found
// from the rows alone. Each word then goes to the column under it, and a column's
// header is its words from the top down.
func stacked(lines []string) []Table {
	var tables []Table
	var before preamble
	for i := 0; i < len(lines); i++ {
		marked := strings.Contains(lines[i], "(J)") || strings.Contains(lines[i], "SE of")
		if !marked || !stackedHeader.MatchString(lines[i]) {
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
			if table.Count(strings.Fields(line), isNumeral) > 2 {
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
	columns := rows.bodyColumns()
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

// bodyColumns returns the strips of a page with no header, but joins the words
// of a name and the ends of an interval.
func (p page) bodyColumns() []span {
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
		if unclosed || !numbers && p.tight(*last, s) {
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
