package grid

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
)

// delimited returns the records of text, or none if sep does not occur.
func delimited(text string, sep rune) []Row {
	if !strings.ContainsRune(text, sep) {
		return nil
	}
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = sep, -1, true, sep != '\t'
	var records []Row
	for {
		// With lazy quotes and any number of fields, the only error is the end.
		cells, err := r.Read()
		if err != nil {
			return records
		}
		line, _ := r.FieldPos(0)
		records = append(records, Row{Line: line, Cells: trimAll(cells)})
	}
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
				cells, start = append(cells, string(line[start:x])), x+1
			}
		}
		if len(cells) == strings.Count(lines[at], ",") && len(r.Cells) > len(cells)+1 {
			records[i].Cells = trimAll(append(cells, string(line[start:])))
		}
	}
	return records
}

var paddedHeader = regexp.MustCompile(`^( +group1 *|group1 +), *group2 *,`)

func trimAll(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells
}

var (
	hideBars = strings.NewReplacer(`\|`, "\x00", ">|t|", ">\x00t\x00", ">|z|", ">\x00z\x00", "│", "|")
	showBars = strings.NewReplacer("\x00", "|", "&#124;", "|")
	barRule  = regexp.MustCompile(`^(\|\s*:?-+:?\s*)+\|$`)
)

// ruled returns the records of tables with bars between cells, as in Markdown.
func ruled(lines []string) []Row {
	var records []Row
	for i, line := range lines {
		line = strings.TrimSpace(line)
		underHeader := len(records) == 1 && barRule.MatchString(line)
		if underHeader || ruleLine.MatchString(line) {
			continue
		}
		line = hideBars.Replace(line)
		cells := []string{line}
		if strings.HasPrefix(line, "|") || strings.Contains(line, " | ") {
			cells = strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
		}
		for c, cell := range cells {
			cells[c] = showBars.Replace(cell)
		}
		if line != "" {
			records = append(records, Row{Line: i + 1, Cells: trimAll(cells)})
		}
	}
	return records
}

var (
	spacedField = regexp.MustCompile(`"(?:[^"\\]|\\.|"")*"|\bp adj\b|\bStd\. Error\b|\b[tz] value\b|[<>] +\S+|\pL\S* (?:-|/|vs\.?) \pL\S*|\S+`)
	unescape    = strings.NewReplacer(`\"`, `"`, `""`, `"`)
)

// spaced returns the records of lines whose fields are set apart by spaces but
// not aligned, as R's write.table leaves them.
func spaced(lines []string) []Row {
	var records []Row
	for i, line := range lines {
		cells := spacedField.FindAllString(line, -1)
		for c, cell := range cells {
			if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
				cells[c] = unescape.Replace(cell[1 : len(cell)-1])
			}
		}
		if isHeading(strings.TrimSpace(line)) {
			cells = []string{line}
		}
		records = append(records, Row{Line: i + 1, Cells: trimAll(cells)})
	}
	return records
}
