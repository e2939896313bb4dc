// Package graphml reads GraphML in any namespace. Nested graphs are flattened,
// and the vertex that holds one stays a vertex.
package graphml

import (
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

type parser struct {
	*scanner
	b    *parse.Builder
	keys keys
	// ahead is a graph element that has been met but not read.
	ahead      *element
	hyperedges int
	graphs     int
}

// New returns a parser of the graphs in one or more GraphML documents.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	return (&parser{scanner: newScanner(in), b: b}).next
}

func (p *parser) next() *formats.Document {
	for p.ahead == nil {
		if p.depth == 0 && !p.root() {
			if p.graphs == 0 {
				p.in.Fail("the XML holds no graph element; check whether the file is truncated")
			}
			return nil
		}
		p.seekGraph()
	}
	top := *p.ahead
	p.ahead, p.hyperedges = nil, 0
	p.graphs++
	p.b.Doc.Name = top.get("id")
	attrs := p.graph(top)
	p.seekGraph() // keys may come late
	return p.finish(attrs)
}

// otherXML names formats by their root elements.
var otherXML = map[string]string{
	"gexf": "GEXF", "graph": "XGMML or a part of a document", "gxl": "GXL", "html": "an HTML page", "svg": "an SVG drawing",
	"workbook": "a spreadsheet", "mxfile": "a draw.io diagram", "sbml": "SBML", "rdf": "RDF", "pathway": "a KGML or GPML pathway",
}

// root opens the next document, and reports whether there is one.
func (p *parser) root() bool {
	p.skipDeclaration()
	e, ok := p.child()
	if ok && !e.is("graphml") {
		what, known := otherXML[strings.ToLower(e.Name.Local)]
		if !known {
			what = "XML with the root element " + parse.Quote(e.Name.Local)
		}
		p.in.Fail("this is %s, which is not read; save the graph as GraphML", what)
	}
	p.keys = keys{declared: make(map[keyID]key), defaults: make(map[string]formats.Attrs)}
	return ok
}

// seekGraph reads keys up to the next graph or the end of the document.
func (p *parser) seekGraph() {
	for e, ok := p.child(); ok; e, ok = p.child() {
		switch {
		case e.is("graph"):
			p.ahead = &e
			return
		case e.is("key"):
			p.keys.declare(p.scanner, e)
		case e.is("node"), e.is("edge"):
			p.in.Fail("a %s stands outside any graph element; move it into one", e.Name.Local)
		default:
			p.content()
		}
	}
}

// graph reads a graph element and returns its attributes.
func (p *parser) graph(e element) formats.Attrs {
	return p.children(nil, strings.EqualFold(e.get("edgedefault"), "directed"))
}

// children reads to the end of a graph, node or edge, and appends its data.
func (p *parser) children(attrs formats.Attrs, directed bool) formats.Attrs {
	for e, ok := p.child(); ok; e, ok = p.child() {
		switch {
		case e.is("data"):
			attrs = p.data(attrs, e.get("key"))
		case e.is("node"):
			p.node(e, directed)
		case e.is("edge"):
			p.edge(e, directed)
		case e.is("graph"):
			p.graph(e)
		case e.is("key"):
			p.keys.declare(p.scanner, e)
		case e.is("hyperedge"):
			p.hyperedges++
			p.children(nil, directed)
		case e.is("locator"):
			p.in.Warn(p.in.Line(), "a locator points to content in another file, which is not read")
			p.content()
		case e.is("nodes"), e.is("edges"): // not GraphML, but not to be lost
			p.children(nil, directed)
		default:
			p.content()
		}
	}
	return attrs
}

func (p *parser) data(attrs formats.Attrs, id string) formats.Attrs {
	text, label, simple := p.content()
	if label != "" {
		return append(attrs, formats.Attr{Value: label, Kind: byYEd})
	}
	if !simple {
		return attrs
	}
	return append(attrs, formats.Attr{Key: id, Value: text, Kind: byID})
}

func (p *parser) vertex(e element, attr string) int32 {
	name, ok := e.attr(attr)
	if !ok {
		p.in.Fail("the %s has no %s; add one", e.Name.Local, attr)
	}
	return p.b.Vertex([]byte(name))
}

// tagged returns the attribute that Neo4j and others put in the start tag.
func tagged(e element) formats.Attrs {
	var attrs formats.Attrs
	for _, name := range []string{"label", "labels"} {
		if value, ok := e.attr(name); ok {
			attrs = append(attrs, formats.Attr{Key: name, Value: value, Kind: byOwner})
		}
	}
	return attrs
}

func (p *parser) node(e element, directed bool) {
	v := int(p.vertex(e, "id"))
	attrs := p.children(tagged(e), directed)
	table := &p.b.Doc.VertexAttrs
	table.Set(v, append(table.At(v), attrs...))
}

func (p *parser) edge(e element, directed bool) {
	u := p.vertex(e, "source")
	v := p.vertex(e, "target")
	attrs := p.children(tagged(e), directed)
	if own, ok := e.attr("directed"); ok {
		directed = own == "true" || own == "1"
	}
	p.b.Link(u, v, attrs, directed)
}

func (p *parser) finish(attrs formats.Attrs) *formats.Document {
	p.keys.settle()
	resolve := func(table *formats.Table, n int, domain string) {
		for i := range n {
			table.Set(i, p.keys.resolve(p.b, table.At(i), domain))
		}
	}
	resolve(&p.b.Doc.VertexAttrs, p.b.Order(), "node")
	resolve(p.b.EdgeAttrs(), p.b.Size(), "edge")
	p.b.Doc.Attrs = p.keys.resolve(p.b, attrs, "graph")
	if p.hyperedges > 0 {
		p.in.Warn(0, "skipped %s", formats.Count(p.hyperedges, "hyperedge"))
	}
	return p.b.Finish()
}
