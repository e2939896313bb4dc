package improve

import (
	"math/bits"

	"example.com/cleave/core/scc/internal/instance"
)

// What a table says of a pair that is not an open edge.
const (
	closed = -1
	apart  = -2
)

// A table finds the open edge between two vertices in constant time. The last
// vertices, which mostly have the highest degrees, share a square; the edges of the
// others are hashed.
type table struct {
	low    int32 // the vertices from here up are in the square
	side   int32
	square []int32
	cells  []cell
	shift  uint
}

type cell struct{ u, v, edge int32 } // v > u, so v is 0 only in an empty cell

func newTable(in *instance.Instance) table {
	t := table{side: int32(min(in.Order(), largestSide))}
	t.low = int32(in.Order()) - t.side
	t.square = make([]int32, t.side*t.side)
	for i := range t.square {
		t.square[i] = apart
	}
	_, hashed := in.Above(t.low)
	size := bits.Len(uint(2 * hashed))
	t.cells = make([]cell, 1<<size)
	t.shift = uint(64 - size)
	for e, edge := range in.Edges() {
		value := int32(e)
		if !in.Open[e] {
			value = closed
		}
		if u, v := edge.U-t.low, edge.V-t.low; u >= 0 {
			t.square[u*t.side+v] = value
			t.square[v*t.side+u] = value
			continue
		}
		at := t.home(edge.U, edge.V)
		for t.cells[at].v != 0 {
			at = (at + 1) & (len(t.cells) - 1)
		}
		t.cells[at] = cell{edge.U, edge.V, value}
	}
	return t
}

func (t *table) home(u, v int32) int {
	return int((uint64(u)<<32 | uint64(v)) * 0x9e3779b97f4a7c15 >> t.shift)
}

// edge returns the index of the open edge uv, or else closed or apart.
func (t *table) edge(u, v int32) int32 {
	if min(u, v) >= t.low {
		return t.square[(u-t.low)*t.side+v-t.low]
	}
	return t.probe(min(u, v), max(u, v))
}

func (t *table) probe(u, v int32) int32 {
	for at := t.home(u, v); ; at = (at + 1) & (len(t.cells) - 1) {
		switch c := &t.cells[at]; {
		case c.v == 0:
			return apart
		case c.u == u && c.v == v:
			return c.edge
		}
	}
}
