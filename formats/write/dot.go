package write

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	gonum "gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/encoding"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/style"
)

// Gonum quotes by Go's rules, which are not Graphviz's, but it passes anything in
// angle brackets as it is. So each string is spelt here and sent through in
// brackets, marked by a byte that UTF-8 never holds. Another such byte is the
// indent, which lets a statement's attributes be joined into one line.
const (
	wrapOpen, wrapClose = "<\xff", "\xff>"
	indent              = "\xfe"
)

func wrap(spelt string) string { return wrapOpen + spelt + wrapClose }

func writeDOT(p *printer, doc *formats.Document, plain bool) {
	d := &dotDocument{Undirected: doc.Graph.Gonum(), doc: doc, marks: result.MarksOf(doc)}
	if !plain {
		d.drawing = style.New(doc, d.marks)
	}
	name := ""
	if doc.Name != "" {
		name = dotID(doc.Name, spell.DOTName)
	}
	text, err := dot.Marshal(d, name, "", indent)
	if p.err = err; err == nil {
		p.unwrap(text)
		p.end("\n")
	}
}

// unwrap prints what gonum made, one statement a line and without the marks.
func (p *printer) unwrap(text []byte) {
	inList := false
	for len(text) > 0 && p.err == nil {
		plain := 0
		for plain < len(text) && text[plain] != '<' && text[plain] != '\n' {
			plain++
		}
		p.buf, text = append(p.buf, text[:plain]...), text[plain:]
		if rest, ok := bytes.CutPrefix(text, []byte(wrapOpen)); ok {
			var spelt []byte
			spelt, text, _ = bytes.Cut(rest, []byte(wrapClose))
			p.buf = append(p.buf, spelt...)
		} else if len(text) > 0 {
			depth := 0
			for text = text[1:]; len(text) > 0 && text[0] == indent[0]; text = text[1:] {
				depth++
			}
			switch {
			case !inList && bytes.HasSuffix(p.buf, []byte("[")):
				inList = true
			case !inList:
				p.end("\n")
				p.text("\t\t"[:depth])
			case text[0] == ']':
				inList = false
			default:
				p.text(", ")
			}
		}
	}
}

var dotKeywords = []string{"node", "edge", "graph", "digraph", "subgraph", "strict"}

// dotID spells s bare if it is a plain word or number, and otherwise quoted.
func dotID(s string, quote func(string) string) string {
	digits, letters := 0, 0
	for _, c := range []byte(s) {
		if '0' <= c && c <= '9' {
			digits++
		} else if 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' {
			letters++
		}
	}
	bare := s != "" && len(s) < 1000 && digits+letters == len(s) && (letters == 0 || s[0] > '9')
	if !bare || slices.ContainsFunc(dotKeywords, func(word string) bool { return len(word) == len(s) && strings.EqualFold(word, s) }) {
		s = quote(s)
	}
	return wrap(s)
}

// dotAttrs is a list of attributes as gonum takes it.
type dotAttrs formats.Attrs

func (attrs dotAttrs) Attributes() []encoding.Attribute {
	list := make([]encoding.Attribute, len(attrs))
	for i, attr := range attrs {
		list[i].Key = dotID(attr.Key, spell.DOTName)
		if attr.Kind == formats.HTML {
			list[i].Value = wrap(spell.DOTHTML(attr.Value))
		} else {
			list[i].Value = dotID(attr.Value, spell.DOTValue)
		}
	}
	return list
}

// A dotDocument shows a document to gonum's encoder.
type dotDocument struct {
	gonum.Undirected
	doc     *formats.Document
	marks   result.Marks
	drawing *style.Drawing // nil for plain output
}

func (d *dotDocument) DOTAttributers() (graph, vertex, edge encoding.Attributer) {
	attrs := d.doc.Attrs
	if d.drawing == nil {
		return dotAttrs(attrs), nil, nil
	}
	attrs = d.drawing.Graph
	if lines := d.drawing.Caption; lines != nil {
		if label, _ := d.doc.Attrs.Get("label"); label.Value != "" {
			lines = append([]string{label.Value}, lines...)
		}
		attrs = attrs.With(formats.Attr{Key: "label", Value: strings.Join(lines, `\n`)})
	}
	return dotAttrs(attrs), dotAttrs(d.drawing.VertexDefaults), dotAttrs(d.drawing.EdgeDefaults)
}

