// Package dot reads Graphviz's DOT language. Where the published grammar and
// Graphviz differ, it follows Graphviz.
package dot

import (
	"slices"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/graphviz"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/style"
)

type parser struct {
	lexer
	b        *parse.Builder
	directed bool
	depth    int
	// mentions logs the vertices named inside subgraphs, in order.
	mentions []int32
	// ends and vertices are stacks, for the statements being read.
	ends     []end
	vertices []int32
	name     []byte

	lists                         *parse.Lists
	ofGraphs, ofVertices, ofEdges listReader
}

// An end is what stands on one side of an edge operator: a subgraph, or else
// the list vertices[from:to].
type end struct {
	sub      *scope
	from, to int
}

// New returns a parser of the graphs in the input.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	p := &parser{lexer: lexer{in: in}, b: b, lists: parse.NewLists(in)}
	return p.graph
}

func (p *parser) graph() *formats.Document {
	p.next()
	for p.tok == ';' {
		p.next()
	}
	if p.tok == tEOF {
		return nil
	}
	p.b.Strict = p.accept(tStrict)
	p.b.Escapes = true
	p.directed = p.tok == tDigraph
	if !p.directed {
		p.need(tGraph, "graph or digraph")
	}
	p.next()
	if p.tok == tID {
		p.b.Doc.Name = string(p.text)
		p.next()
	}
	p.mentions = p.mentions[:0]
	p.skipStyling(style.Keys{})
	p.body(&scope{})
	// The text is UTF-8 by now, whatever it was.
	p.b.Doc.Attrs = set(parse.Distinct(p.b.Doc.Attrs)).Without("charset")
	doc := p.b.Finish()
	dropSpellingLabels(doc)
	graphviz.Restore(doc)
	return doc
}

// dropSpellingLabels removes the labels that only make Graphviz show a name as typed.
func dropSpellingLabels(doc *formats.Document) {
	for v, attrs := range doc.VertexAttrs {
		if label, ok := attrs.Get("label"); ok && label.Kind != formats.HTML {
			if spelt, needed := spell.DOTLabel(doc.Names.At(int32(v))); needed && spelt == label.Value {
				doc.VertexAttrs[v] = attrs.Without("label")
			}
		}
	}
}

// set drops a graph's attributes that are empty, which in DOT means unset.
func set(attrs formats.Attrs) formats.Attrs {
	return slices.DeleteFunc(attrs, func(a formats.Attr) bool { return a.Value == "" })
}

// body reads statements in braces, and stops on the closing one.
func (p *parser) body(s *scope) {
	p.need('{', "{")
	for p.next(); p.tok != '}'; {
		switch kind := p.tok; kind {
		case ';':
			p.next()
		case tGraph, tNode, tEdge:
			p.next()
			if p.accept(tID) { // a macro's name, which Graphviz ignores
				p.need('=', "=")
				p.next()
			}
			p.need('[', "[ after a keyword (put it in quotes if it is a name)")
			p.defaults(s, kind, p.attrs(p.listReader(kind)))
		default:
			p.statement(s)
		}
	}
}

func (p *parser) defaults(s *scope, kind token, attrs formats.Attrs) {
	switch {
	case kind == tNode:
		s.node.add(p.b, attrs)
	case kind == tEdge:
		s.edge.add(p.b, attrs)
	case p.depth == 0:
		p.b.Doc.Attrs = append(p.b.Doc.Attrs, attrs...)
		if keys, styled := style.Recorded(attrs); styled && p.b.SkipStyling {
			p.skipStyling(keys)
		}
	}
}

// skipStyling leaves the keys out from now on. In a large result they would take
// more memory than all the rest.
func (p *parser) skipStyling(keys style.Keys) {
	p.ofVertices = listReader{skipped: keys.Vertex}
	p.ofEdges = listReader{skipped: keys.Edge}
}

