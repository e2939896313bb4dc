package formats

import "slices"

// A Kind is the type that a file gave to an attribute's value.
type Kind uint8

const (
	Text  Kind = iota // plain text, or a format without types
	Int               // a decimal integer
	Float             // a decimal number
	Bool              // "true" or "false"
	HTML              // a DOT value in angle brackets, without the outer pair
	JSON              // a JSON array, object or null
)

// An Attr is a named value, spelt as in the file.
type Attr struct {
	Key, Value string
	Kind       Kind
}

// Attrs is a list of attributes with distinct keys. Lists may share memory, so
// none is ever changed in place.
type Attrs []Attr

// Get returns the attribute with the given key, and whether there is one.
func (a Attrs) Get(key string) (Attr, bool) {
	for _, attr := range a {
		if attr.Key == key {
			return attr, true
		}
	}
	return Attr{}, false
}

// With returns a copy of a in which each of more is set.
func (a Attrs) With(more ...Attr) Attrs {
	out := append(make(Attrs, 0, len(a)+len(more)), a...)
	for _, attr := range more {
		if i := slices.IndexFunc(out, func(old Attr) bool { return old.Key == attr.Key }); i >= 0 {
			out[i] = attr
		} else {
			out = append(out, attr)
		}
	}
	return out
}

// Without returns a less the attributes with the given keys.
func (a Attrs) Without(keys ...string) Attrs {
	drop := func(attr Attr) bool { return slices.Contains(keys, attr.Key) }
	if !slices.ContainsFunc(a, drop) {
		return a
	}
	return slices.DeleteFunc(slices.Clone(a), drop)
}

// A Table holds the attributes of vertices or of edges. It may be shorter than
// their number, or nil: those past its end have none.
type Table []Attrs

// At returns the attributes of item i.
func (t Table) At(i int) Attrs {
	if i >= len(t) {
		return nil
	}
	return t[i]
}

// Set gives item i its attributes, growing the table if need be.
func (t *Table) Set(i int, attrs Attrs) {
	if i >= len(*t) {
		if len(attrs) == 0 {
			return
		}
		*t = append(*t, make(Table, i+1-len(*t))...)
	}
	(*t)[i] = attrs
}
