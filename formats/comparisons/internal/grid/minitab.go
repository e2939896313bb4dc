package grid

import (
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/table"
)

// minitabLevel matches "Tree = Elm subtracted from:", and the lines above it
// that give the levels of an interaction's other factors.
var minitabLevel = lazy.Regexp{Pattern: `^\S+ = +(.+?)( +subtracted from:)?$`}

// minitabSteps returns the comparisons of Minitab's older sessions, which have a
// small table for each treatment that is subtracted from the later ones. Where
// both are printed, the tests are taken and the intervals left.
func minitabSteps(lines []string) []Table {
	if !slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, " subtracted from:") }) {
		return nil
	}
	var tests, intervals, none []Table
	into := &none
	var levels []string
	var subtracted, title string
	fresh := true // the next header starts a table
	for i, line := range lines {
		line = strings.TrimSpace(line)
		words := strings.Fields(line)
		m := minitabLevel.FindStringSubmatch(line)
		switch {
		case m != nil && m[2] == "":
			levels = append(levels, m[1])
			continue
		case m != nil:
			subtracted = strings.Join(strings.Fields(strings.Join(append(levels, m[1]), " ")), " ")
			into = &none
		case strings.HasPrefix(line, "All Pairwise Comparisons"):
			_, title, _ = strings.Cut(line, "Levels of ")
			subtracted = ""
			into = &none
			fresh = true
		case subtracted != "" && (slices.Contains(words, "P-Value") || slices.Contains(words, "Center")):
			into = &tests
			header := []string{"contrast", "difference", "se", "t", "p"}
			if slices.Contains(words, "Center") {
				into = &intervals
				header = []string{"contrast", "lower", "difference", "upper"}
			}
			if fresh || len(*into) == 0 {
				*into = append(*into, Table{Layout: "Minitab", Notes: []string{title}, Line: i + 1, Header: header})
			}
			fresh = false
		case line == "" || ruleLine.MatchString(line): // the axis of a plot follows its rule
			into = &none
		case len(*into) > 0:
			(*into)[len(*into)-1].addStep(i+1, words, subtracted)
		}
		levels = nil
	}
	if len(tests) > 0 {
		return withRows(tests)
	}
	return withRows(intervals)
}

// addStep adds a row whose words are a level, its numbers, and perhaps a plot of
// its interval.
func (t *Table) addStep(line int, words []string, subtracted string) {
	words = slices.DeleteFunc(words, func(w string) bool { return strings.Trim(w, "(-*+)") == "" })
	first := len(words) - (len(t.Header) - 1)
	if first < 1 || !table.All(words[first:], table.IsNumber) {
		return
	}
	contrast := strings.Join(words[:first], " ") + " - " + subtracted
	t.Rows = append(t.Rows, Row{Line: line, Cells: append([]string{contrast}, words[first:]...)})
}
