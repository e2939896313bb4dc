package lists

import (
	"slices"
	"strings"

	"example.com/cleave/core/cover"
)

// What the columns of a table of memberships may be called.
var (
	vertexTitles = []string{"vertex", "node", "id", "name"}
	setTitles    = []string{"set", "cluster", "community", "membership", "modularity_class"}
)

// A table has a row for each membership of a vertex in a set.
type table struct {
	separator          rune
	vertex, set, graph int // columns; graph is -1 if there is none
}

// tableOf returns the table that a line is the header of, if any.
func tableOf(header string) (table, bool) {
	for _, separator := range separators {
		titles := split(strings.ToLower(header), separator)
		column := func(wanted ...string) int {
			for _, name := range wanted {
				if at := slices.IndexFunc(titles, func(title string) bool { return strings.Trim(title, `" `) == name }); at >= 0 {
					return at
				}
			}
			return -1
		}
		if t := (table{separator, column(vertexTitles...), column(setTitles...), column("graph")}); t.vertex >= 0 && t.set >= 0 {
			return t, true
		}
	}
	return table{}, false
}

func (t table) sets(rows []Line, index vertexIndex) (cover.Family, error) {
	sets, position, graph := cover.Family{}, map[string]int{}, ""
	for _, row := range rows {
		if isEmptyRow(row.Text) {
			continue
		}
		fields := split(row.Text, t.separator)
		if len(fields) <= max(t.vertex, t.set, t.graph) || strings.Trim(fields[t.set], `" `) == "" {
			return nil, row.Errorf("this row lacks its vertex or its set; complete it, or leave it out")
		}
		if t.graph >= 0 {
			if len(sets) > 0 && fields[t.graph] != graph {
				return nil, row.Errorf("this row is of another graph than the first; for many graphs use -T sets")
			}
			graph = fields[t.graph]
		}
		v, ok := index.find(fields[t.vertex])
		if !ok {
			return nil, notVertex(row, fields[t.vertex])
		}
		label := strings.Trim(fields[t.set], `" `)
		if label == "NA" || label == "NaN" {
			return nil, row.Errorf("the set is %s; leave the row out, and give --singletons for such vertices", label)
		}
		if _, seen := position[label]; !seen {
			position[label], sets = len(sets), append(sets, nil)
		}
		sets[position[label]] = append(sets[position[label]], v)
	}
	return sets, nil
}
