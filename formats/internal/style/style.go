// Package style chooses the Graphviz attributes that show a result: a colour for
// each set, wedges for shared vertices, dashes for deleted edges and a caption.
//
// Styling loses nothing. The graph attribute "styled" lists the attributes that
// were set, a value of the user's that had to give way is kept under a key that
// begins with "unstyled_", and [Strip] undoes both.
package style

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// A Drawing holds the styling of one document.
type Drawing struct {
	// Graph replaces the document's graph attributes, but for the label.
	Graph formats.Attrs
	// Caption holds the lines that follow the graph's own label, if any.
	Caption []string
	// VertexDefaults and EdgeDefaults apply where no other value is given.
	VertexDefaults, EdgeDefaults formats.Attrs

	doc                  *formats.Document
	claims               result.Result
	marks                result.Marks
	colour               []colour // by set
	minSize              int
	nameKey              string   // the attribute that labels the vertices, if their ids say nothing
	radius               []Slack  // by vertex; nil if the drawing sets no lengths
	vertexKeys, edgeKeys []string // those whose values the drawing decides
}

// New styles doc, which must not be styled already. Marks are those of doc. Sets
// under minSize get no colour.
func New(doc *formats.Document, marks result.Marks, minSize int) *Drawing {
	claims, _ := result.Claims(doc) // a result that cannot be read is captioned as far as it can
	d := &Drawing{doc: doc, claims: claims, marks: marks, colour: colourSets(doc, minSize), minSize: minSize}
	d.chooseVertexDefaults()
	d.chooseEdgeDefaults()
	d.styleGraph()
	return d
}

func (d *Drawing) chooseVertexDefaults() {
	shape := pairs("height", "0.34", "width", "0.5", "margin", "0.05,0.02")
	d.nameKey = nameKey(d.doc)
	if shortLabels(d.doc) && d.nameKey == "" {
		shape = pairs("shape", "circle", "width", "0.38", "margin", "0")
	}
	d.VertexDefaults = unused(d.doc.VertexAttrs, appendPairs(shape, "fontname", font, "fontsize", "11", "color", darkLine))
	d.VertexDefaults = appendPairs(d.VertexDefaults, "style", "filled", "fillcolor", blankFill)
	d.vertexKeys = append(keys(d.VertexDefaults), "fontcolor")
	if d.nameKey != "" {
		d.vertexKeys = append(d.vertexKeys, "label")
	}
	if shape := d.claims.Problem.Definition().Shape; shape == result.Stars || shape == result.CriticalCliques {
		d.vertexKeys = append(d.vertexKeys, "penwidth")
	}
}

func (d *Drawing) chooseEdgeDefaults() {
	d.EdgeDefaults = appendPairs(unused(d.doc.EdgeAttrs, pairs("penwidth", "1.8")), "color", faintLine)
	d.edgeKeys = keys(d.EdgeDefaults)
	if d.claims.Problem.Edits() {
		d.edgeKeys = append(d.edgeKeys, "style")
		if len(unused(d.doc.EdgeAttrs, pairs("len", ""))) > 0 {
			d.radius = radii(d.doc)
			d.edgeKeys = append(d.edgeKeys, "len")
		}
	}
}

func (d *Drawing) styleGraph() {
	doc := d.doc
	layout := pairs("overlap", "false", "outputorder", "edgesfirst", "fontname", font, "pad", "0.15")
	// Unless packed, neato lets the boxes overlap. But dot 2.43 crashes in a stream
	// if told to pack a connected graph, which a cluster graph is only if complete.
	if n := doc.Graph.Order(); d.claims.Clusters && doc.Graph.Size() < n*(n-1)/2 {
		layout = appendPairs(layout, "packmode", "graph", "pack", "12")
	}
	// This is all that sfdp heeds. It has no use for an edge's length.
	if deletions := d.claims.Deletions; deletions != nil && *deletions > 0 && !d.claims.Clusters {
		layout = appendPairs(layout, "overlap_scaling", slackRoom)
	}
	own := unused(formats.Table{doc.Attrs}, layout)
	graphKeys := keys(own)
	if label, _ := doc.Attrs.Get("label"); label.Kind != formats.HTML {
		d.Caption = caption(doc, d.claims)
	}
	if d.Caption != nil {
		graphKeys = append(graphKeys, "label")
	}
	d.Graph = setAside(nil, doc.Attrs, graphKeys).With(own...).With(record(graphKeys, d.vertexKeys, d.edgeKeys))
}

// coloured returns those of some sets that are large enough to have a colour.
func (d *Drawing) coloured(sets []int32) []int32 {
	small := func(set int32) bool { return len(d.doc.Sets[set]) < d.minSize }
	if d.minSize <= 1 || !slices.ContainsFunc(sets, small) {
		return sets
	}
	return slices.DeleteFunc(slices.Clone(sets), small)
}

