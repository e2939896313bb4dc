package pajek_test

import (
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

var cases = []readtest.Case{
	{Name: "numbers", In: "*Vertices 3\n*Edges\n1 2\n", Want: "3 1-2"},
	{Name: "labels", In: "% note\n*Network g\n*vertices 2\n1 \"a b\"\n2 caf&#233;\n*EDGES\n1 2 0.5 c Red\n",
		Want: `g: "a b"-café[weight:float=0.5,c=Red]`},
	{Name: "drawing", In: "*Vertices 1\n1 a 0.1 0.2 box ic Red\n", Want: "a[x:float=0.1,y:float=0.2,shape=box,ic=Red]"},
	{Name: "some labels", In: "*Vertices 2\n2 b\n*Edges\n1 2\n", Want: "2[label=b] 1-2"},
	{Name: "escaped quotes", In: "*Vertices 2\n1 \"say \\\"hi\\\" now\"\n2 \"C:\\\"\n*Edges\n1 2\n",
		Want: `"say \"hi\" now"-C:\`},
	{Name: "arcs and edges", In: "*Vertices 3\n*Arcs :1 \"likes\"\n1 2\n*Edges\n2: 2 3\n", Want: "1-2 2-3",
		Warn: "direction of 1 edge"},
	{Name: "lists", In: "*Vertices 4\n*Edgeslist\n1 2 3 \n4\n", Want: "4 1-2 1-3"},
	{Name: "matrix", In: "*Vertices 2\n*Matrix\n0 3\n0 0\n", Want: "1-2[weight:int=3]", Warn: "direction"},
	{Name: "cut after the vertices", In: "*Vertices 2\n1 a\n2 b\n", Want: "a b", Warn: "no *Edges or *Arcs"},
	{Name: "Infomap", In: "*Vertices 2\n*Links 1\n1 2\n", Want: "1-2"},
	{Name: "two modes", In: "*Vertices 3 1\n*Edges\n1 2\n1 3\n", Want: "1-2 1-3"},
	{Name: "matrix of two modes", In: "*Vertices 5 2\n*Matrix\n1 2 0\n0 1 0\n",
		Want: "5 1-3[weight:int=1] 1-4[weight:int=2] 2-4[weight:int=1]"},
	{Name: "descriptions",
		In: "*Network g\n*Description \"who\nwith whom\"\n*Vertices 2\n*Description x\n1 a\n2 b\n*Edges\n1 2\n", Want: "g: a-b"},
	{Name: "Infomap's two sides", In: "*Vertices 5\n*Bipartite 4\n1 4\n", Want: "2 3 5 1-4"},
	{Name: "Infomap's vertices without a count", In: "*Vertices\n0 a\n7 b\n9 c\n*Bipartite 7\n0 7\n", Want: "c a-b"},
	{Name: "Infomap's two sides alone", In: "*Bipartite 4\n1 4\n", Want: "1-4"},
	{Name: "times", In: "*Vertices 2\n1 \"a\" [1-3] ic Red\n2 b 0.1 0.2 box ic Red [1, 4-*]\n*Edges\n1 2 1 [2] c Blue\n",
		Want: "a[time=[1-3],ic=Red] b[x:float=0.1,y:float=0.2,shape=box,ic=Red,time=[1, 4-*]] a-b[weight:int=1,time=[2],c=Blue]"},
	{Name: "other programs' shapes",
		In:   "*Vertices 3\n1 \"a\" \"circle\" ic \"red\"\n2 b 0.0 0.0 star job cook\n3 c job cook\n*Edges\n",
		Want: "a[shape=circle,ic=red] b[x:float=0.0,y:float=0.0,shape=star,job=cook] c[job=cook]"},
	{Name: "backslashes",
		In:   "*Vertices 3\n" + `1 "b\\" ic "red"` + "\n" + `2 "C:\" ic "red"` + "\n" + `3 "\\host\dir"` + "\n*Edges\n",
		Want: `b\[ic=red] C:\[ic=red] \\host\dir`},
	{Name: "numbers of C", In: "*Vertices 2\n1 a .5 1. x_fact 1.E-05 zip 007\n2 b\n*Edges\n1 2 .5\n",
		Want: "a[x:float=.5,y:float=1.,x_fact:float=1.E-05,zip=007] a-b[weight:float=.5]"},
	{Name: "a word too many", In: "*Vertices 1\n1 Ann Lee\n", Want: "Ann", Warn: `line 2: left out "Lee"`},
	{Name: "project", In: "*Network a\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n*Network b\n*Vertices 1\n",
		Want: "a: 1-2 | b: 1"},

	{Name: "cut among the vertices", In: "*Vertices 3\n1 a\n2 b\n", Err: "declares 3 vertices but ends after 2"},
	{Name: "cut among counted edges", In: "*Vertices 3\n*Arcs 2\n1 2\n", Err: "line 3: *arcs lacks 1 of the edges"},
	{Name: "cut in an edge", In: "*Vertices 3\n*Edges\n1", Err: "line 3: the line ends"},
	{Name: "cut in a matrix", In: "*Vertices 2\n*Matrix\n0 1\n1", Err: "has 3 entries, not 4"},
	{Name: "cut in a matrix of two modes", In: "*Vertices 5 2\n*Matrix\n1 1 0\n", Err: "has 3 entries, not 6"},
	{Name: "cut before the count", In: "*Vertices", Err: "truncated"},
	{Name: "layers", In: "*Vertices 2\n*Intra\n1 1 2\n", Err: "line 2: *intra begins a network of layers"},
	{Name: "cut in a heading", In: "*Vertices 2\n*Edg", Err: "line 2: unknown Pajek section"},
	{Name: "partition file", In: "*Vertices 3\n1\n1\n2\n", Err: "line 3: vertex 1 is listed twice"},
	{Name: "edges under Vertices", In: "*Vertices 3\n1 2\n2 3\n3 1\n1 3\n", Err: "line 5: vertex 1 is listed twice"},
	{Name: "out of range", In: "*Vertices 2\n*Edges\n0 1\n", Err: `line 3: "0" is not a vertex number`},
	{Name: "no Vertices line", In: "*Edges\n1 2\n", Err: "comes before *Vertices"},
	{Name: "too many", In: "*Vertices 99999999999\n", Err: "Options.MaxVertices"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzPajek(f *testing.F) { readtest.Fuzz(f, read.Pajek, cases) }
