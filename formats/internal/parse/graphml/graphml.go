// Package graphml reads GraphML in any namespace. Nested graphs are flattened,
// and the vertex that holds one stays a vertex.
package graphml

import (
	"bytes"
	"cmp"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/gexf"
	"example.com/cleave/formats/internal/parse/markup"
)

type parser struct {
	*markup.Scanner
	in   *parse.Input
	b    *parse.Builder
	keys *markup.Keys
	// atGraph says that the start tag of a graph has been read, and no more of it.
	atGraph    bool
	hyperedges int
	graphs     int
	id         []byte // of the key of the data being read
}

// New returns a parser of the graphs in one or more XML documents. Only its root
// element shows that a document is GEXF, and it is then left to package gexf.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	return (&parser{Scanner: markup.NewScanner(in), in: in, b: b}).next
}

func (p *parser) next() *formats.Document {
	for !p.atGraph {
		if !p.Child() {
			if p.graphs == 0 {
				p.in.Fail("the XML holds no graph element; check whether the file is truncated")
			}
			return nil
		}
		if p.Is("gexf") {
			p.graphs++
			return gexf.Read(p.Scanner, p.in, p.b)
		}
		if !p.Is("graphml") {
			p.in.Fail("this is %s, which is not read; save the graph as GraphML or GEXF", describeRoot(p.Local()))
		}
		p.keys = markup.NewKeys(p.in)
		p.seekGraph()
	}
	p.graphs++
	p.hyperedges = 0
	p.b.Doc.Name = p.Get("id")
	p.b.Doc.Attrs = p.graph()
	p.seekGraph() // keys may come late
	p.keys.Finish(p.b)
	if p.hyperedges > 0 {
		p.in.Warn(0, "skipped %s", formats.Count(p.hyperedges, "hyperedge"))
	}
	return p.b.Finish()
}

// describeRoot names another format by its root element.
func describeRoot(root []byte) string {
	switch name := strings.ToLower(string(root)); name {
	case "gxl", "sbml", "rdf":
		return strings.ToUpper(name)
	case "graph":
		return "XGMML or a part of a document"
	case "html":
		return "an HTML page"
	case "svg":
		return "an SVG drawing"
	case "workbook":
		return "a spreadsheet"
	case "mxfile":
		return "a draw.io diagram"
	case "pathway":
		return "a KGML or GPML pathway"
	}
	return "XML with the root element " + parse.Quote(root)
}

// seekGraph reads keys up to the next graph or the end of the document.
func (p *parser) seekGraph() {
	p.atGraph = false
	for !p.atGraph && p.Child() {
		switch {
		case p.Is("graph"):
			p.atGraph = true
		case p.Is("key"):
			p.key()
		case p.Is("node"), p.Is("edge"):
			p.in.Fail("a %s stands outside any graph element; move it into one", p.Local())
		default:
			p.Skip()
		}
	}
}

// key reads a declaration. It also serves the domains that it is not for, unless
// they have their own: Neo4j uses one id for a key of nodes and a key of edges.
func (p *parser) key() {
	id := p.Get("id")
	key := markup.Key{Name: id, Kind: markup.KindOf(p.Get("attr.type"))}
	if name, named := p.Attr("attr.name"); named {
		key.Name = string(name)
	}
	p.in.CheckName(len(key.Name))
	meant := cmp.Or(strings.ToLower(p.Get("for")), "all")
	value := p.DefaultValue()
	for i, name := range [...]string{markup.Graph: "graph", markup.Node: "node", markup.Edge: "edge"} {
		domain := markup.Domain(i)
		if name == meant || !p.keys.Declared(domain, id) {
			p.keys.Declare(domain, id, key)
		}
		if value != "" && (name == meant || meant == "all") {
			p.keys.Default(domain, key, value)
		}
	}
}

// graph reads a graph element and returns its attributes.
func (p *parser) graph() formats.Attrs {
	list := p.keys.Begin()
	p.children(strings.EqualFold(p.Get("edgedefault"), "directed"))
	return p.keys.End(list)
}

// children reads to the end of a graph, node or edge, and adds its data to the open list.
func (p *parser) children(directed bool) {
	labelled := false
	for p.Child() {
		switch {
		case p.Is("data"):
			if label := p.data(); label != "" && !labelled {
				p.keys.AddFallback("label", []byte(label), formats.Text)
				labelled = true
			}
		case p.Is("edge"):
			p.edge(directed)
		case p.Is("node"):
			v := p.b.Vertex(p.Need("id"))
			p.b.Annotate(v, p.item(directed))
		case p.Is("graph"):
			p.graph()
		case p.Is("key"):
			p.key()
		case p.Is("hyperedge"):
			p.hyperedges++
			p.item(directed)
		case p.Is("locator"):
			p.in.Warn(p.in.Line(), "a locator points to content in another file, which is not read")
			p.Skip()
		case p.Is("nodes"), p.Is("edges"): // not GraphML, but not to be lost
			p.item(directed)
		default:
			p.Skip()
		}
	}
}

// item reads a node or an edge, and returns its attributes.
func (p *parser) item(directed bool) formats.Attrs {
	list := p.keys.Begin()
	for _, name := range [...]string{"label", "labels"} { // as Neo4j and others have them
		if value, found := p.Attr(name); found {
			p.keys.Add(name, value, formats.Text)
		}
	}
	p.children(directed)
	return p.keys.End(list)
}

func (p *parser) edge(byDefault bool) {
	u := p.b.Vertex(p.Need("source"))
	v := p.b.Vertex(p.Need("target"))
	directed := byDefault
	if own, found := p.Attr("directed"); found {
		directed = string(own) == "true" || string(own) == "1"
	}
	p.b.Link(u, v, p.item(byDefault), directed)
}

// data adds a data element's value to the open list. If it holds elements instead,
// as yEd's drawings do, data returns the first label among them.
func (p *parser) data() (label string) {
	id, _ := p.Attr("key")
	p.id = append(p.id[:0], id...)
	depth := p.Depth()
	if value, ended := p.Content(); ended {
		p.keys.AddByID(p.id, value)
		return ""
	}
	for token := markup.Start; p.Depth() >= depth; {
		if token == markup.Start && label == "" {
			label = p.drawnLabel()
		}
		token = p.Next()
	}
	return label
}

// drawnLabel returns the text of the element that has just begun, if that is one
// of yEd's labels.
func (p *parser) drawnLabel() string {
	switch string(p.Local()) {
	case "Label":
		return p.Get("Text")
	case "NodeLabel", "EdgeLabel", "Label.Text":
		var label []byte
		for ended := false; !ended; {
			var part []byte
			part, ended = p.Content()
			label = append(label, part...)
			p.in.CheckLength(len(label))
			if !ended {
				p.Skip()
			}
		}
		return string(bytes.TrimSpace(label))
	}
	return ""
}
