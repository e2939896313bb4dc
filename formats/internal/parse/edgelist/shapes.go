package edgelist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// This file tells the lists and texts that are not edge lists.

var (
	arrow    = regexp.MustCompile(`^(?:[^-<=>\s]+\s*)(--+>?|<?->|=>|→|↔)\s*[^->\s]`)
	hyphened = regexp.MustCompile(`^\w+\s*([-:>])\s*\w+$`)
)

// joint returns the sign that joins two names in a row, one of so many, or "".
func joint(r row, rows int) string {
	if len(r.cells) > 2 && slices.Contains([]string{"--", "->", "-", "<->", "<-", "-->", "=>", "→", "|", "=", ":"}, r.cells[1]) {
		return r.cells[1]
	}
	if !strings.ContainsAny(r.cells[0], "-=:>→↔") {
		return ""
	}
	m := arrow.FindStringSubmatch(r.cells[0])
	if m == nil && len(r.cells) == 1 && rows > 1 {
		m = hyphened.FindStringSubmatch(r.cells[0])
	}
	if m == nil || r.quoted || arrow.MatchString(r.cell(1)) && len(r.cells) == 2 {
		return ""
	}
	return m[1]
}

// isBracketed reports whether a row is one tuple, or its first name opens a
// bracket that it does not close.
func isBracketed(r row) bool {
	name := r.cells[0]
	return openBrackets(name) > 0 && !r.quoted || len(r.cells) == 1 && strings.HasPrefix(name, "(") && strings.Contains(name, ",")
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
func isCode(r row) bool {
	first := r.cells[0]
	return !r.quoted && (openBrackets(first) != 0 || strings.Contains(first, " = ") || strings.Contains(first, " <- ") ||
		strings.Contains(first, `("`) || len(r.cells) == 1 && strings.Count(first, " ") > 3)
}

// isTagged reports whether the rows begin with letters that say what they hold.
func isTagged(rows []row) bool {
	edge := func(r row) bool { return len(r.cells[0]) == 1 && isNatural(r.cell(1)) && isNatural(r.cell(2)) }
	remark := func(r row) bool { return len(r.cells) > 2 && !isNumber(r.cells[2]) }
	tags := func(letters ...string) func(row) bool {
		return func(r row) bool { return slices.Contains(letters, strings.ToLower(r.cells[0])) }
	}
	edges := slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return !tags("e")(r) })
	return most(rows, tags("c", "p", "n", "e", "t", "v")) && len(edges) > 0 && most(edges, edge) ||
		all(rows, tags("c", "p")) && rows[0].cells[0] == "c" && slices.ContainsFunc(rows, remark)
}

// isLGL reports whether each comment names a vertex, and the rows below it its neighbours.
func isLGL(smp sample) bool {
	if len(smp.comments) != 1 || len(smp.later) == 0 {
		return false
	}
	names, known := column(smp.rows, 0), false
	for _, text := range slices.Concat(smp.comments, smp.later) {
		words := strings.Fields(text)
		if len(words) < 2 || words[0] != "#" || len(words) > 2 && usualWidth(smp.rows) > 0 {
			return false
		}
		known = known || names[words[1]]
	}
	return usualWidth(smp.rows) == 0 || known && all(smp.rows, func(r row) bool { return len(r.cells) == 1 || len(r.cells) == 2 && isNumber(r.cells[1]) })
}

// isAdjacencyList reports whether the cells after the second are more vertices.
func isAdjacencyList(rows, wide []row) bool {
	heads, ends := column(rows, 0), column(rows, 0, 1)
	widths, extras, known, naturals := map[int]bool{}, 0, 0, 0
	arcs := make(map[[2]string]bool)
	for _, r := range wide {
		widths[r.filled()] = true
		for i, cell := range r.cells[1:] {
			arcs[[2]string{r.cells[0], cell}] = true
			if i > 0 && cell != "" {
				extras++
				if ends[cell] {
					known++
				}
				if isNatural(cell) {
					naturals++
				}
			}
		}
	}
	switch {
	case extras == 0:
		return false
	case len(widths) > 2 && naturals == extras && isNatural(wide[0].cells[0]):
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
			if pairs++; arc[0] == arc[1] || !arcs[[2]string{arc[1], arc[0]}] {
				return false
			}
		}
	}
	return pairs > len(rows)
}

