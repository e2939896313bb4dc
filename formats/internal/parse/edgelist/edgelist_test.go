package edgelist_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

var (
	header   = read.Options{Header: read.HasHeader}
	noHeader = read.Options{Header: read.NoHeader}
	sure     = read.Options{Format: read.Edges}
)

var rows = []readtest.Case{
	{Name: "nothing", In: "", Want: ""},
	{Name: "only comments", In: "# no edges here\n\n", Want: ""},
	{Name: "spaces", In: " a  b \nb c", Want: "a-b b-c"},
	{Name: "tabs", In: "New York\tSan José\nSan José\tRome, Italy\n", Want: `"New York"-"San José" "San José"-"Rome, Italy"`},
	{Name: "commas", In: "a, b\nb ,c d\n", Want: `a-b b-"c d"`},
	{Name: "numbered names", In: "Room 1,Room 2,3\n", Want: `"Room 1"-"Room 2"[weight:int=3]`},
	{Name: "like a p line", In: "p q 3 0\nq r 1 1\n", Want: "p-q[weight:int=3,column4:int=0] q-r[weight:int=1,column4:int=1]"},
	{Name: "semicolons", In: "a;b;0,5\nb;c;1,5\n", Want: "a-b[weight=0,5] b-c[weight=1,5]"},
	{Name: "decimal commas", In: "a b 0,5\nb c 1\nc d 2,5\n", Want: "a-b[weight=0,5] b-c[weight:int=1] c-d[weight=2,5]"},
	{Name: "tabs and spaces", In: "1\t2\n2 3\n3 \t4\n4\t\t5\n", Want: "1-2 2-3 3-4 4-5"},
	{Name: "tab before the weight", In: "1 2\t5\n2 3\t6\n", Want: "1-2[weight:int=5] 2-3[weight:int=6]"},
	{Name: "names, then tab and count", In: "a b\t5\nb c\t6\n", Want: "a-b[weight:int=5] b-c[weight:int=6]"},
	{Name: "Excel's separator line", In: "sep=;\na,1;b\n", Want: "a,1-b"},
	{Name: "quotes", In: "\"a,1\",\"b \"\"x\"\"\"\n\"c\nd\",e\n", Want: `a,1-"b \"x\"" "c\nd"-e`},
	{Name: "quotes among spaces", In: `"a, b" 'c d'` + "\n" + `"e \"f\"" O'Neil`, Want: `"a, b"-"c d" "e \"f\""-O'Neil`},
	{Name: "comma in one name", In: "a b\nb c\nc 1,2-diol\n", Want: `a-b b-c c-"1,2-diol"`},
	{Name: "comments", In: "# x, y\n% z\na b # why, oh why\n  # more\nb c\n", Want: "a-b b-c"},
	{Name: "hash in a name", In: "C# F#\nF# a#b\n", Want: "C#-F# F#-a#b"},
	{Name: "hash begins names", In: "Source,Target\na,#b\n#b,c\n", Want: "a-#b", Warn: "line 3: took this line for a comment"},
	{Name: "hash begins every name", In: "#a #b\n#b #c\n", Want: "", Warn: "line 1: took this line for a comment"},
	{Name: "edge commented out", In: "a b\n#b c\n", Want: "a-b"},
	{Name: "lone names", In: "x\na b\nc\n", Want: "x c a-b"},
	{Name: "only lone names", In: "a\nb\n", Want: "a b", Warn: "found no edges"},
	{Name: "empty last fields", In: "a\tb\t\nc\t\t\n\t\t\n", Want: "c a-b"},
	{Name: "leading zeros", In: "007 7\n7 07\n0 00\n", Want: "007-7 7-07 0-00"},
	{Name: "large numbers", In: "999999999 1\n1 12345678901234567890\n999999999 4194304\n",
		Want: "999999999-1 999999999-4194304 1-12345678901234567890"},
	{Name: "extra columns", In: "a b 1.5 red\nb c 2 blue\n",
		Want: "a-b[weight:float=1.5,column4=red] b-c[weight:int=2,column4=blue]"},
	{Name: "small weights", In: "1 2 1\n1 3 2\n2 3 1\n", Want: "1-2[weight:int=1] 1-3[weight:int=2] 2-3[weight:int=1]"},
	{Name: "some weights", In: "a b 2\nb c\n", Want: "a-b[weight:int=2] b-c"},
	{Name: "dictionary", In: "a b {}\nb c {'weight': 2}\n", Want: "a-b b-c[weight:int=2]"},
	{Name: "dictionaries with commas", In: "a b {'w': np.float64(0.5), 'c': 'x; y'}\nb c {'ok': True, 'p': (1, 2)}\n",
		Want: "a-b[w:float=0.5,c=x; y] b-c[ok:bool=true,p=(1, 2)]"},
	{Name: "dictionary after commas", In: "a,b,{'w': 1, 'c': None}\n", Want: "a-b[w:int=1,c:json=null]"},
	{Name: "tuples", In: "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", Want: `"(0, 0)"-"(0, 1)" "(0, 1)"-"(1, 1)"`},
	{Name: "bare tuples", In: "(0, 0) (0, 1)\n", Want: `"(0, 0)"-"(0, 1)"`},
	{Name: "brackets in names", In: "glc[c] atp(e)\n", Want: `"glc[c]"-atp(e)`},
	{Name: "names like keywords", In: "graph node\nnode p\n", Want: "graph-node node-p"},
	{Name: "star on c", In: "c a\nc b\nc d\n", Want: "c-a c-b c-d"},
	{Name: "KONECT", In: "% sym unweighted\n% 2 3 3\n1 2 \n2 3 \n", Want: "1-2 2-3"},
	{Name: "KONECT bipartite", In: "% bip unweighted\n1 2\n", Want: "L1-R2", Warn: "each side"},
	{Name: "SNAP cut short", In: "# Nodes: 9 Edges: 7\n# FromNodeId\tToNodeId\n0\t1\n", Want: "0-1",
		Warn: "declares 7 edges but there are 1"},
	{Name: "cut in the last row", In: "a b\nb c\nc", Want: "a-b b-c", Warn: "line 3: the last line has one name"},
	{Name: "several graphs", In: "a b\n# edge list, no header\nsource target\n", Want: "a-b | source-target"},

	{Name: "open quote", In: "a,b\n\"c,d\ne,f\n", Err: "line 2: a quote is not closed"},
	{Name: "text after a quote", In: "a b\n\"c\"d e\n", Err: "line 2: text follows"},
	{Name: "no source", In: "a,b\n,c\n", Err: "line 2: the row has no name in column 1"},
	{Name: "separator changes", In: "a,b\nb,c\nc;d\n", Err: "line 3: "},
	{Name: "separator changes late", In: strings.Repeat("1 2\n", 30000) + "3,4\n",
		Err: "line 30001: \"3,4\" seems to be an edge"},
	{Name: "separator changes, with spaces", In: "a b\nb c\nc d\nd, e\n", Err: "line 4: "},
	{Name: "unquoted comma", In: "Source,Target\nSmith, J,Doe\n", Err: "line 2: the row has 3 fields"},
	{Name: "unquoted space", In: "Rome Paris\nNew York Rome\nParis Oslo\n", Err: "names with spaces"},
	{Name: "failed formula", In: "a,b\n#N/A,c\n", Err: "line 2: #N/A stands"},
	{Name: "first and last names", In: strings.Repeat("Al Fry x\nBo Lee y\nCy Orr x\n", 3), Err: "names with spaces"},
	{Name: "long name", In: "a " + strings.Repeat("x", 1<<20+1), Err: "longer than the limit of 1 MiB"},
}