func (p *parser) listReader(kind token) *listReader {
	switch kind {
	case tNode:
		return &p.ofVertices
	case tEdge:
		return &p.ofEdges
	}
	return &p.ofGraphs
}

// statement reads an assignment, or a chain of one or more ends with its attributes.
func (p *parser) statement(s *scope) {
	firstEnd := len(p.ends)
	firstVertex := len(p.vertices)
	if p.tok == tID {
		p.takeName()
		if p.tok == '=' {
			list := p.lists.Begin()
			p.lists.Key(p.name)
			p.value(true)
			p.defaults(s, tGraph, p.lists.End(list))
			return
		}
		p.vertexList(s)
	} else {
		p.subgraph(s, "a statement or }")
	}
	for p.tok == tLine || p.tok == tArrow {
		if p.directed != (p.tok == tArrow) {
			p.in.Fail("%s is the wrong edge for this graph; use -- in a graph and -> in a digraph", p.text)
		}
		p.next()
		if p.tok == tID {
			p.takeName()
			p.vertexList(s)
		} else {
			p.subgraph(s, "a vertex")
		}
	}
	if ends := p.ends[firstEnd:]; len(ends) > 1 {
		p.connect(ends, s.edge.all, p.attrs(&p.ofEdges))
	} else {
		attrs := p.attrs(&p.ofVertices)
		for _, v := range p.vertices[firstVertex:] {
			p.b.Annotate(v, attrs)
		}
	}
	p.ends = p.ends[:firstEnd]
	p.vertices = p.vertices[:firstVertex]
}

// takeName consumes the current token and keeps its text.
func (p *parser) takeName() {
	p.name = append(p.name[:0], p.text...)
	p.next()
}

// vertexList reads vertices separated by commas, the first of which has been taken.
func (p *parser) vertexList(s *scope) {
	from := len(p.vertices)
	for {
		order := p.b.Order()
		v := p.b.Vertex(p.name)
		if int(v) == order { // defaults apply only where a vertex first appears
			p.b.Annotate(v, s.node.all)
		}
		if p.depth > 0 {
			p.mentions = append(p.mentions, v)
		}
		p.vertices = append(p.vertices, v)
		for i := 0; i < 2 && p.accept(':'); i++ {
			p.need(tID, "a port")
			p.next()
		}
		if !p.accept(',') {
			break
		}
		p.need(tID, "a vertex")
		p.takeName()
	}
	p.ends = append(p.ends, end{from: from, to: len(p.vertices)})
}

func (p *parser) subgraph(parent *scope, want string) {
	s := &scope{}
	if !p.accept(tSubgraph) {
		p.need('{', want)
	} else if p.tok == tID {
		s = parent.child(string(p.text))
		p.next()
	}
	s.node.inherit(p.b, parent.node)
	s.edge.inherit(p.b, parent.edge)
	p.depth++
	p.in.CheckDepth(p.depth)
	from := len(p.mentions)
	p.body(s)
	if from < len(p.mentions) {
		s.unread = append(s.unread, span{from, len(p.mentions)})
	}
	p.depth--
	p.next()
	p.ends = append(p.ends, end{sub: s})
}

// connect joins every vertex of each end to every vertex of the next.
func (p *parser) connect(ends []end, defaults, own formats.Attrs) {
	p.b.EdgeDefaults(defaults)
	if len(ends) == 2 && ends[0].single() && ends[1].single() { // as nearly always
		p.b.Link(p.vertices[ends[0].from], p.vertices[ends[1].from], own, p.directed)
		return
	}
	size := int64(p.b.Size())
	for i := range ends[1:] {
		tails, heads := p.sides(ends[i], ends[i+1])
		size += int64(len(tails)) * int64(len(heads))
		p.b.CheckSize(size)
	}
	for i := range ends[1:] {
		tails, heads := p.sides(ends[i], ends[i+1])
		for _, u := range tails {
			for _, v := range heads {
				p.b.Link(u, v, own, p.directed)
			}
		}
	}
}
