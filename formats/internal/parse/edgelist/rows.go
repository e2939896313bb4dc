package edgelist

import (
	"bytes"
	"slices"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/table"
)

// An end says how to read the column that holds one end of each edge.
type end struct {
	column  int
	missing missingRule
	floats  bool // 2.0 is the vertex 2
	mayLack bool // an empty cell is a missing end, as the floats beside it show
}

func (p *parser) readEdges() {
	plain := p.source.column+p.target.column == 1 && !p.twoSided
	for {
		if plain {
			p.numberPairs()
		}
		p.lookAhead()
		if !p.nextRow() {
			break
		}
		p.row()
	}
	p.checkTally()
}

func (p *parser) row() {
	if slices.EqualFunc(p.Fields, p.header, func(f table.Field, name string) bool { return string(f.Text) == name }) {
		return // as where files were joined
	}
	if p.joined {
		p.joinedRow()
		return
	}
	source, target := p.Field(p.source.column), p.Field(p.target.column)
	if len(p.Fields) == 1 {
		p.loneRow()
		return
	}
	switch {
	case source.IsEmpty() && !p.source.floats && !p.source.mayLack:
		p.in.Fail("the row has no name in column %d; fill it in or remove the row", p.source.column+1)
	case target.IsEmpty() && p.names == nil && len(p.Fields) > p.target.column && !p.target.floats:
		p.in.Fail("the row has no name in column %d; fill it in or remove the row", p.target.column+1)
	}
	hasSource := !source.IsEmpty() && !p.isAbsent(source, p.source)
	// Some programs quote every cell, even an empty one.
	hasTarget := (len(target.Text) > 0 || target.Quoted && p.Separator == table.Blanks) && !p.isAbsent(target, p.target)
	switch {
	case hasSource && hasTarget:
		p.checkEdge()
		u := p.end(source, p.source, "L")
		p.b.Edge(u, p.end(target, p.target, "R"), p.attrs())
	case hasSource:
		p.checkHalf(source)
		p.end(source, p.source, "L")
	case hasTarget:
		p.checkHalf(target)
		p.end(target, p.target, "R")
	}
}

// loneRow reads a row of one cell, which is an isolated vertex.
func (p *parser) loneRow() {
	if p.source.column > 0 && p.target.column > 0 && p.names != nil && table.IsNatural(string(p.Fields[0].Text)) {
		return // the number of a row that is empty
	}
	p.checkLone(p.Fields[0])
	p.end(p.Fields[0], p.source, "L")
}

// end returns the vertex in a cell. In a two-sided graph its name begins with side.
func (p *parser) end(f table.Field, e end, side string) int32 {
	if e.floats {
		f.Text, _ = table.Whole(f.Text)
	}
	if p.twoSided {
		p.key = append(append(p.key[:0], side...), f.Text...)
		f.Text = p.key
	}
	return p.vertex(f.Text)
}

func (p *parser) vertex(name []byte) int32 {
	if bytes.IndexByte(name, '&') >= 0 {
		name = []byte(spell.Decode(string(name)))
	}
	return p.b.Vertex(name)
}

// joinedRow reads a row of Cytoscape's edge table.
func (p *parser) joinedRow() {
	cell := p.Field(p.source.column).Text
	source, target, ok := splitJoined(string(cell), p.Row(0).Cells)
	if !ok {
		p.in.Fail("%s does not name two ends as in \"a (relation) b\"; correct it or remove the row", parse.Quote(cell))
	}
	u := p.vertex([]byte(source))
	p.b.Edge(u, p.vertex([]byte(target)), p.attrs())
}

// attrs returns the row's other columns and its dictionary.
func (p *parser) attrs() formats.Attrs {
	if len(p.Fields) == 2 && p.Dict == nil && !p.joined {
		return nil
	}
	isValue := func(i int) bool {
		return i != p.source.column && i != p.target.column && (i > 0 || p.names == nil || p.names[0] != "")
	}
	p.key = p.key[:0]
	for i, f := range p.Fields {
		if isValue(i) {
			p.key = append(append(p.key, f.Text...), 0)
		}
	}
	p.key = append(p.key, p.Dict...)
	return p.extras.Get(p.key, func(text string) formats.Attrs {
		attrs := make(formats.Attrs, 0, max(len(p.Fields)-2, 0))
		for i, f := range p.Fields {
			if !isValue(i) {
				continue
			}
			value := text[:len(f.Text)]
			text = text[len(f.Text)+1:]
			if value != "" {
				attrs = append(attrs, parse.Untyped(p.columnName(i, value), spell.Decode(value)))
			}
		}
		if text != "" {
			attrs = append(attrs, dictionary(p.in, text)...)
		}
		return parse.Distinct(attrs)
	})
}

// columnName returns the attribute that column i holds. With no heading, a
// number between the ends or else straight after them is the weight.
func (p *parser) columnName(i int, value string) string {
	if i < len(p.names) && p.names[i] != "" {
		return p.names[i]
	}
	first, last := min(p.source.column, p.target.column), max(p.source.column, p.target.column)
	between := i == first+1 && i == last-1
	after := i == last+1 && (last != first+2 || !table.IsNumber(string(p.Fields[first+1].Text)))
	if (between || after) && table.IsNumber(value) {
		return "weight"
	}
	return "column" + strconv.Itoa(i+1)
}
