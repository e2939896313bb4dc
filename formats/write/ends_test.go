package write_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// tails lists each edge that has a taillabel as that label and the name of its tail.
func tails(doc *formats.Document) (list []string) {
	for i, e := range doc.Graph.Edges() {
		if label, ok := doc.EdgeAttrs.At(i).Get("taillabel"); ok {
			tail, _ := doc.Ends(i, e)
			list = append(list, label.Value+"@"+doc.Names.At(tail))
		}
	}
	slices.Sort(list)
	return list
}

func TestAttributesStayAtTheirEnd(t *testing.T) {
	doc := parse(t, `graph { a; b; c; b -- a [taillabel=x, dir=forward]; b -- c [taillabel=y]; c -- a [weight=2] }`)
	for format, wants := range map[write.Format][]string{
		write.DOT:     {"b -- a [taillabel=x, dir=forward];", "b -- c [taillabel=y];", "a -- c [weight=2];"},
		write.JSON:    {`{"source":"b","target":"a","taillabel":"x"`},
		write.GraphML: {`<edge source="b" target="a">`},
	} {
		text := written(t, doc, write.Options{Format: format, Plain: true})
		for _, want := range wants {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %s:\n%s", format, want, text)
			}
		}
		if got := tails(parse(t, text)); !slices.Equal(got, []string{"x@b", "y@b"}) {
			t.Errorf("%s comes back with %q", format, got)
		}
	}
}

func TestWhichMentionGivesTheEnds(t *testing.T) {
	for text, want := range map[string]string{
		`graph { a -- b; b -- a [taillabel=x] }`:               "x@b",
		`graph { a -- b [taillabel=x]; b -- a [taillabel=y] }`: "x@a",
		`strict graph { a; b -- a; a -- b [taillabel=x] }`:     "x@b", // as in Graphviz
		`digraph { a; edge [taillabel=x]; b -> a }`:            "x@b",
		"source,target,taillabel\na,b,\nc,a,x\nb,c,\n":         "x@c",
	} {
		if got := tails(parse(t, text)); !slices.Equal(got, []string{want}) {
			t.Errorf("%s gives %q, want %s", text, got, want)
		}
	}
}

func TestDerivedGraphsKeepTheEnds(t *testing.T) {
	doc := parse(t, `graph { a; b; c; d; a -- b [taillabel=w]; a -- c [taillabel=x]; d -- a [taillabel=y] }`)
	clusters, err := result.ClusterGraph(solved(doc, result.SCC, 6, cover.Family{{0, 1}, {0, 2}, {0, 3}}), 10)
	if err != nil {
		t.Fatal(err)
	}
	if got := tails(clusters); !slices.Equal(got, []string{"w@a", "x@a~2", "y@d"}) {
		t.Errorf("the cluster graph has %q", got)
	}
	backwards := result.Derive(doc, graph.New(3, []graph.Edge{{U: 0, V: 2}, {U: 1, V: 2}}), []int32{3, 1, 0})
	backwards.Names = formats.NamesOf("d", "b", "a")
	if got := tails(backwards); !slices.Equal(got, []string{"w@a", "y@d"}) {
		t.Errorf("the derived graph has %q", got)
	}
}

func TestLargeDOTKeepsTheEnds(t *testing.T) {
	doc := path(5000)
	for i := range doc.Graph.Size() {
		doc.EdgeAttrs.Set(i, formats.Attrs{{Key: "taillabel", Value: fmt.Sprint(i)}})
		doc.Orient(i, i < 2100 || i%3 == 0)
	}
	if !slices.Equal(tails(parse(t, written(t, doc, write.Options{}))), tails(doc)) {
		t.Error("the edges or their ends have changed")
	}
}

func TestNumbersStayNumbers(t *testing.T) {
	doc := parse(t, `graph [ node [ id 0 a .5 b 1. c -1.E-05 d +007 e 9007199254740993123 f .12345678901234567891 ] ]`)
	const want = `"a":0.5,"b":1.0,"c":-1.0E-05,"d":7,"e":9007199254740993123,"f":0.12345678901234567891}`
	for _, via := range []write.Format{write.JSON, write.GraphML} {
		back := parse(t, written(t, doc, write.Options{Format: via}))
		if got := written(t, back, write.Options{Format: write.JSON}); !strings.Contains(got, want) {
			t.Errorf("by way of %s: %s", via, got)
		}
	}
}
