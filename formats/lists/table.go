package lists

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/table"
)

// What the columns of a table of memberships may be called, the likeliest first.
var (
	vertexHeadings = []string{"vertex", "node", "id", "name"}
	setHeadings    = []string{
		"set", "cluster", "community", "membership", "modularityclass", "module", "complex", "group", "partition", "class",
	}
)

// A membershipTable has a row for each membership of a vertex in a set.
type membershipTable struct {
	dialect            table.Dialect
	vertex, set, graph int // columns; graph is -1 if there is none
	rows               []Line
}

// findTable returns the table that begins with a header, after any titles.
func (index vertexIndex) findTable(lines []Line) (membershipTable, bool) {
	const sample = 200 // rows
	for len(lines) > 1 && isComment(lines[0].Text) && isComment(lines[1].Text) {
		lines = lines[1:]
	}
	for i, line := range lines[:min(len(lines), table.MaxTitles)] {
		if set, _ := index.fromLine(line.Text); set != nil {
			break
		}
		for _, separator := range []byte(separators) {
			t := membershipTable{dialect: table.Dialect{Separator: separator}, rows: lines[i+1:]}
			header := table.Row{Cells: table.Cells(line.Text, t.dialect)}
			if len(header.Cells) == 0 {
				continue
			}
			var body []table.Row
			for _, row := range t.rows[:min(len(t.rows), sample)] {
				body = append(body, table.Rows(row.Text, t.dialect)...)
			}
			if t.findColumns(header, body, index) {
				return t, true
			}
		}
	}
	return membershipTable{}, false
}

// findColumns reports whether a header and the rows below it make a table of
// memberships. The vertices are in a column whose cells are the graph's names,
// and the sets in one that its heading names or that is the only other.
func (t *membershipTable) findColumns(header table.Row, body []table.Row, index vertexIndex) bool {
	const mostColumns = 256
	headings := header.Cells[:min(len(header.Cells), mostColumns)]
	if table.HasRowNames(header, body) {
		headings = slices.Insert(slices.Clone(headings), 0, "")
	}
	t.set = findHeading(headings, setHeadings, -1)
	t.graph = slices.IndexFunc(headings, func(heading string) bool { return table.Plain(heading) == "graph" })
	t.vertex = findHeading(headings, vertexHeadings, t.set)
	var named, others []int // the columns that do and do not hold vertices
	for c, heading := range headings {
		isVertex := func(r table.Row) bool { return index.has(r.Cell(c)) }
		numbersRows := len(headings) > 2 && table.Plain(heading) != "id" && table.Describe(body, c).NumbersRows(heading)
		switch {
		case c == t.set || c == t.graph || len(body) == 0:
		case table.Most(body, isVertex) && (!numbersRows || !table.IsNatural(body[0].Cell(c))):
			named = append(named, c)
		case !numbersRows && len(table.Values(body, c)) > 0:
			others = append(others, c)
		}
	}
	if t.vertex >= 0 && t.set >= 0 && (len(named) != 1 || slices.Contains(named, t.vertex)) {
		return true
	}
	isData := func(heading string) bool { return index.has(heading) || table.IsNumber(heading) }
	if slices.ContainsFunc(headings, isData) && !slices.Equal(headings, []string{"", "0"}) {
		return false
	}
	if isComment(header.Cells[0]) && t.set < 0 {
		return false
	}
	isVector := len(headings) == 2 && headings[0] == "" && len(table.Words(headings[1])) == 1 // with names, from R or pandas
	if isVector && t.set < 0 && slices.Contains(named, 0) && table.Describe(body, 1).Kind == table.Integers {
		t.vertex = 0
		t.set = 1
		return true
	}
	even := table.All(body, func(r table.Row) bool { return len(r.Cells) == len(headings) })
	if t.set < 0 && len(others) == 1 && even {
		t.set = others[0]
	}
	if len(named) != 1 || t.set < 0 {
		return false
	}
	t.vertex = named[0]
	return true
}

// findHeading returns the column that is headed by one of some words, or else by
// a phrase with one, such as cluster_id; or -1. It passes over the column but.
func findHeading(headings, words []string, but int) int {
	for _, whole := range []bool{true, false} {
		for _, word := range words {
			for c, heading := range headings {
				parts := table.Words(heading)
				phrase := len(parts) == 2 && (parts[1] == word ||
					parts[0] == word && slices.Contains([]string{"id", "name", "label"}, parts[1]))
				if c != but && (table.Plain(heading) == word || !whole && phrase) {
					return c
				}
			}
		}
	}
	return -1
}

func (t membershipTable) sets(index vertexIndex) (cover.Family, error) {
	sets := cover.Family{}
	position := map[string]int{} // of each set, by its label
	graph := ""
	for _, line := range t.rows {
		row := table.Row{Cells: table.Cells(line.Text, t.dialect)}
		if len(row.Cells) == 0 {
			continue
		}
		label, _ := table.Whole(row.Cell(t.set))
		if len(row.Cells) <= max(t.vertex, t.graph) || label == "" {
			return nil, line.Errorf("this row lacks its vertex or its set; complete it, or leave it out")
		}
		if t.graph >= 0 {
			if len(sets) > 0 && row.Cells[t.graph] != graph {
				return nil, line.Errorf("this row is of another graph than the first; for many graphs use %v",
					formats.Setting{Option: "Output", Value: "sets"})
			}
			graph = row.Cells[t.graph]
		}
		v, ok := index.find(row.Cells[t.vertex])
		if !ok {
			return nil, notVertex(line, row.Cells[t.vertex])
		}
		if table.IsMissing(label) && table.Plain(label) != "" && table.Plain(label) != "none" {
			return nil, line.Errorf("the set is %s; leave the row out, and give %v for such vertices", label,
				formats.Setting{Option: "Singletons"})
		}
		if _, seen := position[label]; !seen {
			position[label] = len(sets)
			sets = append(sets, nil)
		}
		sets[position[label]] = append(sets[position[label]], v)
	}
	return sets, nil
}
