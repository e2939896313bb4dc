// Package read reads graphs from files and pipes, detecting the format, the
// compression and the text encoding from the content. The page
// cleave-formats(5) describes each format.
package read

import (
	"cmp"
	"errors"
	"io"
	"math"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/edgelist"
	"example.com/cleave/formats/internal/style"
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
	GuessHeader Header = iota // detect it from the content
	HasHeader                 // the first row, after any title, is not an edge
	NoHeader                  // every row is an edge or a vertex
)

// Options adjust a [Reader]. The zero value suits most input.
type Options struct {
	// Format is the format of the input, or empty to detect it from the content.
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
	// Ends, if not empty, gives the columns of a table that hold the ends of an
	// edge: each by its heading, or by its number from 1.
	Ends [2]string
	// Names, if not empty, is the attribute that names the vertices. It is a
	// fault if that would join two.
	Names string
	// MinWeight, if not nil, drops the edges of less weight; their ends stay. An
	// edge with no weight has weight 1, but it is a fault if all are such.
	MinWeight *float64
	// WeightKey is the attribute that holds an edge's weight. The default is
	// "weight", then other usual keys such as "value", then the only number.
	WeightKey string
	// Weighted says that the caller gives a meaning to weights of 0 and less, so
	// that [Remarks] need not mention them.
	Weighted bool
	// Unstyle takes the styling of earlier DOT output off each graph, as
	// write.Unstyle would, in less time and memory.
	Unstyle bool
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
	text   *unpack.Text
	in     *parse.Input
	opt    Options
	next   parse.Parser
	format Format
	filter *weightFilter
	err    error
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
		if err := r.start(); err != nil {
			return nil, err
		}
	}
	doc = r.next()
	if doc == nil {
		return nil, io.EOF
	}
	if r.opt.Unstyle {
		style.Strip(doc)
	}
	if r.filter != nil {
		if err := r.filter.check(r.opt.warn); err != nil {
			return nil, err
		}
	}
	// GML's and Pajek's labels may be the names already.
	_, labelled := doc.VertexAttrs.At(0).Get("label")
	if r.opt.Names == "" || r.opt.Names == "label" && !labelled && (r.format == GML || r.format == Pajek) {
		return doc, nil
	}
	if err := rename(doc, r.opt.Names, r.opt.warn); err != nil {
		return nil, err
	}
	return doc, nil
}

// start chooses the parser.
func (r *Reader) start() (err error) {
	opt := r.opt
	switch {
	case opt.MaxVertices < 0 || opt.MaxEdges < 0:
		return errors.New("the limits on vertices and edges must not be negative")
	case (opt.Ends[0] == "") != (opt.Ends[1] == ""):
		return errors.New("an edge has two ends, so both columns must be given")
	case opt.MinWeight != nil && math.IsNaN(*opt.MinWeight):
		return errors.New("the least weight must be a number")
	}
	if r.format, err = r.findFormat(); err != nil {
		return err
	}
	if opt.Ends[0] != "" && r.format != Edges {
		return formats.Errorf(0, "the format is %s, which has no columns of ends to choose; leave out %v", r.format,
			formats.Setting{Option: "Ends"})
	}
	b := parse.NewBuilder(r.in, parse.Limits{
		Vertices: min(cmp.Or(opt.MaxVertices, DefaultMaxVertices), graph.MaxOrder),
		Edges:    min(cmp.Or(opt.MaxEdges, DefaultMaxEdges), graph.MaxSize),
	})
	b.SkipStyling = opt.Unstyle
	b.WeightKey = cmp.Or(opt.WeightKey, b.WeightKey)
	if opt.MinWeight != nil {
		r.filter = &weightFilter{least: *opt.MinWeight, key: opt.WeightKey}
		b.Keep = r.filter.keep
	}
	tables := edgelist.Options{
		Header:    opt.Header == HasHeader,
		NoHeader:  opt.Header == NoHeader,
		Ends:      opt.Ends,
		Extension: r.text.Extension(),
		Sheet:     r.text.Sheet != "",
	}
	if opt.Format != "" && r.format.isTable() {
		tables.Shape = edgelist.Shape(r.format)
	}
	r.next = r.format.parser(r.in, b, tables)
	return nil
}

// findFormat returns the format that the options give, or else detects it.
func (r *Reader) findFormat() (Format, error) {
	var format Format
	if r.opt.Format != "" {
		var err error
		if format, err = ParseFormat(string(r.opt.Format)); err != nil {
			return "", err
		}
	}
	r.in.Peek(0) // the text knows what it is once it has been opened
	switch {
	case format != "":
		return format, nil
	case r.text.Sheet != "":
		return Edges, nil
	}
	return detect(r.in, r.text.Extension()), nil
}
