package write

import (
	"slices"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// annotate returns the attributes of a vertex or edge of doc with those that say
// which sets hold it and whether it is deleted, as DOT and GraphML spell them.
func annotate(doc *formats.Document, attrs formats.Attrs, sets []int32, deleted bool) formats.Attrs {
	return appendSets(slices.Clip(own(doc, attrs, deleted)), sets)
}

// appendSets appends the attribute that lists the sets, if there are any.
func appendSets(attrs formats.Attrs, sets []int32) formats.Attrs {
	if len(sets) == 0 {
		return attrs
	}
	var buffer [64]byte
	return append(attrs, formats.Attr{Key: result.KeySets, Value: string(appendNumbers(buffer[:0], sets, ' '))})
}

// own returns the attributes of a vertex or edge, but for the list of its sets.
func own(doc *formats.Document, attrs formats.Attrs, deleted bool) formats.Attrs {
	if doc.Sets != nil {
		attrs = attrs.Without(result.KeySets)
	}
	if deleted {
		return attrs.With(formats.Attr{Key: result.KeyEdit, Value: result.Delete})
	}
	return attrs
}
