package nodelink_test

import (
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

const (
	nodes  = `"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}]`
	edges  = `"edges":[{"data":{"source":"a","target":"b"}}]`
	listed = `[{"data":{"source":"a","target":"b"}},` +
		`{"group":"nodes","data":{"id":"a","source":"x","target":"y"}},{"data":{"id":"b"}}]`
)

var cytoscape = []readtest.Case{
	{Name: "from Cytoscape", In: `{"format_version":"1.0","data":{"name":"g","SUID":52},"elements":{"nodes":[
		{"data":{"id":"70","tags":["x"]},"position":{"x":1.5,"y":-2.0},"selected":false},{"data":{"id":"71"}}],
		"edges":[{"data":{"id":"72","source":"70","target":"71","interaction":"pp"}}]}}`,
		Want: `g[SUID:int=52]: 70[tags:json=["x"],x:float=1.5,y:float=-2.0] 70-71[id=72,interaction=pp]`},
	{Name: "from NetworkX, whose ends are ids and not places", In: `{"data":[["name","g"],["k",3]],"directed":false,"elements":{
		"nodes":[{"data":{"id":"1","w":NaN}},{"data":{"id":"0"}},{"data":{"id":"2"}}],` +
		`"edges":[{"data":{"source":0,"target":2}}]}}`,
		Want: "g[k:int=3]: 1[w:float=NaN] 0-2"},
	{Name: "names in place of numbers", In: `[{"data":{"id":"70","name":"Ada"}},{"data":{"id":"71","name":"Bo"}}]`,
		Want: "Ada[name=Ada,id=70] Bo[name=Bo,id=71]"},
	{Name: "but not of other ids", In: `[{"data":{"id":"a","name":"Ada"}}]`, Want: "a[name=Ada]"},
	{Name: "nor repeated", In: `[{"data":{"id":"1","name":"A"}},{"data":{"id":"2","name":"A"}}]`, Want: "1[name=A] 2[name=A]"},
	{Name: "edges first", In: `{"elements":{` + edges + "," + nodes + "}}", Want: "a-b"},
	{Name: "no edges", In: `{"elements":{` + nodes + "}}", Want: "a b"},
	{Name: "the elements alone", In: "{" + nodes + "," + edges + "}", Want: "a-b"},
	{Name: "one list", In: `{"elements":` + listed + `,"style":[]}`, Want: "a[source=x,target=y] a-b"},
	{Name: "the list alone", In: listed, Want: "a[source=x,target=y] a-b"},
	{Name: "array of networks", In: `[{"data":{"name":"g"},"elements":{` + nodes + `}},{"elements":[]}]`, Want: "g: a b | "},
	{Name: "directed", In: `{"directed":true,"elements":{` + nodes + "," + edges + "}}", Want: "a-b",
		Warn: "direction of 1 edge"},

	{Name: "truncated", In: `{"elements":{` + nodes + ",\n", Err: "ends early"},
	{Name: "list truncated", In: listed[:len(listed)-1], Err: "ends early"},
	{Name: "no id", In: "{\"elements\":[\n{\"data\":{}}]}", Err: `line 2: the element has no "data" with an "id"`},
	{Name: "no target", In: `{"elements":{"edges":[{"data":{"source":"a"}}]}}`, Err: `lacks "source" or "target"`},
	{Name: "repeated id", In: `[{"data":{"id":"a"}},{"data":{"id":"a"}}]`, Err: "a second node"},
	{Name: "too many edges", In: `{"elements":{` + edges + "," + edges + "}}", Opt: read.Options{MaxEdges: 1},
		Err: "more than 1 edges"},
}

func TestCytoscape(t *testing.T) { readtest.Run(t, cytoscape) }

func FuzzCytoscape(f *testing.F) { readtest.Fuzz(f, read.Cytoscape, cytoscape) }
