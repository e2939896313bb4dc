package comparisons

import (
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/table"
)

// nameNumbered gives a draft the names and means behind the numbers that head a
// matrix of SAS's GLM. They are in the table before it, if that was included.
func (d *draft) nameNumbered(legend *grid.Table) {
	last := len(legend.Header) - 1
	column := slices.IndexFunc(legend.Header, func(h string) bool { return strings.HasSuffix(h, "LSMEAN") })
	if column < 1 || !strings.HasSuffix(legend.Header[last], "Number") || len(legend.Rows) != len(d.names) {
		return
	}
	names := make([]string, len(legend.Rows))
	nameOf := map[string]string{}
	for i, r := range legend.Rows {
		number := strconv.Itoa(i + 1)
		if r.Cells[last] != number || d.names[i] != number {
			return
		}
		names[i] = strings.Join(r.Cells[:column], ":")
		nameOf[number] = names[i]
	}
	unknown := func(c comparison) bool { return nameOf[c.pair[0]] == "" }
	if len(distinct(names)) < len(names) || slices.Contains(names, "") || slices.ContainsFunc(d.comparisons, unknown) {
		return
	}
	d.names = names
	d.means = map[string]float64{}
	for i, r := range legend.Rows {
		if mean, ok := table.Number(r.Cells[column]); ok {
			d.means[names[i]] = mean
		}
	}
	for i, c := range d.comparisons {
		d.comparisons[i].pair = pair{nameOf[c.pair[0]], nameOf[c.pair[1]]}
	}
}

// withoutStatistics returns a matrix of SAS without the t statistic that the option
// TDIFF puts on a line above each p-value. It returns other tables as they are.
func withoutStatistics(t *grid.Table) *grid.Table {
	if t.Header[0] != "i/j" || len(t.Rows)%2 == 1 {
		return t
	}
	plain := *t
	plain.Rows = nil
	for rows := range slices.Chunk(t.Rows, 2) {
		statistics, pValues := rows[0], rows[1]
		if statistics.Cells[0] == "" || pValues.Cells[0] != "" {
			return t
		}
		pValues.Cells = append([]string{statistics.Cells[0]}, pValues.Cells[1:]...)
		plain.Rows = append(plain.Rows, pValues)
	}
	return &plain
}
