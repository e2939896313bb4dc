package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
)

var (
	sasLevel = lazy.Regexp{Pattern: `Comparisons significant at the ([\d.]+) level are indicated by \*\*\*`}
	sasRow   = lazy.Regexp{Pattern: `^(\S.*?)\s+-\s+(\S.*?)\s+(-?[\d.]+)\s+-?[\d.]+\s+-?[\d.]+\s*(\*\*\*)?$`}
	sasTrait = lazy.Regexp{Pattern: `(?:Tests?|\(LSD\)) for (\S+)$`}
)

// sasLimits returns the tables of SAS's MEANS statement with CLDIFF. Their stars
// become bounds on p.
func sasLimits(lines []string) []Table {
	if !slices.ContainsFunc(lines, sasLevel.MatchString) {
		return nil
	}
	var (
		tables []Table
		level  string
		before preamble
	)
	for i, line := range lines {
		line = strings.TrimSpace(line)
		if m := sasTrait.FindStringSubmatch(line); m != nil {
			before.notes = m[1:]
		} else if m := sasLevel.FindStringSubmatch(line); m != nil {
			level = m[1]
			// The phrase is repeated on each page.
			if n := len(tables); n == 0 || !tables[n-1].lacksMirrors() {
				tables = append(tables, before.open("SAS", i+1, []string{"comparison", "difference", "p"}))
			}
		} else if m := sasRow.FindStringSubmatch(line); m != nil && level != "" {
			p := ">=" + level
			if m[4] != "" {
				p = "<" + level
			}
			t := &tables[len(tables)-1]
			t.Rows = append(t.Rows, Row{Line: i + 1, Cells: []string{m[1] + " - " + m[2], m[3], p}})
		}
	}
	return withRows(tables)
}

// lacksMirrors reports whether a table of SAS, which lists every pair in both
// orders, is still incomplete.
func (t *Table) lacksMirrors() bool {
	listed := map[string]bool{}
	for _, label := range t.Column(0) {
		listed[label] = true
	}
	for label := range listed {
		if a, b, _ := strings.Cut(label, " - "); !listed[b+" - "+a] {
			return true
		}
	}
	return false
}
