package write

import (
	"bytes"
	"errors"
	"runtime"
	"strings"
	"sync"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding/dot"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/graphviz"
	"example.com/cleave/formats/internal/style"
	"example.com/cleave/formats/result"
)

// The comments that gonum puts before the vertices and before the edges.
const (
	verticesHeading = "\n" + indent + "// Node definitions."
	edgesHeading    = "\n" + indent + "// Edge definitions."
)

// writeDOT has gonum encode the graph in parts, side by side, since gonum keeps all
// that it encodes in memory, at some hundreds of bytes an edge.
func writeDOT(p *printer, doc *formats.Document, opt Options) {
	whole := dotPart{Undirected: doc.Graph.Gonum(), doc: doc, marks: result.MarksOf(doc), ids: new(formats.Names)}
	var id []byte
	for v := range int32(doc.Graph.Order()) {
		id = appendWrapped(id[:0], doc.Names.At(v))
		whole.ids.Append(string(id))
	}
	if !opt.Plain {
		whole.drawing = style.New(doc, whole.marks, opt.MinSize)
	}
	whole.renames = graphviz.NeedsRenaming(doc)
	parts := whole.divide()
	if doc.Graph.Size() > partSize {
		p.encodeInParallel(parts)
	} else {
		for _, part := range parts {
			p.part(part.encode())
		}
	}
	p.end("\n}\n")
}

// encodeInParallel prints each part while the next few are being encoded.
func (p *printer) encodeInParallel(parts []dotPart) {
	type encoded struct {
		text []byte
		err  error
	}
	var encoders sync.WaitGroup
	defer encoders.Wait()
	var pending []chan encoded
	for p.err == nil && len(parts)+len(pending) > 0 {
		for len(parts) > 0 && len(pending) < partsPerCore*runtime.GOMAXPROCS(0) {
			part := parts[0]
			parts = parts[1:]
			done := make(chan encoded, 1)
			pending = append(pending, done)
			encoders.Go(func() {
				text, err := part.encode()
				done <- encoded{text, err}
			})
		}
		oldest := <-pending[0]
		pending = pending[1:]
		p.part(oldest.text, oldest.err)
	}
}

// part prints the outcome of encoding a part.
func (p *printer) part(text []byte, err error) {
	if p.err == nil {
		p.err = err
	}
	p.buf = append(p.buf, text...)
	p.end("")
}

// divide returns the parts that define the vertices, and then those for the edges.
func (d dotPart) divide() (parts []dotPart) {
	n := int32(d.doc.Graph.Order())
	add := func(end int32) {
		d.end = end
		parts = append(parts, d)
		d.begin = end
		d.continues = true
	}
	add(min(partSize, n))
	for d.end < n {
		add(d.end + min(partSize, n-d.end))
	}
	d.begin = 0
	d.edges = true
	d.continues = false
	edges := 0
	for v := range n {
		edges += len(d.heads(v))
		if edges == 0 {
			d.begin = v + 1
		} else if edges >= partSize || v+1-d.begin >= partSize || v == n-1 {
			add(v + 1)
			edges = 0
		}
	}
	return parts
}

// encode returns the part's lines, each after a line end.
func (d dotPart) encode() ([]byte, error) {
	name := ""
	if d.opens() && d.doc.Name != "" {
		name = string(appendWrapped(nil, d.doc.Name))
	}
	var g gonum.Graph = &d
	if d.edges {
		g = dotArcs{&d}
		d.text = new(strings.Builder)
		d.text.Grow(bytesPerEdge * min(partSize, d.doc.Graph.Size()))
	}
	text, err := dot.Marshal(g, name, "", indent)
	if err != nil {
		return nil, err
	}
	text, err = d.cut(text)
	return unwrap(text), err
}

var errGonumChanged = errors.New("internal error: gonum's DOT encoder does not lay out a graph as expected; please report this")

// cut takes from gonum's text, which is a whole graph, what the part adds to those
// before it.
func (d dotPart) cut(text []byte) ([]byte, error) {
	text, closed := bytes.CutSuffix(text, []byte("\n}"))
	heading := verticesHeading
	if d.edges {
		heading = edgesHeading
	}
	at := bytes.Index(text, []byte(heading))
	switch {
	case !closed || !d.opens() && at < 1:
		return nil, errGonumChanged
	case d.continues:
		return text[at+len(heading):], nil
	case d.edges:
		return text[at-len("\n"):], nil
	}
	// Put each of the statements graph, node and edge on one line.
	text = bytes.ReplaceAll(text, []byte("[\n"+indent+indent+wrapOpen), []byte("["+wrapOpen))
	return bytes.ReplaceAll(text, []byte(wrapClose+"\n"+indent+"]"), []byte(wrapClose+"]")), nil
}
