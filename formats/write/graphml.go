package write

import (
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/result"
)

// A key is GraphML's declaration of an attribute.
type key struct {
	id   string
	kind formats.Kind // the narrowest that holds all its values
}

var typeNames = [...]string{formats.Text: "string", formats.Int: "long", formats.Float: "double", formats.Bool: "boolean"}

// declare prints the keys for the attributes of one kind of element.
func (p *printer) declare(element string, table formats.Table, more ...string) map[string]key {
	keys := map[string]key{}
	var order []string
	note := func(name string, kind formats.Kind) {
		k, seen := keys[name]
		switch {
		case !seen:
			k = key{element[:1] + "_" + strconv.Itoa(len(order)), kind}
			order = append(order, name)
		case k.kind == kind:
			return
		case min(k.kind, kind) == formats.Int && max(k.kind, kind) == formats.Float:
			k.kind = formats.Float
		default:
			k.kind = formats.Text
		}
		keys[name] = k
	}
	for _, attrs := range table {
		for _, attr := range attrs {
			kind, _ := typed(attr)
			note(attr.Key, kind)
		}
	}
	for _, name := range more {
		note(name, formats.Text)
	}
	for _, name := range order {
		p.text(`  <key id="` + keys[name].id + `" for="` + element + `" attr.name="`)
		p.xml(name)
		p.end(`" attr.type="` + typeNames[keys[name].kind] + "\"/>\n")
	}
	return keys
}

func (p *printer) data(keys map[string]key, attr formats.Attr) {
	k := keys[attr.Key]
	if k.kind != formats.Text {
		_, attr.Value = typed(attr)
	}
	p.text(`<data key="`)
	p.text(k.id)
	p.text(`">`)
	p.xml(attr.Value)
	p.text("</data>")
}

// closeElement finishes a start tag whose last attribute is still open.
func (p *printer) closeElement(endTag string, keys map[string]key, attrs formats.Attrs) bool {
	if len(attrs) == 0 {
		return p.end("\"/>\n")
	}
	p.text(`">`)
	for _, attr := range attrs {
		p.data(keys, attr)
	}
	return p.end(endTag)
}

// writeGraphML prints a whole XML document, since keys must precede all graphs
// and a stream cannot wait for its last.
func writeGraphML(p *printer, doc *formats.Document) {
	p.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n")
	var onVertices, onEdges []string
	if doc.Sets != nil {
		onVertices = []string{result.KeySets}
		onEdges = []string{result.KeySets}
		if result.ProblemOf(doc).Edits() {
			onEdges = append(onEdges, result.KeyEdit)
		}
	}
	graphKeys := p.declare("graph", formats.Table{doc.Attrs})
	vertexKeys := p.declare("node", doc.VertexAttrs, onVertices...)
	edgeKeys := p.declare("edge", doc.EdgeAttrs, onEdges...)

	p.text("  <graph")
	if doc.Name != "" {
		p.text(` id="`)
		p.xml(doc.Name)
		p.byte('"')
	}
	p.text(" edgedefault=\"undirected\">\n")
	for _, attr := range doc.Attrs {
		p.text("    ")
		p.data(graphKeys, attr)
		p.end("\n")
	}
	marks := result.MarksOf(doc)
	for v := range int32(doc.Graph.Order()) {
		p.text(`    <node id="`)
		p.xml(doc.Names.At(v))
		if !p.closeElement("</node>\n", vertexKeys, annotate(doc, doc.VertexAttrs.At(int(v)), marks.Vertex(v), false)) {
			return
		}
	}
	var sets []int32
	for i, e := range doc.Graph.Edges() {
		tail, head := doc.Ends(i, e)
		p.text(`    <edge source="`)
		p.xml(doc.Names.At(tail))
		p.text(`" target="`)
		p.xml(doc.Names.At(head))
		var deleted bool
		sets, deleted = marks.Edge(sets[:0], e)
		if !p.closeElement("</edge>\n", edgeKeys, annotate(doc, doc.EdgeAttrs.At(i), sets, deleted)) {
			return
		}
	}
	p.end("  </graph>\n</graphml>\n")
}

// xml prints s as text, inside an element or between double quotes.
func (p *printer) xml(s string) {
	if isPlain(s, `&<>"`) {
		p.text(s)
		return
	}
	for _, c := range []byte(spell.XML(s)) {
		switch c {
		case '&':
			p.text("&amp;")
		case '<':
			p.text("&lt;")
		case '>':
			p.text("&gt;")
		case '"':
			p.text("&quot;")
		case '\t', '\n', '\r':
			p.text("&#" + strconv.Itoa(int(c)) + ";")
		default:
			p.byte(c)
		}
	}
}
