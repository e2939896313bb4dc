package grid

import (
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/textwidth"
)

// A page is a block's header and body, with one string for each position on a
// line. The second half of a wide character is the empty string.
type page [][]string

// A span is the positions from lo up to hi.
type span struct{ lo, hi int }

// newPage lays lines out, by the width of characters on a terminal, as R aligns
// them, or else one position for each, as Python does.
func newPage(lines []string, byWidth bool) page {
	p := make(page, len(lines))
	for i, line := range lines {
		for _, r := range line {
			width := 1
			if byWidth {
				width = textwidth.Rune(r)
			}
			switch n := len(p[i]); {
			case r == '\t':
				p[i] = append(p[i], slices.Repeat([]string{" "}, 8-n%8)...)
			case width == 0 && n > 0:
				p[i][n-1] += string(r)
			case width == 2:
				p[i] = append(p[i], string(r), "")
			default:
				p[i] = append(p[i], string(r))
			}
		}
	}
	return p
}

// ink returns the part of s in which a line has text; lo == hi if it has none.
func (p page) ink(line int, s span) span {
	s.hi = max(min(s.hi, len(p[line])), s.lo)
	for s.lo < s.hi && p[line][s.lo] == " " {
		s.lo++
	}
	for s.lo < s.hi && p[line][s.hi-1] == " " {
		s.hi--
	}
	return s
}

func (p page) text(line int, s span) string {
	s = p.ink(line, s)
	if s.lo < s.hi {
		return strings.Join(p[line][s.lo:s.hi], "")
	}
	return ""
}

// strips returns the spans between the gutters that run down the whole page.
func (p page) strips() []span {
	var inked []bool
	for _, line := range p {
		inked = append(inked, make([]bool, max(len(line)-len(inked), 0))...)
		for x, s := range line {
			inked[x] = inked[x] || s != " "
		}
	}
	var strips []span
	for x := range inked {
		if inked[x] && (x == 0 || !inked[x-1]) {
			strips = append(strips, span{x, x})
		}
		if inked[x] {
			strips[len(strips)-1].hi++
		}
	}
	return strips
}

// everyCell reports whether all the body's text in s passes a test.
func (p page) everyCell(s span, test func(string) bool) bool {
	for line := 1; line < len(p); line++ {
		if !test(p.text(line, s)) {
			return false
		}
	}
	return true
}

// tight reports whether the body's text in the strips could be words of the
// same cells: wherever a line has both, a single space separates them.
func (p page) tight(left, right span) bool {
	for line := 1; line < len(p); line++ {
		l, r := p.ink(line, left), p.ink(line, right)
		if l.lo < l.hi && r.lo < r.hi && r.lo-l.hi != 1 {
			return false
		}
	}
	return right.lo-left.hi == 1
}

func isEmpty(cell string) bool { return cell == "" }
func isStars(cell string) bool { return strings.Trim(cell, "*.") == "" }

// columns joins the strips that a space within a header or within every cell
// has cut apart.
func (p page) columns(v Vocabulary) []span {
	strips := p.strips()
	for i := 0; i < len(strips); i++ {
		side := 0
		switch s := strips[i]; {
		case p.blankColumn(strips, i) > 0:
			n := p.blankColumn(strips, i)
			strips = slices.Replace(strips, i, i+n, span{s.lo, strips[i+n-1].hi})
		case p.everyCell(s, isEmpty):
			side = p.sideOfHeaderWord(strips, i)
		case p.text(0, s) == "" && !p.everyCell(s, isStars):
			side = p.sideOfCellWord(strips, i, v)
		}
		if side != 0 {
			first := min(i, i+side)
			strips = slices.Replace(strips, first, first+2, span{strips[first].lo, strips[first+1].hi})
			i = first - 1
		}
	}
	return strips
}

// blankColumn returns the number of strips, from strip i, that are the empty
// first or last column of a triangle, whose header is the label of the first or
// last row. It returns 0 if there is no such column.
func (p page) blankColumn(strips []span, i int) int {
	for j := i; j < len(strips) && p.everyCell(strips[j], isEmpty); j++ {
		name := p.text(0, span{strips[i].lo, strips[j].hi})
		for _, row := range [][]string{p[1], p[len(p)-1]} {
			rest, ok := strings.CutPrefix(strings.Join(row, "")+"  ", name+" ")
			first, _, _ := strings.Cut(rest, " ")
			outermost := j == len(strips)-1 || p.text(0, span{0, strips[i].lo}) == ""
			if ok && isFigure(first) && outermost {
				return j - i + 1
			}
		}
	}
	return 0
}

// sideOfHeaderWord says whether a strip with only a header continues the header
// on its left (-1), starts that on its right (1), or is an empty column (0).
func (p page) sideOfHeaderWord(strips []span, i int) int {
	s := strips[i]
	left := i > 0 && p.ink(0, strips[i-1]).hi == s.lo-1 && p.text(0, strips[i-1]) != ""
	right := i+1 < len(strips) && p.ink(0, strips[i+1]).lo == s.hi+1 && p.text(0, strips[i+1]) != ""
	switch {
	case left && (!right || p.flushLeft()):
		return -1
	case right:
		return 1
	}
	return 0
}

