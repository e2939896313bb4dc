package readtest

import (
	"bytes"
	"fmt"
	"slices"
	"testing"
	"unicode/utf8"

	"example.com/cleave/formats"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/write"
)

// Fuzz is the fuzz target of a format's parser, or of detection if the format
// is empty, seeded with the inputs of a table. Any input must give a one-line
// error, or documents that survive [Trip].
func Fuzz(f *testing.F, format read.Format, seeds ...[]Case) {
	for _, c := range slices.Concat(seeds...) {
		if len(c.In) < 1<<12 {
			f.Add([]byte(c.In))
		}
	}
	f.Fuzz(func(t *testing.T, in []byte) {
		out := Read(bytes.NewReader(in), read.Options{Format: format, MaxVertices: 300, MaxEdges: 1000})
		if out.Err != nil {
			CheckError(t, out.Err)
		}
		for _, doc := range out.Docs[:min(len(out.Docs), 3)] {
			Trip(t, doc)
		}
	})
}

// Write returns a document in a format, unstyled.
func Write(t testing.TB, doc *formats.Document, format write.Format) []byte {
	var text bytes.Buffer
	if err := write.Document(&text, doc, write.Options{Format: format, Plain: true}); err != nil {
		t.Fatal(err)
	}
	return text.Bytes()
}

// Trip writes a document in each format that can be read, and fails the test
// unless it comes back the same, with no flag and no warning.
func Trip(t testing.TB, doc *formats.Document) {
	for _, format := range []write.Format{write.DOT, write.GraphML, write.JSON, write.Edges} {
		text := Write(t, doc, format)
		if !utf8.Valid(text) {
			t.Fatalf("%s is not UTF-8: %q", format, text)
		}
		out := Read(bytes.NewReader(text), read.Options{})
		if out.Err != nil || len(out.Docs) != 1 || out.Warnings != nil {
			t.Fatalf("%s gave %d graphs, error %v, warnings %q:\n%s", format, len(out.Docs), out.Err, out.Warnings, text)
		}
		if got, want := facts(out.Docs[0], format), facts(doc, format); !slices.Equal(got, want) {
			t.Fatalf("changed by a trip through %s:\n got %s\nwant %s\n%s", format, got, want, text)
		}
	}
}

// Shape lists a document's vertices and edges by name, in sorted order.
func Shape(doc *formats.Document) []string { return facts(doc, write.Edges) }

// facts lists what a format must keep of a document, in sorted order.
func facts(doc *formats.Document, format write.Format) []string {
	var list []string
	note := func(item string, attrs formats.Attrs) {
		list = append(list, item)
		for _, a := range attrs {
			if format != write.Edges && !reserved(a.Key) && (item != "graph" || a.Value != "") {
				list = append(list, fmt.Sprintf("%s %q=%q", item, a.Key, canonical(a)))
			}
		}
	}
	note("graph", doc.Attrs)
	for v := range int32(doc.Graph.Order()) {
		note(fmt.Sprintf("%q", doc.Names.At(v)), doc.VertexAttrs.At(int(v)))
	}
	for i, e := range doc.Graph.Edges() {
		u, v := doc.Names.At(e.U), doc.Names.At(e.V)
		note(fmt.Sprintf("%q-%q", min(u, v), max(u, v)), doc.EdgeAttrs.At(i))
	}
	slices.Sort(list)
	return list
}
