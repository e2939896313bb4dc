package read_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/write"
)

// printable are names that some format has a use of its own for.
var printable = []string{
	`say "hi"`, `C:\new`, `end\`, `\N`, `a\"b`, "<b>", "<b>x</b>", "R&D", "&amp;", "&#65;", "node", "Graph", "source", "%1",
	"#tag", "a#b",
	"007", "7", "-1.5", "1e3", "a,b", "a;b", "a:b", "a--b", "a|b", "{x}", "[y]", "(z", "it's", "// no", "two words", "é", "漢字",
	"עברית", "😀",
}

var unprintable = []string{"", " ", " x ", "a\tb", "a\nb", "\n", "\r\n", "\x1b[31m", "\x00", "\x1a", "\u0085", "\ufeff",
	"\ufffd", "&#x001B;", strings.Repeat("long", 5000)}

// ring returns a cycle through the names, covered by its edges.
func ring(names []string) *formats.Document {
	doc := &formats.Document{Name: "ring", Names: formats.NamesOf(names...),
		Attrs: formats.Attrs{{Key: "cost", Value: "3", Kind: formats.Int}}}
	var edges []graph.Edge
	for v := range int32(len(names)) {
		edges = append(edges, graph.Edge{U: v, V: (v + 1) % int32(len(names))})
		doc.VertexAttrs.Set(int(v), formats.Attrs{{Key: "note", Value: "<" + names[v] + ">"}})
		doc.EdgeAttrs.Set(int(v), formats.Attrs{{Key: "weight", Value: "0.5", Kind: formats.Float}})
	}
	doc.Graph = graph.New(len(names), edges)
	for _, e := range doc.Graph.Edges() {
		doc.Sets = append(doc.Sets, []int32{e.U, e.V})
	}
	return doc
}

func TestNamesSurviveEveryWriter(t *testing.T) {
	names := slices.Concat(printable, unprintable)
	readtest.Trip(t, ring(names))
	for _, name := range names { // the first row decides how an edge list is read
		readtest.Trip(t, ring([]string{name, "target", "x"}))
		readtest.Trip(t, &formats.Document{Graph: graph.New(1, nil), Names: formats.NamesOf(name)})
	}
}

func TestGraphvizShowsNamesAsTyped(t *testing.T) {
	readtest.Need(t, "dot", "-V")
	doc := ring(append([]string{"two\nlines"}, printable...))
	for _, plain := range []bool{true, false} {
		var text bytes.Buffer
		if err := write.Document(&text, doc, write.Options{Plain: plain}); err != nil {
			t.Fatal(err)
		}
		var picture struct {
			Groups []struct {
				Class string   `xml:"class,attr"`
				Lines []string `xml:"text"`
			} `xml:"g>g"`
		}
		// Graphviz copies names into titles and comments, which then need not be XML.
		decoder := xml.NewDecoder(bytes.NewReader(readtest.Pipe(t, text.Bytes(), "dot", "-Tsvg")))
		decoder.Strict = false
		if err := decoder.Decode(&picture); err != nil {
			t.Fatal(err)
		}
		var shown []string
		for _, group := range picture.Groups {
			if group.Class == "node" {
				shown = append(shown, strings.Join(group.Lines, "\n"))
			}
		}
		for v := range int32(doc.Names.Len()) {
			if !slices.Contains(shown, doc.Names.At(v)) {
				t.Errorf("%q is not among the labels %q", doc.Names.At(v), shown)
			}
		}
	}
}

// listGraphs prints what each library makes of the files on its standard input.
const listGraphs = `
import json, sys, tempfile, igraph, networkx as nx
graphml, node_link = json.load(sys.stdin)
def of_networkx(g):
    return dict(Names=list(g), Notes=[d["note"] for _, d in g.nodes(data=True)], Directed=g.is_directed(), Cost=g.graph["cost"],
                Edges=g.size(), Weight=g.size("weight"))
with tempfile.NamedTemporaryFile() as f:
    f.write(graphml.encode()); f.flush()
    x, i = nx.read_graphml(f.name), igraph.Graph.Read_GraphML(f.name)
data = json.loads(node_link)
try:
    j = nx.node_link_graph(data, edges="edges")
except TypeError:  # before NetworkX 3.4
    j = nx.node_link_graph(data, link="edges")
json.dump({"NetworkX, GraphML": of_networkx(x), "NetworkX, JSON": of_networkx(j),
           "igraph, GraphML": dict(Names=[s.replace("&#38;", "&") for s in i.vs["id"]], Notes=i.vs["note"],
                                   Directed=i.is_directed(),
                                   Cost=i["cost"], Edges=i.ecount(), Weight=sum(i.es["weight"]))}, sys.stdout)
`

