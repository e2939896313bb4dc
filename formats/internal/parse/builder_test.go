package parse_test

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/parse/dot"
	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/write"
)

func TestRepeatsWithAnotherWeight(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{`graph { a -- b [weight=1]; b -- a [weight=2] }`, `"b" -- "a" is repeated with another weight: kept "1", dropped "2"`},
		{`strict graph { a -- b [weight=1]; a -- b [weight=2] }`, `kept "2", dropped "1"`},
		{`graph { edge [Weight=1]; a -- b; a -- b [Weight=3]; a -- b [Weight=4] }`, `"3" (and likewise for 1 other repeat)`},
		{"a b 0.5\nb c 1\nc a 1\nb a 0.7\n", `kept "0.5", dropped "0.7"`},
		{`digraph { a -> b [weight=1]; b -> a [weight=1.0] }`, ""},
		{`graph { a -- b; a -- b [weight=2]; a -- b [x=1] }`, ""},
		{`graph { a -- a [weight=1]; a -- a [weight=2] }`, ""},
	} {
		out := readtest.Read(strings.NewReader(c.text), read.Options{})
		warnings := strings.Join(out.Warnings, "\n")
		warned := strings.Contains(warnings, "another weight")
		if out.Err != nil || !strings.Contains(warnings, c.want) || warned != (c.want != "") {
			t.Errorf("%s gives %v and %q, want %q", c.text, out.Err, warnings, c.want)
		}
	}
}

// readDOT reads one graph with a builder that prepare has set up.
func readDOT(text string, prepare func(*parse.Builder)) *formats.Document {
	in := parse.NewInput(strings.NewReader(text), nil)
	b := parse.NewBuilder(in, parse.Limits{Vertices: 100, Edges: 100})
	prepare(b)
	return dot.New(in, b)()
}

func TestKeepLeavesTheEnds(t *testing.T) {
	doc := readDOT(`graph { a -- b [x=1]; b -- c; edge [x=1]; c -- d }`, func(b *parse.Builder) {
		b.Keep = func(attrs formats.Attrs) bool { return len(attrs) == 0 }
	})
	if got := readtest.Show(doc); got != "a d b-c" {
		t.Errorf("got %s", got)
	}
}

func TestSkippedStylingIsWhatWouldBeStripped(t *testing.T) {
	const text = `graph { styled="graph: pad; node: color; edge: style"; pad=1; node [color=x, style=y]; edge [style=z]
		a [color=1, unstyled_color=2]; a -- b [color=3, style=4]; b -- c [color=3, style=4]; c [color=3, style=4] }`
	const want = "a[style=y,color=2] b[style=y] c[style=4] a-b[color=3] b-c[color=3]"
	for _, skip := range []bool{false, true} {
		doc := readDOT(text, func(b *parse.Builder) { b.SkipStyling = skip })
		if _, has := doc.EdgeAttrs.At(0).Get("style"); has == skip {
			t.Errorf("skipping is %v, but having the style is %v", skip, has)
		}
		write.Unstyle(doc)
		if got := readtest.Show(doc); got != want {
			t.Errorf("skipping is %v: got %s", skip, got)
		}
	}
}

func TestEqualListsAreShared(t *testing.T) {
	for _, text := range []string{
		`graph { edge [y=1]; a -- b [x=1]; a -- c [x=2]; a -- d [x=1] }`,
		`{"edges":[{"source":1,"target":2,"x":1},{"source":1,"target":3,"x":2},{"source":1,"target":4,"x":1}]}`,
		`<graphml><graph><edge source="1" target="2"><data key="x">1</data></edge><edge source="1" target="3" label="y"/>
			<edge source="1" target="4"><data key="x">1</data></edge></graph></graphml>`,
	} {
		table := readtest.Read(strings.NewReader(text), read.Options{}).Docs[0].EdgeAttrs
		if !table[0].Is(table[2]) || table[0].Is(table[1]) {
			t.Errorf("%s gives %p, %p and %p", text, table[0], table[1], table[2])
		}
	}
}

// Attributes and defaults are logged in blocks, whose seams must not show.
func TestAttributesOfManyEdges(t *testing.T) {
	const edges = 1<<16 + 10
	in := parse.NewInput(strings.NewReader(""), nil)
	b := parse.NewBuilder(in, parse.Limits{Vertices: edges + 1, Edges: edges})
	own, late := formats.Attrs{{Key: "own"}}, formats.Attrs{{Key: "late"}}
	for v := range int32(edges) {
		if v == edges-5 {
			b.EdgeDefaults(late)
		}
		b.Edge(v, v+1, own[:v%3/2])
	}
	b.Number(edges+1, 0)
	for i, attrs := range b.Finish().EdgeAttrs {
		_, hasOwn := attrs.Get("own")
		_, hasLate := attrs.Get("late")
		if hasOwn != (i%3 == 2) || hasLate != (i >= edges-5) {
			t.Fatalf("edge %d has %v", i, attrs)
		}
	}
}

// No one token is past the limit here, but the value that they make up is.
func TestValuesInPiecesAreLimited(t *testing.T) {
	piece := bytes.Repeat([]byte{'x'}, parse.MaxToken/64)
	for _, c := range []struct{ head, before, after string }{
		{`graph { a [x=""`, `+"`, `"`},
		{`{"nodes":[{"x":[0`, `,"`, `"`},
		{`<graphml><graph><data key="x">`, `<![CDATA[`, `]]>`},
	} {
		parts := []io.Reader{strings.NewReader(c.head)}
		for range 65 {
			parts = append(parts, strings.NewReader(c.before), bytes.NewReader(piece), strings.NewReader(c.after))
		}
		if err := readtest.Read(io.MultiReader(parts...), read.Options{}).Err; err == nil ||
			!strings.Contains(err.Error(), "64 MiB") {
			t.Errorf("%s gives %v", c.head, err)
		}
	}
}

func TestNumbers(t *testing.T) {
	const text, integer, float = formats.Text, formats.Int, formats.Float
	for value, want := range map[string][2]formats.Kind{ // without types, and where a format has numbers
		"0": {integer, integer}, "-12": {integer, integer}, "1.5e-3": {float, float}, "1E5": {float, float},
		"007": {text, integer}, "+3": {text, integer}, "1234567890123456789": {text, integer},
		".5": {text, float}, "1.": {text, float}, "-1.E-05": {text, float}, "-Inf": {text, float}, "NaN": {text, float},
		"": {}, ".": {}, "-": {}, "1e": {}, "1e+": {}, "e5": {}, "1.5.2": {}, "0x10": {}, "1_000": {}, "1 ": {}, "--1": {},
	} {
		if got := [2]formats.Kind{parse.KindOf(value), parse.NumberKind(value)}; got != want {
			t.Errorf("%q has the kinds %v, want %v", value, got, want)
		}
	}
}