// Vertex appends the attributes of v, styled.
func (d *Drawing) Vertex(attrs formats.Attrs, v int32) formats.Attrs {
	own := d.doc.VertexAttrs.At(int(v))
	attrs = d.appendName(setAside(attrs, own, d.vertexKeys), own)
	sets := d.coloured(d.marks.Vertex(v))
	reducible, marked := own.Get(result.KeyReducible)
	marked = marked && d.claims.Problem == result.Critical
	bold := marked && !strings.EqualFold(reducible.Value, "true") ||
		d.claims.Problem == result.Packing && slices.ContainsFunc(sets, func(set int32) bool { return d.doc.Sets[set][0] == v })
	if bold {
		attrs = appendPairs(attrs, "penwidth", "3")
	} else if marked && d.doc.Sets == nil {
		attrs = appendPairs(attrs, "fillcolor", fills[2])
	}
	if len(sets) == 0 {
		return attrs
	}
	limit, fill := maxWedges, "wedged"
	switch shape, _ := own.Get("shape"); shape.Value {
	case "", "ellipse", "oval", "circle", "doublecircle":
	case "box", "rect", "rectangle", "square":
		fill = "striped"
	default: // Graphviz divides no other shape
		limit = 1
	}
	list := d.colourList(sets, &fills, limit)
	if strings.Contains(list, ":") {
		attrs = appendPairs(attrs, "style", fill)
		if !bold && slices.Contains(d.vertexKeys, "color") {
			attrs = appendPairs(attrs, "color", wedgeLine)
		}
	}
	return appendPairs(attrs, "fillcolor", list)
}

// Edge appends the attributes of an edge, styled. It has some of its own, and lies
// in the given sets. If those are none, slack is its [Drawing.Slack].
func (d *Drawing) Edge(attrs, own formats.Attrs, sets []int32, deleted bool, slack Slack) formats.Attrs {
	attrs = setAside(attrs, own, d.edgeKeys)
	edit, _ := own.Get(result.KeyEdit)
	sets = d.coloured(sets)
	switch {
	case deleted:
		return d.appendSlack(appendPairs(attrs, "style", "dashed", "color", deletedLine), slack)
	case d.claims.Problem.Edits() && edit.Value == result.Add:
		return appendPairs(attrs, "style", "dotted", "color", darkLine)
	case d.claims.Costs.Apart(own):
		return d.appendSlack(appendPairs(attrs, "style", "dotted", "color", apartLine), slack)
	case len(sets) > 0:
		return appendPairs(attrs, "color", d.colourList(sets, &lines, maxStrands))
	}
	return attrs
}

// colourList spells the first few distinct colours of sets for Graphviz.
func (d *Drawing) colourList(sets []int32, spelling *[colours]string, limit int) string {
	if len(sets) == 1 {
		return spelling[d.colour[sets[0]]]
	}
	list := make([]string, 0, colours)
	var seen uint32
	for _, set := range sets {
		if c := d.colour[set]; len(list) < limit && seen>>c&1 == 0 {
			list = append(list, spelling[c])
			seen |= 1 << c
		}
	}
	return strings.Join(list, ":")
}

// shortLabels reports whether every vertex's label fits a small circle.
func shortLabels(doc *formats.Document) bool {
	for v := range doc.Graph.Order() {
		text := doc.Names.At(int32(v))
		if label, ok := doc.VertexAttrs.At(v).Get("label"); ok && label.Value != `\N` {
			text = label.Value
		}
		if utf8.RuneCountInString(text) > 3 {
			return false
		}
	}
	return true
}

// unused returns those of wanted whose keys the user has set nowhere in table.
func unused(table formats.Table, wanted formats.Attrs) formats.Attrs {
	for _, attrs := range table {
		for _, attr := range attrs {
			wanted = wanted.Without(attr.Key)
		}
	}
	return wanted
}

func pairs(keysAndValues ...string) formats.Attrs { return appendPairs(nil, keysAndValues...) }

func appendPairs(attrs formats.Attrs, keysAndValues ...string) formats.Attrs {
	for pair := range slices.Chunk(keysAndValues, 2) {
		attrs = append(attrs, formats.Attr{Key: pair[0], Value: pair[1]})
	}
	return attrs
}

func keys(attrs formats.Attrs) (keys []string) {
	for _, attr := range attrs {
		keys = append(keys, attr.Key)
	}
	return keys
}

// Box returns the attributes of the box around a cluster. It would otherwise
// repeat the graph's caption.
func Box() formats.Attrs { return pairs("label", "", "style", "rounded", "color", faintLine) }
