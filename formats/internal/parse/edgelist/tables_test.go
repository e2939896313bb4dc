package edgelist_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

func withEnds(source, target string) read.Options {
	return read.Options{Ends: [2]string{source, target}}
}

var ends = []readtest.Case{
	{Name: "by heading", In: "a,b,c\nx,y,z\n", Opt: withEnds("C", "a"), Want: "z-x[b=y]"},
	{Name: "by number", In: "1 2 3\n4 5 3\n", Opt: withEnds("2", "3"), Want: "2-3[column1:int=1] 3-5[column1:int=4]"},
	{Name: "by number, with a header", In: "from,to,via\na,b,c\n", Opt: withEnds("1", "3"), Want: "a-c[to=b]"},
	{Name: "by pandas' numbers", In: "0,1,2\n5,6,7\n", Opt: withEnds("0", "2"), Want: "5-7[1:int=6]"},
	{Name: "in a comment", In: "# t a b\n1 x y\n", Opt: withEnds("a", "b"), Want: "x-y[t:int=1]"},
	{Name: "after a title", In: "My net\nt,a,b\n1,x,y\n", Opt: withEnds("a", "b"), Want: "x-y[t:int=1]", Warn: "title"},
	{Name: "after row names", In: "a b\n\"1\" x y\n\"2\" y z\n", Opt: withEnds("a", "b"), Want: "x-y y-z"},
	{Name: "no such heading", In: "from,to\na,b\n", Opt: withEnds("from", "too"),
		Err: `no column "too"; the header has "from", "to"`},
	{Name: "no header", In: "1 2\n", Opt: withEnds("a", "b"), Err: "give the ends by number, from 1 to 2"},
	{Name: "past the last", In: "1 2\n", Opt: withEnds("1", "3"), Err: "no column 3"},
	{Name: "twice the same", In: "from,to\na,b\n", Opt: withEnds("1", "from"), Err: "both ends are column 1"},
	{Name: "not a table", In: "graph { a }", Opt: withEnds("1", "2"), Err: "the format is dot"},
	{Name: "names or years", In: "p,q,from,to\n1,2,1990,1991\n2,3,1991,1994\n",
		Err: `may be the columns "p" and "q", or "from" and "to"`},
	{Name: "vertex table", In: "id,town,age\n1,a,30\n2,b,41\n3,c,17\n4,d,52\n", Err: "ends"},
	{Name: "a value between", In: "item,size,kind\na,0.5,x\nb,0.25,y\nc,0.5,x\n", Err: "ends"},
	{Name: "triples", In: "a\tlikes\tb\nb\thates\tc\n", Want: "a-b[column2=likes] b-c[column2=hates]", Warn: "columns 1 and 3"},
	{Name: "numbered rows", In: "0,a,b\n1,b,c\n2,c,d\n", Want: "a-b[column1:int=0] b-c[column1:int=1] c-d[column1:int=2]",
		Warn: "2 and 3"},
	{Name: "a weighted path", In: "0 1 2\n1 2 2\n2 3 4\n3 4 2\n4 5 2\n", Want: "0-1[weight:int=2] 1-2[weight:int=2] " +
		"2-3[weight:int=4] 3-4[weight:int=2] 4-5[weight:int=2]"},
	{Name: "a weighted tree", In: "1 0 2\n2 0 1\n3 1 4\n4 2 1\n5 2 3\n", Want: "1-0[weight:int=2] 1-3[weight:int=4] " +
		"0-2[weight:int=1] 2-4[weight:int=1] 2-5[weight:int=3]"},
	{Name: "V1 counts, but is an end", In: "V1,V2,V3\n1,0,5\n2,0,6\n3,1,5\n", Want: "1-0[V3:int=5] 1-3[V3:int=5] 0-2[V3:int=6]"},
	{Name: "people and years", In: "person,year,n\na,1990,1\nb,1990,2\n", Want: "a-1990[n:int=1] 1990-b[n:int=2]",
		Warn: "took the"},
	{Name: "bars", In: "a|b\nb|c\n", Want: "a-b b-c"},
	{Name: "bars in names", In: "sp|1 sp|2\nsp|2 sp|3\n", Want: `"sp|1"-"sp|2" "sp|2"-"sp|3"`},
	{Name: "Markdown", In: "| from | to |\n|---|---|\n| a | b |\n", Want: "a-b"},
	{Name: "Cytoscape", In: "SUID,name,interaction\n7,a (x) (pp) b,pp\n", Want: `"a (x)"-b[SUID:int=7,interaction=pp]`},
	{Name: "words that may be a header", In: "Ann,Bo\nCy,Di\nDi,Ed\nEd,Flo\nFlo,Cy\n", Want: "Ann-Bo Cy-Di Cy-Flo Di-Ed Ed-Flo",
		Warn: `line 1: read this row as an edge, but "Ann" and "Bo"`},
	{Name: "a matching", In: "Ann,Bo\nCy,Di\nEd,Flo\nGil,Hal\nIvy,Jo\n", Want: "Ann-Bo Cy-Di Ed-Flo Gil-Hal Ivy-Jo"},
}

