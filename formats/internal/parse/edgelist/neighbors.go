package edgelist

import (
	"bytes"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/table"
)

// This file reads the tables whose rows list the neighbours of a vertex.

// isSIF reports whether rows with no header have a relation in the second
// column, and vertices in all the others.
func isSIF(rows []table.Row) bool {
	wide := slices.DeleteFunc(slices.Clone(rows), func(r table.Row) bool { return len(r.Cells) < 2 })
	isOther := func(r table.Row) bool { return len(r.Cells) < 3 || r.Dict || joint(r, len(rows)) != "" }
	if len(wide) == 0 || slices.ContainsFunc(wide, isOther) {
		return false
	}
	relations, ends := table.Values(wide, 1), table.Values(rows, 0, 2)
	known := 0
	for relation := range relations {
		if ends[relation] || table.IsNumber(relation) || strings.HasPrefix(relation, "<") {
			return false
		}
		if isRelation(relation) {
			known++
		}
	}
	// Further cells are more targets if the rows differ in length; else they are values.
	width := table.UsualWidth(wide)
	even := table.All(wide, func(r table.Row) bool { return len(r.Cells) == width })
	kind := table.Describe(wide, 0).Kind
	if even && width > 3 || table.Describe(wide, 2).Kind != kind || !even && table.Describe(wide, 3).Kind != kind {
		return false
	}
	if len(wide) > fewRows && len(table.Values(wide, 2)) <= len(relations) && table.Shared(wide, 0, 2) == 0 {
		return false
	}
	return known == len(relations) || 2*known >= len(relations) && 2*len(relations) <= len(wide)
}

// isRelation reports whether a word is one that SIF files put between two vertices.
func isRelation(word string) bool {
	word = strings.ToLower(word)
	const stems = "interact activat inhibit bind regulat repress control complex cataly phosphorylat stimulat associat express"
	return among(" pp pd pr rc cr gl pm mp ppi ", word) ||
		slices.ContainsFunc(strings.Fields(stems), func(stem string) bool { return strings.Contains(word, stem) })
}

// hasSpacedRelations reports whether rows that were cut at blanks are SIF, and sep
// is only part of some names.
func hasSpacedRelations(rows []table.Row, sep byte) bool {
	return table.UsualWidth(rows) > 2 && !slices.ContainsFunc(rows, func(r table.Row) bool {
		return len(r.Cells) == 2 || strings.IndexByte(r.Cell(1), sep) >= 0 || strings.HasSuffix(r.Cells[0], string(sep))
	})
}

// beforeDictionary returns the separator of a multiline adjacency list, which the
// commas in its dictionaries would outnumber, or 0 if the sample is not one.
func beforeDictionary(sample table.Sample) byte {
	before, _, found := bytes.Cut(sample.Text, []byte("{'"))
	line := before[bytes.LastIndexByte(before, '\n')+1:]
	at := bytes.IndexAny(line, table.Separators+" ")
	if !found || at < 1 || at != len(line)-1 {
		return 0
	}
	return line[at]
}

// detectNeighbors finds where the rows of SIF or an adjacency list begin.
func (d *detector) detectNeighbors(lay *layout) {
	rows := d.sample.Rows
	titles := 0
	for !d.NoHeader && titles < min(len(rows)-1, table.MaxTitles) && d.isPhrase(rows[titles], rows[titles+1:], lay.shape) {
		titles++
	}
	if titles > 0 {
		d.warnOfTitle()
	}
	rows = rows[titles:]
	lay.firstLine = rows[0].Line
	if d.Header {
		lay.firstLine++
	}
	lay.multiline = lay.shape == Adjacency && slices.ContainsFunc(rows, isNeighborRow)
	lay.complete = d.isByNetworkX() && !d.sure()
	twoWords := func(r table.Row) bool {
		return len(r.Cells) == 1 || len(r.Cells) > 3 && among(" with to of by ", r.Cells[2])
	}
	if lay.shape == SIF && lay.separator == table.Blanks && table.UsualWidth(rows) > 0 && table.All(rows, twoWords) {
		d.refuse(rows[0].Line, "the relations seem to hold spaces; separate the cells with tabs, or put quotes around them")
	}
}

