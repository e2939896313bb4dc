package lists

import (
	"slices"
	"strings"
)

// membersColumn returns, as lines of their own, the cells of the column "members" if
// lines are a table with a row for each set, as cleave's clusters output is.
// Otherwise it returns lines.
func membersColumn(lines []Line) ([]Line, error) {
	if len(lines) == 0 || !strings.HasPrefix(lines[0].Text, "set\tsize\t") {
		return lines, nil
	}
	titles := strings.Split(lines[0].Text, "\t")
	members, graph := slices.Index(titles, "members"), slices.Index(titles, "graph")
	if members < 0 || graph < 0 {
		return lines, nil
	}
	var cells []Line
	firstGraph := ""
	for _, row := range lines[1:] {
		fields := strings.Split(row.Text, "\t")
		if len(fields) != len(titles) {
			return nil, row.Errorf("this row has %d fields, but the header has %d; correct it", len(fields), len(titles))
		}
		if cells == nil {
			firstGraph = fields[graph]
		}
		if fields[graph] != firstGraph {
			return nil, row.Errorf("this row is of another graph than the first; for many graphs give one set a line")
		}
		cell := fields[members]
		if last := len(cell) - 1; last > 0 && cell[0] == '"' && cell[last] == '"' {
			cell = strings.ReplaceAll(cell[1:last], `""`, `"`)
		}
		names := split(cell, ' ')
		cells = append(cells, Line{row.Number, strings.Join(names, "\t")})
	}
	return cells, nil
}
