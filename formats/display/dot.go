package display

import (
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/write"
)

// writeDOT writes the graph of the treatments that do not differ, with a set,
// and so a colour, for each letter.
func writeDOT(out *strings.Builder, p *Panel) error {
	l := p.layout()
	var edges []graph.Edge
	for _, e := range p.Alike.Edges() {
		edges = append(edges, e)
	}
	doc := &formats.Document{Name: p.Name, Graph: graph.New(len(l.rows), edges), Sets: p.Display.Sets}
	doc.Attrs = formats.Attrs{
		label(p.Name, "Joined treatments do not differ significantly", p.Caveat()),
		{Key: "letters", Value: strconv.Itoa(p.Display.Cost), Kind: formats.Int},
		{Key: "status", Value: p.status()},
	}
	for v, r := range l.rows {
		doc.Names.Append(r.name)
		attrs := formats.Attrs{label(r.name, l.word(r)), {Key: "letters", Value: l.word(r)}}
		if r.mean != nil {
			mean := strconv.FormatFloat(*r.mean, 'g', 15, 64)
			attrs = append(attrs, formats.Attr{Key: "mean", Value: mean, Kind: formats.Float})
		}
		doc.VertexAttrs.Set(v, attrs)
	}
	return write.Document(out, doc, write.Options{Format: write.DOT})
}

// label returns the attribute that shows those of the lines that are not empty.
func label(lines ...string) formats.Attr {
	text, _ := spell.DOTLabel(strings.Join(slices.DeleteFunc(lines, func(s string) bool { return s == "" }), "\n"))
	return formats.Attr{Key: "label", Value: text}
}
