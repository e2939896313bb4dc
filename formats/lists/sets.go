package lists

import (
	"bytes"
	"encoding/json"
	"strings"

	"golang.org/x/text/unicode/norm"

	"example.com/cleave/core/cover"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/table"
)

// Sets returns the sets that lines list, as vertices with the given names.
//
// A line holds one set, its names separated by tabs, commas, semicolons, bars or
// spaces, perhaps in quotes, and perhaps all in brackets as Python prints them.
// The first of these readings under which every word is a name counts. A line that
// has none and begins with "#" or "%" is a comment. The lines may instead be one
// JSON array of arrays, or a table with a header, a column of vertices and one
// of sets, as in cleave's tsv output, or the table of its clusters output.
//
// A set may come back with a repeated vertex, for a checker to find.
func Sets(lines []Line, names *formats.Names) (cover.Family, error) {
	lines, err := membersColumn(lines)
	if err != nil {
		return nil, err
	}
	vertices := vertexIndex(Index(names))
	if rows, ok := jsonRows(lines); ok {
		return vertices.fromJSON(rows, lines[0])
	}
	sets := cover.Family{}
	searched := false // for a table
	for i, line := range lines {
		set, stranger := vertices.fromLine(line.Text)
		_, declaration := table.Declared(line.Text)
		if set != nil {
			sets = append(sets, set)
			continue
		}
		if len(sets) == 0 && !searched {
			searched = true
			if t, ok := vertices.findTable(lines[i:]); ok {
				return t.sets(vertices)
			}
		}
		if !isComment(line.Text) && !isEmptyRow(line.Text) && !declaration {
			return nil, notVertex(line, stranger)
		}
	}
	return sets, nil
}

const separators = "\t,; |"

func isComment(text string) bool { return strings.IndexAny(strings.TrimSpace(text), "#%") == 0 }

// isEmptyRow reports whether text is what a spreadsheet saves for a blank row.
func isEmptyRow(text string) bool { return strings.Trim(text, separators) == "" }

func notVertex(line Line, word string) error {
	return line.Errorf("the graph has no vertex %s; check that the sets belong to it, and count from the same number",
		parse.Quote(word))
}

type vertexIndex map[string]int32

// find returns the vertex that a word names, as it stands or less its quotes.
func (index vertexIndex) find(word string) (int32, bool) {
	if v, ok := index[spell.Decode(word)]; ok {
		return v, true
	}
	if bare := strings.TrimSpace(word); bare != word {
		return index.find(bare)
	}
	for _, form := range []norm.Form{norm.NFC, norm.NFD} { // accents have two spellings
		if v, ok := index[form.String(word)]; ok {
			return v, true
		}
	}
	if digits, ok := table.Whole(word); ok { // as pandas writes a column with a missing value
		return index.find(digits)
	}
	if last := len(word) - 1; last > 0 && word[0] == word[last] && (word[0] == '"' || word[0] == '\'') {
		v, ok := index[word[1:last]]
		return v, ok
	}
	return 0, false
}

func (index vertexIndex) has(word string) bool {
	_, ok := index.find(word)
	return ok && word != ""
}

// fromLine returns the set on a line, or else nil and the word that is no name
// in the reading that came closest.
func (index vertexIndex) fromLine(text string) (_ []int32, stranger string) {
	bare := strings.TrimSpace(text)
	texts := []string{text}
	if last := len(bare) - 1; last > 0 && strings.Contains("() [] {}", bare[:1]+bare[last:]) {
		texts = append(texts, bare[1:last])
	}
	best := -1
	for _, text := range texts {
		for _, separator := range []byte(separators) {
			var set []int32
			unknown := ""
			for _, word := range split(text, separator) {
				if v, ok := index.find(word); ok && word != "" {
					set = append(set, v)
				} else if unknown == "" {
					unknown = strings.TrimSpace(word)
				}
			}
			if unknown == "" && set != nil {
				return set, ""
			}
			if len(set) > best || len(set) == best && len(unknown) < len(stranger) && !strings.Contains(text, "\t") {
				best = len(set)
				stranger = unknown
			}
		}
	}
	return nil, stranger
}

func split(line string, separator byte) []string {
	return table.Cells(line, table.Dialect{Separator: separator})
}

func jsonRows(lines []Line) (rows [][]json.RawMessage, ok bool) {
	if len(lines) == 0 || !strings.HasPrefix(strings.TrimSpace(lines[0].Text), "[") {
		return nil, false
	}
	var text bytes.Buffer
	for _, line := range lines {
		text.WriteString(line.Text + "\n")
	}
	err := json.Unmarshal(text.Bytes(), &rows)
	return rows, err == nil
}

func (index vertexIndex) fromJSON(rows [][]json.RawMessage, first Line) (cover.Family, error) {
	sets := make(cover.Family, len(rows))
	for i, row := range rows {
		for _, value := range row {
			var name string
			if json.Unmarshal(value, &name) != nil {
				name = string(value) // a number
			}
			v, ok := index[name]
			if !ok {
				v, ok = index.find(name)
			}
			if !ok {
				return nil, notVertex(first, name)
			}
			sets[i] = append(sets[i], v)
		}
	}
	return sets, nil
}
