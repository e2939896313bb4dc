// Package pajek reads Pajek networks (.net), the networks in a project file
// (.paj), and Infomap's dialect. Labels become the names if every vertex has its own.
package pajek

import (
	"bytes"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// A section says what the lines under a heading are.
type section uint8

const (
	none     section = iota // nothing may stand here
	skipped                 // a remark, or the values of a partition or a vector
	vertices                // a number and a description
	edges                   // two numbers and a description
	lists                   // a number and its neighbours
	matrix                  // the entries, row by row
)

type parser struct {
	in *parse.Input
	b  *parse.Builder
	// begun says that the vertices have been announced, and counted that their number
	// n was given. Infomap needs none, and the vertices are then those that occur.
	begun, counted bool
	n              int64
	// firstMode is the number of vertices on the first side of a two-mode network, or 0.
	firstMode int64
	attrs     map[int32]formats.Attrs // of the vertices that are listed
	linked    bool                    // a section of edges has begun
	// inData says that the sections belong to a partition or a vector.
	inData bool

	heading  string
	section  section
	directed bool
	cell     int64 // the next of a matrix
	// awaited counts the edges that the section declares and has not yet had.
	awaited int64

	edgeAttrs parse.Memo[formats.Attrs]
	warned    bool // of a word that was left out
}

// New returns a parser of the networks in the input.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	first := true
	return func() *formats.Document {
		doc := (&parser{in: in, b: b, attrs: make(map[int32]formats.Attrs)}).network()
		if doc == nil && first {
			in.FailOrOtherFormat("no *Vertices line declares the network; check whether the file is truncated")
		}
		first = false
		return doc
	}
}

func (p *parser) network() *formats.Document {
	for p.in.SkipSpace() != parse.EOF {
		line, next := p.in.PeekLine(0)
		word, rest := parse.Word(line)
		if p.begun && (parse.Is(word, "*network") || parse.Is(word, "*vertices") && !p.inData) {
			break
		}
		p.in.Skip(next)
		switch {
		case parse.Is(word, "*description"):
			if p.section == none { // it may run on until the next heading
				p.section = skipped
			}
		case line[0] == '*':
			p.endSection()
			p.begin(strings.ToLower(string(word)), bytes.TrimSpace(rest))
		case line[0] != '%' && line[0] != '#':
			p.line(line)
		}
	}
	if !p.begun {
		return nil
	}
	return p.finish()
}

func (p *parser) finish() *formats.Document {
	if listed := int64(len(p.attrs)); p.section == vertices && 0 < listed && listed < p.n {
		p.in.Fail("declares %d vertices but ends after %d; the file is truncated", p.n, listed)
	}
	if !p.counted && !p.linked {
		p.in.Fail("the network has neither a number of vertices nor edges; the file is truncated")
	}
	if !p.linked && p.n > 1 {
		p.in.Warn(p.in.Line(), "the network has no *Edges or *Arcs section; check whether the file is truncated")
	}
	p.endSection()
	p.b.Number(int(p.n), 1)
	for v, attrs := range p.attrs {
		p.b.Annotate(v, attrs)
	}
	p.b.UseLabels()
	return p.b.Finish()
}

// begin reads the heading of a section.
func (p *parser) begin(heading string, rest []byte) {
	p.heading = heading
	p.directed = strings.HasPrefix(heading, "*arcs")
	p.awaited = 0
	switch heading {
	case "*network":
		p.b.Doc.Name = strings.Trim(string(rest), `"`)
		p.section = none
		p.inData = false
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		p.section = skipped
		p.inData = true
	case "*vertices", "*nodes":
		if !p.inData {
			p.beginVertices(rest)
		}
	case "*edges", "*arcs", "*links":
		p.beginLinks(edges)
		if count, ok := parse.Natural(rest); ok {
			p.awaited = count
		}
	case "*bipartite": // Infomap's; the number after it is the first of the second side
		p.begun = true
		p.beginLinks(edges)
	case "*edgeslist", "*arcslist":
		p.beginLinks(lists)
	case "*matrix":
		p.beginLinks(matrix)
		p.cell = 0
	case "*states", "*multilayer", "*multiplex", "*intra", "*inter", "*events":
		p.in.Fail("%s begins a network of layers, states or events, which is not read; save it as one with *Edges", heading)
	default:
		p.in.Fail("unknown Pajek section %s; remove it, or check whether the file is truncated", parse.Quote(heading))
	}
}

