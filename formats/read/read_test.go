package read_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

var others = []readtest.Case{
	{Name: "LEDA", In: "# by igraph\nLEDA.GRAPH\nvoid\nvoid\n", Err: "line 2: this is a LEDA graph"},
	{Name: "UCINET", In: "DL n=3\nformat = edgelist1\ndata:\n1 2\n", Err: "UCINET"},
	{Name: "Tulip", In: "(tlp \"2.3\"\n(nodes 0..2)\n", Err: "Tulip"},
	{Name: "GDF", In: "nodedef>name VARCHAR,label VARCHAR\na,b\n", Err: "GDF"},
	{Name: "VNA", In: "*Node data\nID x\n", Err: "VNA"},
	{Name: "Mermaid", In: "graph TD\nA --> B\n", Err: "Mermaid"},
	{Name: "YAML", In: "nodes:\n- a\n- b\n", Err: "YAML"},
	{Name: "TSPLIB", In: "NAME : x\nTYPE : HCP\n", Err: "TSPLIB"},
	{Name: "showg", In: "\nGraph 1, order 2.\n  0 : 1;\n  1 : 0;\n", Err: "showg"},
	{Name: "Git LFS", In: "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n", Err: "Git LFS"},
	{Name: "DOT's comment alone", In: "/* a b */\n", Err: "no DOT graph follows"},
	{Name: "tar", In: "g.txt" + strings.Repeat("\x00", 252) + "ustar\x0000", Err: "tar archive"},
	{Name: "names, not graph6", In: "Al\nCy\nEd\n", Want: "Al Cy Ed", Warn: "no edges"},
	{Name: "names, not XML", In: "<b> <i>\n", Want: "<b>-<i>"},
	{Name: "names, not DOT", In: "graph tree\ntree forest\n", Want: "graph-tree tree-forest"},
	{Name: "marked as an edge list", In: "# edge list, no header\n?\n", Want: "?"},
	{Name: "format by another name", In: "A_\n", Opt: read.Options{Format: "G6"}, Want: "0-1"},
}

func TestDetection(t *testing.T) { readtest.Run(t, others) }

func TestBadOptions(t *testing.T) {
	for want, opt := range map[string]read.Options{"unknown input format": {Format: "gxl"}, "negative": {MaxEdges: -1}} {
		if _, err := read.NewReader(strings.NewReader("a b"), opt).Next(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", opt, err, want)
		}
	}
}

func TestLongestName(t *testing.T) {
	for _, format := range []string{
		"a %s", `graph { "%s" }`, `<graphml><graph><node id="%s"/></graph></graphml>`, `{"nodes":["%s"],"edges":[]}`,
		`graph [ node [ id 1 label "%s" ] ]`, "*Vertices 1\n1 %s",
	} {
		for extra := range 2 {
			err := readtest.Read(strings.NewReader(fmt.Sprintf(format, strings.Repeat("x", 1<<20+extra))), read.Options{}).Err
			if (err != nil) != (extra == 1) || err != nil && !strings.Contains(err.Error(), "1 MiB") {
				t.Errorf("%s with 1 MiB and %d bytes: %v", format, extra, err)
			}
		}
	}
}

// Large files take faster paths, span many buffers, and are judged by a sample.
func TestLargeFilesAgree(t *testing.T) {
	const m = 120_000
	want := readtest.Read(bytes.NewReader(readtest.Edges(m, "graph {", "%d--%d;", "}")), read.Options{}).Docs[0]
	for _, style := range []struct{ head, edge, prefix string }{
		{"", "%d %d\n", ""}, {"", "%d,%d\r\n", ""}, {"", "v%d\tv%d\n", "v"}, {"w,from,to\n", "1,\"%d\",%d\n", ""},
	} {
		text := readtest.Edges(m, style.head, style.edge, "")
		out := readtest.Read(bytes.NewReader(text), read.Options{})
		if out.Err != nil || out.Docs[0].Graph.Order() != want.Graph.Order() {
			t.Fatalf("%q: the wrong number of vertices, or %v", style.edge, out.Err)
		}
		for v := range int32(want.Graph.Order()) {
			if got := out.Docs[0]; got.Names.At(v) != style.prefix+want.Names.At(v) ||
				!slices.Equal(got.Graph.Neighbors(v), want.Graph.Neighbors(v)) {
				t.Fatalf("%q: vertex %d differs", style.edge, v)
			}
		}
		line := fmt.Sprintf("line %d: ", 100_001+strings.Count(style.head, "\n"))
		if err := readtest.Read(bytes.NewReader(text), read.Options{MaxEdges: 100_000}).Err; err == nil ||
			!strings.HasPrefix(err.Error(), line) {
			t.Errorf("%q: the limit gives %v, want %q", style.edge, err, line)
		}
	}
}