func (d *dotDocument) Nodes() gonum.Nodes {
	return d.nodes(d.doc.Graph.Order(), func(i int) gonum.Node { return dotVertex{d, int32(i)} })
}

// From gives each edge from its smaller end only, which halves the encoder's work.
func (d *dotDocument) From(id int64) gonum.Nodes {
	above, _ := d.doc.Graph.Above(int32(id))
	return d.nodes(len(above), func(i int) gonum.Node { return dotVertex{d, above[i]} })
}

func (d *dotDocument) nodes(count int, node func(i int) gonum.Node) gonum.Nodes {
	if count == 0 {
		return gonum.Empty
	}
	return iterator.NewImplicitNodes(0, count, node)
}

func (d *dotDocument) Edge(u, v int64) gonum.Edge {
	return dotEdge{d, graph.Edge{U: int32(u), V: int32(v)}}
}

// Structure draws a box around each cluster of a cluster graph.
func (d *dotDocument) Structure() (boxes []dot.Graph) {
	if claims, _ := result.Claims(d.doc); !claims.Clusters {
		return nil
	}
	for i, set := range d.doc.Sets {
		boxes = append(boxes, dotBox{d.Undirected, d, i + 1, set})
	}
	return boxes
}

type dotVertex struct {
	d *dotDocument
	v int32
}

func (n dotVertex) ID() int64     { return int64(n.v) }
func (n dotVertex) DOTID() string { return dotID(n.d.doc.Names.At(n.v), spell.DOTName) }

func (n dotVertex) Attributes() []encoding.Attribute {
	attrs := n.d.doc.VertexAttrs.At(int(n.v))
	if n.d.drawing != nil {
		attrs = n.d.drawing.Vertex(n.v)
	}
	attrs = annotate(n.d.doc, attrs, n.d.marks.Vertex(n.v), false)
	if label, needed := spell.DOTLabel(n.d.doc.Names.At(n.v)); needed {
		if _, labelled := attrs.Get("label"); !labelled {
			attrs = append(attrs, formats.Attr{Key: "label", Value: label})
		}
	}
	return dotAttrs(attrs).Attributes()
}

type dotEdge struct {
	d *dotDocument
	e graph.Edge
}

func (e dotEdge) From() gonum.Node         { return simple.Node(e.e.U) }
func (e dotEdge) To() gonum.Node           { return simple.Node(e.e.V) }
func (e dotEdge) ReversedEdge() gonum.Edge { return dotEdge{e.d, graph.Edge{U: e.e.V, V: e.e.U}} }

func (e dotEdge) Attributes() []encoding.Attribute {
	i := e.d.doc.Graph.EdgeIndex(e.e.U, e.e.V)
	sets, deleted := e.d.marks.Edge(nil, e.e)
	attrs := e.d.doc.EdgeAttrs.At(i)
	if e.d.drawing != nil {
		attrs = e.d.drawing.Edge(i, sets, deleted)
	}
	return dotAttrs(annotate(e.d.doc, attrs, sets, deleted)).Attributes()
}

// A dotBox is a subgraph that only names its members.
type dotBox struct {
	gonum.Undirected
	d       *dotDocument
	number  int
	members []int32
}

func (b dotBox) DOTID() string          { return "cluster_" + strconv.Itoa(b.number) }
func (b dotBox) From(int64) gonum.Nodes { return gonum.Empty }

func (b dotBox) Nodes() gonum.Nodes {
	return b.d.nodes(len(b.members), func(i int) gonum.Node {
		return struct {
			gonum.Node
			dotName
		}{simple.Node(b.members[i]), dotVertex{b.d, b.members[i]}}
	})
}

// dotName is a vertex without its attributes.
type dotName interface{ DOTID() string }

func (b dotBox) DOTAttributers() (graph, vertex, edge encoding.Attributer) {
	if b.d.drawing == nil {
		return nil, nil, nil
	}
	return dotAttrs(style.Box()), nil, nil
}
