package edgelist_test

import (
	"testing"

	"example.com/cleave/formats/internal/readtest"
)

// In a table of a few rows, most patterns may be chance.
var short = []readtest.Case{
	{Name: "letters above words", In: "u,v\nAda,Bo\nBo,Cy\nAda,Cy\n", Want: "Ada-Bo Ada-Cy Bo-Cy", Warn: "for a header"},
	{Name: "small above capitals", In: "hero,comic\nAda,Bo\nBo,Cy\nAda,Cy\n", Want: "Ada-Bo Ada-Cy Bo-Cy", Warn: "for a header"},
	{Name: "one common heading", In: "Hit,Target\nAda,Bo\nBo,Cy\nAda,Cy\n", Want: "Ada-Bo Ada-Cy Bo-Cy", Warn: "for a header"},
	{Name: "unknown words", In: "Origen,Destino\nAda,Bo\nBo,Cy\nAda,Cy\n", Want: "Origen-Destino Ada-Bo Ada-Cy Bo-Cy",
		Warn: "do not come again"},
	{Name: "a heading above lone edges", In: "person friend\nAda Bo\nBo Cy\nDi Ed\n", Want: "person-friend Ada-Bo Bo-Cy Di-Ed",
		Warn: "do not come again"},
	{Name: "a lone first edge", In: "Gus Hana\nAda Bo\nBo Cy\nCy Di\nDi Ed\n", Want: "Gus-Hana Ada-Bo Bo-Cy Cy-Di Di-Ed"},
	{Name: "only a header", In: "gene1\tgene2\n", Want: "", Warn: "for a header"},
	{Name: "only a header with a weight", In: "u,v,weight\n", Want: ""},
	{Name: "only an edge", In: "v1,v2\n", Want: "v1-v2"},
	{Name: "an index before sparse ids", In: "0,148,203\n1,148,317\n2,203,317\n",
		Want: "148-203[column1:int=0] 148-317[column1:int=1] 203-317[column1:int=2]", Warn: "columns 2 and 3"},
	{Name: "an index that makes loops", In: "0,1,2\n1,1,3\n2,2,3\n3,3,4\n",
		Want: "1-2[column1:int=0] 1-3[column1:int=1] 2-3[column1:int=2] 3-4[column1:int=3]", Warn: "columns 2 and 3"},
	{Name: "a weight between sparse ids", In: "148 2 203\n148 7 317\n203 5 317\n",
		Want: "148-203[weight:int=2] 148-317[weight:int=7] 203-317[weight:int=5]", Warn: "columns 1 and 3"},
	{Name: "two sides and weights", In: "1 4 5\n1 5 6\n2 5 7\n2 6 4\n3 4 6\n",
		Want: "1-4[weight:int=5] 1-5[weight:int=6] 4-3[weight:int=6] 5-2[weight:int=7] 2-6[weight:int=4]"},
	{Name: "two sides and grades", In: "pupil,class,n\n1,4,5\n1,5,6\n2,5,7\n2,6,4\n3,4,6\n",
		Want: "1-4[n:int=5] 1-5[n:int=6] 4-3[n:int=6] 5-2[n:int=7] 2-6[n:int=4]", Warn: "for a header"},
	{Name: "nearest neighbours", In: "who,whom,km\n0,2,37\n1,0,62\n2,4,45\n3,2,89\n4,1,48\n",
		Want: "0-2[km:int=37] 0-1[km:int=62] 2-4[km:int=45] 2-3[km:int=89] 1-4[km:int=48]"},
	{Name: "triples of two sides", In: "A1\tfeeds\tB1\nA1\tfeeds\tB2\nA2\tfeeds\tB2\n",
		Want: "A1-feeds[column3=B1] feeds-A2[column3=B2]", Warn: `"1,3"`},
	{Name: "nan among names", In: "from,to\nAda,Bo\nCy,nan\nDi,-\n", Want: "Cy Di Ada-Bo", Warn: "took nan for a missing value"},
	{Name: "None among names", In: "from,to\nAda,Bo\nCy,None\n", Want: "Ada-Bo Cy-None", Warn: "read None as a vertex"},
	{Name: "floats with either end missing", In: "from,to\n1.0,2.0\n3.0,\n,4.0\n", Want: "3.0 4.0 1.0-2.0"},
	{Name: "a coloured banner", In: "\x1b[32m%%MatrixMarket matrix coordinate pattern general\x1b[0m\n2 2 1\n2 1\n",
		Err: "colour codes"},
	{Name: "coordinates cut short", In: "4 4 5\n1 2\n1 3 7\n2 3\n3 4\n", Err: "truncated or damaged"},
}

func TestShortTables(t *testing.T) { readtest.Run(t, short) }
