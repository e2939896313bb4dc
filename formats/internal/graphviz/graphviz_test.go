package graphviz_test

import (
	"bytes"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/search"
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// misread holds members of JSON objects that Graphviz stops at, complains of or
// draws absurdly, for the graph, a vertex and an edge.
var misread = [3][]string{
	{
		`"layout":"spring"`, `"charset":"latin1"`, `"ordering":"degree"`, `"mode":"static"`, `"model":"Barabasi"`,
		`"overlap":"some"`,
		`"resolution":0.8`, `"size":0.01`, `"scale":400`, `"viewport":1`, `"bgcolor":"w"`, `"renamed":"input_"`,
	},
	{
		`"pos":[0.1,0.2]`, `"pos":"NOUN"`, `"pos":3`, `"shape":"ROUND_RECTANGLE"`, `"color":3`, `"color":"tab:blue"`,
		`"width":400`,
		`"height":"400"`, `"fontcolor":"rgb(1,2,3)"`, `"style":"jazz"`, `"image":"https://example.com/a.png"`,
		`"peripheries":1700000000`,
	},
	{`"weight":1700000000`, `"len":-1`, `"len":400`, `"minlen":1700000000`, `"color":"k"`, `"style":"--"`, `"headport":8080`},
}

// document returns the solved graph a-b, with the members on the graph, on a and on the edge.
func document(t *testing.T, members [3]string) *formats.Document {
	for i := range members {
		if members[i] != "" {
			members[i] += ","
		}
	}
	text := fmt.Sprintf(`{"graph":{%s"x":1},"nodes":[{%s"id":"a"},{"id":"b"}],"edges":[{%s"source":"a","target":"b"}]}`,
		members[0], members[1], members[2])
	return result.Solved(result.SCC, search.Result{Sets: cover.Family{{0, 1}}, Cost: 2, Bound: 2}, nil).On(parse(t, text))
}

func parse(t *testing.T, text string) *formats.Document {
	out := readtest.Read(strings.NewReader(text), read.Options{})
	if out.Err != nil {
		t.Fatalf("%v in\n%s", out.Err, text)
	}
	write.Unstyle(out.Docs[0])
	return out.Docs[0]
}

func dot(t *testing.T, doc *formats.Document, plain bool) string {
	var text strings.Builder
	if err := write.Document(&text, doc, write.Options{Plain: plain}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// again reads DOT and puts its result back, as the next tool in a pipe does.
func again(t *testing.T, text string) *formats.Document {
	doc := parse(t, text)
	r, err := result.Read(doc)
	if err != nil {
		t.Fatal(err)
	}
	return r.On(doc)
}

func values(doc *formats.Document) (list []string) {
	for i, attrs := range []formats.Attrs{doc.Attrs, doc.VertexAttrs.At(0), doc.VertexAttrs.At(1), doc.EdgeAttrs.At(0)} {
		for _, attr := range attrs {
			list = append(list, fmt.Sprint(i, attr.Key, "=", attr.Value))
		}
	}
	slices.Sort(list)
	return list
}

// eachMisread checks the DOT of each case: plain, styled, and after a further tool.
func eachMisread(t *testing.T, check func(member string, doc *formats.Document, text string)) {
	for domain, list := range misread {
		for _, member := range list {
			var members [3]string
			members[domain] = member
			doc := document(t, members)
			for _, plain := range []bool{true, false} {
				text := dot(t, doc, plain)
				check(member, doc, text)
				check(member, doc, dot(t, again(t, text), plain))
			}
		}
	}
}

func TestMisreadValuesAreRenamedAndComeBack(t *testing.T) {
	eachMisread(t, func(member string, doc *formats.Document, text string) {
		key := strings.Split(member, `"`)[1]
		if !strings.Contains(text, "input_"+key+"=") && !strings.Contains(text, "unstyled_"+key+"=") {
			t.Errorf("%s keeps its key in\n%s", member, text)
		}
		if got, want := values(again(t, text)), values(doc); !slices.Equal(got, want) {
			t.Errorf("%s comes back as %q, want %q", member, got, want)
		}
	})
}

func draw(t *testing.T, engine, text string) string {
	var svg, complaints bytes.Buffer
	cmd := exec.Command(engine, "-Tsvg")
	cmd.Stdin = strings.NewReader(text)
	cmd.Stdout, cmd.Stderr = &svg, &complaints
	if err := cmd.Run(); err != nil || complaints.Len() > 0 {
		t.Errorf("%s: %v\n%s", engine, err, &complaints)
	}
	return svg.String()
}

func TestGraphvizDrawsWithoutComplaint(t *testing.T) {
	readtest.Need(t, "dot", "-V")
	var all strings.Builder
	eachMisread(t, func(_ string, _ *formats.Document, text string) { all.WriteString(text) })
	draw(t, "neato", all.String())
	draw(t, "dot", all.String())
}

func TestLabelsAreShownAsTyped(t *testing.T) {
	readtest.Need(t, "dot", "-V")
	doc := document(t, [3]string{`"label":"\\Graph","charset":"latin1"`, `"label":"C:\\new é"`, `"label":"&lt;\\left"`})
	for _, plain := range []bool{true, false} {
		first := dot(t, doc, plain)
		for _, text := range []string{first, dot(t, again(t, first), plain)} {
			svg := draw(t, "neato", text)
			for _, want := range []string{`>\Graph<`, `>C:\new é<`, `>&amp;lt;\left<`} {
				if !strings.Contains(svg, want) {
					t.Errorf("the drawing lacks %s:\n%s", want, text)
				}
			}
			if got, want := values(again(t, text)), values(doc); !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	}
}

func TestValuesMeantForGraphvizStay(t *testing.T) {
	for _, doc := range []*formats.Document{
		parse(t, `graph { layout=neato; dpi=5; a [label="x\ny", pos="1,2!", width=40, color=3, shape=custom, input_x=1] }`),
		document(t, [3]string{
			`"layout":"fdp","dpi":300,"size":"7.5,10"`,
			`"pos":"0.1,0.2","color":"LightBlue2","shape":"box","width":0.5,"label":"R&D","size":30`,
			`"weight":-0.5,"color":"#ff0000:blue","style":"dashed, bold"`,
		}),
	} {
		if text := dot(t, doc, true); strings.Contains(text, "renamed") || strings.Contains(text, "input_input") {
			t.Errorf("something is renamed in\n%s", text)
		}
	}
}

func TestKeysThatLookRenamedComeBack(t *testing.T) {
	doc := document(t,
		[3]string{`"renamed":"yes","input_file":"x"`, `"pos":[1],"input_pos":"a","input_input_pos":"b"`, `"input_":1`})
	if got, want := values(again(t, dot(t, doc, false))), values(doc); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
