package edgelist

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/parse"
)

// Almost any text can be cut into rows of names. This file tells the tables
// and texts that are not edge lists, so that none is read as the wrong graph.

const override = " (or use -F edges if it is one)"

// refuseWhole gives up on what is no edge list, going by all the rows.
func refuseWhole(in *parse.Input, smp sample) {
	rows := smp.rows
	if len(rows) == 0 {
		return
	}
	line := rows[0].line
	for skip := range min(len(rows), 3) { // a title, labels or a size may come first
		if isMatrix(rows[skip:], smp.whole) {
			in.FailAt(line, "this looks like an adjacency matrix, which is not read; convert it to an edge list"+override)
		}
	}
	heading := plain(strings.Join(rows[0].cells, ""))
	switch {
	case isMETIS(smp):
		in.FailAt(line, "this looks like a METIS file; use -F metis (or -F edges if it is an edge list)")
	case heading == "graphvertexset" || strings.HasPrefix(heading, "graphnmproblemcost"):
		in.FailAt(line, "this is a table of results, not a graph; write results with -T dot, graphml or json to read them back")
	case !isHeader(rows[0]) && plain(rows[0].cell(0)) == "id" && slices.Contains([]string{"label", "name"}, plain(rows[0].cell(1))):
		in.FailAt(line, "this looks like a table of vertices, with no Source and Target columns; give the edge list"+override)
	}
}

// refuseBody gives up on what is no edge list, going by rows with no header.
func refuseBody(in *parse.Input, smp sample, rows []row) {
	wide := slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return len(r.cells) < 2 })
	if len(wide) == 0 {
		return
	}
	refuse := func(r row, what, advice string) { in.FailAt(r.line, "this looks like %s; %s"+override, what, advice) }
	const convert = "convert it to an edge list"
	arrow := func(r row) bool {
		return len(r.cells) > 2 && slices.Contains([]string{"--", "->", "-", "<->", "<-", "-->", "=>", "→", "|", "=", ":"}, r.cells[1])
	}
	switch {
	case 2*count(wide, arrow) > len(wide):
		r := wide[slices.IndexFunc(wide, arrow)]
		refuse(r, "names joined by "+parse.Quote(r.cells[1]), "remove that to make an edge list")
	case all(wide, func(r row) bool { return r.cells[0] == "|" }):
		refuse(wide[0], "a Markdown table", convert)
	case 2*count(wide, func(r row) bool { return strings.HasSuffix(strings.Fields(r.cells[0] + " .")[0], ":") }) > len(wide):
		refuse(wide[0], "an adjacency list or YAML, which are not read", convert)
	case isAdjacencyList(rows, wide):
		refuse(wide[0], "an adjacency list or a list of sets, which are not read", convert)
	case isTriples(wide):
		refuse(wide[0], "SIF or other triples, with the relation in the middle", "keep columns 1 and 3 to make an edge list")
	case isProse(wide):
		refuse(wide[0], "prose or code, not a graph", "give an edge list")
	case len(wide) > 1 && all(wide, func(r row) bool { return isFraction(r.cells[1]) && !isFraction(r.cells[0]) }):
		refuse(wide[0], "names with values, as the second column holds fractions", "give an edge list")
	}
	if r, ok := brokenName(wide); ok && smp.sep == blanks {
		refuse(r, "names with spaces in them, or prose", "put quotes, tabs or commas in to make an edge list")
	}
}

func isBit(cell string) bool {
	x, err := strconv.ParseFloat(cell, 64)
	return err == nil && (x == 0 || x == 1) || strings.EqualFold(cell, "true") || strings.EqualFold(cell, "false")
}

// isMatrix reports whether the rows are a matrix, perhaps with labels before them.
func isMatrix(rows []row, whole bool) bool {
	if len(rows) < 2 {
		return false
	}
	// The same labels across and down.
	across := slices.DeleteFunc(slices.Clone(rows[0].cells), func(c string) bool { return c == "" })
	if n := len(rows) - 1; len(across) > n && (len(across) == n+1 || !whole) && across[0] != rows[1].cells[0] {
		across = across[1:] // the corner
	}
	same := len(across) == len(rows)-1 || !whole && len(across) > len(rows)-1
	for i, r := range rows[1:] {
		same = same && r.cells[0] == across[i] && len(r.cells) <= len(across)+1 &&
			all(r.cells[1:], func(c string) bool { return c == "" || isNumber(c) || isBit(c) || len(c) <= 2 })
	}
	if same && usualWidth(rows[1:]) > 2 && (len(across) > 2 || rows[0].cells[0] == "" || !isNumber(across[0])) {
		return true
	}
	return isSquare(rows, 0, whole) || len(rows[0].cells) > 3 && isSquare(rows, 1, whole)
}

// isSquare reports whether the cells from the given column on are a matrix.
func isSquare(rows []row, from int, whole bool) bool {
	n := len(rows[0].cells) - from
	if n < 3 || len(rows) < 3 || !all(rows, func(r row) bool { return len(r.cells) == n+from }) {
		return false
	}
	square := len(rows) == n || !whole && len(rows) < n
	if all(rows, func(r row) bool { return all(r.cells[from:], isBit) }) {
		return square || from == 0 || len(column(rows, 0)) == len(rows)
	}
	if !square || !all(rows, func(r row) bool { return all(r.cells[from:], isNumber) }) {
		return false
	}
	symmetric, evenDiagonal := true, true
	for i, r := range rows {
		evenDiagonal = evenDiagonal && r.cells[from+i] == rows[0].cells[from]
		for j := range i {
			symmetric = symmetric && r.cells[from+j] == rows[j].cells[from+i]
		}
	}
	zero, _ := strconv.ParseFloat(rows[0].cells[from], 64)
	return evenDiagonal && (symmetric || zero == 0 || n > 4) || symmetric && n > 3
}

// isMETIS reports whether the first row holds counts, and line i after it the
// neighbours of vertex i. Files with weights are ragged, and caught as such.
func isMETIS(smp sample) bool {
	first, rows := smp.rows[0], smp.rows[1:]
	n, _ := parse.Natural(first.cells[0])
	m, ok := parse.Natural(first.cell(1))
	if !ok || len(first.cells) > 4 || len(rows) < 2 || int64(len(rows)) > n {
		return false
	}
	step := 1
	if strings.TrimLeft(first.cell(2), "0") == "1" { // a weight after each neighbour
		step = 2
	}
	arcs := make(map[[2]int64]bool)
	for _, r := range rows {
		for i := 0; i < len(r.cells); i += step {
			v, ok := parse.Natural(r.cells[i])
			if !ok || v < 1 || v > n {
				return false
			}
			arcs[[2]int64{int64(r.line - first.line), v}] = true
		}
	}
	last, pairs := int64(rows[len(rows)-1].line-first.line), 0
	for arc := range arcs {
		if arc[1] <= last {
			if pairs++; arc[0] == arc[1] || !arcs[[2]int64{arc[1], arc[0]}] {
				return false
			}
		}
	}
	return smp.whole && int64(len(arcs)) == 2*m || !smp.whole && pairs > 8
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
