package edgelist

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// Almost any text can be cut into rows of names. This file refuses the tables
// and texts that are not edge lists, so that none is read as the wrong graph.

const (
	convert       = "convert it to an edge list"
	damagedMatrix = "an incidence matrix, or a damaged adjacency matrix"
)

var (
	orMatrix    = remedy{", or use %v", as(Matrix)}
	orAdjacency = remedy{", or use %v if each row is a vertex and its neighbours", as(Adjacency)}
)

func (d *detector) refuseAs(r table.Row, what, advice string, remedies ...remedy) {
	d.refuse(r.Line, "this looks like "+what+"; "+advice, append(remedies, orEdges)...)
}

// refuseNumbered gives up on a file that begins with its size, and suggests its format if that works.
func (d *detector) refuseNumbered(r table.Row, what string, format formats.Setting) {
	if d.try(format) != nil {
		d.refuseAs(r, what, "check whether it is truncated or damaged")
	}
	d.refuse(r.Line, "this looks like "+what, remedy{"; use %v", format}, orEdges)
}

// IsMETIS reports whether an input begins as a METIS file does. It consumes nothing.
func IsMETIS(in *parse.Input) bool {
	sample := table.TakeSample(in, table.SampleOptions{Prefer: table.Blanks})
	return len(sample.Rows) > 0 && isMETIS(sample)
}

// refuseWhole gives up on what is no edge list, going by all the rows.
func (d *detector) refuseWhole() {
	sample, rows := d.sample, d.sample.Rows
	first := rows[0]
	switch {
	case !slices.ContainsFunc(rows[:min(len(rows), 3)], namesEndsOnly) && (holdsMatrix(sample) || isCrossTable(rows)):
		d.refuseAs(first, "an adjacency matrix without the same labels across and down", "label it so", orMatrix)
	case isMETIS(sample):
		d.refuseNumbered(first, "a METIS file", asMETIS)
	case isCoordinates(sample):
		d.refuseNumbered(first, "a Matrix Market file without its banner", asMatrixMarket)
	case sample.Separator == table.Blanks && isTagged(rows):
		d.refuseAs(first, `gSpan, or DIMACS without a line such as "p edge 5 7"`,
			"check whether the file is truncated, or "+convert)
	case strings.HasPrefix(first.Cells[0], "```"):
		d.refuseAs(first, "a block of Markdown", "remove the lines of backticks")
	case slices.ContainsFunc(rows, isNeighborRow):
		d.refuseAs(first, "a multiline adjacency list", convert, remedy{", or use %v", as(Adjacency)})
	case isLGL(sample):
		d.refuseAs(first, "an LGL file, which is not read", convert)
	case isResult(sample):
		d.in.FailAt(first.Line, "this is a table of results, not a graph; "+
			"write results as DOT, GraphML or JSON to read them back")
	case table.Plain(first.Cells[0]) == "id" && among(" label name ", table.Plain(first.Cell(1))) && !namesEnds(first):
		d.refuseAs(first, "a table of vertices, with no Source and Target columns", "give the edge list")
	}
}

// namesEndsOnly reports whether a row names the ends, and is not the labels node1,
// node2, node3, ... of a matrix.
func namesEndsOnly(r table.Row) bool {
	pairs := pairHeadings(r.Cells)
	if len(pairs) == 0 || pairs[0].strength < twinPair {
		return false
	}
	others := slices.Delete(slices.Clone(r.Cells), max(pairs[0].source, pairs[0].target), max(pairs[0].source, pairs[0].target)+1)
	others = slices.DeleteFunc(others, func(cell string) bool { return cell == r.Cells[pairs[0].source] })
	return pairs[0].isFirm() || !continues(r.Cells[pairs[0].source], table.Values(asColumn(others), 0))
}

// asColumn returns a row for each cell.
func asColumn(cells []string) []table.Row {
	rows := make([]table.Row, len(cells))
	for i := range cells {
		rows[i].Cells = cells[i : i+1]
	}
	return rows
}

// isResult reports whether a sample is one of the tables that cleave writes.
func isResult(sample table.Sample) bool {
	heading := table.Plain(strings.Join(sample.Rows[0].Cells, ""))
	return heading == "graphvertexset" || heading == "treatmentlettersmeanpanel" ||
		strings.HasPrefix(heading, "graphnmproblemcost") ||
		strings.HasPrefix(heading, "setsizedensityinside") || sample.Separator == '\t' && table.All(sample.Rows, isStep)
}

