package dot_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

// A generator writes random graphs that use the whole grammar.
type generator struct {
	*rand.Rand
	strings.Builder
}

func (g *generator) put(choices ...string) {
	g.WriteString(choices[g.IntN(len(choices))])
	g.WriteString([]string{" ", " ", " ", "\n", " /* -- x */ ", " // } \n"}[g.IntN(6)])
}

func (g *generator) vertex() {
	g.put("a", "b", "c", "d", "e", "f", "g", "h", "A", "é", "_1", "1", "01", "-1.5", ".5", `"a"`, `"a" + "b"`, "ab",
		`"node"`, `"x\"y"`, `"x\\"`, "\"a\\\nb\"", `"a:p"`, `<c>`, `<<b>c</b>>`, `""`)
	g.put("", "", "", "", ":p", `:"q":ne`)
}

func (g *generator) attrs() {
	g.put("[x=1]", "[x=2, y=3]", `[y="4"; y=5][]`, `[x=""]`, `[y=6 x="7"+"8"]`)
}

func (g *generator) end(depth int) {
	if depth < 3 && g.IntN(4) == 0 {
		g.put("{", "subgraph {", "subgraph s {", "SubGraph t {")
		g.statements(depth + 1)
		g.put("}")
		return
	}
	for g.vertex(); g.IntN(6) == 0; g.vertex() {
		g.put(",")
	}
}

func (g *generator) statements(depth int) {
	for range g.IntN(8 - 2*depth) {
		switch g.IntN(8) {
		case 0:
			g.put("node", "NODE", "edge", "Edge", "graph")
			g.attrs()
		case 1:
			g.put("rank = same")
		default:
			for g.end(depth); g.IntN(2) == 0; g.end(depth) {
				g.put("--")
			}
			if g.IntN(3) == 0 {
				g.attrs()
			}
		}
		g.put(";")
	}
}

// listing prints each graph as list does. A strict graph has one edge a pair, so
// only there are the edges' attributes compared.
const listing = `
BEG_G { printf("graph\n"); }
N { printf("%s x=%s y=%s\n", $.name, aget($, "x"), aget($, "y")); }
E [tail != head] {
	string s = "";
	if (isStrict($G)) s = sprintf(" x=%s y=%s", aget($, "x"), aget($, "y"));
	printf("%s -- %s%s\n%s -- %s%s\n", tail.name, head.name, s, head.name, tail.name, s);
}`

func list(doc *formats.Document, strict bool) []string {
	values := func(attrs formats.Attrs) string {
		x, _ := attrs.Get("x")
		y, _ := attrs.Get("y")
		return " x=" + x.Value + " y=" + y.Value
	}
	var lines []string
	for v := range int32(doc.Graph.Order()) {
		lines = append(lines, doc.Names.At(v)+values(doc.VertexAttrs.At(int(v))))
		for _, w := range doc.Graph.Neighbors(v) {
			line := doc.Names.At(v) + " -- " + doc.Names.At(w)
			if strict {
				line += values(doc.EdgeAttrs.At(doc.Graph.EdgeIndex(v, w)))
			}
			lines = append(lines, line)
		}
	}
	slices.Sort(lines)
	return lines
}

func minus(a, b []string) []string {
	return slices.DeleteFunc(slices.Clone(a), func(s string) bool { return slices.Contains(b, s) })
}

func TestAgreesWithGraphviz(t *testing.T) {
	readtest.Need(t, "gvpr", "-V")
	g := &generator{Rand: rand.New(rand.NewPCG(1, 2))}
	texts := make([]string, 400)
	for i := range texts {
		g.Reset()
		g.put([]string{"graph {", "strict graph g {"}[i%2])
		g.statements(0)
		texts[i] = g.String() + "}\n"
	}
	stream := []byte(strings.Join(texts, ""))
	out := readtest.Read(bytes.NewReader(stream), read.Options{})
	listed := strings.Split(string(readtest.Pipe(t, stream, "gvpr", "-q", listing)), "graph\n")[1:]
	counted := strings.Split(string(readtest.Pipe(t, stream, "gc", "-n")), "\n")
	if out.Err != nil || len(out.Docs) != len(texts) || len(listed) != len(texts) {
		t.Fatalf("of %d graphs, read %d and gvpr %d; error %v", len(texts), len(out.Docs), len(listed), out.Err)
	}
	for i, doc := range out.Docs {
		want := slices.Compact(slices.Sorted(slices.Values(strings.FieldsFunc(listed[i],
			func(r rune) bool { return r == '\n' }))))
		if got := list(doc, i%2 == 1); !slices.Equal(got, want) {
			t.Fatalf("%s\nonly here %q\nonly in gvpr %q", texts[i], minus(got, want), minus(want, got))
		}
		if n := strings.Fields(counted[i])[0]; n != fmt.Sprint(doc.Graph.Order()) {
			t.Fatalf("%s\nhas %d vertices, but gc counts %s", texts[i], doc.Graph.Order(), n)
		}
	}
}

// BenchmarkAgainstGC reads a million edges, and reports how many times as long
// Graphviz's gc takes to count them.
func BenchmarkAgainstGC(b *testing.B) {
	readtest.Need(b, "gc", "-?")
	for _, style := range []struct{ name, edge string }{
		{"numbers", "\t%d -- %d;\n"},
		{"names", "\t\"vertex %d\" -- \"vertex %d\" [weight=2, color=gray];\n"},
	} {
		b.Run(style.name, func(b *testing.B) {
			text := readtest.Edges(1_000_000, "graph {\n", style.edge, "}\n")
			start := time.Now()
			readtest.Pipe(b, text, "gc")
			theirs := time.Since(start)
			readtest.Bench(b, text)
			b.ReportMetric(theirs.Seconds()/(b.Elapsed().Seconds()/float64(b.N)), "x-gc")
		})
	}
}
