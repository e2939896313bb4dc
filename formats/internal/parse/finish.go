package parse

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/graphviz"
)

// Finish returns the document, warns of what a simple graph could not keep,
// and makes ready for the next.
func (b *Builder) Finish() *formats.Document {
	doc := b.Doc
	b.in.CheckName(len(doc.Name))
	kept := b.Size() - b.loops - b.dropUnwanted()
	doc.Names = b.table.take()
	doc.Graph = graph.FromBlocks(doc.Names.Len(), b.edges.blocks()...)
	b.warnDropped(kept - doc.Graph.Size())
	if b.edges.hasAttrs() {
		b.indexAttrs(&doc)
	}
	if !b.Escapes {
		graphviz.MarkVerbatim(&doc)
	}
	*b = Builder{
		WeightKey: b.WeightKey, Keep: b.Keep, SkipStyling: b.SkipStyling,
		in: b.in, limits: b.limits, table: b.table, edges: edgeLog{open: b.edges.open[:0]}, copied: b.copied,
	}
	return &doc
}

// dropUnwanted turns the edges that Keep rejects into loops, which no graph
// holds, and returns their number.
func (b *Builder) dropUnwanted() (dropped int) {
	if b.Keep == nil {
		return 0
	}
	for e := range b.edges.all() {
		if !b.Keep(b.Merge(e.defaults, e.own)) {
			e.V = e.U
			dropped++
		}
	}
	return dropped
}

// indexAttrs puts the attributes of the edges in the order of the graph.
//
// One mention of an edge gives it its defaults and the order of its ends: the
// first in a strict graph, and otherwise the first that has attributes. A later
// mention is compared with it for its weight, and in a strict graph sets its own
// attributes too, as in Graphviz.
func (b *Builder) indexAttrs(doc *formats.Document) {
	table := make(formats.Table, doc.Graph.Size())
	doc.EdgeAttrs = table
	const unseen, forward, backward = 0, 1, 2
	order := make([]uint8, len(table))
	var conflicts weightConflicts
	for e := range b.edges.all() {
		if len(e.own)+len(e.defaults) == 0 && !b.Strict {
			continue
		}
		i := doc.Graph.EdgeIndex(e.U, e.V)
		switch {
		case order[i] == unseen:
			table[i] = b.Merge(e.defaults, e.own)
			order[i] = forward
			if e.U > e.V {
				order[i] = backward
			}
		case b.Strict:
			merged := b.Merge(table[i], e.own)
			conflicts.compare(*e.Edge, merged, table[i], b.WeightKey)
			table[i] = merged
		default:
			conflicts.compare(*e.Edge, table[i], b.Merge(e.defaults, e.own), b.WeightKey)
		}
		if order[i] == backward {
			doc.Orient(i, true)
		}
	}
	conflicts.warn(b.in, &doc.Names)
}

// weightConflicts counts the repeats of edges that give another weight, and
// describes the first.
type weightConflicts struct {
	count         int
	edge          graph.Edge
	kept, dropped string
}

func (c *weightConflicts) compare(e graph.Edge, kept, dropped formats.Attrs, key string) {
	i, j := IndexFold(kept, key), IndexFold(dropped, key)
	if i < 0 || j < 0 || SameNumber(kept[i].Value, dropped[j].Value) {
		return
	}
	if c.count == 0 {
		*c = weightConflicts{edge: e, kept: kept[i].Value, dropped: dropped[j].Value}
	}
	c.count++
}

func (c *weightConflicts) warn(in *Input, names *formats.Names) {
	if c.count == 0 {
		return
	}
	more := ""
	if c.count > 1 {
		more = fmt.Sprintf(" (and likewise for %s)", formats.Count(c.count-1, "other repeat"))
	}
	in.Warn(0, "the edge %s -- %s is repeated with another weight: kept %s, dropped %s%s",
		Quote(names.At(c.edge.U)), Quote(names.At(c.edge.V)), Quote(c.kept), Quote(c.dropped), more)
}

// SameNumber reports whether two values are equal as text or as numbers.
func SameNumber(a, b string) bool {
	if a == b {
		return true
	}
	x, errA := strconv.ParseFloat(a, 64)
	y, errB := strconv.ParseFloat(b, 64)
	return errA == nil && errB == nil && x == y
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
