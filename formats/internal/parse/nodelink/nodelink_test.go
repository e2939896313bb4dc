package nodelink_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

const ab = `{"nodes":[{"id":"a"},{"id":"b"}],"edges":[{"source":"a","target":"b"}]}`

var cases = []readtest.Case{
	{Name: "edges", In: ab, Want: "a-b"},
	{Name: "links",
		In: `{"directed": false, "graph": {"name": "g", "k": 3}, "nodes": [{"id": 2}, {"id": 0}, {"id": 1}], ` +
			`"links": [{"source": 0, "target": 2}]}`, Want: "g[k:int=3]: 1 2-0"},
	{Name: "empty graph", In: `{"nodes":[],"edges":[]}`, Want: ""},
	{Name: "places in the list", In: `{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}`, Want: "a-b"},
	{Name: "edges first", In: `{"edges":[{"from":"b","to":"a"}],"nodes":["a","b"]}`, Want: "a-b"},
	{Name: "pairs", In: `{"edges":[[1,2],[2,3]]}`, Want: "1-2 2-3"},
	{Name: "tuples as ids", In: `{"nodes":[{"id":[0, 0]},{"id":[0, 1]}],"links":[{"source":[0,0],"target":[0,1]}]}`,
		Want: `"[0,0]"-"[0,1]"`},
	{Name: "kinds",
		In:   `{"nodes":[{"id":"\u00e9\n","i":-1,"f":1e-3,"b":true,"z":null,"o":{"a": [1, "x y"]},"n":NaN,"s":"1"}],"edges":[]}`,
		Want: `"é\n"[i:int=-1,f:float=1e-3,b:bool=true,z:json=null,o:json={"a":[1,"x y"]},n:float=NaN,s=1]`},
	{Name: "long numbers", In: `{"nodes":[{"id":1234567890123456789,"n":12345678901234567890123,"x":1e999}],"edges":[]}`,
		Want: "1234567890123456789[n:int=12345678901234567890123,x:float=1e999]"},
	{Name: "data beside an id", In: `{"nodes":[{"id":"a","data":{"id":"b"}}],"edges":[]}`, Want: `a[data:json={"id":"b"}]`},
	{Name: "other elements", In: `{"elements":["C","H"],` + ab[1:], Want: "a-b"},
	{Name: "directed", In: `{"directed":true,` + ab[1:], Want: "a-b", Warn: "direction of 1 edge"},
	{Name: "a graph a line", In: ab + "\n" + ab + "\n", Want: "a-b | a-b"},
	{Name: "array of graphs", In: "[\n" + ab + "," + ab + "]", Want: "a-b | a-b"},
	{Name: "unlisted end", In: "{\"nodes\":[\"a\"],\n\"edges\":[[\"a\",\"b\"],[\"a\",\"c\"]]}", Want: "a-b a-c",
		Warn: `line 2: the edge ends at "b"`},

	{Name: "truncated", In: "{\"nodes\":[\n{\"id\":1},\n{\"id\":tr", Err: "line 3: the JSON ends early"},
	{Name: "array truncated", In: "[" + ab, Err: "ends early"},
	{Name: "places among numbered ids", In: `{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}`,
		Err: "no node's id"},
	{Name: "place or id", In: `{"nodes":[{"id":"1"},{"id":"0"}],"links":[{"source":0,"target":1}]}`,
		Err: "may be an id or a place"},
	{Name: "place out of range", In: `{"nodes":["a"],"links":[{"source":0,"target":1}]}`, Err: "there are only 1"},
	{Name: "repeated id", In: `{"nodes":[{"id":1},{"id":"1"}],"edges":[]}`, Err: "a second node"},
	{Name: "adjacency form", In: `{"nodes":[{"id":1}],"adjacency":[[]]}`, Err: "not a node-link graph"},
	{Name: "no ends", In: `{"nodes":["a"],"edges":[{"data":{"id":"e"}}]}`, Err: `lacks "source"`},
	{Name: "array of pairs", In: `[[0, 1], [1, 2]]`, Err: "not a node-link graph"},
	{Name: "trailing comma", In: `{"nodes":["a",],"edges":[]}`, Err: "needs a value"},
	{Name: "bad escape", In: `{"nodes":["C:\dir"],"edges":[]}`, Err: "not a valid JSON string"},
	{Name: "set of a stranger", In: `{"sets":[["c"]],` + ab[1:], Err: `set 1 holds "c"`},
	{Name: "too deep", In: `{"x":` + strings.Repeat("[", 1001), Err: "nested deeper"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzJSON(f *testing.F) { readtest.Fuzz(f, read.JSON, cases) }
