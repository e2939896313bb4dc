package edgelist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/parse"
)

// Almost any text can be cut into rows of names. This file tells the tables
// and texts that are not edge lists, so that none is read as the wrong graph.

const override = " (or use -F edges if it is one)"

const convert = "convert it to an edge list"

func refuse(in *parse.Input, r row, what, advice string) {
	in.FailAt(r.line, "this looks like %s; %s"+override, what, advice)
}

// refuseWhole gives up on what is no edge list, going by all the rows.
func refuseWhole(in *parse.Input, smp sample) {
	rows := smp.rows
	if len(rows) == 0 {
		return
	}
	first := rows[0]
	for skip := range min(len(rows), 3) { // a title, labels or a size may come first
		if isMatrix(rows[skip:], smp.whole) || isBitRows(rows[skip:], smp.whole) {
			refuse(in, first, "an adjacency matrix, which is not read", convert)
		}
	}
	heading, corner := plain(strings.Join(first.cells, "")), plain(first.cells[0])
	switch {
	case isMETIS(smp):
		in.FailAt(first.line, "this looks like a METIS file; use -F metis (or -F edges if it is an edge list)")
	case isCoordinates(smp):
		in.FailAt(first.line, "this looks like a Matrix Market file without its banner; use -F mtx (or -F edges if it is an edge list)")
	case smp.sep == blanks && isTagged(rows):
		refuse(in, first, "gSpan, or DIMACS without a line such as \"p edge 5 7\"", "check whether the file is truncated, or "+convert)
	case isLGL(smp):
		refuse(in, first, "an LGL file, which is not read", convert)
	case len(rows) > 1 && all(rows, func(r row) bool { return strings.HasPrefix(r.cells[0], "|") }):
		refuse(in, first, "a Markdown table", convert)
	case heading == "graphvertexset" || strings.HasPrefix(heading, "graphnmproblemcost"):
		in.FailAt(first.line, "this is a table of results, not a graph; write results with -T dot, graphml or json to read them back")
	case isHeader(first):
	case corner == "id" && slices.Contains([]string{"label", "name"}, plain(first.cell(1))):
		refuse(in, first, "a table of vertices, with no Source and Target columns", "give the edge list")
	case slices.Contains([]string{"id", "index", "edgeid", "rowid"}, corner) && len(first.cells) > 2 && len(column(rows, 0)) == len(rows):
		refuse(in, first, "a table whose first column numbers the rows", "name the columns of the ends Source and Target")
	}
}

// refuseValues gives up if the columns taken for the ends hold quantities.
func refuseValues(in *parse.Input, rows []row, lay layout) {
	switch rows = wideRows(rows); {
	case isSparseTable(rows):
		refuse(in, rows[0], "an adjacency or incidence matrix, which is not read", convert)
	case isMeasured(rows, lay.source, lay.target):
		refuse(in, rows[0], "a table of values, as the second column holds fractions", "give an edge list, or name the columns of the ends Source and Target")
	}
}

func wideRows(rows []row) []row {
	return slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return len(r.cells) < 2 })
}

// refuseBody gives up on what is no edge list, going by rows with no header.
func refuseBody(in *parse.Input, smp sample, rows []row) {
	if most(rows, func(r row) bool { return joint(r, len(rows)) != "" }) {
		r := rows[slices.IndexFunc(rows, func(r row) bool { return joint(r, len(rows)) != "" })]
		refuse(in, r, "names joined by "+parse.Quote(joint(r, len(rows))), "put a space in its place to make an edge list")
	}
	wide := wideRows(rows)
	switch {
	case slices.ContainsFunc(wide, func(r row) bool { return r.cells[1] == "{}" || strings.HasPrefix(r.cells[1], "{'") }):
		refuse(in, wide[0], "a multiline adjacency list, which is not read", convert)
	case most(rows, isBracketed):
		refuse(in, rows[0], "code, or pairs in brackets", "remove the brackets to make an edge list")
	case len(wide) == 0:
	case most(wide, func(r row) bool { return strings.HasSuffix(strings.Fields(r.cells[0] + " .")[0], ":") }):
		refuse(in, wide[0], "an adjacency list, YAML or a message, which are not read", convert)
	case isAdjacencyList(rows, wide):
		refuse(in, wide[0], "an adjacency list, a list of sets or names with spaces in them", convert+", with quotes around such names")
	case isTriples(wide):
		refuse(in, wide[0], "SIF or other triples, with the relation in the middle", "keep columns 1 and 3 to make an edge list")
	case isProse(wide):
		refuse(in, wide[0], "prose or code, not a graph", "give an edge list")
	}
	if r, ok := brokenName(wide); ok && smp.sep == blanks {
		refuse(in, r, "names with spaces in them, or prose", "put quotes, tabs or commas in to make an edge list")
	}
}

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
	name, depth := r.cells[0], 0
	for _, c := range name {
		if strings.ContainsRune("([{", c) {
			depth++
		} else if strings.ContainsRune(")]}", c) {
			depth--
		}
	}
	return depth > 0 && !r.quoted || len(r.cells) == 1 && strings.HasPrefix(name, "(") && strings.Contains(name, ",")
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
		if len(words) != 2 || words[0] != "#" {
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
	if i < 0 {
		return row{}, false
	}
	return rows[i], true
}
