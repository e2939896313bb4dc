package graphml

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// A keyID names a key. Neo4j uses one id for a key of nodes and a key of edges.
type keyID struct{ id, domain string }

type key struct {
	name string
	kind formats.Kind
}

// keys holds the declarations of one GraphML document.
type keys struct {
	declared  map[keyID]key
	defaults  map[string]formats.Attrs // by domain
	unsettled bool                     // the defaults may repeat a name
}

// Until its graph has ended, an attribute has one of these in place of its
// kind, since its key may be declared later.
const (
	byID    formats.Kind = 254 - iota // Key is the id of a key
	byYEd                             // a label found in yEd's drawing
	byOwner                           // final, but Text
)

var kinds = map[string]formats.Kind{
	"int": formats.Int, "integer": formats.Int, "long": formats.Int,
	"float": formats.Float, "double": formats.Float, "boolean": formats.Bool,
}

// double matches the numbers that GraphML has and JSON lacks. igraph writes NaN for a missing value.
var double = regexp.MustCompile(`^(?i:nan|[-+]?(?:inf|infinity|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))$`)

// declare reads a key element.
func (k *keys) declare(s *scanner, e element) {
	id, domain := e.get("id"), cmp.Or(strings.ToLower(e.get("for")), "all")
	name, named := e.attr("attr.name")
	if !named {
		name = id
	}
	decl := key{name, kinds[strings.ToLower(e.get("attr.type"))]}
	for _, d := range []string{"graph", "node", "edge"} {
		if _, taken := k.declared[keyID{id, d}]; !taken || d == domain {
			k.declared[keyID{id, d}] = decl
		}
	}
	for child, ok := s.child(); ok; child, ok = s.child() {
		text, _, simple := s.content()
		for _, d := range []string{"graph", "node", "edge"} {
			if child.is("default") && simple && text != "" && (d == domain || domain == "all") {
				k.defaults[d], k.unsettled = append(k.defaults[d], decl.attr(text)), true
			}
		}
	}
}

// settle makes the defaults fit to be shared by the items of a graph.
func (k *keys) settle() {
	for domain, defaults := range k.defaults {
		if k.unsettled {
			k.defaults[domain] = parse.Distinct(slices.Clone(defaults))
		}
	}
	k.unsettled = false
}

// attr returns a value of the key. One that is not of the declared type is text.
func (k key) attr(value string) formats.Attr {
	trimmed := strings.TrimSpace(value)
	found := parse.KindOf(trimmed)
	switch lower := strings.ToLower(trimmed); {
	case k.kind == formats.Bool && (lower == "true" || lower == "1"):
		return formats.Attr{Key: k.name, Value: "true", Kind: formats.Bool}
	case k.kind == formats.Bool && (lower == "false" || lower == "0"):
		return formats.Attr{Key: k.name, Value: "false", Kind: formats.Bool}
	case (k.kind == formats.Int || k.kind == formats.Float) && found != formats.Text:
		return formats.Attr{Key: k.name, Value: trimmed, Kind: max(k.kind, found)}
	case k.kind == formats.Float && double.MatchString(trimmed):
		return formats.Attr{Key: k.name, Value: trimmed, Kind: formats.Float}
	}
	return formats.Attr{Key: k.name, Value: value}
}

// resolve gives attributes their names and kinds, in place, and adds the defaults.
func (k *keys) resolve(b *parse.Builder, attrs formats.Attrs, domain string) formats.Attrs {
	var drawn formats.Attrs
	attrs = slices.DeleteFunc(attrs, func(a formats.Attr) bool {
		if a.Kind == byYEd && drawn == nil {
			drawn = formats.Attrs{{Key: "label", Value: a.Value}}
		}
		return a.Kind == byYEd
	})
	for i, a := range attrs {
		if decl, ok := k.declared[keyID{a.Key, domain}]; ok && a.Kind == byID {
			attrs[i] = decl.attr(a.Value)
		} else {
			attrs[i].Kind = formats.Text
		}
	}
	return b.Merge(b.Merge(k.defaults[domain], drawn), parse.Distinct(attrs))
}
