package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// delimited returns the records of text, or none if sep does not occur.
func delimited(text string, sep byte) []Row {
	if strings.IndexByte(text, sep) < 0 {
		return nil
	}
	var records []Row
	for _, r := range table.Rows(text, table.Dialect{Separator: sep}) {
		records = append(records, Row{Line: r.Line, Cells: trimAll(r.Cells)})
	}
	return records
}

// commaSeparated also reads the CSV of statsmodels, which quotes nothing but pads
// its cells: only the commas under those of the header are separators.
func commaSeparated(text string, lines []string) []Row {
	at := slices.IndexFunc(lines, paddedHeader.MatchString)
	if at < 0 {
		return delimited(text, ',')
	}
	header := []rune(lines[at])
	records := delimited(text, ',')
	for i, r := range records {
		line := []rune(lines[r.Line-1])
		var cells []string
		start := 0
		for x := range min(len(header), len(line)) {
			if header[x] == ',' && line[x] == ',' {
				cells = append(cells, string(line[start:x]))
				start = x + 1
			}
		}
		if len(cells) == strings.Count(lines[at], ",") && len(r.Cells) > len(cells)+1 {
			records[i].Cells = trimAll(append(cells, string(line[start:])))
		}
	}
	return records
}

var paddedHeader = lazy.Regexp{Pattern: `^( +group1 *|group1 +), *group2 *,`}

func trimAll(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells
}

// The patterns of a field among spaces. Some hold spaces themselves.
const (
	quotedField = `"(?:[^"\\]|\\.|"")*"`
	headerField = `\bp adj\b|\bStd\. Error\b|\b[tz] value\b`
	boundField  = `[<>] +\S+`
	pairField   = `\pL\S* (?:-|/|vs\.?) \pL\S*`
)

var spacedField = lazy.Regexp{Pattern: quotedField + `|` + headerField + `|` + boundField + `|` + pairField + `|\S+`}

// spaced returns the records of lines whose fields are set apart by spaces but
// not aligned, as R's write.table leaves them.
func spaced(lines []string) []Row {
	var records []Row
	for i, line := range lines {
		cells := spacedField.Get().FindAllString(line, -1)
		for c, cell := range cells {
			if cell[0] != '"' {
				continue
			}
			if unquoted := table.Cells(cell, table.Dialect{Separator: table.Blanks}); len(unquoted) == 1 {
				cells[c] = unquoted[0]
			}
		}
		if isHeading(strings.TrimSpace(line)) {
			cells = []string{line}
		}
		records = append(records, Row{Line: i + 1, Cells: trimAll(cells)})
	}
	return records
}
