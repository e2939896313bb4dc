package parse

import (
	"slices"

	"example.com/cleave/formats"
)

// Distinct removes repeated keys from a list that the caller owns. The last
// value of a key wins, at the place of the first. It takes linear time.
func Distinct(list formats.Attrs) formats.Attrs {
	var index map[string]int
	if len(list) > 16 {
		index = make(map[string]int, len(list))
	}
	out := list[:0]
	for _, attr := range list {
		i, seen := index[attr.Key]
		if index == nil {
			i = slices.IndexFunc(out, func(old formats.Attr) bool { return old.Key == attr.Key })
			seen = i >= 0
		} else if !seen {
			index[attr.Key] = len(out)
		}
		if seen {
			out[i] = attr
		} else {
			out = append(out, attr)
		}
	}
	return slices.Clip(out)
}

// Merge returns base with each of more set. It changes neither, and returns one
// of them if the other is empty.
func (b *Builder) Merge(base, more formats.Attrs) formats.Attrs {
	if len(base) == 0 {
		return more
	}
	if len(more) == 0 {
		return base
	}
	// Many defaults on many items would make a short file fill the memory.
	if b.copied += int64(len(base) + len(more)); b.copied > 5_000_000+2*b.in.total {
		b.in.Fail("defaults or repeated statements expand to far more attributes than the file holds; use fewer")
	}
	return Distinct(slices.Concat(base, more))
}

// Annotate sets attributes on vertex v.
func (b *Builder) Annotate(v int32, attrs formats.Attrs) {
	if len(attrs) > 0 {
		b.Doc.VertexAttrs.Set(int(v), b.Merge(b.Doc.VertexAttrs.At(int(v)), attrs))
	}
}

// EdgeAttrs returns the attributes of the edges so far, in the order in which
// they were added, for a reader that must revise them.
func (b *Builder) EdgeAttrs() *formats.Table { return &b.edgeAttrs }

// A Memo remembers a bounded number of results by the text they came from, so
// that the keys and attribute lists that files repeat are stored once.
type Memo[T any] struct{ seen map[string]T }

// Get returns the value remembered for text, or else that of compute.
func (m *Memo[T]) Get(text []byte, compute func(text string) T) T {
	if value, ok := m.seen[string(text)]; ok {
		return value
	}
	key := string(text)
	value := compute(key)
	if m.seen == nil {
		m.seen = make(map[string]T)
	}
	if len(m.seen) < 4096 && len(key) < 256 {
		m.seen[key] = value
	}
	return value
}
