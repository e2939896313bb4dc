package write

import (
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
	"example.com/cleave/formats/internal/graphviz"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/style"
	"example.com/cleave/formats/result"
)

// A dotPart shows gonum's encoder a part of a document: the vertices from begin to
// end, or the edges whose tails they are.
type dotPart struct {
	gonum.Undirected
	doc     *formats.Document
	ids     *formats.Names // of the vertices, spelt and wrapped
	marks   result.Marks
	drawing *style.Drawing // nil for plain output
	renames bool           // Graphviz would misread some attribute

	begin, end int32
	edges      bool
	continues  bool // a part of the same kind precedes it

	// The encoder asks for every vertex and edge as an interface value. These, used
	// again and again, spare several allocations for each.
	vertices []dotVertex
	edge     simple.Edge
	text     *strings.Builder // holds the IDs of the heads
	lastList spelledList
	attrs    formats.Attrs
	sets     []int32
}

// opens reports whether the part is the document's first.
func (d *dotPart) opens() bool { return !d.edges && !d.continues }

func (d *dotPart) DOTAttributers() (graph, vertex, edge encoding.Attributer) {
	if !d.opens() {
		return nil, nil, nil
	}
	if d.drawing == nil {
		return d.graphAttrs(d.doc.Attrs), nil, nil
	}
	attrs := d.drawing.Graph
	if lines := d.drawing.Caption; lines != nil {
		if label, _ := d.doc.Attrs.Get("label"); label.Value != "" {
			lines = append([]string{graphviz.Shown(label)}, lines...)
		}
		attrs = attrs.With(formats.Attr{Key: "label", Value: strings.Join(lines, `\n`)})
	}
	return d.graphAttrs(attrs), dotAttrs(d.drawing.VertexDefaults), dotAttrs(d.drawing.EdgeDefaults)
}

func (d *dotPart) graphAttrs(attrs formats.Attrs) dotAttrs {
	if d.renames {
		attrs = append(graphviz.Rename(graphviz.Graph, slices.Clone(attrs)), graphviz.Notice())
	}
	return dotAttrs(attrs)
}

func (d *dotPart) Nodes() gonum.Nodes {
	vertices := make([]int32, d.end-d.begin)
	for i := range vertices {
		vertices[i] = d.begin + int32(i)
	}
	return d.nodes(vertices, d.ids.At)
}

// From gives each edge from its tail only. The head's ID runs on into the edge's
// attributes, since gonum matches each string that it is given against two regular
// expressions, and that is most of its work.
func (d *dotPart) From(id int64) gonum.Nodes {
	if !d.edges {
		return gonum.Empty
	}
	tail := int32(id)
	return d.nodes(d.heads(tail), func(head int32) string {
		start := d.text.Len()
		d.text.WriteString(strings.TrimSuffix(d.ids.At(head), wrapClose))
		d.text.Write(d.edgeList(graph.Edge{U: min(tail, head), V: max(tail, head)}))
		d.text.WriteString(wrapClose)
		return d.text.String()[start:]
	})
}

// heads returns the other ends of the edges whose tail is v, in increasing order.
func (d *dotPart) heads(v int32) []int32 {
	g := d.doc.Graph
	if d.doc.Reversed == nil {
		above, _ := g.Above(v)
		return above
	}
	return slices.DeleteFunc(slices.Clone(g.Neighbors(v)), func(w int32) bool {
		tail, _ := d.doc.Ends(g.EdgeIndex(v, w), graph.Edge{U: v, V: w})
		return tail != v
	})
}

func (d *dotPart) nodes(vertices []int32, id func(v int32) string) gonum.Nodes {
	if len(vertices) == 0 {
		return gonum.Empty
	}
	if len(d.vertices) < len(vertices) {
		d.vertices = make([]dotVertex, max(len(vertices), min(partSize/4, d.doc.Graph.Size())))
	}
	nodes := make([]gonum.Node, len(vertices))
	for i, v := range vertices {
		d.vertices[i] = dotVertex{d, v, id(v)}
		nodes[i] = &d.vertices[i]
	}
	d.vertices = d.vertices[len(vertices):]
	return iterator.NewOrderedNodes(nodes)
}

// Edge gives an edge with nothing to it, as [dotPart.From] has given its attributes.
func (d *dotPart) Edge(int64, int64) gonum.Edge { return &d.edge }

// dotArcs shows a part's edges as leading from tail to head. For an undirected
// graph gonum would note each in a map twice.
type dotArcs struct{ *dotPart }

