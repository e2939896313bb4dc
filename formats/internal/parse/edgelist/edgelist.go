// Package edgelist reads graphs that are written as tables: edge lists, SIF,
// adjacency lists and adjacency matrices.
//
// Reading has two steps. A detector looks at a sample of the rows and returns a
// layout: the shape of the table, its header, and the columns that hold the ends.
// It weighs the data as well as the headings, warns where it is unsure, and refuses
// where two readings are likely or the text only resembles a graph. A parser then
// streams the whole input by that layout, and guesses nothing more.
package edgelist

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/table"
)

// A Shape is a way to write a graph as a table. Its value names the format.
type Shape string

const (
	Edges     Shape = "edges"   // an edge a row
	SIF       Shape = "sif"     // a vertex, a relation, and any number of neighbours
	Adjacency Shape = "adjlist" // a vertex and its neighbours
	Matrix    Shape = "matrix"  // a row and a column for each vertex
)

// Options hold what is known about the input.
type Options struct {
	// Shape, if not empty, holds whatever else the input looks like.
	Shape Shape
	// Header and NoHeader say whether it begins with column names.
	Header, NoHeader bool
	// Ends, if not empty, gives the columns of the ends by heading or by number from 1.
	Ends [2]string
	// Extension is that of the file's name.
	Extension string
	// Sheet says that the text is that of a workbook, with tabs between the cells.
	Sheet bool
}

// sure reports whether the user has said what the input is.
func (o Options) sure() bool { return o.Shape != "" || o.hasEnds() }

func (o Options) hasEnds() bool { return o.Ends != [2]string{} }

// A layout says how to read a table.
type layout struct {
	shape     Shape
	separator byte
	firstLine int      // the lines before it are titles and the header
	header    []string // as written, so that it is known if it comes again
	names     []string // of the columns, or nil
	width     int      // the usual number of cells

	// For edges:
	source, target end
	joined         bool     // the source's column holds both ends, as "a (relation) b"
	twoSided       bool     // the two columns number their vertices apart
	oddMarks       []string // words for a missing end that are spelt like no name
	expected                // what to check after the last row

	complete  bool // an adjacency list has one row for each vertex
	multiline bool // an adjacency list has a line for each neighbour
	matrix    matrixLayout
}

// A parser reads the rows of one graph.
type parser struct {
	in *parse.Input
	b  *parse.Builder
	table.Splitter
	layout
	tally
	sure    bool // make no checks that the input is an edge list
	partial bool // the input is only the start of a file
	marked  bool // it ended at a [spell.EdgeListMark]

	extras  parse.Memo[formats.Attrs]
	key     []byte
	batched batched
}

// New returns a parser of the input. That is one graph, unless it holds
// [spell.EdgeListMark].
func New(in *parse.Input, b *parse.Builder, opt Options) parse.Parser {
	var last *parser
	return func() *formats.Document {
		if last != nil && !last.marked {
			return nil
		}
		if last != nil || skipMark(in) {
			last = newParser(in, b, layout{shape: Edges, separator: table.Blanks, target: end{column: 1}}, true)
		} else {
			last = newParser(in, b, newDetector(in, opt).detect(), opt.sure())
		}
		return last.graph()
	}
}

// skipMark consumes the first line if it is the mark, and reports whether it was.
func skipMark(in *parse.Input) bool {
	line, next := in.PeekLine(0)
	if string(line) != spell.EdgeListMark {
		return false
	}
	in.Skip(next)
	return true
}

func newParser(in *parse.Input, b *parse.Builder, lay layout, sure bool) *parser {
	p := &parser{in: in, b: b, layout: lay, sure: sure}
	p.Dialect = table.Dialect{Separator: lay.separator, Loose: true}
	p.Columns = len(lay.names)
	return p
}

func (p *parser) graph() *formats.Document {
	p.skipToFirstLine()
	switch p.shape {
	case SIF:
		p.readSIF()
	case Adjacency:
		p.readAdjacency()
	case Matrix:
		p.readMatrix()
	default:
		p.readEdges()
	}
	doc := p.b.Finish()
	p.checkFirstEdge(doc)
	return doc
}

func (p *parser) skipToFirstLine() {
	for p.in.Mark(); p.in.Line() < p.firstLine && p.in.Peek(0) != parse.EOF; p.in.Mark() {
		record := p.Next(p.in)
		p.checkQuotes(record)
		if record == table.Comment && p.names == nil {
			p.checkComment()
		}
	}
}

// nextRow consumes the input up to and with the next row of data, and reports
// whether the graph has one.
func (p *parser) nextRow() bool {
	for {
		switch record := p.Next(p.in); record {
		case table.Data:
			return true
		case table.End:
			return false
		case table.Comment:
			p.marked = string(p.Text) == spell.EdgeListMark
			if p.marked {
				return false
			}
			p.checkComment()
		default:
			p.checkQuotes(record)
		}
	}
}

func (p *parser) checkQuotes(record table.Record) {
	switch record {
	case table.Unclosed:
		p.in.Fail("a quote is not closed within the limit of 1 MiB for a name; close it, or check whether the file is truncated")
	case table.RunOn:
		p.in.Fail(`text follows a closing quote; write a quote within quotes as ""`)
	}
}
