package dot_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

func numbered(format string, n int) string {
	var text []byte
	for i := range n {
		text = fmt.Appendf(text, format, i)
	}
	return string(text)
}

var cases = []readtest.Case{
	{Name: "empty graph", In: `graph {}`, Want: ""},
	{Name: "chain", In: `graph g { a -- b -- c [w=1]; d }`, Want: "g: d a-b[w=1] b-c[w=1]"},
	{Name: "keywords in any case", In: `STRICT Graph { NODE [x=1] SubGraph { a } "node" -- a }`, Want: "a[x=1] node[x=1] a-node"},
	{Name: "subgraphs as ends", In: `graph { {a b} -- subgraph {c {d}} -- e }`, Want: "a-c a-d b-c b-d c-e d-e"},
	{Name: "subgraph opened again", In: `graph { subgraph s {a} b; subgraph s {c} -- d }`, Want: "b a-d c-d"},
	{Name: "subgraph names are local", In: `graph { subgraph t { subgraph s {a} } subgraph s {b} -- c }`, Want: "a b-c"},
	{Name: "empty subgraph breaks a chain", In: `graph { a -- {} -- b }`, Want: "a b"},
	{Name: "comma lists", In: `graph { a, b -- c, d; e, f [x=1] }`, Want: "e[x=1] f[x=1] a-c a-d b-c b-d"},
	{Name: "plus", In: `graph { "a" + /* */ "b" -- ab2 [l="x" + "y"] }`, Want: "ab-ab2[l=xy]"},
	{Name: "ports", In: `graph { a:p:n -- b:"q r"; "a:p" }`, Want: "a:p a-b"},
	{Name: "HTML", In: `graph { <a<b>> -- c [label=<<b>x</b>>]; <c> }`, Want: "a<b>-c[label:html=<b>x</b>]"},
	{Name: "escapes", In: "graph { \"a\\\"b\" -- \"C:\\dir\\\\\" -- \"x\\\ny\" }", Want: `"a\"b"-C:\dir\\ C:\dir\\-xy`},
	{Name: "numerals", In: `graph { 007 -- 7 -- -.5--1. }`, Want: `007-7 7-"-.5" "-.5"-1.`},
	{Name: "number runs into a word", In: "graph {\n2a -- b }", Want: "2 a-b", Warn: "line 2: the number \"2\" runs into"},
	{Name: "comments", In: "# 1 \"x\"\n/* graph { */ graph // y\n{ a -- b # c -- d\n} // end", Want: "a-b"},
	{Name: "attribute lists", In: `graph { a [x=1; y=2, z=3 x=4][w=5][] }`, Want: "a[x=4,y=2,z=3,w=5]"},
	{Name: "defaults reach only later vertices", In: `graph { a; node [c=r]; a; b; node [c=g]; b; c [c=k] }`,
		Want: "a b[c=r] c[c=k]"},
	{Name: "defaults end with their subgraph", In: `graph { edge [x=1] { edge [y=2] a -- b } b -- c }`,
		Want: "a-b[x=1,y=2] b-c[x=1]"},
	{Name: "graph attributes", In: `graph { k=3; graph [p=q] subgraph { k=4 } }`, Want: "[k=3,p=q]:"},
	{Name: "first of repeated edges stands", In: `graph { a -- b [x=1]; b -- a [x=2] }`, Want: "a-b[x=1]",
		Warn: "dropped 1 repeated edge"},
	{Name: "strict merges them", In: `strict graph { a -- b [x=1,y=1]; b -- a [x=2] }`, Want: "a-b[x=2,y=1]",
		Warn: "1 repeated edge"},
	{Name: "strict, with later defaults", In: `strict graph { a -- b; edge [x=1]; b -- a [y=2] }`, Want: "a-b[y=2]",
		Warn: "1 repeated edge"},
	{Name: "defaults change between edges", In: `graph { a -- b; edge [x=1]; b -- c; edge [x=2]; c -- d [y=1] }`,
		Want: "a-b b-c[x=1] c-d[x=2,y=1]"},
	{Name: "a prefix without its notice", In: `graph { renamed=yes; a [input_pos=1] }`, Want: "[renamed=yes]: a[input_pos=1]"},
	{Name: "renamed", In: `graph { renamed=input_; a [input_pos=x, pos="1,2", input_input_y=1] }`, Want: "a[pos=x,input_y=1]"},
	{Name: "lists that begin alike", In: `graph { a [x="]1"]; b [x="]2"]; c [x="]2"] }`, Want: "a[x=]1] b[x=]2] c[x=]2]"},
	{Name: "digraph", In: `digraph { a -> b -> a -> a }`, Want: "a-b",
		Warn: "dropped the direction of 2 edges, 1 loop, 1 repeated edge"},
	{Name: "latin1", In: "graph { charset=latin1; caf\xe9 -- b }", Want: "café-b", Warn: "Windows-1252"},
	{Name: "many graphs", In: `graph a { 1 -- 2 } graph b { 2 -- 3 }; graph { 1 }`, Want: "a: 1-2 | b: 2-3 | 1"},
	{Name: "brace on the next line", In: "graph G\n{\na -- b\n}\n", Want: "G: a-b"},
	{Name: "deepest nesting", In: "graph {" + strings.Repeat("{", 1000) + "a" + strings.Repeat("}", 1001), Want: "a"},

	{Name: "too deep", In: "graph {" + strings.Repeat("{", 1001), Err: "line 1: nested deeper than the limit of 1000"},
	{Name: "expansion counts", In: `graph { {a b c} -- {d e f} }`, Opt: read.Options{MaxEdges: 8}, Err: "more than 8 edges"},
	{Name: "defaults expand", In: "graph { node [" + numbered("k%d=1 ", 3000) + "]" + numbered("%d [x=1] ", 3000) + "}",
		Err: "expand to far more"},
	{Name: "truncated", In: "graph {\na -- b\nc --", Err: "line 3: the DOT graph ends early"},
	{Name: "second graph truncated", In: "graph { a }\ngraph {", Err: "line 2: the DOT graph ends early"},
	{Name: "cut in the first line", In: "digraph G", Err: "ends early"},
	{Name: "open string", In: "graph {\n\"a -- b\n}\n", Err: "line 2: this string never ends"},
	{Name: "open HTML", In: "graph { <a<b> }", Err: "HTML string never ends"},
	{Name: "open comment", In: "graph { a }\n/* b", Err: "line 2: this comment never ends"},
	{Name: "wrong operator", In: "graph {\n\na -> b }", Err: "line 3: -> is the wrong edge"},
	{Name: "hyphen in a name", In: "graph { a-b -- c }", Err: "put the name in quotes"},
	{Name: "hyphen in the graph's name", In: "graph my-net {\na -- b }", Err: "line 1: found"},
	{Name: "keyword as a name", In: "graph { node -- b }", Err: "put it in quotes"},
	{Name: "plus without a string", In: `graph { "a" + b }`, Err: "+ must be followed"},
	{Name: "text after the graph", In: "graph { a }\nb c\n", Err: `line 2: found "b"`},
	{Name: "text before the graph", In: "Output:\ngraph G {\na -- b\nb -- c\n}\n", Err: "line 2: "},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzDOT(f *testing.F) { readtest.Fuzz(f, read.DOT, cases) }
