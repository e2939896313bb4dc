package edgelist

import (
	"slices"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// This file recognises the lists and texts that are not edge lists.

var (
	arrow    = lazy.Regexp{Pattern: `^(?:[^-<=>\s]+\s*)(--+>?|<?->|=>|→|↔)\s*[^->\s]`}
	hyphened = lazy.Regexp{Pattern: `^\w+\s*([-:>])\s*\w+$`}
)

// joint returns the sign that joins two names in a row, one of so many, or "".
func joint(r table.Row, rows int) string {
	if len(r.Cells) > 2 && among(" -- -> - <-> <- --> => → | = : ", r.Cells[1]) {
		return r.Cells[1]
	}
	if !strings.ContainsAny(r.Cells[0], "-=:>→↔") {
		return ""
	}
	m := arrow.FindStringSubmatch(r.Cells[0])
	if m == nil && len(r.Cells) == 1 && rows > 1 {
		m = hyphened.FindStringSubmatch(r.Cells[0])
	}
	if m == nil || r.IsQuoted(0) || arrow.MatchString(r.Cell(1)) && len(r.Cells) == 2 {
		return ""
	}
	return m[1]
}

// isBracketed reports whether a row is one tuple, or its first name opens a
// bracket that it does not close.
func isBracketed(r table.Row) bool {
	name := r.Cells[0]
	return openBrackets(name) > 0 && !r.IsQuoted(0) ||
		len(r.Cells) == 1 && strings.HasPrefix(name, "(") && strings.Contains(name, ",")
}

func openBrackets(text string) (depth int) {
	for _, c := range []byte(text) {
		switch c {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
	}
	return depth
}

// isCode reports whether a row seems to be a line of a program or a paragraph.
func isCode(r table.Row) bool {
	first := r.Cells[0]
	return !r.IsQuoted(0) && (openBrackets(first) != 0 || strings.Contains(first, " = ") || strings.Contains(first, " <- ") ||
		strings.Contains(first, `("`) || len(r.Cells) == 1 && strings.Count(first, " ") > 3)
}

// isTagged reports whether the rows begin with letters that say what they hold.
func isTagged(rows []table.Row) bool {
	edge := func(r table.Row) bool {
		return len(r.Cells[0]) == 1 && table.IsNatural(r.Cell(1)) && table.IsNatural(r.Cell(2))
	}
	remark := func(r table.Row) bool { return len(r.Cells) > 2 && !table.IsNumber(r.Cells[2]) }
	tags := func(letters ...string) func(table.Row) bool {
		return func(r table.Row) bool { return slices.Contains(letters, strings.ToLower(r.Cells[0])) }
	}
	edges := slices.DeleteFunc(slices.Clone(rows), func(r table.Row) bool { return !tags("e")(r) })
	return table.Most(rows, tags("c", "p", "n", "e", "t", "v")) && len(edges) > 0 && table.Most(edges, edge) ||
		table.All(rows, tags("c", "p")) && rows[0].Cells[0] == "c" && slices.ContainsFunc(rows, remark)
}

// isLGL reports whether each comment names a vertex, and the rows below it its neighbours.
func isLGL(smp table.Sample) bool {
	if len(smp.Comments) != 1 || len(smp.Later) == 0 {
		return false
	}
	names := table.Values(smp.Rows, 0)
	known := false
	for _, text := range slices.Concat(smp.Comments, smp.Later) {
		words := strings.Fields(text)
		if len(words) < 2 || words[0] != "#" || len(words) > 2 && table.UsualWidth(smp.Rows) > 0 {
			return false
		}
		known = known || names[words[1]]
	}
	isNeighbor := func(r table.Row) bool { return len(r.Cells) == 1 || len(r.Cells) == 2 && table.IsNumber(r.Cells[1]) }
	return table.UsualWidth(smp.Rows) == 0 || known && table.All(smp.Rows, isNeighbor)
}

// isAdjacencyList reports whether the cells after the second are more vertices.
func isAdjacencyList(rows, wide []table.Row) bool {
	heads, ends := table.Values(rows, 0), table.Values(rows, 0, 1)
	widths := map[int]bool{}
	var extras, known, naturals int // cells past the second; of those, ends and numbers
	arcs := make(map[[2]string]bool)
	for _, r := range wide {
		widths[r.Filled()] = true
		for i, cell := range r.Cells[1:] {
			arcs[[2]string{r.Cells[0], cell}] = true
			if i > 0 && cell != "" {
				extras++
				if ends[cell] {
					known++
				}
				if table.IsNatural(cell) {
					naturals++
				}
			}
		}
	}
	switch {
	case extras == 0:
		return false
	case len(widths) > 2 && naturals == extras && table.IsNatural(wide[0].Cells[0]):
		return true
	case len(heads) == len(rows) && len(widths) > 3 && naturals == 0:
		return true
	case len(heads) < len(rows): // each vertex would have one row
		return naturals < extras/2 && len(widths) > 1 && 2*known > extras
	case len(widths) > 1 || len(wide) < len(rows):
		return known == extras || naturals == 0 && 2*known >= extras
	}
	// In a regular graph the rows are of one length, but list each edge twice.
	pairs := 0
	for arc := range arcs {
		if heads[arc[1]] {
			pairs++
			if arc[0] == arc[1] || !arcs[[2]string{arc[1], arc[0]}] {
				return false
			}
		}
	}
	return pairs > len(rows)
}

// isSets reports whether the cells after the second are words, enough of which
// are the ends of other rows. Numbers there might be weights.
func isSets(rows []table.Row) bool {
	ends := table.Values(rows, 0, 1)
	even := true
	var extras, known int
	for _, r := range rows {
		even = even && r.Filled() == rows[0].Filled()
		for i, cell := range r.Cells[2:] {
			if cell == "" {
				continue
			}
			if table.IsNumber(cell) || slices.Contains(r.Cells[:2+i], cell) {
				return false
			}
			extras++
			if ends[cell] {
				known++
			}
		}
	}
	return known > 0 && (3*known >= extras || !even && 5*known >= extras)
}

// isStatement reports whether a row is a statement of N-Triples.
func isStatement(r table.Row) bool {
	return len(r.Cells) > 2 && strings.HasPrefix(r.Cells[1], "<http") && strings.HasSuffix(r.Cells[1], ">")
}

// isProse reports whether most rows are sentences, or long and uneven.
func isProse(rows []table.Row) bool {
	width := table.UsualWidth(rows)
	long := func(r table.Row) bool {
		words := strings.Fields(strings.Join(r.Cells, " "))
		return table.Count(words, func(w string) bool { return strings.ContainsFunc(w, unicode.IsLetter) }) > 4
	}
	sentence := func(r table.Row) bool {
		last := r.Cells[len(r.Cells)-1]
		return long(r) && len(last) > 4 && strings.ContainsAny(last[len(last)-1:], ".!?")
	}
	uneven := 3*table.Count(rows, func(r table.Row) bool { return len(r.Cells) != width }) > len(rows)
	onePhrase := len(rows) == 1 && width > 4 && table.Count(rows[0].Cells, table.IsNumber) == 0
	return 4*table.Count(rows, sentence) > 3*len(rows) || onePhrase || table.Most(rows, long) && uneven
}

// brokenName finds a row whose words past the second seem to belong to the names.
func brokenName(rows []table.Row) (table.Row, bool) {
	width := table.UsualWidth(rows)
	ends := table.Values(rows, 0, 1)
	even := table.All(rows, func(r table.Row) bool { return len(r.Cells) == width })
	i := slices.IndexFunc(rows, func(r table.Row) bool {
		return len(r.Cells) > 2 && !table.IsNumber(r.Cells[2]) &&
			(!even && !table.IsNumber(r.Cells[0]+r.Cells[1]) || ends[r.Cells[2]])
	})
	// First names that always have the same second, as in "Ann Lee club".
	firsts := len(table.Values(rows, 0))
	if i < 0 && even && width > 2 && firsts > 2 && table.Shared(rows, 0, 1) == 0 &&
		!table.IsNumber(rows[0].Cells[1]) && !table.IsNumber(rows[0].Cells[2]) {
		pairs := make(map[[2]string]bool)
		for _, r := range rows {
			pairs[[2]string(r.Cells)] = true
		}
		return rows[0], 2*len(pairs) < len(rows) && 4*len(pairs) <= 5*firsts && len(table.Values(rows, 2)) < len(rows)/2
	}
	if i < 0 {
		return table.Row{}, false
	}
	return rows[i], true
}

// isNeighborRow reports whether a row is one name and a Python dictionary.
func isNeighborRow(r table.Row) bool {
	second := r.Cell(1)
	if _, rest, spaced := strings.Cut(r.Cells[0], " "); spaced {
		second = rest
	}
	return second == "{}" || strings.HasPrefix(second, "{'")
}

// isStep reports whether a row is a modification, as cleave's own lists of steps hold them.
func isStep(r table.Row) bool {
	return len(r.Cells) == 3 && (r.Cells[0] == "add" || r.Cells[0] == "delete") || r.Cells[0] == "split" && r.Cell(3) == "|"
}
