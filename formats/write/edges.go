package write

import (
	"iter"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/read"
)

// writeEdges prints an edge a line, then an isolated vertex a line. A comment
// comes first only where a reader needs it: to part two graphs, or to keep names
// such as "source target" from being taken for a header or another format.
func writeEdges(p *printer, doc *formats.Document, opt Options) {
	if opt.Number > 1 || !readsBack(doc) {
		p.text(spell.EdgeListMark + "\n")
	}
	for row := range rows(doc) {
		p.row(doc, row)
		if !p.end("\n") {
			return
		}
	}
}

// rows yields the vertices of each line.
func rows(doc *formats.Document) iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		row := make([]int32, 2)
		for _, e := range doc.Graph.Edges() {
			row[0], row[1] = e.U, e.V
			if !yield(row) {
				return
			}
		}
		for v := range int32(doc.Graph.Order()) {
			row[0] = v
			if doc.Graph.Degree(v) == 0 && !yield(row[:1]) {
				return
			}
		}
	}
}

func (p *printer) row(doc *formats.Document, row []int32) {
	for i, v := range row {
		if i > 0 {
			p.byte(' ')
		}
		name := doc.Names.At(v)
		if name == "" || !isPlain(name, `&#%'"({/,; `) {
			name = spell.Word(name)
		}
		p.text(name)
	}
}

// readsBack reports whether the start of the bare list is read as it was meant.
func readsBack(doc *formats.Document) bool {
	const sample = 1 << 17 // bytes
	var p printer
	names := map[string]bool{}
	edges := 0
	for row := range rows(doc) {
		for _, v := range row {
			names[doc.Names.At(v)] = true
		}
		edges += len(row) - 1
		p.row(doc, row)
		p.byte('\n')
		if len(p.buf) > sample {
			break
		}
	}
	doubt := false
	got, err := read.NewReader(strings.NewReader(string(p.buf)), read.Options{Warn: func(int, string) { doubt = true }}).Next()
	if err != nil || doubt || edges == 0 || got.Graph.Size() != edges || got.Graph.Order() != len(names) {
		return false
	}
	for v := range int32(len(names)) {
		if !names[got.Names.At(v)] {
			return false
		}
	}
	return true
}