var headers = []readtest.Case{
	{Name: "Gephi", In: "Source,Target,Type,Weight\na,b,Undirected,2\n", Want: "a-b[Type=Undirected,Weight:int=2]"},
	{Name: "header alone", In: "source,target\n", Want: ""},
	{Name: "any column", In: "Id;TARGET;w;SOURCE\n0;b;1;a\n", Want: "a-b[Id:int=0,w:int=1]"},
	{Name: "no target", In: "from,to,w\na,b,1\nc,,\n", Want: "c a-b[w:int=1]"},
	{Name: "pandas", In: ",source,target\n0,a,b\n1,b,c\n", Want: "a-b b-c"},
	{Name: "pandas without names", In: ",0,1\n0,a,b\n1,b,c\n", Want: "a-b b-c"},
	{Name: "pandas without names or index", In: "0,1\na,b\nb,c\nc,a\n", Want: "a-b a-c b-c",
		Warn: "line 1: took this row for a header"},
	{Name: "write.csv", In: "\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n", Want: "a-b"},
	{Name: "write.table", In: "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n", Want: "a-b b-c"},
	{Name: "write.table of a subset", In: "\"from\" \"to\"\n\"4\" \"a\" \"b\"\n\"9\" \"b\" \"c\"\n", Want: "a-b b-c"},
	{Name: "printed frame", In: "  source target\n0      5      6\n1      5      7\n2      6      7\n", Want: "5-6 5-7 6-7",
		Warn: "row numbers"},
	{Name: "weights unnamed", In: "source target\n1 2 0.5\n2 3 1\n3 1 2\n",
		Want: "1-2[weight:float=0.5] 1-3[weight:int=2] 2-3[weight:int=1]"},
	{Name: "total", In: "from,to,w\na,b,1\nTotal,,1\n", Want: "Total a-b[w:int=1]",
		Warn: "line 3: the row has values but only one end"},
	{Name: "Neo4j", In: ":START_ID,role,:END_ID\na,x,b\n", Want: "a-b[role=x]"},
	{Name: "STRING", In: "#node1\tnode2\tscore\nA\tB\t0.9\n", Want: "A-B[score:float=0.9]"},
	{Name: "commented, any column", In: "#Id\tSource\tTarget\tNote\n7\ta\tb\t\n", Want: "a-b[Id:int=7]"},
	{Name: "over numbers", In: "node_1,node_2\n0,1\n", Want: "0-1"},
	{Name: "unknown over numbers", In: "paper cites\n1 2\n2 3\n", Want: "1-2 2-3", Warn: "line 1: took this row for a header"},
	{Name: "unknown over weights", In: "hero,villain,fights\na,b,3\n", Want: "a-b[fights:int=3]", Warn: `"hero" and "villain"`},
	{Name: "numbered pair", In: "year,country1,country2\n1990,a,b\n", Want: "a-b[year:int=1990]"},
	{Name: "lettered pair", In: "Team A,Team B\nx,y\ny,z\n", Want: "x-y y-z", Warn: "took this row for a header"},
	{Name: "numbered vertices", In: "node1 node2\nnode3 node4\n", Want: "node1-node2 node3-node4"},
	{Name: "genes", In: "CDK1\tCDK2\nTP53\tMDM2\n", Want: "CDK1-CDK2 TP53-MDM2"},
	{Name: "names come again", In: "source target\nsource a\n", Want: "source-target source-a", Warn: "HasHeader"},
	{Name: "titles", In: "Friends of 2020\nBy: me, myself\n\nSource,Target\na,b\n", Want: "a-b",
		Warn: "line 1: took \"Friends of 2020\" for a title"},
	{Name: "padded title", In: "Friends,,\n,,\nSource,Target,w\na,b,1\n", Want: "a-b[w:int=1]", Warn: "title"},
	{Name: "title without header", In: "The links of my net\n1 2\n2 3\n", Want: "1-2 2-3", Warn: "title"},
	{Name: "empty first column", In: ",Source,Target\n,a,b\n", Want: "a-b"},
	{Name: "joined files", In: "Source,Target\na,b\nSource,Target\nb,c\n", Want: "a-b b-c"},
	{Name: "told there is one", In: "x y\na b\n", Opt: header, Want: "a-b"},
	{Name: "told there is none", In: "source target\na b\n", Opt: noHeader, Want: "source-target a-b"},
	{Name: "counts skipped", In: "3 2\n0 1\n1 2\n", Opt: header, Want: "0-1 1-2"},

	{Name: "counts first", In: "4 6\n0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n", Err: "line 1: this row looks like the numbers"},
	{Name: "counts of a tree", In: "4 3\n0 1\n1 2\n2 3\n", Want: "4-3 3-2 0-1 1-2", Warn: "may be the numbers"},
	{Name: "a count first", In: "4\n0 1\n1 2\n2 3\n", Want: "4 0-1 1-2 2-3", Warn: "may be a count"},
	{Name: "ends unnamed after an id", In: "id,hero,villain\n1,a,b\n2,b,c\n", Want: "a-b[id:int=1] b-c[id:int=2]",
		Warn: "took the columns"},
}

