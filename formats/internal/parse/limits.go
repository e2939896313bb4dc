package parse

import "example.com/cleave/formats"

// Limits bound the size of one graph, counting loops and repeated edges.
type Limits struct{ Vertices, Edges int }

// CheckName gives up if n bytes are too many for a name.
func (in *Input) CheckName(n int) {
	if n > MaxName {
		in.Fail("a name is longer than the limit of 1 MiB; shorten it, or look for a missing quote")
	}
}

// CheckOrder gives up if n vertices are past the limit.
func (b *Builder) CheckOrder(n int64) {
	if n > int64(b.limits.Vertices) {
		b.in.Fail("more than %d vertices; raise the limit with %v", b.limits.Vertices, formats.Setting{Option: "MaxVertices"})
	}
}

// CheckSize gives up if m edges are past the limit.
func (b *Builder) CheckSize(m int64) {
	if m > int64(b.limits.Edges) {
		b.in.Fail("more than %d edges; raise the limit with %v", b.limits.Edges, formats.Setting{Option: "MaxEdges"})
	}
}