// isSets reports whether the cells after the second are words, enough of which
// are the ends of other rows. Numbers there might be weights.
func isSets(rows []row) bool {
	ends, extras, known, even := column(rows, 0, 1), 0, 0, true
	for _, r := range rows {
		even = even && r.filled() == rows[0].filled()
		for i, cell := range r.cells[2:] {
			if cell == "" {
				continue
			}
			if isNumber(cell) || slices.Contains(r.cells[:2+i], cell) {
				return false
			}
			if extras++; ends[cell] {
				known++
			}
		}
	}
	return known > 0 && (3*known >= extras || !even && 5*known >= extras)
}

var relation = regexp.MustCompile(`^(?i:pp|pd|pr|rc|cr|gl|pm|mp|interacts([-_ ]?with)?|activates|inhibits|binds|regulates|controls-.*|in-complex-with|<https?://.*>)$`)

// isTriples reports whether the second column holds relations and the third vertices.
func isTriples(rows []row) bool {
	if !all(rows, func(r row) bool { return len(r.cells) > 2 && !isNumber(r.cells[1]) }) {
		return false
	}
	if all(rows, func(r row) bool { return relation.MatchString(r.cells[1]) }) {
		return true
	}
	first, third := column(rows, 0), column(rows, 2)
	return !slices.ContainsFunc(rows, func(r row) bool { return first[r.cells[1]] || third[r.cells[1]] }) &&
		slices.ContainsFunc(rows, func(r row) bool { return first[r.cells[2]] && !isNumber(r.cells[2]) })
}

// isProse reports whether most rows are sentences, or long and uneven.
func isProse(rows []row) bool {
	width := usualWidth(rows)
	long := func(r row) bool {
		words := strings.Fields(strings.Join(r.cells, " "))
		return count(words, func(w string) bool { return strings.ContainsFunc(w, unicode.IsLetter) }) > 4
	}
	sentence := func(r row) bool {
		last := r.cells[len(r.cells)-1]
		return long(r) && len(last) > 4 && strings.ContainsAny(last[len(last)-1:], ".!?")
	}
	return 4*count(rows, sentence) > 3*len(rows) || len(rows) == 1 && width > 4 && count(rows[0].cells, isNumber) == 0 ||
		2*count(rows, long) > len(rows) && 3*count(rows, func(r row) bool { return len(r.cells) != width }) > len(rows)
}

// brokenName finds a row whose words past the second seem to belong to the names.
func brokenName(rows []row) (row, bool) {
	width, ends := usualWidth(rows), column(rows, 0, 1)
	even := all(rows, func(r row) bool { return len(r.cells) == width })
	i := slices.IndexFunc(rows, func(r row) bool {
		return len(r.cells) > 2 && !isNumber(r.cells[2]) && (!even && !isNumber(r.cells[0]+r.cells[1]) || ends[r.cells[2]])
	})
	// First names that always have the same second, as in "Ann Lee club".
	if firsts := len(column(rows, 0)); i < 0 && even && width > 2 && firsts > 2 && shared(rows, 0, 1) == 0 && !isNumber(rows[0].cells[1]) && !isNumber(rows[0].cells[2]) {
		pairs := make(map[[2]string]bool)
		for _, r := range rows {
			pairs[[2]string(r.cells)] = true
		}
		return rows[0], 2*len(pairs) < len(rows) && 4*len(pairs) <= 5*firsts && len(column(rows, 2)) < len(rows)/2
	}
	if i < 0 {
		return row{}, false
	}
	return rows[i], true
}

// isNeighborRow reports whether a row is one name and a Python dictionary.
func isNeighborRow(r row) bool {
	second := r.cell(1)
	if _, rest, spaced := strings.Cut(r.cells[0], " "); spaced {
		second = rest
	}
	return second == "{}" || strings.HasPrefix(second, "{'")
}

// isStep reports whether a row is a modification, as cleave's own lists of steps hold them.
func isStep(r row) bool {
	return len(r.cells) == 3 && (r.cells[0] == "add" || r.cells[0] == "delete") || r.cells[0] == "split" && r.cell(3) == "|"
}