func (a dotArcs) HasEdgeFromTo(u, v int64) bool { return slices.Contains(a.heads(int32(u)), int32(v)) }

func (a dotArcs) To(id int64) gonum.Nodes {
	neighbors := slices.Clone(a.doc.Graph.Neighbors(int32(id)))
	return a.nodes(slices.DeleteFunc(neighbors, func(v int32) bool { return !a.HasEdgeFromTo(int64(v), id) }), a.ids.At)
}

// Structure draws a box around each cluster of a cluster graph.
func (d *dotPart) Structure() (boxes []dot.Graph) {
	if !d.opens() {
		return nil
	}
	if claims, _ := result.Claims(d.doc); !claims.Clusters {
		return nil
	}
	for i, set := range d.doc.Sets {
		boxes = append(boxes, dotBox{d.Undirected, d, i + 1, set})
	}
	return boxes
}

type dotVertex struct {
	d  *dotPart
	v  int32
	id string
}

func (n dotVertex) ID() int64     { return int64(n.v) }
func (n dotVertex) DOTID() string { return n.id }

func (n dotVertex) Attributes() []encoding.Attribute {
	if n.d.edges {
		return nil
	}
	attrs := n.d.attrs[:0]
	if n.d.drawing != nil {
		attrs = n.d.drawing.Vertex(attrs, n.v)
	} else {
		attrs = append(attrs, n.d.doc.VertexAttrs.At(int(n.v))...)
	}
	attrs = appendSets(own(n.d.doc, attrs, false), n.d.marks.Vertex(n.v))
	if n.d.renames {
		attrs = graphviz.Rename(graphviz.Vertex, attrs)
	}
	if label, needed := spell.DOTLabel(n.d.doc.Names.At(n.v)); needed {
		if _, labelled := attrs.Get("label"); !labelled {
			attrs = append(attrs, formats.Attr{Key: "label", Value: label})
		}
	}
	n.d.attrs = attrs
	return dotAttrs(attrs).Attributes()
}

// A spelledList is the text of an edge's attributes, and what it was made from.
type spelledList struct {
	text    []byte
	valid   bool
	given   formats.Attrs
	sets    []int32
	deleted bool
	slack   style.Slack
}

// edgeList returns the attributes of e in brackets, or nothing if it has none. An
// edge often has the same as the one before.
func (d *dotPart) edgeList(e graph.Edge) []byte {
	var given formats.Attrs
	if len(d.doc.EdgeAttrs) > 0 {
		given = d.doc.EdgeAttrs.At(d.doc.Graph.EdgeIndex(e.U, e.V))
	}
	sets, deleted := d.marks.Edge(d.sets[:0], e)
	d.sets = sets
	var slack style.Slack
	if d.drawing != nil && len(sets) == 0 {
		slack = d.drawing.Slack(e)
	}
	last := &d.lastList
	if last.valid && last.given.Is(given) && last.deleted == deleted && last.slack == slack && slices.Equal(last.sets, sets) {
		return last.text
	}
	attrs := d.attrs[:0]
	if d.drawing != nil {
		attrs = d.drawing.Edge(attrs, given, sets, deleted, slack)
	} else {
		attrs = append(attrs, given...)
	}
	attrs = appendSets(own(d.doc, attrs, deleted), sets)
	if d.renames {
		attrs = graphviz.Rename(graphviz.Edge, attrs)
	}
	d.attrs = attrs
	text := last.text[:0]
	if len(attrs) > 0 {
		text = append(appendList(append(text, " ["...), attrs), ']')
	}
	*last = spelledList{text, true, given, append(last.sets[:0], sets...), deleted, slack}
	return text
}

// A dotBox is a subgraph that only names its members.
type dotBox struct {
	gonum.Undirected
	d       *dotPart
	number  int
	members []int32
}

func (b dotBox) DOTID() string          { return "cluster_" + strconv.Itoa(b.number) }
func (b dotBox) From(int64) gonum.Nodes { return gonum.Empty }

func (b dotBox) Nodes() gonum.Nodes {
	nodes := make([]gonum.Node, len(b.members))
	for i, v := range b.members {
		nodes[i] = dotName{simple.Node(v), b.d.ids.At(v)}
	}
	return iterator.NewOrderedNodes(nodes)
}

// A dotName is a vertex without its attributes.
type dotName struct {
	simple.Node
	id string
}

func (n dotName) DOTID() string { return n.id }

func (b dotBox) DOTAttributers() (graph, vertex, edge encoding.Attributer) {
	if b.d.drawing == nil {
		return nil, nil, nil
	}
	return dotAttrs(style.Box()), nil, nil
}
