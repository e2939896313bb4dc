package write_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/search"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

var everyFormat = []write.Format{write.DOT, write.GraphML, write.JSON, write.Sets, write.TSV, write.Summary, write.Edges,
	write.Steps}

type failer interface{ Fatalf(string, ...any) }

func parse(t failer, text string) *formats.Document {
	doc, err := read.NewReader(strings.NewReader(text), read.Options{}).Next()
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	write.Unstyle(doc)
	return doc
}

func written(t failer, doc *formats.Document, opt write.Options) string {
	var text strings.Builder
	if err := write.Document(&text, doc, opt); err != nil {
		t.Fatalf("%s: %v", opt.Format, err)
	}
	return text.String()
}

func solved(doc *formats.Document, problem result.Problem, cost int, sets cover.Family) *formats.Document {
	return result.Solved(problem, search.Result{Sets: sets, Cost: cost, Bound: cost}, nil).On(doc)
}

func ExampleDocument() {
	// a - b - c
	doc := &formats.Document{Graph: graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}), Names: formats.NamesOf("a", "b", "c")}
	doc.Sets = cover.Family{{0, 1}, {1, 2}}
	if err := write.Document(os.Stdout, doc, write.Options{Format: write.Sets}); err != nil {
		fmt.Println(err)
	}
	// Output:
	// a	b
	// b	c
}

func TestEachFormat(t *testing.T) {
	doc := solved(parse(t, `graph g { a [size=2]; a -- b -- "c d" -- e; f }`), result.CEVS, 2,
		cover.Family{{0, 1}, {1, 2}, {3}, {4}})
	for format, want := range map[write.Format]string{
		write.Sets:    "a\tb\nb\tc d\ne\nf\n",
		write.TSV:     "g\ta\t1\ng\tb\t1\ng\tb\t2\ng\tc d\t2\ng\te\t3\ng\tf\t4\n",
		write.Summary: "g\t5\t3\tcevs\t2\t2\toptimal\t-\t1.500\n",
		write.Edges:   "a b\nb \"c d\"\n\"c d\" e\nf\n",
		write.Steps:   "delete\tc d\te\nsplit\tb\tb~2\t|\ta\t|\tc d\n",
		write.JSON: `{"directed":false,"multigraph":false,"graph":{"name":"g",` +
			`"problem":"cevs","cost":2,"lower_bound":2,"status":"optimal"},` +
			`"nodes":[{"id":"a","size":"2","sets":[1]},{"id":"b","sets":[1,2]},{"id":"c d","sets":[2]},` +
			`{"id":"e","sets":[3]},{"id":"f","sets":[4]}],` +
			`"edges":[{"source":"a","target":"b","sets":[1]},{"source":"b","target":"c d","sets":[2]},` +
			`{"source":"c d","target":"e","edit":"delete","sets":[]}],` +
			`"sets":[["a","b"],["b","c d"],["e"],["f"]]}` + "\n",
		write.DOT: `strict graph g {
	graph [problem=cevs, cost=2, lower_bound=2, status=optimal];

	// Node definitions.
	a [size=2, sets=1];
	b [sets="1 2"];
	"c d" [sets=2];
	e [sets=3];
	f [sets=4];

	// Edge definitions.
	a -- b [sets=1];
	b -- "c d" [sets=2];
	"c d" -- e [edit=delete];
}
`,
	} {
		got := written(t, doc, write.Options{Format: format, Plain: true, Number: 1, Elapsed: 1500 * time.Millisecond})
		if got != want {
			t.Errorf("%s:\n%s\nwant:\n%s", format, got, want)
		}
	}
}

