// Package lists reads solutions that are kept apart from their graph, as a list
// of sets or of steps with one a line. Errors are of type *formats.Error.
package lists

import (
	"bufio"
	"io"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/unpack"
)

// A Line is a line that is not blank. Its Number counts from 1.
type Line struct {
	Number int
	Text   string
}

// Errorf returns an error at the line.
func (l Line) Errorf(format string, args ...any) error {
	return formats.Errorf(l.Number, format, args...)
}

// Read returns the lines of a file in blocks, one for each graph. Every blank
// line ends a block, so a block may be empty; there is at least one. The text may
// be packed and encoded as graphs may, or be the first sheet of a workbook.
func Read(r io.Reader) (blocks [][]Line, err error) {
	text := unpack.Open(r, unpack.Options{})
	scanner := bufio.NewScanner(text)
	scanner.Buffer(nil, 16*parse.MaxToken)
	var block []Line
	for number := 1; scanner.Scan(); number++ {
		if strings.TrimSpace(scanner.Text()) == "" {
			blocks = append(blocks, block)
			block = nil
		} else {
			block = append(block, Line{number, scanner.Text()})
		}
	}
	return append(blocks, block), scanner.Err()
}

// Index returns the vertex of each name.
func Index(names *formats.Names) map[string]int32 {
	index := make(map[string]int32, names.Len())
	for v := range int32(names.Len()) {
		index[names.At(v)] = v
	}
	return index
}