// refuseImpostors gives up on what is no edge list, once the likeliest ends are
// known. The more those are borne out, the fewer checks there are.
func (d *detector) refuseImpostors(lay *layout, v verdict, columns []column, body []table.Row) {
	bits := len(body) > fewRows && lay.width > 3 && isBits(columns[v.best.source]) && isBits(columns[v.best.target])
	if bits && !v.best.isFirm() {
		d.refuseAs(body[0], damagedMatrix, convert, orMatrix)
	}
	if v.best.strength >= twinPair && namesEndsOnly(table.Row{Cells: lay.names}) || len(body) == 0 {
		return
	}
	if n := table.Count(body, isCode); n > 1 && 4*n > len(body) && !table.Most(body, isBracketed) {
		d.refuseAs(body[slices.IndexFunc(body, isCode)], "prose or code, not a graph",
			"give an edge list, with quotes around unusual names")
	}
	wide := slices.DeleteFunc(slices.Clone(body), func(r table.Row) bool { return len(r.Cells) < 2 })
	floats := v.best.sharing > 0 && columns[v.best.target].Floats && (lay.names != nil || !columns[v.best.source].Distinct())
	switch {
	case isSparseTable(wide):
		d.refuseAs(wide[0], damagedMatrix, convert, orMatrix)
	case isMeasured(wide, v.best.source, v.best.target) && !floats:
		d.refuseAs(wide[0], "a table of values, as its second column holds fractions",
			"name the columns of the ends Source and Target")
	}
	if lay.names != nil {
		return
	}
	joined := func(r table.Row) bool { return joint(r, len(body)) != "" }
	if table.Most(body, joined) {
		r := body[slices.IndexFunc(body, joined)]
		d.refuseAs(r, "names joined by "+parse.Quote(joint(r, len(body))), "put a space in its place to make an edge list")
	}
	switch {
	case v.best.source == 0 && v.best.target == 1, v.certainty == ambiguous, !skipsOnlyValues(columns, v.best):
		d.refuseBody(body, wide)
	case columns[0].Kind == table.Integers && columns[1].Kind == table.Integers && isAdjacencyList(body, wide):
		d.refuseBody(body, wide)
	}
}

func isBits(c column) bool {
	_, highest, ok := c.Range()
	return ok && highest <= 1
}

// skipsOnlyValues reports whether the columns that a pair passes over hold no vertices.
func skipsOnlyValues(columns []column, c candidate) bool {
	source, target := columns[c.source], columns[c.target]
	for i, other := range columns[:c.target] {
		if i == c.source || other.against != 0 {
			continue
		}
		varied := i < c.source && other.Kind == table.Text && 2*len(other.Values) > len(other.Cells)
		if varied || shared(other.Column, source.Column)+shared(other.Column, target.Column) > 0 {
			return false
		}
	}
	return target.Filled == source.Filled || source.Kind != table.Text
}

// refuseBody gives up on what is no edge list, going by rows with no header. The
// wide ones are those with several cells.
func (d *detector) refuseBody(rows, wide []table.Row) {
	spaced := d.sample.Separator == table.Blanks
	switch {
	case table.Most(rows, isBracketed):
		d.refuseAs(rows[0], "code, or pairs in brackets", "remove the brackets to make an edge list")
	case len(wide) == 0:
	case table.Most(wide, func(r table.Row) bool { return strings.HasSuffix(strings.Fields(r.Cells[0] + " .")[0], ":") }):
		d.refuseAs(wide[0], "an adjacency list with colons, YAML or a message, which are not read", convert)
	case isAdjacencyList(rows, wide):
		d.refuseAs(wide[0], "an adjacency list, a list of sets or names with spaces in them", "put quotes around such names",
			orAdjacency)
	case table.All(wide, isStatement):
		d.refuseAs(wide[0], "RDF triples, which are not read", convert)
	case isProse(wide):
		d.refuseAs(wide[0], "prose or code, not a graph", "give an edge list")
	case len(rows) == 1 && len(wide[0].Cells) > 5:
		d.refuseAs(wide[0], "a list on one line", "put each edge on a line of its own")
	case !spaced && isSets(wide):
		d.refuseAs(wide[0], "a list of sets, as names recur past the second column", convert, orAdjacency)
	}
	if r, ok := brokenName(wide); ok && spaced {
		d.refuseAs(r, "names with spaces in them, a title or prose", "put quotes around such names, or # before a title")
	}
}
