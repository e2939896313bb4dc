package grid

import (
	"regexp"
	"slices"
	"strings"
)

// Some listings have headers of several lines, but always the same columns.
// They are known by a fixed phrase, and given plain headers.

var (
	sasLevel = regexp.MustCompile(`Comparisons significant at the ([\d.]+) level are indicated by \*\*\*`)
	sasRow   = regexp.MustCompile(`^(\S.*?)\s+-\s+(\S.*?)\s+(-?[\d.]+)\s+-?[\d.]+\s+-?[\d.]+\s*(\*\*\*)?$`)
	sasTrait = regexp.MustCompile(`(?:Tests?|\(LSD\)) for (\S+)$`)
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

var stataHeader = regexp.MustCompile(`\|\s+Contrast\s+Std\. [Ee]rr\.\s+[tz]\s+P>\|[tz]\|`)

// stata returns the tables of Stata's pwcompare and pwmean with p-values.
func stata(lines []string) []Table {
	var tables []Table
	var open bool
	var term string
	for i, line := range lines {
		label, rest, barred := strings.Cut(line, "|")
		label, values := strings.TrimSpace(label), strings.Fields(rest)
		switch {
		case stataHeader.MatchString(line):
			tables = append(tables, Table{Layout: "Stata", Line: i + 1, Header: []string{"term", "contrast", "difference", "p"}})
			open, term = true, ""
		case !barred:
			open = open && strings.Contains(line, "-+-")
		case !open:
		case len(values) == 0 && label != "":
			term = label
		case len(values) > 0:
			r := Row{Line: i + 1, Cells: []string{term, label, values[0], "NA"}} // as for "(not estimable)"
			if len(values) > 3 {
				r.Cells[3] = values[3]
			}
			tables[len(tables)-1].Rows = append(tables[len(tables)-1].Rows, r)
		}
	}
	return withRows(tables)
}
