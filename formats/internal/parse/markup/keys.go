package markup

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// A Domain is the kind of item that a key is for.
type Domain uint8

// The domains.
const (
	Graph Domain = iota
	Node
	Edge
	domains // their number
)

// A Key declares the name and the type of an attribute.
type Key struct {
	Name string
	Kind formats.Kind
}

// KindOf returns the kind for one of GraphML's or GEXF's names of a type.
func KindOf(typeName string) formats.Kind {
	switch strings.ToLower(typeName) {
	case "int", "integer", "long", "short", "byte", "biginteger":
		return formats.Int
	case "float", "double", "bigdecimal":
		return formats.Float
	case "boolean":
		return formats.Bool
	}
	return formats.Text
}

// attr returns a value of the key. One that is not of the declared type is text.
func (k Key) attr(value string) formats.Attr {
	trimmed := strings.TrimSpace(value)
	switch k.Kind {
	case formats.Bool:
		if strings.EqualFold(trimmed, "true") || trimmed == "1" {
			return formats.Attr{Key: k.Name, Value: "true", Kind: formats.Bool}
		}
		if strings.EqualFold(trimmed, "false") || trimmed == "0" {
			return formats.Attr{Key: k.Name, Value: "false", Kind: formats.Bool}
		}
	case formats.Int, formats.Float:
		if found := parse.NumberKind(trimmed); found != formats.Text {
			return formats.Attr{Key: k.Name, Value: trimmed, Kind: max(k.Kind, found)}
		}
	}
	return formats.Attr{Key: k.Name, Value: value}
}

// Keys holds the declarations of one document, and makes the attribute lists of
// its items. A key may be declared after its use, so the lists are drafts until
// [Keys.Finish], in which the first byte of each key says what the rest is.
type Keys struct {
	*parse.Lists
	declared [domains]map[string]Key // by id
	defaults [domains]formats.Attrs
	// settled is the length up to which the defaults repeat no name.
	settled [domains]int
	draft   []byte
}

// The first bytes of the keys in a draft.
const (
	byID     = '#' // the id of a declared key
	byName   = '=' // the attribute's name
	fallback = '?' // likewise, but it gives way to any other of that name
)

// NewKeys returns an empty set of declarations.
func NewKeys(in *parse.Input) *Keys {
	k := &Keys{Lists: parse.NewLists(in)}
	for domain := range k.declared {
		k.declared[domain] = make(map[string]Key)
	}
	return k
}

// Declare gives an id its meaning in a domain.
func (k *Keys) Declare(domain Domain, id string, key Key) { k.declared[domain][id] = key }

// Declared reports whether an id has a meaning in a domain.
func (k *Keys) Declared(domain Domain, id string) bool {
	_, declared := k.declared[domain][id]
	return declared
}

// Default gives the value of a key on the items of a domain that have none.
func (k *Keys) Default(domain Domain, key Key, value string) {
	k.defaults[domain] = append(k.defaults[domain], key.attr(value))
}

// AddByID adds the value of a declared key to the open list.
func (k *Keys) AddByID(id, value []byte) {
	k.draft = append(append(k.draft[:0], byID), id...)
	k.Key(k.draft)
	k.Value(value, formats.Text)
}

// Add adds to the open list a value that needs no declaration.
func (k *Keys) Add(name string, value []byte, kind formats.Kind) { k.add(byName, name, value, kind) }

// AddFallback is like Add, for a value that gives way to another of its name.
func (k *Keys) AddFallback(name string, value []byte, kind formats.Kind) {
	k.add(fallback, name, value, kind)
}

func (k *Keys) add(mark byte, name string, value []byte, kind formats.Kind) {
	k.draft = append(append(k.draft[:0], mark), name...)
	k.Key(k.draft)
	k.Value(value, kind)
}

// Finish turns the drafts of the builder's graph, vertices and edges into
// attributes, and adds the defaults.
func (k *Keys) Finish(b *parse.Builder) {
	for domain, defaults := range k.defaults {
		if len(defaults) > k.settled[domain] {
			k.defaults[domain] = parse.Distinct(slices.Clone(defaults))
			k.settled[domain] = len(k.defaults[domain])
		}
	}
	doc := &b.Doc
	doc.Attrs = b.Merge(k.defaults[Graph], k.resolve(Graph, doc.Attrs))
	doc.VertexAttrs.Revise(func(draft formats.Attrs) formats.Attrs { return k.resolve(Node, draft) })
	for v := range b.Order() {
		doc.VertexAttrs.Set(v, b.Merge(k.defaults[Node], doc.VertexAttrs.At(v)))
	}
	b.ReviseEdges(k.defaults[Edge], func(draft formats.Attrs) formats.Attrs { return k.resolve(Edge, draft) })
}

// resolve returns the attributes that a draft stands for.
func (k *Keys) resolve(domain Domain, draft formats.Attrs) formats.Attrs {
	attrs := make(formats.Attrs, 0, len(draft))
	for _, attr := range draft {
		if attr.Key[0] == fallback {
			attr.Key = attr.Key[1:]
			attrs = append(attrs, attr)
		}
	}
	for _, attr := range draft {
		mark := attr.Key[0]
		attr.Key = attr.Key[1:]
		if key, declared := k.declared[domain][attr.Key]; declared && mark == byID {
			attr = key.attr(attr.Value)
		}
		if mark != fallback {
			attrs = append(attrs, attr)
		}
	}
	return parse.Distinct(attrs)
}

// DefaultValue reads to the end of the element that declares a key, and returns
// the text of its default element, or "" if there is none or it is not plain text.
func (s *Scanner) DefaultValue() (value string) {
	for s.Child() {
		isDefault := s.Is("default")
		text, ended := s.Content()
		if !ended {
			s.Skip() // the element inside
			s.Skip()
		} else if isDefault {
			value = string(text)
		}
	}
	return value
}
