// Package write writes documents, with the results that they carry, in each of
// cleave's output formats.
package write

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"time"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/style"
)

// A Format is an output format.
type Format string

// The formats. The first three keep every attribute, and can be read back whole.
const (
	DOT     Format = "dot"     // annotated and styled for Graphviz
	GraphML Format = "graphml" // annotated, with typed keys
	JSON    Format = "json"    // one line a graph, in node-link form
	Sets    Format = "sets"    // one set a line
	TSV     Format = "tsv"     // a row a membership
	Summary Format = "summary" // a row a graph
	Edges   Format = "edges"   // a plain edge list
	Steps   Format = "steps"   // the modifications that a solution stands for

	Clusters Format = "clusters" // a row a set, best first
)

// Header returns what goes before the first graph of a stream.
func (f Format) Header() string {
	switch f {
	case TSV:
		return "graph\tvertex\tset\n"
	case Clusters:
		return "set\tsize\tdensity\tinside\toutside\tshared\tgraph\tmembers\n"
	case Summary:
		return "graph\tn\tm\tproblem\tcost\tlower_bound\tstatus\tanswer\tseconds\n"
	}
	return ""
}

// Separator returns what goes between two graphs of a stream.
func (f Format) Separator() string {
	if f == Sets || f == Steps {
		return "\n"
	}
	return ""
}

// KeepsAttributes reports whether f writes the attributes of vertices and edges.
// For any other format, a filter can spare itself the work of making them.
func (f Format) KeepsAttributes() bool { return f == DOT || f == GraphML || f == JSON }

// ListsSets reports whether f writes the sets alone, so that it has nothing to say
// of a document without any.
func (f Format) ListsSets() bool { return f == Sets || f == TSV || f == Clusters }

// Options steer Document. The zero value writes styled DOT.
type Options struct {
	Format Format
	// Plain leaves DOT without styling.
	Plain bool
	// Number counts the graphs of a stream, from 1. In the tables it stands
	// for the name of a graph that has none.
	Number int
	// Elapsed is the time that Summary reports.
	Elapsed time.Duration
	// MinSize leaves smaller sets out of Sets, TSV, Clusters and an overview, and
	// uncoloured in DOT.
	MinSize int
	// Overview writes a graph that has a vertex for each set, in place of the
	// document's own. It needs a format that keeps attributes.
	Overview bool
}

// Document writes one graph, without the format's header or separator.
func Document(w io.Writer, doc *formats.Document, opt Options) error {
	opt.Format = cmp.Or(opt.Format, DOT)
	if opt.Overview {
		if doc.Sets == nil || !opt.Format.KeepsAttributes() {
			return errors.New("an overview needs a graph with sets, and the format dot, graphml or json")
		}
		drawn := opt.Format == DOT && !opt.Plain
		doc = style.Overview(doc, style.OverviewOptions{MinSize: opt.MinSize, Drawn: drawn, Array: opt.Format == JSON})
		opt.Plain = true
	}
	p := &printer{w: w}
	switch opt.Format {
	case DOT:
		writeDOT(p, doc, opt)
	case GraphML:
		writeGraphML(p, doc)
	case JSON:
		writeJSON(p, doc)
	case Sets:
		writeSets(p, doc, opt.MinSize)
	case TSV:
		writeTSV(p, doc, opt)
	case Clusters:
		writeClusters(p, doc, opt)
	case Summary:
		writeSummary(p, doc, opt)
	case Edges:
		writeEdges(p, doc, opt)
	case Steps:
		writeSteps(p, doc)
	default:
		return fmt.Errorf("there is no output format %q", opt.Format)
	}
	p.flush()
	return p.err
}

// Unstyle takes the styling of earlier DOT output off a document that has been
// read back, and gives the user's own colours and styles back. A document needs
// this before it is styled again. It changes the tables of doc in place.
func Unstyle(doc *formats.Document) { style.Strip(doc) }
