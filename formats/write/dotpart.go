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
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/style"
)

// A dotPart shows gonum's encoder a part of a document: the vertices from begin to
// end, or the edges from them to greater vertices.
type dotPart struct {
	gonum.Undirected
	doc     *formats.Document
	marks   result.Marks
	drawing *style.Drawing // nil for plain output

	begin, end int32
	edges      bool
	continues  bool // a part of the same kind precedes it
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
	return d.nodes(int(d.end-d.begin), func(i int) gonum.Node { return dotVertex{d, d.begin + int32(i)} })
}

// From gives each edge from its smaller end only, which halves the encoder's work.
func (d *dotPart) From(id int64) gonum.Nodes {
	if !d.edges {
		return gonum.Empty
	}
	above, _ := d.doc.Graph.Above(int32(id))
	return d.nodes(len(above), func(i int) gonum.Node { return dotVertex{d, above[i]} })
}

func (d *dotPart) nodes(count int, node func(i int) gonum.Node) gonum.Nodes {
	if count == 0 {
		return gonum.Empty
	}
	return iterator.NewImplicitNodes(0, count, node)
}

func (d *dotPart) Edge(u, v int64) gonum.Edge {
	return dotEdge{d, graph.Edge{U: int32(u), V: int32(v)}}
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
	d *dotPart
	v int32
}

func (n dotVertex) ID() int64     { return int64(n.v) }
func (n dotVertex) DOTID() string { return wrap(dotID(n.d.doc.Names.At(n.v), spell.DOTName)) }

func (n dotVertex) Attributes() []encoding.Attribute {
	if n.d.edges {
		return nil
	}
	attrs := n.d.doc.VertexAttrs.At(int(n.v))
	if n.d.drawing != nil {
		attrs = n.d.drawing.Vertex(n.v)
	}
	attrs = annotate(n.d.doc, attrs, n.d.marks.Vertex(n.v), false)
	if label, needed := spell.DOTLabel(n.d.doc.Names.At(n.v)); needed {
		if _, labelled := attrs.Get("label"); !labelled {
			attrs = append(attrs, formats.Attr{Key: "label", Value: label})
		}
	}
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
	i := e.d.doc.Graph.EdgeIndex(e.e.U, e.e.V)
	sets, deleted := e.d.marks.Edge(nil, e.e)
	attrs := e.d.doc.EdgeAttrs.At(i)
	if e.d.drawing != nil {
		attrs = e.d.drawing.Edge(i, sets, deleted)
	}
	return dotAttrs(annotate(e.d.doc, attrs, sets, deleted)).Attributes()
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
	return b.d.nodes(len(b.members), func(i int) gonum.Node {
		return struct {
			gonum.Node
			dotName
		}{simple.Node(b.members[i]), dotVertex{b.d, b.members[i]}}
	})
}

// dotName is a vertex without its attributes.
type dotName interface{ DOTID() string }

func (b dotBox) DOTAttributers() (graph, vertex, edge encoding.Attributer) {
	if b.d.drawing == nil {
		return nil, nil, nil
	}
	return dotAttrs(style.Box()), nil, nil
}
