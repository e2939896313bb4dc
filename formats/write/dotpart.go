package write

import (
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
	"example.com/cleave/formats/internal/style"
	"example.com/cleave/formats/result"
)

// A dotPart shows gonum's encoder a part of a document: the vertices from begin to
// end, or the edges from them to greater vertices.
type dotPart struct {
	gonum.Undirected
	doc     *formats.Document
	ids     *formats.Names // of the vertices, spelt and wrapped
	marks   result.Marks
	drawing *style.Drawing // nil for plain output

	begin, end int32
	edges      bool
	continues  bool // a part of the same kind precedes it

	// The encoder asks for every vertex and edge as an interface value. These, used
	// again and again, spare several allocations for each.
	vertices []dotVertex
	edge     dotEdge
	attrs    formats.Attrs
	sets     []int32
}

// opens reports whether the part is the document's first.
func (d *dotPart) opens() bool { return !d.edges && !d.continues }

func (d *dotPart) DOTAttributers() (graph, vertex, edge encoding.Attributer) {
	if !d.opens() {
		return nil, nil, nil
	}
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

func (d *dotPart) Nodes() gonum.Nodes {
	return d.nodes(int(d.end-d.begin), func(i int) int32 { return d.begin + int32(i) })
}

// From gives each edge from its smaller end only, which halves the encoder's work.
func (d *dotPart) From(id int64) gonum.Nodes {
	if !d.edges {
		return gonum.Empty
	}
	above, _ := d.doc.Graph.Above(int32(id))
	return d.nodes(len(above), func(i int) int32 { return above[i] })
}

func (d *dotPart) nodes(count int, vertex func(i int) int32) gonum.Nodes {
	if count == 0 {
		return gonum.Empty
	}
	if len(d.vertices) < count {
		d.vertices = make([]dotVertex, max(count, min(partSize/4, d.doc.Graph.Size())))
	}
	nodes := make([]gonum.Node, count)
	for i := range nodes {
		v := vertex(i)
		d.vertices[i] = dotVertex{d, v, d.ids.At(v)}
		nodes[i] = &d.vertices[i]
	}
	d.vertices = d.vertices[count:]
	return iterator.NewOrderedNodes(nodes)
}

// Edge returns a value that holds until the next call.
func (d *dotPart) Edge(u, v int64) gonum.Edge {
	d.edge = dotEdge{d, graph.Edge{U: int32(u), V: int32(v)}}
	return &d.edge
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
	if label, needed := spell.DOTLabel(n.d.doc.Names.At(n.v)); needed {
		if _, labelled := attrs.Get("label"); !labelled {
			attrs = append(attrs, formats.Attr{Key: "label", Value: label})
		}
	}
	n.d.attrs = attrs
	return dotAttrs(attrs).Attributes()
}

type dotEdge struct {
	d *dotPart
	e graph.Edge
}

func (e dotEdge) From() gonum.Node         { return simple.Node(e.e.U) }
func (e dotEdge) To() gonum.Node           { return simple.Node(e.e.V) }
func (e dotEdge) ReversedEdge() gonum.Edge { return dotEdge{e.d, graph.Edge{U: e.e.V, V: e.e.U}} }

func (e dotEdge) Attributes() []encoding.Attribute {
	d, i := e.d, 0
	if len(d.doc.EdgeAttrs) > 0 {
		i = d.doc.Graph.EdgeIndex(e.e.U, e.e.V)
	}
	sets, deleted := d.marks.Edge(d.sets[:0], e.e)
	attrs := d.attrs[:0]
	if given := d.doc.EdgeAttrs.At(i); d.drawing != nil {
		attrs = d.drawing.Edge(attrs, given, sets, deleted)
	} else {
		attrs = append(attrs, given...)
	}
	d.attrs, d.sets = appendSets(own(d.doc, attrs, deleted), sets), sets
	return dotAttrs(d.attrs).Attributes()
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
