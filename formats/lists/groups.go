package lists

import (
	"encoding/json"
	"slices"
	"strings"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/table"
)

// Groups is [Sets] for reference groups, which may have members that the graph
// lacks. It leaves those out, and counts their distinct names. All lines have the
// same separator: the one that gives the most names of the graph.
func Groups(lines []Line, names *formats.Names) (_ cover.Family, strangers int, err error) {
	if lines, err = membersColumn(lines); err != nil {
		return nil, 0, err
	}
	index := vertexIndex(Index(names))
	order := int32(names.Len())
	vertex := func(word string) int32 {
		v, ok := index.find(word)
		if !ok {
			v = order + int32(strangers)
			index[word] = v
			strangers++
		}
		return v
	}
	var sets cover.Family
	if rows, ok := jsonRows(lines); ok {
		for _, value := range slices.Concat(rows...) {
			name := string(value)
			_ = json.Unmarshal(value, &name) // a number stays as it is spelt
			vertex(name)
		}
		sets, err = index.fromJSON(rows, lines[0])
	} else if t, ok := index.findTable(lines); ok {
		for _, row := range t.rows {
			if fields := table.Cells(row.Text, t.dialect); t.vertex < len(fields) {
				vertex(fields[t.vertex])
			}
		}
		sets, err = t.sets(index)
	} else {
		for _, words := range index.bestReading(lines) {
			set := make([]int32, len(words))
			for i, word := range words {
				set[i] = vertex(word)
			}
			sets = append(sets, set)
		}
	}
	for i, set := range sets {
		sets[i] = slices.DeleteFunc(set, func(v int32) bool { return v >= order })
	}
	return sets, strangers, err
}

// bestReading returns the words of each line that is no comment, under the separator
// that makes the most of them names.
func (index vertexIndex) bestReading(lines []Line) (best [][]string) {
	most := -1
	for _, separator := range []byte(separators) {
		var rows [][]string
		known := 0
		for _, line := range lines {
			words := index.words(line.Text, separator)
			if len(words) == 0 || isComment(line.Text) && index.count(words[:1]) == 0 {
				continue
			}
			rows = append(rows, words)
			known += index.count(words)
		}
		if known > most {
			best = rows
			most = known
		}
	}
	return best
}

// words divides a line, less any brackets around it that are not part of a name.
func (index vertexIndex) words(text string, separator byte) []string {
	words := split(text, separator)
	bare := strings.TrimSpace(text)
	if last := len(bare) - 1; last > 0 && slices.Contains([]string{"()", "[]", "{}"}, bare[:1]+bare[last:]) {
		if inner := split(bare[1:last], separator); index.count(inner) >= index.count(words) {
			words = inner
		}
	}
	return slices.DeleteFunc(words, func(word string) bool { return strings.TrimSpace(word) == "" })
}

// count returns how many of the words are names.
func (index vertexIndex) count(words []string) (names int) {
	for _, word := range words {
		if _, ok := index.find(word); ok {
			names++
		}
	}
	return names
}
