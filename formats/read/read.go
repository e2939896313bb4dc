// Package read reads graphs from files and pipes, telling the format, the
// compression and the text encoding from the content. The page
// cleave-formats(5) describes each format.
package read

import (
	"cmp"
	"fmt"
	"io"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/charset"
	"example.com/cleave/formats/internal/parse"
)

// The limits on one graph, unless [Options] sets others.
const (
	DefaultMaxVertices = 50_000_000
	DefaultMaxEdges    = 100_000_000
)

// Header says whether an edge list begins with a row of column names.
type Header uint8

const (
	GuessHeader Header = iota // tell from the content
	HasHeader                 // the first row, after any title, is not an edge
	NoHeader                  // every row is an edge or a vertex
)

// Options adjust a [Reader]. The zero value suits most input.
type Options struct {
	// Format is the format of the input, or empty to tell it from the content.
	Format Format
	Header Header
	// MaxVertices and MaxEdges limit each graph; 0 means the default. Loops and
	// repeated edges count.
	MaxVertices, MaxEdges int
	// Warn, if not nil, is told in one line of whatever was guessed or left
	// out, such as loops. The line number is 0 if no one line is meant.
	Warn func(line int, message string)
}

// A Reader reads a stream of graphs, all in one format.
type Reader struct {
	in   *parse.Input
	opt  Options
	next parse.Parser
	err  error
}

// NewReader returns a reader of the graphs in r. It does its own buffering.
func NewReader(r io.Reader, opt Options) *Reader {
	return &Reader{in: parse.NewInput(charset.NewReader(r, opt.Warn), opt.Warn), opt: opt}
}

// Next returns the next graph, or [io.EOF] after the last. Where the format
// marks the end of a graph, Next returns without waiting for more input. An
// input with no text is an edge list of one empty graph.
//
// A fault in the input is a [*formats.Error]. After an error, Next returns the
// same error again. Time and memory are linear in the size of the text and of
// the graph, but for sorting each vertex's neighbours.
func (r *Reader) Next() (*formats.Document, error) {
	if r.err != nil {
		return nil, r.err
	}
	doc, err := r.read()
	r.err = err
	return doc, err
}

func (r *Reader) read() (doc *formats.Document, err error) {
	defer parse.Catch(&err)
	if r.next == nil {
		if r.next, err = r.start(); err != nil {
			return nil, err
		}
	}
	if doc = r.next(); doc == nil {
		return nil, io.EOF
	}
	return doc, nil
}

func (r *Reader) start() (parse.Parser, error) {
	if r.opt.MaxVertices < 0 || r.opt.MaxEdges < 0 {
		return nil, fmt.Errorf("the limits on vertices and edges must not be negative")
	}
	b := parse.NewBuilder(r.in, parse.Limits{
		Vertices: min(cmp.Or(r.opt.MaxVertices, DefaultMaxVertices), graph.MaxOrder),
		Edges:    min(cmp.Or(r.opt.MaxEdges, DefaultMaxEdges), graph.MaxSize),
	})
	format := r.opt.Format
	if format == "" {
		format = detect(r.in)
	}
	format, err := ParseFormat(string(format))
	if err != nil {
		return nil, err
	}
	return format.parser(r.in, b, r.opt), nil
}
