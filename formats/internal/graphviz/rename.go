// Package graphviz keeps Graphviz from misreading the attributes of other formats.
//
// A graph from NetworkX may have layout=spring or pos=[0.1,0.2], on which Graphviz
// stops or complains, and the label C:\new, which it breaks into two lines. In DOT
// such an attribute gets the prefix "input_", and a label is given again with
// escapes. The graph attribute renamed=input_ says so, and [Restore] undoes it all.
// A file without that attribute is read as it stands.
package graphviz

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

const (
	prefix    = "input_"
	noticeKey = "renamed"
)

// A Domain is the kind of item that an attribute is on.
type Domain uint8

// The domains.
const (
	Graph Domain = iota
	Vertex
	Edge
)

// Notice returns the graph attribute that announces renamed attributes.
func Notice() formats.Attr { return formats.Attr{Key: noticeKey, Value: prefix} }

func isNotice(attr formats.Attr) bool { return attr.Key == noticeKey && attr.Value == prefix }

// NeedsRenaming reports whether Graphviz would misread some attribute of doc. Its
// DOT must then have the [Notice], and all its lists must go through [Rename].
func NeedsRenaming(doc *formats.Document) bool {
	return slices.ContainsFunc(doc.Attrs, isNotice) || someMisread(Graph, formats.Table{doc.Attrs}) ||
		someMisread(Vertex, doc.VertexAttrs) || someMisread(Edge, doc.EdgeAttrs)
}

func someMisread(domain Domain, table formats.Table) bool {
	var last formats.Attrs
	for _, attrs := range table {
		if !attrs.Is(last) && slices.ContainsFunc(attrs, func(attr formats.Attr) bool { return misread(domain, attr) }) {
			return true
		}
		last = attrs
	}
	return false
}

// misread reports whether attr must be renamed. DOT has only text and HTML, so any
// other kind shows that a value comes from another format.
func misread(domain Domain, attr formats.Attr) bool {
	switch attr.Kind {
	case formats.Verbatim:
		return true
	case formats.Text, formats.HTML:
		return isFatal(domain, attr)
	}
	return isFatal(domain, attr) || isUnfit(domain, attr)
}

// Rename changes a list that the caller owns into what Graphviz should be given.
// A key that has the prefix already gets it again, so that it too comes back.
func Rename(domain Domain, attrs formats.Attrs) formats.Attrs {
	for i, attr := range attrs {
		if misread(domain, attr) || strings.HasPrefix(attr.Key, prefix) || domain == Graph && attr.Key == noticeKey {
			attrs[i].Key = prefix + attr.Key
		}
		if isLabel(attr.Key) && misread(domain, attr) {
			attrs = append(attrs, formats.Attr{Key: attr.Key, Value: Shown(attr)})
		}
	}
	return attrs
}

// Shown returns the value that makes Graphviz draw a label as it was meant.
func Shown(label formats.Attr) string {
	if !misread(Graph, label) {
		return label.Value
	}
	escaped, _ := spell.DOTLabel(label.Value)
	return escaped
}

// Restore gives the attributes of a document that was read from DOT the keys that
// they had before [Rename]. It changes the tables of doc in place.
func Restore(doc *formats.Document) {
	if !slices.ContainsFunc(doc.Attrs, isNotice) {
		return
	}
	doc.Attrs = Graph.restore(doc.Attrs.Without(noticeKey))
	doc.VertexAttrs.Revise(Vertex.restore)
	doc.EdgeAttrs.Revise(Edge.restore)
}

// restore lets each renamed attribute replace whatever has its key now: the label
// with escapes, or a position that Graphviz has added.
func (d Domain) restore(attrs formats.Attrs) formats.Attrs {
	var restored map[string]bool
	for _, attr := range attrs {
		if key, renamed := strings.CutPrefix(attr.Key, prefix); renamed {
			if restored == nil {
				restored = make(map[string]bool)
			}
			restored[key] = true
		}
	}
	if restored == nil {
		return attrs
	}
	out := make(formats.Attrs, 0, len(attrs))
	for _, attr := range attrs {
		if key, renamed := strings.CutPrefix(attr.Key, prefix); renamed {
			attr.Key = key
			if d.needsMark(attr) {
				attr.Kind = formats.Verbatim
			}
			out = append(out, attr)
		} else if !restored[attr.Key] {
			out = append(out, attr)
		}
	}
	return out
}

// MarkVerbatim gives the kind [formats.Verbatim] to the text that needs it, in a
// document that was not read from DOT. It changes the tables of doc in place.
func MarkVerbatim(doc *formats.Document) {
	doc.Attrs = Graph.mark(doc.Attrs)
	Vertex.markAll(doc.VertexAttrs)
	Edge.markAll(doc.EdgeAttrs)
}

func (d Domain) markAll(table formats.Table) {
	var last formats.Attrs
	for _, attrs := range table {
		if !attrs.Is(last) && slices.ContainsFunc(attrs, d.needsMark) {
			table.Revise(d.mark)
			return
		}
		last = attrs
	}
}

func (d Domain) mark(attrs formats.Attrs) formats.Attrs {
	for _, attr := range attrs {
		if d.needsMark(attr) {
			attr.Kind = formats.Verbatim
			attrs = attrs.With(attr)
		}
	}
	return attrs
}

func (d Domain) needsMark(attr formats.Attr) bool {
	return attr.Kind == formats.Text && isUnfit(d, attr)
}
