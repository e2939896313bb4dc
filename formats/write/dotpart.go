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
	return d.nodes(int(d.end-d.begin), func(i int) int32 { return d.begin + int32(i) })
}

// From gives each edge from its tail only, which halves the encoder's work.
func (d *dotPart) From(id int64) gonum.Nodes {
	if !d.edges {
		return gonum.Empty
	}
	heads := d.heads(int32(id))
	return d.nodes(len(heads), func(i int) int32 { return heads[i] })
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

type dotEdge struct {
	d *dotPart
	e graph.Edge
}

func (e dotEdge) From() gonum.Node         { return simple.Node(e.e.U) }
func (e dotEdge) To() gonum.Node           { return simple.Node(e.e.V) }
func (e dotEdge) ReversedEdge() gonum.Edge { return dotEdge{e.d, graph.Edge{U: e.e.V, V: e.e.U}} }

func (e dotEdge) Attributes() []encoding.Attribute {
	d := e.d
	i := 0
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
	d.sets = sets
	d.attrs = appendSets(own(d.doc, attrs, deleted), sets)
	if d.renames {
		d.attrs = graphviz.Rename(graphviz.Edge, d.attrs)
	}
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