// flushLeft reports whether every word of the body that follows a gap starts
// under a word of the header, as in R's matrices of p-values.
func (p page) flushLeft() bool {
	header := p[0]
	starts := func(line []string, x int) bool { return x < len(line) && line[x] != " " && line[x-1] == " " }
	for _, row := range p[1:] {
		for x := indent(strings.Join(header, "")); x < len(row); x++ {
			if x > 0 && starts(row, x) && !starts(header, x) && !(x > 1 && row[x-2] == "<") {
				return false
			}
		}
	}
	return true
}

// sideOfCellWord says whether a strip with no header ends the cells on its left
// (-1), starts those on its right (1), or is a column of its own (0).
func (p page) sideOfCellWord(strips []span, i int, v Vocabulary) int {
	s := strips[i]
	var left, right span
	if i > 0 {
		left = strips[i-1]
	}
	if i+1 < len(strips) {
		right = strips[i+1]
	}
	toLeft := i > 0 && p.tight(left, s)
	toRight := i+1 < len(strips) && p.tight(s, right)
	if toRight && p.everyCell(s, func(cell string) bool { return cell == "" || cell == "<" || cell == ">" }) {
		return 1
	}
	// The header that the words on the right will end up under.
	owner := i + 1
	for owner+1 < len(strips) && p.text(0, strips[owner]) == "" && p.tight(strips[owner], strips[owner+1]) {
		owner++
	}
	toNames := toRight && v.Naming(p.text(0, strips[owner]))
	switch {
	case i == 0:
		// Row labels are all different; the first names of pairs are not.
		if toNames && !p.counts(s) && !p.labels(span{s.lo, strips[owner-1].hi}, owner == len(strips)-1) {
			return 1
		}
		return 0
	case p.text(0, left) == "": // the row labels
		if p.counts(left) && toRight && (toNames || !toLeft || p.countsFromOne(left) && !p.everyCell(right, isFigure)) {
			return 1
		}
		return -1
	case toNames && p.ink(0, left).hi == left.hi && p.ink(0, strips[owner]).hi == strips[owner].hi:
		return 1 // both headers are set to the right
	case toLeft && (!toRight || p.reachesRight(left, s)):
		return -1
	case toRight:
		return 1
	}
	return 0
}

// reachesRight reports whether the header of a strip sits as that of a column
// that includes the next strip: at the left end, or in the middle of both.
func (p page) reachesRight(s, next span) bool {
	header := p.ink(0, s)
	if header.hi == s.hi && header.lo > s.lo {
		return false
	}
	return header.lo == s.lo || abs(header.lo+header.hi-s.lo-next.hi) < abs(header.lo+header.hi-s.lo-s.hi)
}

func abs(x int) int { return max(x, -x) }

// labels reports whether a span holds different text in every row. A single row
// cannot tell, and gives the answer ifSingle.
func (p page) labels(s span, ifSingle bool) bool {
	seen := map[string]bool{"": true}
	return (len(p) > 2 || ifSingle) && p.everyCell(s, func(cell string) bool {
		fresh := !seen[cell]
		seen[cell] = true
		return fresh
	})
}

// counts reports whether a strip holds row numbers.
func (p page) counts(s span) bool {
	return p.labels(s, true) && p.everyCell(s, func(cell string) bool { return strings.Trim(cell, "0123456789:") == "" })
}

// countsFromOne reports whether a strip numbers the rows as R does.
func (p page) countsFromOne(s span) bool {
	n := 0
	return p.everyCell(s, func(cell string) bool {
		n++
		return strings.TrimSuffix(cell, ":") == strconv.Itoa(n)
	})
}

// isFigure reports whether a cell is a measurement rather than part of a name.
func isFigure(cell string) bool {
	_, err := strconv.ParseFloat(strings.Trim(cell, "<[] "), 64)
	return err == nil && strings.ContainsAny(cell, ".e") || cell == "NA" || cell == "-" || cell == ""
}

// cut fills in the header and the cells of the block's table.
func (b *block) cut(v Vocabulary) {
	lines := append([]string{b.header}, b.body...)
	p := newPage(lines, false)
	if other := newPage(lines, true); other.raggedness() < p.raggedness() {
		p = other
	}
	for _, s := range p.columns(v) {
		b.Header = append(b.Header, p.text(0, s))
		for i := range b.Rows {
			b.Rows[i].Cells = append(b.Rows[i].Cells, p.text(i+1, s))
		}
	}
}

// raggedness counts the positions at which some word starts or ends. Of two
// ways to lay out the same lines, the one their writer used has fewer.
func (p page) raggedness() int {
	edges := map[int]bool{}
	for _, line := range p {
		for x := 1; x <= len(line); x++ {
			if (line[x-1] == " ") != (x == len(line) || line[x] == " ") {
				edges[x] = true
			}
		}
	}
	return len(edges)
}
