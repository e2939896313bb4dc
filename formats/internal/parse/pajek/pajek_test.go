package pajek_test

import (
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

var cases = []readtest.Case{
	{Name: "numbers", In: "*Vertices 3\n*Edges\n1 2\n", Want: "3 1-2"},
	{Name: "labels", In: "% note\n*Network g\n*vertices 2\n1 \"a b\"\n2 caf&#233;\n*EDGES\n1 2 0.5 c Red\n", Want: `g: "a b"-café[weight:float=0.5,c=Red]`},
	{Name: "drawing", In: "*Vertices 1\n1 a 0.1 0.2 box ic Red\n", Want: "a[x:float=0.1,y:float=0.2,shape=box,ic=Red]"},
	{Name: "some labels", In: "*Vertices 2\n2 b\n*Edges\n1 2\n", Want: "2[label=b] 1-2"},
	{Name: "escaped quotes", In: "*Vertices 2\n1 \"say \\\"hi\\\" now\"\n2 \"C:\\\"\n*Edges\n1 2\n", Want: `"say \"hi\" now"-C:\`},
	{Name: "arcs and edges", In: "*Vertices 3\n*Arcs :1 \"likes\"\n1 2\n*Edges\n2: 2 3\n", Want: "1-2 2-3", Warn: "direction of 1 edge"},
	{Name: "lists", In: "*Vertices 4\n*Edgeslist\n1 2 3 \n4\n", Want: "4 1-2 1-3"},
	{Name: "matrix", In: "*Vertices 2\n*Matrix\n0 3\n0 0\n", Want: "1-2[weight:int=3]", Warn: "direction"},
	{Name: "cut after the vertices", In: "*Vertices 2\n1 a\n2 b\n", Want: "a b", Warn: "no *Edges or *Arcs"},
	{Name: "Infomap", In: "*Vertices 2\n*Links 1\n1 2\n", Want: "1-2"},
	{Name: "two modes", In: "*Vertices 3 1\n*Edges\n1 2\n1 3\n", Want: "1-2 1-3"},
	{Name: "project", In: "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n*Network b\n*Vertices 1\n", Want: "a: 1-2 | b: 1"},

	{Name: "cut among the vertices", In: "*Vertices 3\n1 a\n2 b\n", Err: "declares 3 vertices but ends after 2"},
	{Name: "cut among counted edges", In: "*Vertices 3\n*Arcs 2\n1 2\n", Err: "line 3: *arcs lacks 1 of the edges"},
	{Name: "cut in an edge", In: "*Vertices 3\n*Edges\n1", Err: "line 3: the line ends"},
	{Name: "cut in a matrix", In: "*Vertices 2\n*Matrix\n0 1\n1", Err: "has 3 entries, not 4"},
	{Name: "cut in a heading", In: "*Vertices 2\n*Edg", Err: "line 2: unknown Pajek section"},
	{Name: "partition file", In: "*Vertices 3\n1\n1\n2\n", Err: "line 3: vertex 1 is listed twice"},
	{Name: "edges under Vertices", In: "*Vertices 3\n1 2\n2 3\n3 1\n1 3\n", Err: "line 5: vertex 1 is listed twice"},
	{Name: "out of range", In: "*Vertices 2\n*Edges\n0 1\n", Err: `line 3: "0" is not a vertex number`},
	{Name: "no Vertices line", In: "*Edges\n1 2\n", Err: "comes before *Vertices"},
	{Name: "too many", In: "*Vertices 99999999999\n", Err: "--max-vertices"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzPajek(f *testing.F) { readtest.Fuzz(f, read.Pajek, cases) }