// isPhrase reports whether a row is a title above rows of neighbours, which come
// in all lengths: it has several words, and none is a name or a relation below.
func (d *detector) isPhrase(r table.Row, below []table.Row, shape Shape) bool {
	words := strings.Fields(strings.Join(r.Cells, " "))
	isKnown := func(cell string) bool { return slices.Contains(words, cell) }
	if len(words) < 2 || slices.ContainsFunc(below, func(b table.Row) bool { return slices.ContainsFunc(b.Cells, isKnown) }) {
		return false
	}
	if d.sample.Separator != table.Blanks {
		spaced := func(b table.Row) bool { return len(b.Cells) > 1 && strings.Contains(b.Cells[0], " ") }
		return r.Filled() == 1 && (r.Gap || !slices.ContainsFunc(below, spaced))
	}
	numbered := table.Most(below, func(b table.Row) bool { return table.IsNatural(b.Cells[0]) }) && !table.IsNatural(r.Cells[0])
	return r.Gap && !below[0].Gap || numbered || shape == SIF && len(words) > 3 && table.UsualWidth(below) == 3 &&
		!isRelation(words[1])
}

// readSIF reads Cytoscape's simple interaction format.
func (p *parser) readSIF() {
	for p.nextRow() {
		if p.Fields[0].IsEmpty() || len(p.Fields) == 2 {
			p.in.Fail("a row of SIF is a lone vertex, or a vertex, a relation and its targets; complete this one, " +
				"or use tabs if names hold spaces")
		}
		u := p.vertex(p.Fields[0].Text)
		attrs := p.extras.Get(p.Field(1).Text, relationAttrs)
		p.link(u, p.Fields[min(2, len(p.Fields)):], attrs)
	}
}

func relationAttrs(relation string) formats.Attrs {
	switch {
	case relation == "":
		return nil
	case table.IsNumber(relation):
		return formats.Attrs{parse.Untyped("weight", relation)}
	}
	return formats.Attrs{{Key: "interaction", Value: spell.Decode(relation)}}
}

func (p *parser) link(u int32, neighbors []table.Field, attrs formats.Attrs) {
	for _, f := range neighbors {
		if !f.IsEmpty() {
			p.b.Edge(u, p.vertex(f.Text), attrs)
		}
	}
}

// readAdjacency reads the two forms of NetworkX's adjacency lists.
func (p *parser) readAdjacency() {
	const cure = "check whether the file is truncated, and if names hold spaces, write it with another delimiter"
	hasRow := make(map[int32]bool)
	for p.nextRow() {
		if p.Fields[0].IsEmpty() {
			p.in.Fail("the row has no name in column 1; fill it in or remove the row")
		}
		u := p.vertex(p.Fields[0].Text)
		if p.complete && hasRow[u] {
			p.in.Fail("%s has a second row in the adjacency list; "+cure, parse.Quote(p.Fields[0].Text))
		}
		hasRow[u] = true
		if p.multiline {
			p.readNeighborLines(u)
		} else {
			p.link(u, p.Fields[1:], nil)
		}
	}
	if p.complete && len(hasRow) < p.b.Order() {
		p.in.Warn(0, "the adjacency list has no row for %s; "+cure, formats.Count(p.b.Order()-len(hasRow), "vertex"))
	}
}

// readNeighborLines reads the lines that the current row announces: each has a
// neighbour of u, and a dictionary.
func (p *parser) readNeighborLines(u int32) {
	degree, ok := parse.Natural(p.Field(1).Text)
	if !ok || len(p.Fields) > 2 {
		p.in.Fail("this row should be a vertex and its number of neighbours; " +
			"check the count above it, and put quotes around names with spaces")
	}
	line := p.in.Line()
	for range degree {
		if !p.nextRow() {
			if p.partial {
				return
			}
			p.in.FailAt(line, "declares %d neighbours but has fewer; the file is truncated, or the count is wrong", degree)
		}
		start := bytes.IndexByte(p.Text, '{')
		if !bytes.HasPrefix(p.Field(1).Text, []byte("{")) || !bytes.HasSuffix(p.Text, []byte("}")) {
			p.in.Fail("this row should be a neighbour and a dictionary; " +
				"check the count above it, and put quotes around names with spaces")
		}
		attrs := p.extras.Get(p.Text[start:], func(text string) formats.Attrs { return parse.Distinct(dictionary(p.in, text)) })
		p.link(u, p.Fields[:1], attrs)
	}
}
