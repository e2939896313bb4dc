package edgelist

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// Almost any text can be cut into rows of names. This file refuses the tables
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
	if holdsMatrix(smp) {
		refuse(in, first, "an adjacency matrix, which is not read", convert)
	}
	heading, corner := plain(strings.Join(first.cells, "")), plain(first.cells[0])
	switch {
	case isMETIS(smp):
		in.FailAt(first.line, "this looks like a METIS file; use -F metis (or -F edges if it is an edge list)")
	case isCoordinates(smp):
		in.FailAt(first.line, "this looks like a Matrix Market file without its banner; use -F mtx (or -F edges if it is an edge list)")
	case smp.sep == blanks && isTagged(rows):
		refuse(in, first, "gSpan, or DIMACS without a line such as \"p edge 5 7\"", "check whether the file is truncated, or "+convert)
	case strings.HasPrefix(first.cells[0], "```"):
		refuse(in, first, "a block of Markdown", "remove the lines of backticks")
	case slices.ContainsFunc(rows, isNeighborRow):
		refuse(in, first, "a multiline adjacency list, which is not read", convert)
	case isLGL(smp):
		refuse(in, first, "an LGL file, which is not read", convert)
	case len(rows) > 1 && all(rows, func(r row) bool { return strings.HasPrefix(r.cells[0], "|") }):
		refuse(in, first, "a Markdown table", convert)
	case heading == "graphvertexset" || heading == "treatmentlettersmeanpanel" || strings.HasPrefix(heading, "graphnmproblemcost") || smp.sep == '\t' && all(rows, isStep):
		in.FailAt(first.line, "this is a table of results, not a graph; write results with -T dot, graphml or json to read them back")
	case isHeader(first):
	case corner == "id" && slices.Contains([]string{"label", "name"}, plain(first.cell(1))):
		refuse(in, first, "a table of vertices, with no Source and Target columns", "give the edge list")
	case slices.Contains([]string{"id", "index", "edgeid", "rowid"}, corner) && len(first.cells) > 2 && len(column(rows, 0)) == len(rows):
		refuse(in, first, "a table whose first column numbers the rows", "name the columns of the ends Source and Target")
	}
}

// refuseValues gives up if no header names the ends, and the columns taken for
// them hold no names.
func refuseValues(in *parse.Input, rows []row, lay layout) {
	if n := count(rows, isCode); n > 1 && 4*n > len(rows) && !most(rows, isBracketed) {
		refuse(in, rows[slices.IndexFunc(rows, isCode)], "prose or code, not a graph", "give an edge list, with quotes around unusual names")
	}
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
	case len(rows) == 1 && len(wide[0].cells) > 5:
		refuse(in, wide[0], "a list on one line", "put each edge on a line of its own")
	case usualWidth(wide) > 2 && isCounted(rows) && !slices.ContainsFunc(rows, func(r row) bool { return isNumber(r.cell(1)) }):
		refuse(in, wide[0], "a table whose first column numbers the rows", "remove that column, or name the columns of the ends Source and Target")
	case smp.sep != blanks && isSets(wide):
		refuse(in, wide[0], "a list of sets, as names recur past the second column", convert)
	case usualWidth(wide) > 2 && isCounted(rows) && len(column(rows, 1)) < len(rows) && all(rows, func(r row) bool { return isNatural(r.cell(2)) }) && len(rows) > 8:
		in.Warn(wide[0].line, "read the first column as vertices, but it may number the rows; if so, remove it")
	}
	if r, ok := brokenName(wide); ok && smp.sep == blanks {
		refuse(in, r, "names with spaces in them, a title or prose", "put quotes around such names, or # before a title")
	}
}
