package parse

import (
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// Limits bound the size of one graph, counting loops and repeated edges.
type Limits struct{ Vertices, Edges int }

// Edges are kept in blocks of this many, so that a long list is not copied as it grows.
const blockLen = 1 << 16

// A Builder collects one document after another.
type Builder struct {
	// Doc takes the name, attributes and sets. Finish fills in the rest.
	Doc formats.Document
	// Strict makes a repeated edge change the first as [Builder.Restate] says.
	// Otherwise the first attributes given for an edge stand.
	Strict bool

	in        *Input
	limits    Limits
	table     nameTable
	full      [][]graph.Edge
	block     []graph.Edge
	edgeAttrs formats.Table // in the order of the file
	restated  formats.Table // likewise
	directed  int
	loops     int
	copied    int64 // attributes, over the whole input
}

// NewBuilder returns a builder that reports faults through in.
func NewBuilder(in *Input, limits Limits) *Builder { return &Builder{in: in, limits: limits} }

// Order returns the number of vertices so far.
func (b *Builder) Order() int { return b.table.names.Len() }

// Size returns the number of edges so far, with loops and repeats.
func (b *Builder) Size() int { return len(b.full)*blockLen + len(b.block) }

// Name returns the name of vertex v.
func (b *Builder) Name(v int32) string { return b.table.names.At(v) }

// Find returns the vertex with the given name, or -1.
func (b *Builder) Find(name []byte) int32 { return b.table.find(name, decimal(name)) }

// Vertex returns the vertex with the given name, adding it if it is new.
func (b *Builder) Vertex(name []byte) int32 { return b.Decimal(name, decimal(name)) }

// Decimal is [Builder.Vertex] for a caller who knows that name is the number x,
// of at most nine digits and with no leading zero.
func (b *Builder) Decimal(name []byte, x int) int32 {
	if v := b.table.find(name, x); v >= 0 {
		return v
	}
	b.checkName(len(name))
	b.CheckOrder(int64(b.Order()) + 1)
	return b.table.add(name, x)
}

// ExpectDecimals brings into the processor's cache what [Builder.Decimal] will
// need for these numbers. In a large graph each look-up misses the cache, and
// misses overlap only in a loop that does nothing else.
func (b *Builder) ExpectDecimals(numbers []int32) { b.table.touchDecimals(numbers) }

// Expect is [Builder.ExpectDecimals] for any names.
func (b *Builder) Expect(names [][]byte) { b.table.touch(names) }

func (b *Builder) checkName(length int) {
	if length > MaxName {
		b.in.Fail("a name is longer than the limit of 1 MiB; shorten it, or look for a missing quote")
	}
}

// CheckOrder gives up if n vertices are past the limit.
func (b *Builder) CheckOrder(n int64) {
	if n > int64(b.limits.Vertices) {
		b.in.Fail("more than %d vertices; raise the limit with --max-vertices", b.limits.Vertices)
	}
}

// CheckSize gives up if m edges are past the limit.
func (b *Builder) CheckSize(m int64) {
	if m > int64(b.limits.Edges) {
		b.in.Fail("more than %d edges; raise the limit with --max-edges", b.limits.Edges)
	}
}

// Number names n vertices by counting from first. It is for formats that give
// no names, and comes last, once the file has proved to be whole.
func (b *Builder) Number(n, first int) {
	var digits [20]byte
	for v := range n {
		b.table.names.Append(string(strconv.AppendInt(digits[:0], int64(first+v), 10)))
	}
}

// Edge adds an edge, with attributes that it may share with others.
func (b *Builder) Edge(u, v int32, attrs formats.Attrs) {
	size := b.Size()
	if size >= b.limits.Edges {
		b.CheckSize(int64(size) + 1)
	}
	if len(b.block) == blockLen {
		b.full = append(b.full, b.block)
		b.block = make([]graph.Edge, 0, blockLen)
	}
	b.block = append(b.block, graph.Edge{U: u, V: v})
	if u == v {
		b.loops++
	} else if len(attrs) > 0 {
		b.edgeAttrs.Set(size, attrs)
	}
}

// Link is [Builder.Edge] for an edge that may have had a direction.
func (b *Builder) Link(u, v int32, attrs formats.Attrs, directed bool) {
	b.Edge(u, v, attrs)
	if directed && u != v {
		b.directed++
	}
}

// Restate gives the attributes that the last edge sets if it is a repeat in a
// strict graph, where those are not all that it has.
func (b *Builder) Restate(own formats.Attrs) {
	if own == nil {
		own = formats.Attrs{}
	}
	b.restated = append(append(b.restated, make(formats.Table, b.Size()-1-len(b.restated))...), own)
}

// AllDirected records that every edge so far had a direction.
func (b *Builder) AllDirected() { b.directed = b.Size() - b.loops }

// Finish returns the document, warns of what a simple graph could not keep,
// and makes ready for the next.
func (b *Builder) Finish() *formats.Document {
	doc, size := b.Doc, b.Size()
	blocks := [][]graph.Edge{b.block}
	if b.full != nil {
		blocks = append(b.full, b.block)
	}
	doc.Names = b.table.take()
	doc.Graph = graph.FromBlocks(doc.Names.Len(), blocks...)
	doc.EdgeAttrs = b.indexAttrs(doc.Graph, blocks)
	b.warnDropped(size - b.loops - doc.Graph.Size())
	*b = Builder{in: b.in, limits: b.limits, table: b.table, block: b.block[:0], copied: b.copied}
	return &doc
}

// indexAttrs puts the attributes of the edges in the order of the graph.
func (b *Builder) indexAttrs(g *graph.Graph, blocks [][]graph.Edge) formats.Table {
	if len(b.edgeAttrs) == 0 {
		return nil
	}
	table, seen := make(formats.Table, g.Size()), make([]bool, g.Size())
	for i, attrs := range b.edgeAttrs {
		ends := blocks[i/blockLen][i%blockLen]
		if ends.U == ends.V || len(attrs) == 0 && !b.Strict {
			continue
		}
		if e := g.EdgeIndex(ends.U, ends.V); !seen[e] {
			table[e], seen[e] = attrs, true
		} else if b.Strict {
			if own := b.restated.At(i); own != nil {
				attrs = own
			}
			table[e] = b.Merge(table[e], attrs)
		}
	}
	return table
}

func (b *Builder) warnDropped(repeats int) {
	var parts []string
	add := func(n int, before, noun string) {
		if n > 0 {
			parts = append(parts, before+formats.Count(n, noun))
		}
	}
	add(b.directed, "the direction of ", "edge")
	add(b.loops, "", "loop")
	add(repeats, "", "repeated edge")
	if parts != nil {
		b.in.Warn(0, "read as a simple undirected graph: dropped %s", strings.Join(parts, ", "))
	}
}

// UseLabels names each vertex by its label attribute, if all have one and no
// two are alike. Otherwise the names and labels stay as they are.
func (b *Builder) UseLabels() {
	var labels nameTable
	for v := range b.Order() {
		label, ok := b.Doc.VertexAttrs.At(v).Get("label")
		name, x := []byte(label.Value), decimal(label.Value)
		if !ok || labels.find(name, x) >= 0 {
			return
		}
		b.checkName(len(name))
		labels.add(name, x)
	}
	b.table = labels
	for v, attrs := range b.Doc.VertexAttrs {
		b.Doc.VertexAttrs[v] = attrs.Without("label")
	}
}
