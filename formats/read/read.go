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
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/unpack"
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
	// Notify, if not nil, is told the same as Warn, in a form that keeps the
	// settings that a warning suggests.
	Notify func(*formats.Error)
	// Sheet names the sheet of a workbook, or numbers it from 1. The default is
	// the first that is not empty.
	Sheet string
	// File is the name of the input, if it has one. Its extension may settle a
	// format that the content leaves in doubt.
	File string
}

// warn passes a warning to whoever listens.
func (opt Options) warn(w *formats.Error) {
	if opt.Warn != nil {
		opt.Warn(w.Line, w.Message)
	}
	if opt.Notify != nil {
		opt.Notify(w)
	}
}

// A Reader reads a stream of graphs, all in one format.
type Reader struct {
	text *unpack.Text
	in   *parse.Input
	opt  Options
	next parse.Parser
	err  error
}

// NewReader returns a reader of the graphs in r. It does its own buffering.
func NewReader(r io.Reader, opt Options) *Reader {
	text := unpack.Open(r, unpack.Options{File: opt.File, Sheet: opt.Sheet, Warn: opt.warn})
	return &Reader{text: text, in: parse.NewInput(text, opt.warn), opt: opt}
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
	r.err = r.text.Explain(err)
	return doc, r.err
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
