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
	// Verbatim is text from another format than DOT to which Graphviz would give a
	// meaning of its own, such as the label C:\new or the shape "round". The DOT
	// writer prevents that. For all other purposes it is Text.
	Verbatim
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

// Is reports whether a and other are one list in memory, and so equal.
func (a Attrs) Is(other Attrs) bool {
	return len(a) == len(other) && (len(a) == 0 || &a[0] == &other[0])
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
	first := slices.IndexFunc(a, drop)
	if first < 0 {
		return a
	}
	if !slices.ContainsFunc(a[first+1:], func(attr Attr) bool { return !drop(attr) }) {
		return a[:first:first]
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
		if i >= cap(*t) {
			*t = slices.Grow(*t, len(*t)) // append would copy a long table many times over
		}
		*t = append(*t, make(Table, i+1-len(*t))...)
	}
	(*t)[i] = attrs
}

// Revise replaces each list that is not empty by change(list), in place. Items
// that shared a list mostly share the new one, and change is then called once for
// them all, so its result must depend on the list alone.
func (t Table) Revise(change func(Attrs) Attrs) {
	type revision struct{ from, to Attrs }
	var last revision
	recent := map[*Attr]revision{}
	for i, attrs := range t {
		if len(attrs) == 0 {
			continue
		}
		if !attrs.Is(last.from) {
			last = recent[&attrs[0]]
		}
		if !attrs.Is(last.from) {
			last = revision{attrs, change(attrs)}
			if len(recent) == recentLists {
				clear(recent)
			}
			recent[&attrs[0]] = last
		}
		t[i] = last.to
	}
}
