package grid

import (
	"strings"

	"example.com/cleave/formats/internal/lazy"
)

var stataHeader = lazy.Regexp{Pattern: `\|\s+Contrast\s+Std\. [Ee]rr\.\s+(?:([tz]\s+P>\|[tz]\|)|\[[\d.]+% [Cc]onf)`}

// stata returns the tables of Stata's pwcompare and pwmean, which have p-values
// or only confidence intervals.
func stata(lines []string) []Table {
	var tables []Table
	var open bool
	var term string
	for i, line := range lines {
		label, rest, barred := strings.Cut(line, "|")
		if !barred {
			open = open && strings.Contains(line, "-+-")
			continue
		}
		label = strings.TrimSpace(label)
		values := strings.Fields(rest)
		switch header := stataHeader.FindStringSubmatch(line); {
		case header != nil:
			t := Table{Layout: "Stata", Line: i + 1, Header: []string{"term", "contrast", "difference", "se", "t", "p"}}
			if header[1] == "" {
				copy(t.Header[4:], []string{"lower", "upper"})
			}
			tables = append(tables, t)
			open = true
			term = ""
		case !open:
		case len(values) == 0 && label != "":
			term = label
		case len(values) > 0:
			r := Row{Line: i + 1, Cells: []string{term, label, values[0], "NA", "NA", "NA"}} // as for "(not estimable)"
			if len(values) > 3 {
				copy(r.Cells[2:], values)
			}
			tables[len(tables)-1].Rows = append(tables[len(tables)-1].Rows, r)
		}
	}
	return withRows(tables)
}