var missing = []readtest.Case{
	{Name: "among numbers", In: "1 2\n3 NA\nNaN 4\nNA NA\n", Want: "3 4 1-2"},
	{Name: "among quotes", In: "\"a\",\"NA\"\n\"b\",NA\n", Want: "b a-NA"},
	{Name: "among words", In: "from,to\nAnn,Bo\nCy,NA\n", Want: "Cy Ann-Bo", Warn: "line 3: took NA for a missing value"},
	{Name: "among codes", In: "from,to\nZA,NA\nNA,BW\n", Want: "ZA-NA NA-BW"},
	{Name: "as cleave writes it", In: "Ann NA\n", Want: "Ann-NA", Warn: "read NA as a vertex"},
	{Name: "in the first row", In: ",2,9\n1,3,9\n2,3,9\n", Err: "line 1: the row has no name in column 1"},
	{Name: "every row", In: ",who,whom\n", Want: ""},
	{Name: "floats", In: "from,to\n1.0,2\n,3\n2.0,1\n", Want: "3 1-2", Warn: "repeated"},
	{Name: "floats throughout", In: "from,to\n1.0,2.0\n", Want: "1.0-2.0"},
	{Name: "floats here and there", In: "1 2\n2.0 3\n3 1\n", Want: "1-2 1-3 2.0-3", Warn: `read 2 and "2.0" as two vertices`},
}

var (
	sif       = read.Options{File: "net.sif.gz"}
	adjacency = read.Options{Format: read.AdjacencyList}
	matrix    = read.Options{Format: read.Matrix}
)

