package graphml_test

import (
	"strings"
	"testing"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

func document(keys, body string) string {
	return `<?xml version="1.0"?>` + "\n" +
		`<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">` +
		keys + "\n<graph>\n" + body + "\n</graph></graphml>\n"
}

const ab = `<node id="a"/><node id="b"/><edge source="a" target="b"/>`

var cases = []readtest.Case{
	{Name: "plain", In: document("", ab+`<node id="c"/>`), Want: "c a-b"},
	{Name: "empty graph", In: `<graphml><graph/></graphml>`, Want: ""},
	{Name: "no namespace", In: `<graphml><graph id="g">` + ab + `</graph></graphml>`, Want: "g: a-b"},
	{Name: "prefix", In: `<g:graphml xmlns:g="x"><g:graph><g:edge source="a" target="b"/></g:graph></g:graphml>`, Want: "a-b"},
	{Name: "comment and doctype first",
		In: `<!-- x --><!DOCTYPE graphml SYSTEM "graphml.dtd"><graphml><graph>` + ab + `</graph></graphml>`, Want: "a-b"},
	{Name: "XML 1.1", In: strings.Replace(document("", ab), "1.0", "1.1", 1), Want: "a-b"},
	{Name: "edges before nodes", In: document("",
		`<edge source="b" target="a"/><node id="a"><data key="x">1</data></node><node id="b"/>`), Want: "a[x=1] b-a"},
	{Name: "a group is a vertex",
		In: document("", `<node id="g"><graph id="g:">`+ab+`</graph></node><edge source="g" target="a"/>`), Want: "g-a a-b"},
	{Name: "types",
		In: document(`<key id="0" for="node" attr.name="i" attr.type="long"/>`+
			`<key id="1" for="node" attr.name="f" attr.type="double"/>
		<key id="2" for="node" attr.name="b" attr.type="boolean"/><key id="3" for="node" attr.name="s" attr.type="string"/>`,
			`<node id="a"><data key="0"> 7 </data><data key="1">1e3</data><data key="2">True</data><data key="3">007</data></node>
		<node id="b"><data key="0">many</data><data key="1">NaN</data></node><node id="c"><data key="1">.5</data></node>`),
		Want: "a[i:int=7,f:float=1e3,b:bool=true,s=007] b[i=many,f:float=NaN] c[f:float=.5]"},
	{Name: "defaults",
		In: document(`<key id="c" for="node" attr.name="color"><default>red</default></key>`+
			`<key id="w" for="edge"><default>1</default></key>`,
			ab+`<node id="c"><data key="c">blue</data></node>`), Want: "a[color=red] b[color=red] c[color=blue] a-b[w=1]"},
	{Name: "late key",
		In: `<graphml><graph><node id="a"><data key="d">1</data></node></graph>` +
			`<key id="d" for="node" attr.name="n" attr.type="int"/></graphml>`, Want: "a[n:int=1]"},
	{Name: "late default",
		In: `<graphml><graph><node id="a"/></graph><key id="d" for="node"><default>1</default></key></graphml>`, Want: "a[d=1]"},
	{Name: "graph data", In: document(`<key id="g" for="graph" attr.name="k" attr.type="int"/>`, `<data key="g">3</data>`),
		Want: "[k:int=3]:"},
	{Name: "Neo4j", In: document(`<key id="n" for="node" attr.name="name"/><key id="n" for="edge" attr.name="since"/>`,
		`<node id="a" labels=":P"><data key="n">Al</data></node><node id="b"/>`+
			`<edge source="a" target="b" label="KNOWS"><data key="n">x</data></edge>`),
		Want: "a[labels=:P,name=Al] a-b[label=KNOWS,since=x]"},
	{Name: "yEd", In: document(`<key id="d" for="node" yfiles.type="nodegraphics"/>`,
		`<node id="n0"><data key="d"><y:ShapeNode><y:Fill color="#FC0"/><y:NodeLabel hasText="false"/>`+
			`<y:NodeLabel>Al &amp; Bo<y:LabelModel>x</y:LabelModel></y:NodeLabel></y:ShapeNode></data></node>`),
		Want: "n0[label=Al & Bo]"},
	{Name: "ports",
		In: document("",
			`<node id="a"><port name="p"><data key="x">1</data></port></node><edge source="a" sourceport="p" target="b"/>`),
		Want: "a-b"},
	{Name: "references and CDATA", In: document("", `<node id="&lt;&#233;&#10;"><data key="x"><![CDATA[<b>]]></data></node>`),
		Want: `"<é\n"[x=<b>]`},
	{Name: "directed", In: `<graphml><graph edgedefault="directed">` + ab +
		`<edge source="b" target="c" directed="false"/></graph></graphml>`, Want: "a-b b-c", Warn: "direction of 1 edge"},
	{Name: "hyperedge", In: document("", ab+`<hyperedge><endpoint node="a"/><endpoint node="b"/></hyperedge>`), Want: "a-b",
		Warn: "skipped 1 hyperedge"},
	{Name: "locator", In: document("", `<node id="a"><locator href="other.graphml"/></node>`), Want: "a",
		Warn: "line 4: a locator"},
	{Name: "foreign attributes", In: document("", `<node xmlns:x="u" x:id="z" id="a" x:label="l"/><node ID="y" id="b"/>
		<edge xmlns:x="u" x:source="z" source="a" xml:target="z" target="b" x:directed="true">`+
		`<data x:key="z" key="k">1</data></edge>`),
		Want: "a-b[k=1]"},
	{Name: "foreign elements", In: document("", ab+`<x:node xmlns:x="u" id="z"/><y:edge source="a" target="z"/>`), Want: "a-b"},
	{Name: "own prefix on attributes", In: `<g:graphml xmlns:g="x"><g:graph><g:node g:id="a"/></g:graph></g:graphml>`, Want: "a"},
	{Name: "numbers of XML Schema", In: document(`<key id="i" attr.type="long"/><key id="f" attr.type="double"/>`,
		`<node id="a"><data key="i">9007199254740993123</data><data key="f">1.E-05</data></node>
		<node id="b"><data key="i">+007</data><data key="f">-INF</data></node>`),
		Want: "a[i:int=9007199254740993123,f:float=1.E-05] b[i:int=+007,f:float=-INF]"},
	{Name: "a key whose id is label", In: document(`<key id="label" attr.name="kind"/>`,
		`<node id="a" label="x"><data key="label">y</data></node>`), Want: "a[label=x,kind=y]"},
	{Name: "two graphs", In: `<graphml><graph>` + ab + `</graph><graph><node id="a"/></graph></graphml>`, Want: "a-b | a"},
	{Name: "two documents", In: document(`<key id="c"><default>1</default></key>`, `<node id="a"/>`) + document("", ab),
		Want: "[c=1]: a[c=1] | a-b"},

	{Name: "truncated", In: "<graphml>\n<graph>\n<node id=", Err: "line 3: the XML ends early"},
	{Name: "last tag missing", In: "<graphml><graph>" + ab + "</graph>\n", Err: "ends early"},
	{Name: "only a declaration", In: `<?xml version="1.0"?>`, Err: "no graph element"},
	{Name: "tags do not match", In: document("", `<node id="a"></edge>`), Err: "line 4: bad XML"},
	{Name: "bare ampersand", In: document("", `<node id="a & b"/>`), Err: "write & as &amp;"},
	{Name: "external entity",
		In:  `<!DOCTYPE graphml [<!ENTITY x SYSTEM "other.txt">]><graphml><graph><node id="&x;"/></graph></graphml>`,
		Err: "entities defined in a DOCTYPE"},
	{Name: "no id", In: document("", `<node/>`), Err: "line 4: the node has no id"},
	{Name: "only a foreign id", In: document("", `<node xmlns:x="u" x:id="z"/>`), Err: "line 4: the node has no id"},
	{Name: "no target", In: document("", `<edge source="a"/>`), Err: "line 4: the edge has no target"},
	{Name: "node outside a graph", In: `<graphml><node id="a"/></graphml>`, Err: "outside any graph"},
	{Name: "text after the document", In: document("", ab) + "c d\n", Err: `line 6: found "c d"`},
	{Name: "too deep", In: document("", strings.Repeat(`<node id="a"><graph>`, 500)), Err: "nested deeper"},
	{Name: "XGMML", In: `<graph label="x"><node id="1"/></graph>`, Err: "XGMML"},
	{Name: "web page", In: "<!DOCTYPE html>\n<html lang=en><body>Not found", Err: "an HTML page"},
}

func TestRead(t *testing.T) { readtest.Run(t, cases) }

func FuzzGraphML(f *testing.F) { readtest.Fuzz(f, read.GraphML, cases) }
