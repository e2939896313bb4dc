package style

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
)

// nameKey returns the attribute to draw in place of ids that are only numbers,
// or "" if there is none or the vertices have labels of their own.
func nameKey(doc *formats.Document) string {
	for _, attrs := range doc.VertexAttrs {
		if label, ok := attrs.Get("label"); ok && label.Value != `\N` {
			return ""
		}
	}
	return doc.NameKey()
}

// appendName appends the label that shows the name among a vertex's own attributes.
func (d *Drawing) appendName(attrs, own formats.Attrs) formats.Attrs {
	name, _ := own.Get(d.nameKey)
	if d.nameKey == "" || name.Value == "" {
		return attrs
	}
	label, _ := spell.DOTLabel(name.Value)
	return appendPairs(attrs, "label", label)
}