var neighbors = []readtest.Case{
	{Name: "SIF", In: "a pp b c\nd\nb pd e\n", Want: "d a-b[interaction=pp] a-c[interaction=pp] b-e[interaction=pd]"},
	{Name: "SIF of numbers", In: "1 pp 2\n3 pp 4\n", Want: "1-2[interaction=pp] 3-4[interaction=pp]"},
	{Name: "SIF by extension", In: "a x\tnear\tb,c\nd\t2\te\n", Opt: sif, Want: `"a x"-b,c[interaction=near] d-e[weight:int=2]`},
	{Name: "SIF with commas", In: "1,2-diol near a,b\n", Opt: sif, Want: `"1,2-diol"-a,b[interaction=near]`},
	{Name: "SIF with a header", In: "source\tkind\ttarget\na\tpp\tb\n", Opt: sif, Want: "a-b[kind=pp]"},
	{Name: "SIF under a title", In: "Run 2\na\tpp\tb\n", Opt: sif, Want: "a-b[interaction=pp]", Warn: "title"},
	{Name: "SIF that lost its tabs", In: "a interacts with b\n", Opt: sif, Err: "relations seem to hold spaces"},
	{Name: "SIF cut short", In: "a pp b\nc pp\n", Opt: sif, Err: "line 2: a row of SIF"},
	{Name: "NetworkX", In: "#x.py\n# GMT Mon\n# \n0 1 2\n1 2\n2\n3\n", Want: "3 0-1 0-2 1-2"},
	{Name: "NetworkX cut short", In: "#x\n# GMT Mon\n0 1 2\n1\n", Want: "0-1 0-2", Warn: "no row for 1 vertex"},
	{Name: "NetworkX with spaces", In: "#x\n# GMT Mon\nA Lee B Lee\nB Lee\nA Orr\n", Err: `line 5: "A" has a second row`},
	{Name: "list by extension", In: "0,1,2\n3\n", Opt: read.Options{File: "g.adjlist"}, Want: "3 0-1 0-2"},
	{Name: "multiline", In: "#x\n# GMT Mon\na 2\nb {'weight': 2}\nc {}\nb 0\nc 0\nd 0\n", Want: "d a-b[weight:int=2] a-c"},
	{Name: "multiline with commas", In: "a 2\nb {'x': 1, 'y': 2}\nc {'x': 3, 'y': 4}\n", Opt: adjacency,
		Want: "a-b[x:int=1,y:int=2] a-c[x:int=3,y:int=4]"},
	{Name: "multiline cut short", In: "a 2\nb {}\n", Opt: adjacency, Err: "line 1: declares 2 neighbours"},
	{Name: "multiline miscounted", In: "a 1\nb {}\nc {}\n", Opt: adjacency, Err: "line 3: "},
	{Name: "METIS by extension", In: "3 2\n2\n1 3\n2\n", Opt: read.Options{File: "g.graph"}, Want: "1-2 2-3"},
	{Name: "not METIS", In: "a b\n", Opt: read.Options{File: "g.graph"}, Want: "a-b"},
}

