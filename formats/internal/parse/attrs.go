package parse

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
)

// Distinct removes repeated keys from a list that the caller owns. The last
// value of a key wins, at the place of the first. It takes linear time.
func Distinct(list formats.Attrs) formats.Attrs {
	var index map[string]int
	if len(list) > scannedAttrs {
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

// IndexFold returns the place of the attribute with the given key, or else of the
// first that has it in another letter case, or -1.
func IndexFold(attrs formats.Attrs, key string) int {
	if i := slices.IndexFunc(attrs, func(a formats.Attr) bool { return a.Key == key }); i >= 0 {
		return i
	}
	return slices.IndexFunc(attrs, func(a formats.Attr) bool { return strings.EqualFold(a.Key, key) })
}

// A merger is the union of two lists, which is remembered by their addresses.
type merger struct{ base, more, union formats.Attrs }

func (m *merger) joins(base, more formats.Attrs) bool { return m.base.Is(base) && m.more.Is(more) }

// Merge returns base with each of more set. It changes neither, and returns one
// of them if the other is empty. Merging the same lists again mostly gives the
// same memory.
func (b *Builder) Merge(base, more formats.Attrs) formats.Attrs {
	if len(base) == 0 {
		return more
	}
	if len(more) == 0 {
		return base
	}
	// Many defaults on many items would make a short file fill the memory, or the output.
	b.copied += int64(len(base) + len(more))
	if b.copied > freeCopies+copiesPerByte*b.in.total {
		b.in.Fail("defaults or repeated statements expand to far more attributes than the file holds; use fewer")
	}
	if !b.lastMerger.joins(base, more) {
		b.lastMerger = b.mergers[&more[0]]
	}
	if !b.lastMerger.joins(base, more) {
		b.scratch = append(append(b.scratch[:0], base...), more...)
		b.lastMerger = merger{base, more, slices.Clip(slices.Clone(Distinct(b.scratch)))}
		remember(&b.mergers, &more[0], b.lastMerger)
	}
	return b.lastMerger.union
}

// Annotate sets attributes on vertex v.
func (b *Builder) Annotate(v int32, attrs formats.Attrs) {
	if len(attrs) > 0 {
		b.Doc.VertexAttrs.Set(int(v), b.Merge(b.Doc.VertexAttrs.At(int(v)), attrs))
	}
}
