package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// hiddenBar stands for a bar that is text, while a line is cut at the others.
const hiddenBar = "\x00"

// hideBars hides the bars that separate nothing, and makes the others plain.
func hideBars(text string) string {
	for _, letter := range []string{"t", "z", "q"} {
		text = strings.ReplaceAll(text, "|"+letter+"|)", hiddenBar+letter+hiddenBar+")")
		text = strings.ReplaceAll(text, ">|"+letter+"|", ">"+hiddenBar+letter+hiddenBar)
	}
	return strings.ReplaceAll(strings.ReplaceAll(text, `\|`, hiddenBar), "│", "|")
}

func showBars(records []Row) []Row {
	for _, r := range records {
		for c, cell := range r.Cells {
			r.Cells[c] = strings.ReplaceAll(strings.ReplaceAll(cell, hiddenBar, "|"), "&#124;", "|")
		}
	}
	return records
}

func isRuled(line string) bool { return strings.HasPrefix(line, "|") || strings.Contains(line, " | ") }

// barSeparated returns the records of a text in which a bar does the work of a
// comma. Bars that frame or rule a table are left to [ruled].
func barSeparated(text string) []Row {
	if !strings.Contains(text, "|") {
		return nil
	}
	text = hideBars(text)
	barred := slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool { return !strings.Contains(line, "|") })
	if len(barred) < 2 || table.Most(barred, func(line string) bool { return isRuled(strings.TrimSpace(line)) }) {
		return nil
	}
	return showBars(delimited(text, '|'))
}

var barRule = lazy.Regexp{Pattern: `^(\|\s*:?-+:?\s*)+\|$`, Prefix: "|"}

// ruled returns the records of tables with bars between cells, as in Markdown.
func ruled(lines []string) []Row {
	var records []Row
	var texts []string
	for i, line := range lines {
		line = strings.TrimSpace(line)
		underHeader := len(records) == 1 && barRule.MatchString(line)
		if line == "" || underHeader || ruleLine.MatchString(line) {
			continue
		}
		line = hideBars(line)
		cells := []string{line}
		if isRuled(line) {
			cells = strings.Split(strings.TrimSuffix(strings.TrimPrefix(line, "|"), "|"), "|")
		}
		records = append(records, Row{Line: i + 1, Cells: trimAll(cells)})
		texts = append(texts, line)
	}
	for i := len(records) - 2; i >= 0; i-- {
		if len(records[i].Cells) > 1 && len(records[i].Cells) < len(records[i+1].Cells) {
			records[i].Cells = unspan(records[i].Cells, []rune(texts[i]), []rune(texts[i+1]))
		}
	}
	return showBars(records)
}

// unspan puts an empty cell after one that spans two columns of the line below.
// It changes nothing unless every bar of the line stands over another.
func unspan(cells []string, line, below []rune) []string {
	if len(line) != len(below) || line[0] != '|' {
		return cells
	}
	var spread []string
	rest := cells
	for x := range len(line) - 1 {
		switch {
		case line[x] == '|' && below[x] != '|':
			return cells
		case line[x] == '|':
			spread = append(spread, rest[0])
			rest = rest[1:]
		case below[x] == '|':
			spread = append(spread, "")
		}
	}
	return spread
}
