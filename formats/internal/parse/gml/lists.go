package gml

import (
	"bytes"
	"encoding/json"
	"slices"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// listStart is the item that NetworkX puts before the only one of a list.
const listStart = "_networkx_list_start"

// gather makes a JSON array of the values of each key that is repeated, which is
// how GML writes a list. The array takes the place of the first.
func (p *parser) gather(attrs formats.Attrs) formats.Attrs {
	if len(attrs) < 2 {
		return attrs
	}
	distinct := parse.Distinct(slices.Clone(attrs))
	if len(distinct) == len(attrs) {
		return distinct
	}
	items := make(map[string]formats.Attrs, len(distinct))
	for _, attr := range attrs {
		items[attr.Key] = append(items[attr.Key], attr)
	}
	for i, attr := range distinct {
		if list := items[attr.Key]; len(list) > 1 {
			distinct[i] = formats.Attr{Key: attr.Key, Value: p.array(list), Kind: formats.JSON}
		}
	}
	return distinct
}

func (p *parser) array(items formats.Attrs) string {
	if items[0].Value == listStart {
		items = items[1:]
	}
	var text bytes.Buffer
	quoter := json.NewEncoder(&text)
	quoter.SetEscapeHTML(false)
	separator := byte('[')
	for _, item := range items {
		text.WriteByte(separator)
		separator = ','
		if number, finite := spell.ParseNumeral(item.Value); finite && item.Kind != formats.Text {
			text.Write(number.AppendJSON(nil))
		} else {
			_ = quoter.Encode(item.Value) // a string can always be encoded
			text.Truncate(text.Len() - len("\n"))
		}
		p.in.CheckLength(text.Len())
	}
	return text.String() + "]"
}
