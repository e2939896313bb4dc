package numbered_test

import (
	"testing"

	"example.com/cleave/formats/internal/parse/numbered"
	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

var dimacs = []readtest.Case{
	{Name: "PACE", In: "c note\np cep 4 2\n1 2\nc more\n2 3\n", Want: "4 1-2 2-3"},
	{Name: "a problem not known", In: "p new 2 1\n1 2\n", Want: "1-2"},
	{Name: "PACE with two sides", In: "p ocr 1 2 2\n1 2\n1 3\n", Want: "1-2 1-3"},
	{Name: "DIMACS", In: "c\nc x\n\np edge 3 2\nn 1 5\ne 1 2\ne 2 3 7\n", Want: "1[weight:int=5] 1-2 2-3[weight:int=7]"},
	{Name: "no edges", In: "p edge 2 0", Want: "1 2"},
	{Name: "counted twice, or cut in half", In: "p edge 4 4\ne 1 2\ne 2 3\n", Want: "4 1-2 2-3",
		Warn: "line 1: declares 4 edges but has 2"},
	{Name: "twice the edges, none repeated", In: "p edge 3 1\ne 1 2\ne 2 3\n", Want: "1-2 2-3",
		Warn: "declares 1 edges but has 2"},
	{Name: "numbers of C", In: "p edge 2 1\nn 1 +5\ne 1 2 .5\n", Want: "1[weight:int=+5] 1-2[weight:float=.5]"},
	{Name: "listed twice", In: "p col 2 1\ne 1 2\ne 2 1\n", Want: "1-2", Warn: "1 repeated edge"},
	{Name: "arcs", In: "p sp 2 1\na 1 2 9\n", Want: "1-2[weight:int=9]", Warn: "direction"},
	{Name: "more than declared", In: "p tw 3 1\n1 2\n2 3\n", Want: "1-2 2-3", Warn: "line 1: declares 1 edges but has 2"},
	{Name: "two graphs", In: "p tw 2 1\n1 2\np tw 1 0\n", Want: "1-2 | 1"},

	{Name: "truncated", In: "c\np edge 3 3\ne 1 2\ne 2 3\n", Err: "line 2: declares 3 edges but has 2; the file is truncated"},
	{Name: "PACE cut in half", In: "p cep 3 2\n1 2\n", Err: "truncated"},
	{Name: "arcs cut in half", In: "p sp 3 2\na 1 2 1\n", Err: "truncated"},
	{Name: "listed twice and cut in half", In: "p edge 3 4\ne 1 2\ne 2 1\n", Err: "truncated"},
	{Name: "cut in a line", In: "p edge 3 1\ne 1", Err: "line 2: the line ends"},
	{Name: "cut in the p line", In: "p edge 3", Err: "truncated"},
	{Name: "out of range", In: "p edge 2 1\ne 0 1\n", Err: "line 2: vertex 0 is outside"},
	{Name: "formula", In: "p cnf 2 1\n1 -2 0\n", Err: "a formula"},
	{Name: "header is not trusted", In: "p edge 50000000 100000000\ne 1 2\n", Err: "truncated"},
	{Name: "too many edges", In: "p edge 5 100000001\n", Err: "Options.MaxEdges"},
	{Name: "no p line", In: "e 1 2\n", Opt: read.Options{Format: read.DIMACS}, Err: "before a line such as"},
}

const banner = "%%MatrixMarket matrix coordinate "

var matrices = []readtest.Case{
	{Name: "pattern", In: banner + "pattern symmetric\n% note\n\n3 3 1\n2 1\n", Want: "3 1-2"},
	{Name: "one percent sign", In: "%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n", Want: "1-2"},
	{Name: "no-break space", In: "%%MatrixMarket\u00A0matrix coordinate pattern symmetric\n3 3 1\n2 1 \n", Want: "3 1-2"},
	{Name: "size line without a banner", In: "%% a graph\n3 3 1\n0 1\n", Want: "2 1-0"},
	{Name: "general", In: banner + "real general\n2 2 3\n1 2 0.5\n2 1 0.5\n1 1 4\n", Want: "1-2[weight:float=0.5]",
		Warn: "2 edges, 1 loop, 1 repeated edge"},
	{Name: "zero", In: banner + "real symmetric\n3 3 2\n2 1 0.0\n3 1 1\n", Want: "2 1-3[weight:int=1]", Warn: "entries of zero"},
	{Name: "no banner", In: "2 2 1\n2 1\n", Opt: read.Options{Format: read.MatrixMarket}, Want: "1-2"},
	{Name: "numbers of C and Fortran",
		In:   banner + "real symmetric\n4 4 5\n2 1 .5\n3 1 1.\n3 2 1.E-05\n4 1 2.5D+01\n4 2 0.0D+00\n",
		Want: "1-2[weight:float=.5] 1-3[weight:float=1.] 1-4[weight:float=2.5E+01] 2-3[weight:float=1.E-05]", Warn: "left out 1"},
	{Name: "size in a comment", In: banner + "pattern symmetric\n% 4 4 2\n2 1\n3 1\n", Want: "4 1-2 1-3"},
	{Name: "size in a comment, over weights", In: banner + "integer symmetric\n% 3 3 2\n2 1 7\n3 1 8\n",
		Want: "1-2[weight:int=7] 1-3[weight:int=8]"},
	{Name: "size in a comment, over a loop", In: banner + "integer symmetric\n% 3 3 2\n1 1 7\n3 1 8\n",
		Want: "2 1-3[weight:int=8]", Warn: "1 loop"},
	{Name: "size in a comment as in KONECT", In: banner + "pattern symmetric\n% 2 4 4\n2 1\n3 1\n", Want: "4 1-2 1-3"},
	{Name: "size in a comment and a line", In: banner + "integer symmetric\n% 9 9 9\n2 2 1\n2 1 7\n", Want: "1-2[weight:int=7]"},
	{Name: "no size", In: banner + "real symmetric\n7 0 0.5\n7 3 2\n", Want: "7-0[weight:float=0.5] 7-3[weight:int=2]",
		Warn: "no line gives the size"},
	{Name: "numbered from 0", In: banner + "pattern symmetric\n3 3 1\n0 1\n", Want: "2 1-0"},
	{Name: "two matrices", In: banner + "pattern symmetric\n1 1 0\n" + banner + "pattern symmetric\n2 2 1\n2 1\n",
		Want: "1 | 1-2"},

	{Name: "truncated", In: banner + "pattern symmetric\n3 3 2\n2 1\n", Err: "line 2: declares 2 entries but has 1"},
	{Name: "short of the size in a comment", In: banner + "pattern symmetric\n% 3 3 2\n2 1\n",
		Err: "line 2: declares 2 entries but has 1"},
	{Name: "cut in the size", In: banner + "pattern symmetric\n3 3", Err: "truncated"},
	{Name: "both 0 and n", In: banner + "pattern symmetric\n3 3 2\n0 1\n3 1\n", Err: "line 4: both 0 and 3"},
	{Name: "past n", In: banner + "pattern symmetric\n3 3 1\n4 1\n", Err: "line 3: vertex 4 is outside"},
	{Name: "banner alone", In: banner, Err: "truncated"},
	{Name: "not square", In: banner + "pattern general\n2 3 0\n", Err: "2 by 3"},
	{Name: "dense", In: "%%MatrixMarket matrix array real general\n1 1\n0\n", Err: "dense"},
}

var asMETIS = read.Options{Format: read.METIS}

var metis = []readtest.Case{
	{Name: "plain", In: "% note\n4 2\n2\n1 4\n\n2\n", Opt: asMETIS, Want: "3 1-2 2-4"},
	{Name: "last empty lines lost", In: "3 1\n2\n1", Opt: asMETIS, Want: "3 1-2"},
	{Name: "edge weights", In: "2 1 1\n2 7\n1 7\n", Opt: asMETIS, Want: "1-2[weight:int=7]"},
	{Name: "ncon 0 is one weight", In: "3 1 10 0\n3 2\n2 1\n1\n", Opt: asMETIS,
		Want: "1[weight:int=3] 2[weight:int=2] 3[weight:int=1] 1-2"},
	{Name: "ends differ in weight", In: "2 1 1\n2 7\n1 8\n", Opt: asMETIS, Want: "1-2[weight:int=7]", Warn: "another weight"},
	{Name: "all weights", In: "2 1 111 2\n9 3 4 2 7\n8 5 6 1 7\n", Opt: asMETIS,
		Want: "1[size:int=9,weight=3 4] 2[size:int=8,weight=5 6] 1-2[weight:int=7]"},

	{Name: "needs the option", In: "3 3\n2 3\n1 3\n1 2\n", Err: `use Options.Format="metis"`},
	{Name: "weights need it too", In: "3 2 10\n5 2\n6 1 3\n7 2\n", Err: `Options.Format="metis"`},
	{Name: "truncated", In: "3 3\n2 3\n1 3\n", Opt: asMETIS, Err: "declares 3 vertices but has 2"},
	{Name: "one end only", In: "3 1\n2\n3\n\n", Opt: asMETIS, Err: "only one of its ends"},
	{Name: "weight missing", In: "2 1 1\n2 7\n1\n", Opt: asMETIS, Err: "line 3: the line ends where the weight"},
	{Name: "too many lines", In: "1 0\n\n1\n", Opt: asMETIS, Err: "line 3: more lines"},
	{Name: "bad code", In: "2 1 2\n", Opt: asMETIS, Err: "not a METIS format code"},
	{Name: "empty", In: "", Opt: asMETIS, Err: "truncated"},
}

func TestDIMACS(t *testing.T)       { readtest.Run(t, dimacs) }
func TestMatrixMarket(t *testing.T) { readtest.Run(t, matrices) }
func TestMETIS(t *testing.T)        { readtest.Run(t, metis) }

func TestHasSizeLine(t *testing.T) {
	for text, want := range map[string]bool{
		"3 3 2\n0 1\n1 2\n": true, "3 3 2\n1 2\n3": true, "3 3 2\n": false, "3 3 2\n1 2 5\n": false,
		"3 3 1\n1 2\n2 3\n": false, "3 3 2\n1 4\n": false, "2 3 1\n1 2\n": false,
	} {
		if numbered.HasSizeLine([]byte(text)) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func FuzzDIMACS(f *testing.F)       { readtest.Fuzz(f, read.DIMACS, dimacs) }
func FuzzMatrixMarket(f *testing.F) { readtest.Fuzz(f, read.MatrixMarket, matrices) }
func FuzzMETIS(f *testing.F)        { readtest.Fuzz(f, read.METIS, metis) }