// awkward draws text that some format has a use of its own for.
var awkward = rapid.Custom(func(t *rapid.T) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom([]string{
		"a", "1", "0", "-", ".", " ", "\t", "\n", "\r", `"`, `\`, "'", "<", ">", "&", "&amp;", "&#x0009;", "#", "%", "//", "/*",
		"--",
		",", ";", "|", "~2", "[", "]", "{", "(", "é", "漢", "😀", "\x00", "\x1b", "\u0085", "\u00a0", "\ufeff", "\ufffd", "node",
		"graph", "source", `\N`,
	}), 0, 4).Draw(t, "parts"), "")
})

var documents = rapid.Custom(func(t *rapid.T) *formats.Document {
	names := rapid.SliceOfNDistinct(awkward, 1, 6, rapid.ID).Draw(t, "names")
	vertex := rapid.Int32Range(0, int32(len(names))-1)
	edges := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) graph.Edge {
		return graph.Edge{U: vertex.Draw(t, "u"),
			V: vertex.Draw(t, "v")}
	}), 0, 8)
	attrs := rapid.SliceOfNDistinct(rapid.Custom(func(t *rapid.T) formats.Attr {
		key := rapid.SampledFrom([]string{"color", "fillcolor", "style", "unstyled_color", "unstyled_style", "note", `a "b"`,
			"node"})
		return formats.Attr{Key: key.Draw(t, "key"), Value: "x" + awkward.Draw(t, "value")}
	}), 0, 3, func(attr formats.Attr) string { return attr.Key })

	doc := &formats.Document{Name: awkward.Draw(t, "name"), Graph: graph.New(len(names), edges.Draw(t, "edges")),
		Names: formats.NamesOf(names...)}
	doc.Attrs = attrs.Draw(t, "graph")
	for v := range names {
		doc.VertexAttrs.Set(v, attrs.Draw(t, "vertex"))
	}
	for i := range doc.Graph.Size() {
		doc.EdgeAttrs.Set(i, attrs.Draw(t, "edge"))
	}
	sets := cover.Family(rapid.SliceOfN(rapid.SliceOfNDistinct(vertex, 1, len(names), rapid.ID), 0, 3).Draw(t, "sets"))
	for v := range int32(len(names)) {
		sets = append(sets, []int32{v})
	}
	sets.Sort()
	return solved(doc, result.CEVS, 0, sets)
})

// facts lists what a document says, in an order of its own.
func facts(doc *formats.Document, withAttrs bool) (list []string) {
	add := func(subject string, attrs formats.Attrs) {
		list = append(list, subject)
		for _, attr := range attrs.Without(result.KeySets, result.KeyEdit) {
			if withAttrs {
				list = append(list, fmt.Sprintf("%s %q=%q", subject, attr.Key, attr.Value))
			}
		}
	}
	if withAttrs {
		add(fmt.Sprintf("graph %q", doc.Name), doc.Attrs)
	}
	for v := range doc.Graph.Order() {
		add(fmt.Sprintf("%q", doc.Names.At(int32(v))), doc.VertexAttrs.At(v))
	}
	for i, e := range doc.Graph.Edges() {
		u, v := doc.Names.At(e.U), doc.Names.At(e.V)
		add(fmt.Sprintf("%q--%q", min(u, v), max(u, v)), doc.EdgeAttrs.At(i))
	}
	slices.Sort(list)
	return list
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := documents.Draw(t, "document")
		for _, format := range []write.Format{write.DOT, write.GraphML, write.JSON, write.Edges} {
			whole := format != write.Edges
			text := written(t, doc, write.Options{Format: format})
			back := parse(t, text)
			if got, want := facts(back, whole), facts(doc, whole); !slices.Equal(got, want) {
				t.Fatalf("%s gives\n%q, want\n%q, from\n%s", format, got, want, text)
			}
			if r, err := result.Read(back); whole && (err != nil || !slices.EqualFunc(r.Sets, doc.Sets, slices.Equal)) {
				t.Fatalf("%s gives the sets %v (%v), want %v", format, r.Sets, err, doc.Sets)
			}
		}
		for _, format := range []write.Format{write.Sets, write.TSV} {
			text := format.Header() + written(t, doc, write.Options{Format: format})
			blocks, err := lists.Read(strings.NewReader(text))
			if err != nil || len(blocks) != 1 {
				t.Fatalf("%s: %d blocks, %v", format, len(blocks), err)
			}
			if sets, err := lists.Sets(blocks[0], &doc.Names); !slices.EqualFunc(sets, doc.Sets, slices.Equal) {
				t.Fatalf("%s gives the sets %v (%v), want %v, from %q", format, sets, err, doc.Sets, text)
			}
		}
	})
}

func TestGonumReadsEveryDOT(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := documents.Draw(t, "document")
		clusters, err := result.ClusterGraph(doc, 1000)
		if err != nil {
			t.Fatal(err)
		}
		for _, doc := range []*formats.Document{doc, clusters} {
			text, g := written(t, doc, write.Options{}), simple.NewUndirectedGraph()
			if err := dot.Unmarshal([]byte(text), g); err != nil || g.Nodes().Len() != doc.Graph.Order() ||
				g.Edges().Len() != doc.Graph.Size() {
				t.Fatalf("%d vertices, %d edges and the error %v from\n%s", g.Nodes().Len(), g.Edges().Len(), err, text)
			}
		}
	})
}

func TestNoOutputCommandsATerminal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := documents.Draw(t, "document")
		for _, format := range everyFormat {
			text := written(t, doc, write.Options{Format: format})
			if strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != '\t' && r != '\n' }) {
				t.Fatalf("%s holds a control code: %q", format, text)
			}
		}
	})
}

func TestValuesKeepTheirTypes(t *testing.T) {
	doc := &formats.Document{Graph: graph.New(2, nil), Names: formats.NamesOf("a", "b"), VertexAttrs: formats.Table{
		{{Key: "n", Value: "+007", Kind: formats.Int}, {Key: "x", Value: "1", Kind: formats.Int},
			{Key: "id", Value: "True", Kind: formats.Bool}},
		{{Key: "n", Value: "many", Kind: formats.Int}, {Key: "x", Value: "NaN", Kind: formats.Float},
			{Key: "l", Value: "[1, 2]", Kind: formats.JSON}},
	}}
	for format, wants := range map[write.Format][]string{
		write.JSON: {`{"id":"a","n":7,"x":1,"_id":true}`, `{"id":"b","n":"many","x":"NaN","l":[1,2]}`},
		write.GraphML: {`attr.name="n" attr.type="string"`, `attr.name="x" attr.type="double"`,
			`attr.name="id" attr.type="boolean"`},
	} {
		text := written(t, doc, write.Options{Format: format})
		for _, want := range wants {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %s:\n%s", format, want, text)
			}
		}
	}
}

type fullDisk struct{ writes int }

func (d *fullDisk) Write([]byte) (int, error) { d.writes++; return 0, io.ErrShortWrite }

func TestWritingEndsAtTheFirstError(t *testing.T) {
	doc := path(20_000)
	for _, format := range everyFormat {
		var disk fullDisk
		if err := write.Document(&disk, doc, write.Options{Format: format}); !errors.Is(err, io.ErrShortWrite) ||
			disk.writes != 1 {
			t.Errorf("%s: %v after %d writes", format, err, disk.writes)
		}
	}
}

// path returns a path of m edges with its cover.
func path(m int32) *formats.Document {
	doc := &formats.Document{Names: formats.NamesOf("0")}
	var edges []graph.Edge
	var sets cover.Family
	for v := range m {
		doc.Names.Append(fmt.Sprint(v + 1))
		edges, sets = append(edges, graph.Edge{U: v, V: v + 1}), append(sets, []int32{v, v + 1})
	}
	doc.Graph = graph.New(int(m)+1, edges)
	return solved(doc, result.SCC, sets.Weight(), sets)
}

func BenchmarkDocument(b *testing.B) {
	doc := path(100_000)
	for _, format := range everyFormat {
		b.Run(string(format), func(b *testing.B) {
			for b.Loop() {
				if err := write.Document(io.Discard, doc, write.Options{Format: format}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// DOT is encoded in parts, whose seams must not show.
func TestLargeDOTReadsBack(t *testing.T) {
	hub := path(5000)
	var spokes []graph.Edge
	for v := range int32(2500) {
		spokes = append(spokes, graph.Edge{U: 2400, V: 2401 + v})
	}
	hub.Graph = graph.New(5001, spokes)
	for _, doc := range []*formats.Document{path(2047), path(2048), path(4097), hub} {
		text := written(t, doc, write.Options{})
		if !slices.Equal(facts(parse(t, text), true), facts(doc, true)) ||
			strings.Count(text, "\n") != doc.Graph.Order()+doc.Graph.Size()+9 {
			t.Errorf("%d vertices and %d edges do not read back from their %d lines", doc.Graph.Order(), doc.Graph.Size(),
				strings.Count(text, "\n"))
		}
	}
}