func (p *parser) beginVertices(rest []byte) {
	if p.begun {
		p.in.Fail("%s declares the vertices a second time; begin each network with *Network", p.heading)
	}
	p.begun = true
	p.section = vertices
	word, rest := parse.Word(rest)
	if len(word) == 0 {
		return
	}
	p.n, p.counted = parse.Natural(word)
	if !p.counted {
		p.in.Fail("*Vertices must be followed by their number; add it")
	}
	p.b.CheckOrder(p.n)
	word, _ = parse.Word(rest)
	if first, ok := parse.Natural(word); ok && first < p.n {
		p.firstMode = first
	}
}

func (p *parser) beginLinks(s section) {
	if !p.begun {
		p.in.Fail("%s comes before *Vertices; add that line first", p.heading)
	}
	p.section = s
	p.inData = false
	p.linked = true
}

func (p *parser) endSection() {
	if p.awaited > 0 {
		p.in.Fail("%s lacks %d of the edges that it declares; the file is truncated, or the count is wrong", p.heading, p.awaited)
	}
	if rows, columns := p.matrixSize(); p.section == matrix && p.cell != rows*columns {
		p.in.Fail("the matrix has %d entries, not %d; the file is truncated, or the count is wrong", p.cell, rows*columns)
	}
}

func (p *parser) line(line []byte) {
	switch p.section {
	case none:
		p.in.FailOrOtherFormat("found %s before *Vertices; add that line", parse.Quote(line))
	case vertices:
		v, rest := p.vertex(line)
		if _, listed := p.attrs[v]; listed {
			number, _ := parse.Word(line)
			p.in.Fail("vertex %s is listed twice; "+
				"look for a missing *Edges line, or check that this is a network and not a partition", number)
		}
		p.attrs[v] = p.describeVertex(string(rest))
	case edges:
		if word, rest := parse.Word(line); word[len(word)-1] == ':' { // the number of a relation
			line = rest
		}
		u, rest := p.vertex(line)
		v, rest := p.vertex(rest)
		p.b.Link(u, v, p.edgeAttrs.Get(rest, p.describeEdge), p.directed)
		p.awaited--
	case lists:
		u, rest := p.vertex(bytes.TrimSpace(line))
		for len(rest) > 0 {
			var v int32
			v, rest = p.vertex(rest)
			p.b.Link(u, v, nil, p.directed)
		}
	case matrix:
		for word := range bytes.FieldsSeq(line) {
			p.entry(word)
		}
	}
}

// matrixSize returns the shape of a matrix. That of a two-mode network has a row
// for each vertex of the first mode, and a column for each of the second.
func (p *parser) matrixSize() (rows, columns int64) {
	if p.firstMode > 0 {
		return p.firstMode, p.n - p.firstMode
	}
	return p.n, p.n
}

func (p *parser) entry(word []byte) {
	rows, columns := p.matrixSize()
	x, err := strconv.ParseFloat(string(word), 64)
	if err != nil || p.cell == rows*columns {
		p.in.Fail("%s does not belong in a matrix of %d by %d numbers; correct it", parse.Quote(word), rows, columns)
	}
	if x != 0 {
		u, v := int32(p.cell/columns), int32(p.firstMode+p.cell%columns)
		p.b.Link(u, v, p.edgeAttrs.Get(word, p.describeEdge), p.firstMode == 0)
	}
	p.cell++
}

func (p *parser) vertex(line []byte) (int32, []byte) {
	word, rest := parse.Word(line)
	if len(word) == 0 {
		p.in.Fail("the line ends where a vertex number should be; check whether the file is truncated")
	}
	x, ok := parse.Natural(word)
	switch {
	case !p.counted && ok:
		var digits [20]byte
		return p.b.Vertex(strconv.AppendInt(digits[:0], x, 10)), rest
	case !p.counted:
		p.in.Fail("%s is not a vertex number; correct it", parse.Quote(word))
	case !ok || x < 1 || x > p.n:
		p.in.Fail("%s is not a vertex number from 1 to %d; correct it or the *Vertices line", parse.Quote(word), p.n)
	}
	return int32(x - 1), rest
}