var matrices = []readtest.Case{
	{Name: "Gephi", In: ";a;b\na;0;1\nb;1;0\n", Want: "a-b[weight:int=1]"},
	{Name: "marks", In: ",a,b,c\na,,x,\nb,x,,x\nc,,x,\n", Want: "a-b b-c"},
	{Name: "no corner", In: "a b c\na 0 2 0\nb 2 0 0\nc 0 0 0\n", Want: "c a-b[weight:int=2]"},
	{Name: "named corner", In: "id,a,b,c\nc,0,1,0\na,0,0,0\nb,0,0,1\n", Want: "a c-b[weight:int=1]"},
	{Name: "triangle", In: "\ta\tb\tc\na\nb\t0,5\nc\t0\tNA\n", Want: "c a-b[weight=0,5]"},
	{Name: "numbered", In: ",0,1,2\n0,0,1,0\n1,1,0,0\n2,0,0,0\n", Want: "2 0-1[weight:int=1]"},
	{Name: "three edges, not a matrix", In: ",0,1,2\n0,5,6,1\n1,6,7,1\n2,7,8,2\n",
		Want: "5-6[2:int=1] 6-7[2:int=1] 7-8[2:int=2]"},
	{Name: "R's names", In: "\"\",\"X1\",\"a.b\"\n\"1\",FALSE,TRUE\n\"a b\",TRUE,FALSE\n", Want: `1-"a b"`},
	{Name: "like a header", In: ",node1,node2,node3\nnode1,0,0,1\nnode2,0,0,0\nnode3,1,0,0\n",
		Want: "node2 node1-node3[weight:int=1]"},
	{Name: "labels across only", In: "a,b,c\n0,1,0\n1,0,0\n0,0,0\n", Want: "c a-b[weight:int=1]"},
	{Name: "title", In: "Ties\n,a,b\na,0,1\nb,1,0\n", Want: "a-b[weight:int=1]", Warn: "title"},
	{Name: "directed", In: ",a,b\na,1,2\nb,3,0\n", Want: "a-b[weight:int=2]", Warn: "1 loop, 1 repeated edge"},
	{Name: "full", In: ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n", Want: "a-b[weight:int=1] a-c[weight:int=2] b-c[weight:int=3]",
		Warn: "every pair"},
	{Name: "truncated", In: ",a,b,c\na,0,1,0\nb,1,0,0\n", Err: "3 columns but 2 rows"},
	{Name: "a total", In: ",a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0\nsum,1,1,0\n", Err: "line 5: the matrix has more rows"},
	{Name: "labels last", In: "a,b,c,d,e,id\n" + strings.Repeat("0,1,1,0,1,x\n1,0,1,1,1,y\n", 3),
		Err: "damaged adjacency matrix"},
	{Name: "a label misspelt", In: ",a,b,c\na,0,1,0\nbb,1,0,0\nc,0,0,0\n",
		Err: `line 3: the matrix has no column for the row "bb"`},
	{Name: "cross-tabulation", In: "from,b,c,d\na,1,0,0\nb,0,1,0\nc,0,0,2\n", Opt: matrix,
		Want: "b-c[weight:int=1] b-a[weight:int=1] c-d[weight:int=2]", Warn: "for one vertex"},
	{Name: "cross-tabulation of numbers", In: "from,2,3,4\n1,1,0,0\n2,0,1,0\n3,0,0,2\n", Opt: matrix,
		Want: "2-3[weight:int=1] 2-1[weight:int=1] 3-4[weight:int=2]", Warn: "for one vertex"},
	{Name: "undeclared cross-tabulation", In: "from,2,3,4\n1,1,0,0\n2,0,1,0\n3,0,0,2\n", Err: "adjacency matrix"},
	{Name: "no labels", In: "0 1 0\n1 0 0\n0 0 0\n", Opt: matrix, Want: "3 1-2[weight:int=1]"},
	{Name: "two-mode", In: ",e,f\na,1,0\nb,0,0\nc,0,2\n", Opt: matrix, Want: "b e-a[weight:int=1] f-c[weight:int=2]"},
	{Name: "not square", In: "0 1 0\n1 0 0\n", Opt: matrix, Err: "3 columns but 2 rows"},
	{Name: "no entry", In: ",a,b\na,0,1\nb,one,0\n", Opt: matrix, Err: `line 3: "one" is no entry`},
	{Name: "past the limit", In: ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", Opt: read.Options{MaxEdges: 2}, Err: "more than 2 edges"},
}

func TestEnds(t *testing.T)      { readtest.Run(t, ends) }
func TestMissing(t *testing.T)   { readtest.Run(t, missing) }
func TestNeighbors(t *testing.T) { readtest.Run(t, neighbors) }
func TestMatrices(t *testing.T)  { readtest.Run(t, matrices) }

func TestSuggestedSettingsWork(t *testing.T) {
	tried := 0
	for _, c := range slices.Concat(rows, headers, impostors, ends, missing, neighbors, matrices, short) {
		tried += readtest.TrySuggestions(t, c.In, c.Opt)
	}
	if tried < 50 {
		t.Errorf("only %d settings were suggested", tried)
	}
}

// A matrix too large for the sample is recognised by its first rows.
func TestLargeMatrix(t *testing.T) {
	const n = 400
	label := func(i int) string { return "v" + strings.Repeat("i", i%20) + strings.Repeat("x", i/20) }
	var text strings.Builder
	for j := range n {
		text.WriteString("," + label(j))
	}
	for i := range n {
		cells := slices.Repeat([]string{"0"}, n)
		cells[(i+1)%n], cells[(i+n-1)%n] = "1", "1"
		text.WriteString("\n" + label(i) + "," + strings.Join(cells, ","))
	}
	out := readtest.Read(strings.NewReader(text.String()), read.Options{})
	if out.Err != nil || out.Warnings != nil || out.Docs[0].Graph.Order() != n || out.Docs[0].Graph.Size() != n {
		t.Errorf("not read as a cycle: %v, %q", out.Err, out.Warnings)
	}
}

func FuzzSIF(f *testing.F)       { readtest.Fuzz(f, read.SIF, neighbors) }
func FuzzAdjacency(f *testing.F) { readtest.Fuzz(f, read.AdjacencyList, neighbors) }
func FuzzMatrix(f *testing.F)    { readtest.Fuzz(f, read.Matrix, matrices) }
