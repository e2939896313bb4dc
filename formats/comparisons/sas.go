package comparisons

import (
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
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
	d.names, d.means = names, map[string]float64{}
	for i, r := range legend.Rows {
		if mean, ok := parseNumber(r.Cells[column]); ok {
			d.means[names[i]] = mean
		}
	}
	for i, c := range d.comparisons {
		d.comparisons[i].pair = pair{nameOf[c.pair[0]], nameOf[c.pair[1]]}
	}
}