func TestPythonReadsWhatIsWritten(t *testing.T) {
	readtest.Need(t, readtest.Python, "-c", "import networkx, igraph")
	names := append([]string{"a\tb", "a\nb"}, printable...)
	doc := ring(names)
	files, _ := json.Marshal([]string{string(readtest.Write(t, doc, write.GraphML)), string(readtest.Write(t, doc, write.JSON))})
	var seen map[string]struct {
		Names, Notes []string
		Directed     bool
		Edges        int
		Cost, Weight float64
	}
	if err := json.Unmarshal(readtest.Pipe(t, files, readtest.Python, "-c", listGraphs), &seen); err != nil || len(seen) != 3 {
		t.Fatalf("%d answers, %v", len(seen), err)
	}
	for who, g := range seen {
		if !slices.Equal(g.Names, names) || g.Directed || g.Edges != len(names) || g.Cost != 3 ||
			g.Weight != float64(len(names))/2 ||
			!slices.EqualFunc(g.Notes, names, func(note, name string) bool { return note == "<"+name+">" }) {
			t.Errorf("%s: %+v", who, g)
		}
	}
}

// writeGraphs prints one graph of 15 vertices and 20 edges in every way that the libraries can.
const writeGraphs = `
import json, sys, tempfile, igraph, networkx as nx
g = nx.florentine_families_graph()
nx.set_edge_attributes(g, 1.5, "weight"); nx.set_edge_attributes(g, "by marriage, once", "tie")
i = igraph.Graph.from_networkx(g, vertex_attr_hashable="name")
def saved(write):
    with tempfile.NamedTemporaryFile("r") as f:
        write(f.name)
        return open(f.name).read()
files = {"NetworkX json": json.dumps(nx.node_link_data(g))}
for how in "edgelist weighted_edgelist gml graphml pajek graph6 sparse6 adjlist multiline_adjlist gexf".split():
    files["NetworkX " + how] = saved(lambda path: getattr(nx, "write_" + how)(g, path))
for how in "edgelist ncol gml graphml pajek dot lgl leda adjacency".split():
    files["igraph " + how] = saved(lambda path: i.write(path, format=how))
json.dump(files, sys.stdout)
`

func TestWhatPythonWrites(t *testing.T) {
	readtest.Need(t, readtest.Python, "-c", "import networkx, igraph")
	var files map[string]string
	if err := json.Unmarshal(readtest.Pipe(t, nil, readtest.Python, "-c", writeGraphs), &files); err != nil || len(files) != 20 {
		t.Fatalf("%d files, %v", len(files), err)
	}
	refusals := map[string]string{
		"lgl": "LGL", "leda": "LEDA",
		"adjacency": "adjacency matrix",
	}
	for name, text := range files {
		out := readtest.Read(strings.NewReader(text), read.Options{})
		if cause := refusals[strings.Fields(name)[1]]; cause != "" {
			if out.Err == nil || !strings.Contains(out.Err.Error(), cause) {
				t.Errorf("%s gives %v, want a refusal that names %s", name, out.Err, cause)
			}
		} else if out.Err != nil || out.Warnings != nil || out.Docs[0].Graph.Order() != 15 || out.Docs[0].Graph.Size() != 20 {
			t.Errorf("%s is read as %s, %v, %q", name, readtest.Show(out.Docs...), out.Err, out.Warnings)
		}
	}
}

func TestAgreesWithNauty(t *testing.T) {
	readtest.Need(t, "nauty-geng", "--help")
	graph6 := readtest.Pipe(t, nil, "nauty-geng", "-q", "6")
	for _, n := range []string{"2", "4", "8", "16", "62", "63", "64", "130"} { // where the codes change their layout
		graph6 = append(graph6, readtest.Pipe(t, nil, "nauty-genrang", "-q", "-g", "-S1", "-P1/4", n, "20")...)
	}
	var listed bytes.Buffer // as DOT
	for lines := range slices.Chunk(strings.Split(string(readtest.Pipe(t, graph6, "nauty-listg", "-q", "-e", "-l0")), "\n"), 2) {
		if len(lines) == 2 {
			listed.WriteString("graph {" + strings.ReplaceAll(strings.ReplaceAll(lines[1], "  ", ";"), " ", "--") + "}")
		}
	}
	edges := func(text []byte) (lists []string) {
		for _, doc := range readtest.Read(bytes.NewReader(text), read.Options{}).Docs {
			lists = append(lists, strings.Join(slices.DeleteFunc(readtest.Shape(doc),
				func(s string) bool { return !strings.Contains(s, "-") }), " "))
		}
		return lists
	}
	want := edges(listed.Bytes())
	for _, flag := range []string{"-g", "-s", "-z"} {
		if got := edges(readtest.Pipe(t, graph6, "nauty-copyg", "-q", flag)); len(got) != 156+8*20 || !slices.Equal(got, want) {
			t.Errorf("copyg %s: the %d graphs differ from listg's %d", flag, len(got), len(want))
		}
	}
}
