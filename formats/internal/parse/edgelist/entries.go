package edgelist

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// A matrixReader turns the entries of a matrix into edges. A vertex's name is the
// label of its row, which R leaves as it was, so the vertices are made row by
// row, and the edges wait until all have been.
type matrixReader struct {
	*parser
	columns map[string][]int32 // that no row has claimed yet, by [labelKey]
	vertex  []int32            // of each column, or -1
	arcs    []arc
	// unmirrored holds the values of the arcs whose reverse has not been seen.
	unmirrored map[[2]int32]float64
	nonzero    int // entries off the diagonal
}

// An arc goes from a vertex to a column.
type arc struct {
	from, column int32
	attrs        formats.Attrs
}

// readMatrix reads a matrix. Each entry but 0 is an edge with that weight, and an
// entry that equals its mirror image is the same edge.
func (p *parser) readMatrix() {
	labels := p.matrix.labels
	p.b.CheckOrder(int64(len(labels)))
	m := matrixReader{parser: p, columns: map[string][]int32{}, vertex: make([]int32, len(labels)),
		unmirrored: map[[2]int32]float64{}}
	for j, label := range labels {
		m.columns[labelKey(label)] = append(m.columns[labelKey(label)], int32(j))
		m.vertex[j] = -1
		if p.matrix.twoMode {
			m.vertex[j] = m.newVertex([]byte(label))
		}
	}
	rows := 0
	for ; p.nextRow(); rows++ {
		m.readRow(rows)
	}
	if rows < len(labels) && !p.matrix.twoMode {
		if p.partial {
			return
		}
		p.in.Fail("the matrix has %d columns but %s; check whether the file is truncated", len(labels),
			formats.Count(rows, "row"))
	}
	for _, a := range m.arcs {
		p.b.Edge(a.from, m.vertex[a.column], a.attrs)
	}
	if rows > 2 && m.nonzero == rows*(rows-1) && m.nonzero > 0 && !p.matrix.twoMode && len(m.arcs[0].attrs) > 0 {
		p.in.Warn(0, "no entry of the matrix is 0, so every pair is an edge; %v keeps the heavier ones",
			formats.Setting{Option: "MinWeight"})
	}
}

func (m *matrixReader) newVertex(label []byte) int32 {
	before := m.b.Order()
	v := m.parser.vertex(label)
	if m.b.Order() == before {
		m.in.Fail("%s labels two rows or columns of the matrix; give each its own label", parse.Quote(label))
	}
	return v
}

// claim returns the vertex of row i, and its column, or -1 if it has none.
func (m *matrixReader) claim(i int) (v, column int32) {
	labels := m.matrix.labels
	switch {
	case m.matrix.crossed:
		return m.parser.vertex(m.Fields[0].Text), -1
	case m.matrix.twoMode:
		return m.newVertex(m.Fields[0].Text), -1
	case i >= len(labels):
		m.in.Fail("the matrix has more rows than its %d columns; remove any totals and notes", len(labels))
	case !m.matrix.labelled:
		return m.newVertex([]byte(labels[i])), int32(i)
	}
	label := m.Fields[0].Text
	key := labelKey(string(label))
	free := m.columns[key]
	if len(free) == 0 {
		m.in.Fail("the matrix has no column for the row %s; spell the labels alike across and down", parse.Quote(label))
	}
	for k, j := range free[:min(len(free), maxColumns)] { // of labels that R would spell alike, take the very same
		if labels[j] == string(label) {
			free[0], free[k] = free[k], free[0]
		}
	}
	m.columns[key] = free[1:]
	return m.newVertex(label), free[0]
}

func (m *matrixReader) readRow(i int) {
	u, own := m.claim(i)
	if own >= 0 {
		m.vertex[own] = u
	}
	cells := m.Fields
	if m.matrix.labelled {
		cells = cells[1:]
	}
	order := len(m.matrix.labels)
	// Other separators may leave empty cells out, and blanks the upper triangle.
	short := m.Separator == table.Blanks && len(cells) < order && len(cells) != i && len(cells) != i+1
	if len(cells) > order || short {
		m.in.Fail("the row has %d entries but the matrix has %d columns; put quotes around labels that hold the separator",
			len(cells), order)
	}
	for j, cell := range cells {
		if len(cell.Text) > 1 || len(cell.Text) == 1 && cell.Text[0] != '0' {
			m.readEntry(u, own, int32(j), cell.Text)
		}
	}
}

// readEntry reads an entry in the row of u, whose own column is given.
func (m *matrixReader) readEntry(u, own, column int32, cell []byte) {
	value, ok := entry(string(cell))
	if !ok {
		m.in.Fail("%s is no entry of a matrix; write a number, or leave it empty", parse.Quote(cell))
	}
	if value == 0 {
		return
	}
	if own != column {
		m.nonzero++
	}
	if mirror := [2]int32{column, own}; m.unmirrored[mirror] == value {
		delete(m.unmirrored, mirror)
		return
	}
	if own >= 0 && m.vertex[column] < 0 { // its mirror may be still to come
		m.unmirrored[[2]int32{own, column}] = value
	}
	m.b.CheckSize(int64(len(m.arcs)) + 1)
	m.arcs = append(m.arcs, arc{u, column, m.extras.Get(cell, weightAttrs)})
}

func weightAttrs(cell string) formats.Attrs {
	if !table.IsNumber(cell) {
		return nil
	}
	return formats.Attrs{parse.Untyped("weight", cell)}
}
