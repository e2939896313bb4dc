package gml_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

const pair = "node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ]"

var cases = []readtest.Case{
	{Name: "ids", In: "graph [ " + pair + " node [ id 7 ] ]", Want: "7 1-2"},
	{Name: "preamble", In: "Creator \"x [y]\"\nVersion 2.2\n# note\ngraph\n[\n" + pair + "\n]\n", Want: "1-2"},
	{Name: "labels are names",
		In:   `graph [ name "g" node [ id 0 label "a b" ] node [ id 1 label 5 ] edge [ source 0 target 1 value 0.5 ] ]`,
		Want: `g: "a b"-5[value:float=0.5]`},
	{Name: "repeated labels are not", In: `graph [ node [ id 0 label "a" ] node [ id 1 label "a" ] ]`,
		Want: "0[label=a] 1[label=a]"},
	{Name: "references", In: `graph [ node [ id 0 label "&#233;&quot;&amp;lt; R&D" ] ]`, Want: `"é\"&lt; R&D"`},
	{Name: "inner lists", In: `graph [ node [ id 0 graphics [ x 1 fill "#FC0" ] ] ]`,
		Want: "0[graphics.x:int=1,graphics.fill=#FC0]"},
	{Name: "lists", In: `graph [ note "a<b" note 2 node [ id 0 pos 1.5 size 1 pos 2.5 one "_networkx_list_start" one .5 ] ]`,
		Want: `[note:json=["a<b",2]]: 0[pos:json=[1.5,2.5],size:int=1,one:json=[0.5]]`},
	{Name: "lists of lists", In: "graph [ " + pair + " edge [ source 2 target 3 at [ x 1 ] at [ x NAN ] ] node [ id 3 ] ]",
		Want: `1-2 2-3[at.x:json=[1,"NAN"]]`},
	{Name: "a list is no name", In: `graph [ node [ id 0 label "a" label "b" ] ]`, Want: `0[label:json=["a","b"]]`},
	{Name: "numbers", In: `graph [ node [ id 0 a .5 b 1. c 1.E-05 d +3 e +INF f "1." g 1234567890123456789 ] ]`,
		Want: "0[a:float=.5,b:float=1.,c:float=1.E-05,d:int=+3,e:float=+INF,f=1.,g:int=1234567890123456789]"},
	{Name: "an attribute like the id", In: `graph [ node [ ID "x" id 0 ] ]`, Want: "0[ID=x]"},
	{Name: "edges first", In: `graph [ edge [ source 2 target 1 ] node [ id 1 ] node [ id 2 ] ]`, Want: "2-1"},
	{Name: "no spaces", In: `Graph[Node[ID 1]Node[ID 2]Edge[Source 1 Target 2]]`, Want: "1-2"},
	{Name: "directed", In: "graph [ directed 1 multigraph 1 " + pair + " ]", Want: "1-2", Warn: "direction of 1 edge"},
	{Name: "two graphs", In: "graph [ " + pair + " ] graph [ node [ id 1 ] ]", Want: "1-2 | 1"},

	{Name: "truncated", In: "graph [\n" + pair + "\n", Err: "line 2: the GML graph ends early"},
	{Name: "cut in the preamble", In: "Creator \"a program, on some day\"\ngraph\n", Err: "truncated"},
	{Name: "open string", In: "graph [\nnode [ id 1 label \"a ] ]", Err: "line 2: this string never ends"},
	{Name: "unknown end", In: "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", Err: `line 2: the edge ends at "2"`},
	{Name: "repeated id", In: "graph [ node [ id 1 ]\nnode [ id 1 ] ]", Err: "line 2: a second node"},
	{Name: "no id", In: `graph [ node [ label "a" ] ]`, Err: "has no id"},
	{Name: "two ids", In: `graph [ node [ id 1 id 2 ] ]`, Err: "more than one id"},
	{Name: "no target", In: `graph [ node [ id 1 ] edge [ source 1 ] ]`, Err: "has no target"},
	{Name: "closed too soon", In: "graph [ node [ id 1 ] ]\nnode [ id 2 ]", Err: "line 2: this node stands outside"},
	{Name: "too deep", In: "graph [" + strings.Repeat(" a [", 1001), Err: "nested deeper"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzGML(f *testing.F) { readtest.Fuzz(f, read.GML, cases) }