// impostors are texts that can be cut into rows of names, but are no edge lists.
var impostors = []readtest.Case{
	{Name: "matrix", In: "0 1 1\n1 0 0\n1 0 0\n", Err: "adjacency matrix"},
	{Name: "matrix by NumPy", In: "0.0e+00,2.5e+00,0.0e+00\n2.5e+00,0.0e+00,1.0e+00\n0.0e+00,1.0e+00,0.0e+00\n",
		Err: "adjacency matrix"},
	{Name: "matrix by R", In: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,2,0\n\"2\",2,0,1\n\"3\",0,1,0\n", Err: "adjacency matrix"},
	{Name: "matrix after its size", In: "3\n0 1 1\n1 0 0\n1 0 0\n", Err: "adjacency matrix"},
	{Name: "matrix without spaces", In: "011\n100\n100\n", Err: "adjacency matrix"},
	{Name: "matrix of flows", In: "3 1 4 1 5\n9 2 6 5 3\n5 8 9 7 9\n3 2 3 8 4\n6 2 6 4 3\n", Err: "adjacency matrix"},
	{Name: "matrix cut short", In: "0 2 0 0 1 0\n2 0 3 0 0 0\n", Err: "matrix"},
	{Name: "large matrix", In: strings.Repeat(strings.Repeat("0 1 ", 200)+"\n", 400), Err: "adjacency matrix"},
	{Name: "two-mode matrix", In: ",e1,e2,e3,e4\nAl,2,0,1,0\nBo,0,3,1,0\nCy,1,0,0,4\n", Err: "matrix"},
	{Name: "adjacency list", In: "# GMT\n0 1 2\n1 2\n2\n", Err: "adjacency list"},
	{Name: "adjacency list of names", In: "a,b,c,d,e\nf,g\nh,i,j\nk,l,m,n\n", Err: "adjacency list"},
	{Name: "regular adjacency list", In: "a b c\nb a c\nc a b\n", Err: "adjacency list"},
	{Name: "adjacency list with colons", In: "1: 2\n2: 1\n", Err: "adjacency list"},
	{Name: "multiline adjacency list", In: "a 2\nb {}\nc {}\nb 0\nc 0\n", Err: "adjacency list"},
	{Name: "LGL", In: "# a\nb 1\nc 2\n# b\nc 1\n", Err: "LGL"},
	{Name: "LGL without weights", In: "# a\nb\nc\n# d\ne\n", Err: "LGL"},
	{Name: "N-Triples", In: "<http://x/a> <http://x/p> <http://x/b> .\n", Err: "triples"},
	{Name: "TGF", In: "1 a\n2 b\n#\n1 2\n", Err: "line 3: this looks like Trivial Graph Format"},
	{Name: "TGF without labels", In: "1\n2\n#\n1 2\n", Want: "1-2"},
	{Name: "DIMACS without its p line", In: "e 1 2\ne 2 3\n", Err: "DIMACS"},
	{Name: "DIMACS cut in its comments", In: "c FILE: x.col\nc\nc made by hand\n", Err: "DIMACS"},
	{Name: "gSpan", In: "t # 0\nv 0 1\nv 1 1\ne 0 1 2\n", Err: "gSpan"},
	{Name: "Matrix Market without its banner", In: "4 4 3\n2 1 5\n3 1 5\n3 2 5\n", Err: `"mtx"`},
	{Name: "arrows", In: "a -> b\nb -> c\n", Err: `joined by "->"`},
	{Name: "DOT statements", In: "a--b [w=1]\nb--c [w=2]\n", Err: `joined by "--"`},
	{Name: "hyphens", In: "1-2\n2-3\n", Err: `joined by "-"`},
	{Name: "semicolons at the end", In: "1 2;\n2 3;\n", Err: "line 1: "},
	{Name: "Python list", In: "[(1, 2), (2, 3)]\n", Err: "brackets"},
	{Name: "Python dictionary", In: "{1: [2, 3], 2: [1]}\n", Err: "line 1: "},
	{Name: "pairs in brackets", In: "[1, 2]\n[2, 3]\n", Err: "brackets"},
	{Name: "pairs in parentheses", In: "(1, 2)\n(2, 3)\n", Err: "brackets"},
	{Name: "Prolog", In: "edge(1,2).\nedge(2,3).\n", Err: "brackets"},
	{Name: "Mathematica", In: "{1 <-> 2, 2 <-> 3}\n", Err: "line 1: "},
	{Name: "vertex table", In: "Id,Label\n1,a\n2,b\n", Err: "table of vertices"},
	{Name: "measurements", In: "length,width,kind\n5.1,3.5,a\n4.9,3.1,b\n4.7,3.2,b\n", Err: "fractions"},
	{Name: "coordinates", In: "0.25 0.5\n0.75 0.125\n0.3 0.9\n", Err: "fractions"},
	{Name: "scores", In: "a 0.5\nb 0.25\n", Err: "fractions"},
	{Name: "results", In: "graph\tvertex\tset\n1\ta\t1\n", Err: "table of results"},
	{Name: "steps", In: "add\ta\tb\nsplit\tc\tc~2\t|\ta\t|\td\n", Err: "table of results"},
	{Name: "letters", In: "treatment\tletters\tmean\tpanel\nA\tab\t\t\n", Err: "table of results"},
	{Name: "paths", In: "b\ta\tc\nd\tc\te\nh\ta\tg\nf\tg\te\n", Err: "list of sets"},
	{Name: "clusters", In: "a\tb\th\nb\th\tc\tg\nd\tf\te\n", Err: "list of sets"},
	{Name: "one line", In: "1 2 2 3 3 1\n", Err: "a list on one line"},
	{Name: "prose", In: "This is not a graph at all.\nIt is, however, some text.\n", Err: "prose"},
	{Name: "code", In: "x <- c(1, 2)\nif (x) {\n  f(x, y)\n}\ng(x)\n", Err: "code"},
	{Name: "fenced", In: "```csv\na,b\n```\n", Err: "backticks"},
	{Name: "error message", In: "404: Not Found", Err: "line 1: "},
	{Name: "told that it is one", In: "0 1 1\n1 0 0\n1 0 0\n", Opt: sure, Want: "0-1[weight:int=1]", Warn: "2 repeated edges"},
}

func TestRows(t *testing.T)      { readtest.Run(t, rows) }
func TestHeaders(t *testing.T)   { readtest.Run(t, headers) }
func TestImpostors(t *testing.T) { readtest.Run(t, impostors) }

func FuzzEdges(f *testing.F) { readtest.Fuzz(f, read.Edges, rows, headers) }

func FuzzGuessedEdges(f *testing.F) {
	readtest.Fuzz(f, "", rows, headers, impostors, ends, missing, neighbors, matrices)
}
