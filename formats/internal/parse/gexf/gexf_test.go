package gexf_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

func document(graph, body string) string {
	return `<?xml version='1.0' encoding='utf-8'?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><meta><creator>a program</creator></meta>
<graph ` + graph + ">\n" + body + "\n</graph></gexf>\n"
}

const (
	ab       = `<nodes><node id="a"/><node id="b"/></nodes><edges><edge id="0" source="a" target="b"/></edges>`
	declared = `<attributes class="node"><attribute id="0" title="age" type="integer"/>
		<attribute id="1" title="frog" type="boolean"><default>true</default></attribute></attributes>
		<attributes class="edge"><attribute id="0" title="tags" type="liststring"><options>x|y</options></attribute></attributes>`
)

var cases = []readtest.Case{
	{Name: "plain", In: document(`name="g"`, ab), Want: "g: a-b"},
	{Name: "empty graph", In: `<gexf><graph/></gexf>`},
	{Name: "labels are names",
		In:   document("", `<node id="0" label="Ada"/><node id="1" label="Bo"/><edge source="0" target="1"/>`),
		Want: "Ada[label=Ada,id=0] Bo[label=Bo,id=1] Ada-Bo"},
	{Name: "labels are the ids", In: document("", `<nodes><node id="Ada" label="Ada"/></nodes>`), Want: "Ada[label=Ada]"},
	{Name: "repeated labels", In: document("", `<node id="0" label="a"/><node id="1" label="a"/>`),
		Want: "0[label=a] 1[label=a]"},
	{Name: "attributes", In: document("", declared+`<nodes>
		<node id="a"><attvalues><attvalue for="0" value="7"/><attvalue for="1" value="false"/></attvalues></node>
		<node id="b"><attvalues><attvalue id="0" value="old"/></attvalues></node></nodes>
		<edges><edge source="a" target="b" weight=".5" label="1"><attvalues><attvalue for="0" value="x|y"/>`+
		`</attvalues></edge></edges>`),
		Want: "a[frog:bool=false,age:int=7] b[frog:bool=true,age=old] a-b[weight:float=.5,label=1,tags=x|y]"},
	{Name: "appearance", In: document("", `<node id="a"><viz:color r="239" g="173" b="6"/><viz:position x="1.5" y="-2"/>
		<viz:size value="2.0"/><attvalue for="x" value="own"/></node>`), Want: "a[color=#efad06,x=own,y:int=-2,size:float=2.0]"},
	{Name: "hierarchy", In: document("", `<nodes><node id="g">`+ab+`</node><node id="c" pid="g"/></nodes>`),
		Want: "g c[pid=g] a-b"},
	{Name: "directed", In: document(`defaultedgetype="directed"`, ab+`<edge source="b" target="c" type="mutual"/>`),
		Want: "a-b b-c", Warn: "direction of 1 edge"},
	{Name: "dynamic", In: document(`mode="dynamic"`, `<edge source="a" target="b" start="2019"><spells><spell start="1"/></spells>
		<attvalues><attvalue for="weight" value="1" end="2020"/><attvalue for="weight" value="2" start="2020"/>`+
		`</attvalues></edge>`),
		Want: "a-b[start:int=2019,weight:float=2]", Warn: "line 3: the graph is dynamic"},
	{Name: "two documents", In: document("", ab) + document("", `<node id="c"/>`), Want: "a-b | c"},

	{Name: "truncated", In: "<gexf>\n<graph>\n" + ab, Err: "line 3: the XML ends early"},
	{Name: "no graph", In: "<gexf><meta/></gexf>", Err: "no graph element"},
	{Name: "two graphs", In: "<gexf><graph/>\n<graph/></gexf>", Err: "line 2: a GEXF document holds one graph"},
	{Name: "outside the graph", In: "<gexf><graph/>" + ab + "</gexf>", Err: "outside any graph"},
	{Name: "no id", In: document("", `<node label="a"/>`), Err: "line 4: the node has no id"},
	{Name: "no target", In: document("", `<edge source="a"/>`), Err: "line 4: the edge has no target"},
	{Name: "too deep", In: document("", strings.Repeat(`<node id="a"><nodes>`, 500)), Err: "nested deeper"},
	{Name: "too many vertices", In: document("", ab), Opt: read.Options{MaxVertices: 1}, Err: "more than 1 vertices"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzGEXF(f *testing.F) { readtest.Fuzz(f, read.GEXF, cases) }
