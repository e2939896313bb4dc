// Package gexf reads GEXF, Gephi's format, in its versions 1.0 to 1.3. Labels
// become the names if every vertex has its own. A hierarchy is flattened, and a
// dynamic graph is read as the union of its states.
package gexf

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/markup"
)

type parser struct {
	*markup.Scanner
	in       *parse.Input
	b        *parse.Builder
	keys     *markup.Keys
	directed bool // by default
}

// Read returns the graph of a document whose root element has just begun.
func Read(s *markup.Scanner, in *parse.Input, b *parse.Builder) *formats.Document {
	p := &parser{Scanner: s, in: in, b: b, keys: markup.NewKeys(in)}
	// A dynamic graph gives its weights under this key, without declaring it.
	p.keys.Declare(markup.Edge, "weight", markup.Key{Name: "weight", Kind: formats.Float})
	found := false
	for p.Child() {
		switch {
		case p.Is("graph") && found:
			in.Fail("a GEXF document holds one graph, but a second begins here; give each a document of its own")
		case p.Is("graph"):
			found = true
			p.graph()
		case p.Is("nodes"), p.Is("edges"):
			in.Fail("the %s stand outside any graph element; move them into one", p.Local())
		default:
			p.Skip()
		}
	}
	if !found {
		in.Fail("the GEXF holds no graph element; check whether the file is truncated")
	}
	p.keys.Finish(b)
	b.NameBy("label")
	return b.Finish()
}

func (p *parser) graph() {
	p.b.Doc.Name = p.Get("name")
	p.directed = strings.EqualFold(p.Get("defaultedgetype"), "directed")
	if strings.EqualFold(p.Get("mode"), "dynamic") {
		p.in.Warn(p.in.Line(), "the graph is dynamic: read the vertices and edges of all times, and each attribute's last value")
	}
	list := p.keys.Begin()
	p.children()
	p.b.Doc.Attrs = p.keys.End(list)
}

// children reads to the end of the open element, and adds the values in it to the open list.
func (p *parser) children() {
	for p.Child() {
		switch {
		case p.Is("edge"):
			p.edge()
		case p.Is("node"):
			v := p.b.Vertex(p.Need("id"))
			p.b.Annotate(v, p.item("label", "pid", "start", "end"))
		case p.Is("attvalue"):
			id, found := p.Attr("for")
			if !found {
				id = p.Need("id") // as in version 1.0
			}
			p.keys.AddByID(id, p.Need("value"))
			p.Skip()
		case p.Is("nodes"), p.Is("edges"), p.Is("attvalues"):
			p.children()
		case p.Is("attributes"):
			p.declarations()
		default:
			p.appearance()
			p.Skip()
		}
	}
}

// declarations reads an attributes element.
func (p *parser) declarations() {
	domain := markup.Node
	switch strings.ToLower(p.Get("class")) {
	case "edge":
		domain = markup.Edge
	case "graph":
		domain = markup.Graph
	}
	for p.Child() {
		if !p.Is("attribute") {
			p.Skip()
			continue
		}
		id := string(p.Need("id"))
		key := markup.Key{Name: cmp.Or(p.Get("title"), id), Kind: markup.KindOf(p.Get("type"))}
		p.in.CheckName(len(key.Name))
		p.keys.Declare(domain, id, key)
		if value := p.DefaultValue(); value != "" {
			p.keys.Default(domain, key, value)
		}
	}
}

func (p *parser) edge() {
	u := p.b.Vertex(p.Need("source"))
	v := p.b.Vertex(p.Need("target"))
	directed := p.directed
	if own, found := p.Attr("type"); found {
		directed = parse.Is(own, "directed")
	}
	p.b.Link(u, v, p.item("weight", "label", "kind", "start", "end"), directed)
}

// item reads a node or an edge, and returns its attributes. Those with the given
// names come from its start tag.
func (p *parser) item(names ...string) formats.Attrs {
	list := p.keys.Begin()
	for _, name := range names {
		value, _ := p.Attr(name)
		switch {
		case len(value) == 0:
		case name == "weight" || name == "start" || name == "end":
			p.keys.Add(name, value, parse.NumberKind(string(value)))
		default:
			p.keys.Add(name, value, formats.Text)
		}
	}
	p.children()
	return p.keys.End(list)
}

// appearance adds to the open list what an element of the viz module says.
func (p *parser) appearance() {
	add := func(name, attribute string) {
		if value, found := p.Attr(attribute); found {
			p.keys.AddFallback(name, value, parse.NumberKind(string(value)))
		}
	}
	switch element := string(p.Local()); element {
	case "position":
		add("x", "x")
		add("y", "y")
		add("z", "z")
	case "size", "thickness", "shape":
		add(element, "value")
	case "color":
		if color := cmp.Or(p.Get("hex"), p.rgb()); color != "" {
			p.keys.AddFallback("color", []byte(color), formats.Text)
		}
	}
}

// rgb spells the color element's red, green and blue as #rrggbb, if it has them.
func (p *parser) rgb() string {
	color := "#"
	for _, channel := range [...]string{"r", "g", "b"} {
		level, err := strconv.ParseUint(p.Get(channel), 10, 8)
		if err != nil {
			return ""
		}
		color += fmt.Sprintf("%02x", level)
	}
	return color
}
