package style

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
)

const (
	recordKey   = "styled"
	asidePrefix = "unstyled_"
)

// record lists the keys that a drawing decides, as in
// "graph: label; node: style fillcolor; edge: color".
func record(graph, vertex, edge []string) formats.Attr {
	return formats.Attr{
		Key: recordKey,
		Value: "graph: " + strings.Join(graph, " ") + "; node: " + strings.Join(vertex, " ") +
			"; edge: " + strings.Join(edge, " "),
	}
}

// Keys lists the attributes that a drawing decided.
type Keys struct{ Graph, Vertex, Edge []string }

// Recorded returns the keys that the attributes of a graph record, and whether
// they hold such a record.
func Recorded(attrs formats.Attrs) (Keys, bool) {
	attr, _ := attrs.Get(recordKey)
	rest, ours := strings.CutPrefix(attr.Value, "graph:")
	if !ours {
		return Keys{}, false
	}
	graph, rest, _ := strings.Cut(rest, "; node:")
	vertex, edge, _ := strings.Cut(rest, "; edge:")
	return Keys{strings.Fields(graph), strings.Fields(vertex), strings.Fields(edge)}, true
}

// Strip takes the styling of an earlier [Drawing] off doc, and gives the user's
// own colours and styles back. It changes the tables of doc in place.
func Strip(doc *formats.Document) {
	keys, styled := Recorded(doc.Attrs)
	if !styled {
		return
	}
	doc.Attrs = restore(doc.Attrs.Without(recordKey), keys.Graph)
	restoreAll(doc.VertexAttrs, keys.Vertex)
	restoreAll(doc.EdgeAttrs, keys.Edge)
}

// displaced reports whether key is one of keys, or looks like one set aside.
func displaced(key string, keys []string) bool {
	for aside := true; aside; {
		key, aside = strings.CutPrefix(key, asidePrefix)
	}
	return slices.Contains(keys, key)
}

// setAside appends own to attrs, and renames those with the given keys.
func setAside(attrs, own formats.Attrs, keys []string) formats.Attrs {
	for _, attr := range own {
		if displaced(attr.Key, keys) {
			attr.Key = asidePrefix + attr.Key
		}
		attrs = append(attrs, attr)
	}
	return attrs
}

// restore drops the attributes with the given keys and undoes setAside.
func restore(attrs formats.Attrs, keys []string) (kept formats.Attrs) {
	for _, attr := range attrs {
		key, aside := strings.CutPrefix(attr.Key, asidePrefix)
		switch {
		case !displaced(key, keys):
			kept = append(kept, attr)
		case aside:
			attr.Key = key
			kept = append(kept, attr)
		}
	}
	return kept
}

func restoreAll(table formats.Table, keys []string) {
	isDisplaced := func(attr formats.Attr) bool { return displaced(attr.Key, keys) }
	if !slices.ContainsFunc(table, func(attrs formats.Attrs) bool { return slices.ContainsFunc(attrs, isDisplaced) }) {
		return // as where the reader has left the styling out
	}
	table.Revise(func(attrs formats.Attrs) formats.Attrs { return restore(attrs, keys) })
}
