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
		Key:   recordKey,
		Value: "graph: " + strings.Join(graph, " ") + "; node: " + strings.Join(vertex, " ") + "; edge: " + strings.Join(edge, " "),
	}
}

// Strip takes the styling of an earlier [Drawing] off doc, and gives the user's
// own colours and styles back. It changes the tables of doc in place.
func Strip(doc *formats.Document) {
	attr, _ := doc.Attrs.Get(recordKey)
	rest, ours := strings.CutPrefix(attr.Value, "graph:")
	if !ours {
		return
	}
	graph, rest, _ := strings.Cut(rest, "; node:")
	vertex, edge, _ := strings.Cut(rest, "; edge:")
	doc.Attrs = restore(doc.Attrs.Without(recordKey), strings.Fields(graph))
	restoreAll(doc.VertexAttrs, strings.Fields(vertex))
	restoreAll(doc.EdgeAttrs, strings.Fields(edge))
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
	table.Revise(func(attrs formats.Attrs) formats.Attrs { return restore(attrs, keys) })
}
