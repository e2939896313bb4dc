package write

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/result"
)

// writeJSON prints the document in node-link form, on one line.
func writeJSON(p *printer, doc *formats.Document) {
	p.text(`{"directed":false,"multigraph":false,"graph":{`)
	attrs := doc.Attrs
	if name, _ := attrs.Get("name"); doc.Name != "" && name.Value != doc.Name {
		attrs = append(formats.Attrs{{Key: "name", Value: doc.Name}}, avoid(attrs, "name")...)
	}
	for i, attr := range attrs {
		p.comma(i)
		p.jsonMember(attr)
	}
	p.byte('}')
	marks := result.MarksOf(doc)
	if !p.jsonNodes(doc, marks) || !p.jsonEdges(doc, marks) {
		return
	}
	if doc.Sets != nil {
		p.jsonSets(doc)
	}
	p.end("}\n")
}

func (p *printer) jsonNodes(doc *formats.Document, marks result.Marks) bool {
	p.text(`,"nodes":[`)
	for v := range int32(doc.Graph.Order()) {
		p.comma(int(v))
		p.text(`{"id":`)
		p.jsonString(doc.Names.At(v))
		if !p.closeObject(doc, avoid(own(doc, doc.VertexAttrs.At(int(v)), false), "id"), marks.Vertex(v)) {
			return false
		}
	}
	return p.end("]")
}

func (p *printer) jsonEdges(doc *formats.Document, marks result.Marks) bool {
	p.text(`,"edges":[`)
	var sets []int32
	for i, e := range doc.Graph.Edges() {
		p.comma(i)
		tail, head := doc.Ends(i, e)
		p.text(`{"source":`)
		p.jsonString(doc.Names.At(tail))
		p.text(`,"target":`)
		p.jsonString(doc.Names.At(head))
		var deleted bool
		sets, deleted = marks.Edge(sets[:0], e)
		if !p.closeObject(doc, avoid(avoid(own(doc, doc.EdgeAttrs.At(i), deleted), "source"), "target"), sets) {
			return false
		}
	}
	return p.end("]")
}

// closeObject finishes a node or an edge with its attributes and its sets.
func (p *printer) closeObject(doc *formats.Document, attrs formats.Attrs, sets []int32) bool {
	for _, attr := range attrs {
		p.byte(',')
		p.jsonMember(attr)
	}
	if doc.Sets != nil {
		p.text(`,"sets":[`)
		p.buf = append(appendNumbers(p.buf, sets, ','), ']')
	}
	return p.end("}")
}

func (p *printer) jsonSets(doc *formats.Document) {
	p.text(`,"sets":[`)
	for i, set := range doc.Sets {
		p.comma(i)
		p.byte('[')
		for j, v := range set {
			p.comma(j)
			p.jsonString(doc.Names.At(v))
		}
		p.end("]")
	}
	p.byte(']')
}

// avoid puts underscores before a key that node-link JSON needs for itself.
func avoid(attrs formats.Attrs, reserved string) formats.Attrs {
	at := slices.IndexFunc(attrs, func(attr formats.Attr) bool { return attr.Key == reserved })
	if at < 0 {
		return attrs
	}
	key := reserved
	for taken := true; taken; _, taken = attrs.Get(key) {
		key = "_" + key
	}
	attrs = slices.Clone(attrs)
	attrs[at].Key = key
	return attrs
}

func (p *printer) comma(i int) {
	if i > 0 {
		p.byte(',')
	}
}

// jsonMember prints an attribute with its type, if JSON can spell its value so.
func (p *printer) jsonMember(attr formats.Attr) {
	p.jsonString(attr.Key)
	p.byte(':')
	kind, value := typed(attr)
	switch {
	case kind == formats.Bool:
		p.text(value)
	case kind == formats.Int || kind == formats.Float:
		if number, finite := spell.ParseNumeral(value); finite {
			p.buf = number.AppendJSON(p.buf)
		} else {
			p.jsonString(value)
		}
	case attr.Kind == formats.JSON:
		p.jsonValue(attr.Value)
	default:
		p.jsonString(attr.Value)
	}
}

// jsonValue prints JSON text on one line, or as a string if it is not valid.
func (p *printer) jsonValue(text string) {
	var compact bytes.Buffer
	if json.Compact(&compact, []byte(text)) != nil {
		p.jsonString(text)
		return
	}
	for _, r := range compact.String() {
		p.jsonRune(r)
	}
}

func (p *printer) jsonString(s string) {
	p.byte('"')
	if isPlain(s, `"\`) {
		p.text(s)
	} else {
		for _, r := range s {
			if i := strings.IndexRune("\"\\\n\r\t", r); i >= 0 {
				p.buf = append(p.buf, '\\', `"\nrt`[i])
			} else {
				p.jsonRune(r)
			}
		}
	}
	p.byte('"')
}

// jsonRune escapes what a terminal obeys, or some programs take for a line end.
func (p *printer) jsonRune(r rune) {
	if unicode.IsControl(r) || r == '\u2028' || r == '\u2029' {
		p.buf = fmt.Appendf(p.buf, `\u%04x`, r)
	} else {
		p.text(string(r))
	}
}
