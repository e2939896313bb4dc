package parse

import (
	"strconv"

	"example.com/cleave/formats"
)

// A Builder collects one document after another.
type Builder struct {
	// Doc takes the name, attributes and sets. Finish fills in the rest.
	Doc formats.Document
	// Strict makes a repeated edge set its attributes on the first. Otherwise the
	// first attributes given for an edge stand.
	Strict bool
	// Escapes says that the labels are written with Graphviz's escapes.
	Escapes bool

	// WeightKey is the attribute, in any letter case, in which the repeats of an
	// edge should agree. It holds for every graph of the input.
	WeightKey string
	// Keep, if not nil, chooses the edges of every graph by their attributes. The
	// ends of the others stay as vertices.
	Keep func(formats.Attrs) bool
	// SkipStyling says that the styling of earlier output will be stripped, so a
	// reader may as well leave it out.
	SkipStyling bool

	in       *Input
	limits   Limits
	table    nameTable
	edges    edgeLog
	directed int
	loops    int

	copied     int64 // attributes, over the whole input
	mergers    map[*formats.Attr]merger
	lastMerger merger
	scratch    formats.Attrs
}

// NewBuilder returns a builder that reports faults through in.
func NewBuilder(in *Input, limits Limits) *Builder {
	return &Builder{in: in, limits: limits, WeightKey: "weight"}
}

// Order returns the number of vertices so far.
func (b *Builder) Order() int { return b.table.names.Len() }

// Size returns the number of edges so far, with loops and repeats.
func (b *Builder) Size() int { return b.edges.size() }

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
	b.in.CheckName(len(name))
	b.CheckOrder(int64(b.Order()) + 1)
	return b.table.add(name, x)
}

// ExpectDecimals brings into the processor's cache what [Builder.Decimal] will
// need for these numbers. In a large graph each look-up misses the cache, and
// misses overlap only in a loop that does nothing else.
func (b *Builder) ExpectDecimals(numbers []int32) { b.table.touchDecimals(numbers) }

// Expect is [Builder.ExpectDecimals] for any names.
func (b *Builder) Expect(names [][]byte) { b.table.touch(names) }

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
	if size := b.Size(); size >= b.limits.Edges {
		b.CheckSize(int64(size) + 1)
	}
	b.edges.add(u, v)
	if u == v {
		b.loops++
	} else if len(attrs) > 0 {
		b.edges.annotateLast(attrs)
	}
}

// Link is [Builder.Edge] for an edge that may have had a direction.
func (b *Builder) Link(u, v int32, attrs formats.Attrs, directed bool) {
	b.Edge(u, v, attrs)
	if directed && u != v {
		b.directed++
	}
}

// AllDirected records that every edge so far had a direction.
func (b *Builder) AllDirected() { b.directed = b.Size() - b.loops }

// EdgeDefaults gives the attributes that the edges added from now on begin with.
func (b *Builder) EdgeDefaults(attrs formats.Attrs) { b.edges.setDefaults(attrs) }

// ReviseEdges changes the attributes of the edges so far, as [formats.Table.Revise]
// does, and gives them all the same defaults.
func (b *Builder) ReviseEdges(defaults formats.Attrs, change func(formats.Attrs) formats.Attrs) {
	for _, block := range b.edges.attrs {
		block.Revise(change)
	}
	b.edges.defaults = nil
	if len(defaults) > 0 {
		b.edges.defaults = []defaultsRun{{attrs: defaults}}
	}
}
