package released

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/filters/internal/scripttest"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

func TestScripts(t *testing.T) { scripttest.Run(t) }

// An object is a graph, a vertex or an edge, as JSON of any shape.
type object map[string]any

// A record is a result as encoding/json reads it, with none of cleave's code.
type record struct {
	Graph        object
	Nodes, Edges []object
	Sets         [][]string
}

// In each format, a result must have all that its JSON spells out.
func TestResultsOpenWhole(t *testing.T) {
	files, err := filepath.Glob("testdata/*/*.json")
	if err != nil || len(files) == 0 {
		t.Fatal("no files", err)
	}
	for _, file := range files {
		var want record
		if err := json.Unmarshal(contents(t, file), &want); err != nil {
			t.Fatal(file, err)
		}
		for _, format := range []string{"dot", "graphml", "json"} {
			file := strings.TrimSuffix(file, "json") + format
			t.Run(file, func(t *testing.T) { compare(t, open(t, file), want) })
		}
	}
}

func contents(t *testing.T, file string) []byte {
	text, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func open(t *testing.T, file string) *formats.Document {
	warn := func(_ int, message string) { t.Errorf("warning: %s", message) }
	doc, err := read.NewReader(bytes.NewReader(contents(t, file)), read.Options{Warn: warn}).Next()
	if err != nil {
		t.Fatal(err)
	}
	write.Unstyle(doc)
	return doc
}

func compare(t *testing.T, doc *formats.Document, want record) {
	if doc.Graph.Order() != len(want.Nodes) || doc.Graph.Size() != len(want.Edges) {
		t.Fatalf("%d vertices and %d edges, want %d and %d",
			doc.Graph.Order(), doc.Graph.Size(), len(want.Nodes), len(want.Edges))
	}
	compareAttrs(t, doc.Attrs.With(formats.Attr{Key: "name", Value: doc.Name}), want.Graph)
	index := lists.Index(&doc.Names)
	for _, node := range want.Nodes {
		v, found := index[fmt.Sprint(node["id"])]
		if !found {
			t.Fatalf("the vertex %v is missing", node)
		}
		compareAttrs(t, doc.VertexAttrs.At(int(v)), node, "id")
	}
	for _, edge := range want.Edges {
		i := doc.Graph.EdgeIndex(index[fmt.Sprint(edge["source"])], index[fmt.Sprint(edge["target"])])
		if i < 0 {
			t.Fatalf("the edge %v is missing", edge)
		}
		compareAttrs(t, doc.EdgeAttrs.At(i), edge, "source", "target")
	}
	r, err := result.Read(doc)
	if err != nil || len(r.Sets) != len(want.Sets) {
		t.Fatalf("%d sets, want %d; error %v", len(r.Sets), len(want.Sets), err)
	}
	for i, set := range r.Sets {
		stranger := func(v int32) bool { return !slices.Contains(want.Sets[i], doc.Names.At(v)) }
		if len(set) != len(want.Sets[i]) || slices.ContainsFunc(set, stranger) {
			t.Errorf("set %d is %v, want %q", i+1, set, want.Sets[i])
		}
	}
}

// compareAttrs asks only for the presence of a list, which each format spells in its own way.
func compareAttrs(t *testing.T, got formats.Attrs, want object, except ...string) {
	for key, value := range want {
		attr, present := got.Get(key)
		list, isList := value.([]any)
		switch {
		case slices.Contains(except, key), isList && (present || len(list) == 0):
		case attr.Value != fmt.Sprint(value):
			t.Errorf("%s is %q in %v", key, attr.Value, want)
		}
	}
}
