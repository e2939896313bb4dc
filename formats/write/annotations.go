package write

import (
	"slices"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// annotate returns the attributes of a vertex or edge of doc with those that say
// which sets hold it and whether it is deleted, as DOT and GraphML spell them.
func annotate(doc *formats.Document, attrs formats.Attrs, sets []int32, deleted bool) formats.Attrs {
	attrs = slices.Clip(own(doc, attrs, deleted))
	if len(sets) > 0 {
		attrs = append(attrs, formats.Attr{Key: result.KeySets, Value: string(appendNumbers(nil, sets, ' '))})
	}
	return attrs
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
