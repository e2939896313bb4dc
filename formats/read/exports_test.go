package read_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

// items lists a document's edges, as a~b, and its isolated vertices.
func items(doc *formats.Document) []string {
	var list []string
	for _, e := range doc.Graph.Edges() {
		u, v := doc.Names.At(e.U), doc.Names.At(e.V)
		list = append(list, min(u, v)+"~"+max(u, v))
	}
	for v := range int32(doc.Graph.Order()) {
		if doc.Graph.Degree(v) == 0 {
			list = append(list, doc.Names.At(v))
		}
	}
	return slices.Sorted(slices.Values(list))
}

func TestExports(t *testing.T) {
	index, err := os.ReadFile("testdata/exports.tsv")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(index)) {
		if line[0] == '#' {
			continue
		}
		fields := strings.Split(line, "\t")
		t.Run(fields[0], func(t *testing.T) {
			checkExport(t, fields[0], fields[1], fields[2] == "warns", strings.Fields(fields[3]))
		})
	}
}

func checkExport(t *testing.T, file, setting string, warns bool, want []string) {
	data, err := os.ReadFile("testdata/exports/" + file)
	if err != nil {
		t.Fatal(err)
	}
	opt := read.Options{File: file}
	readtest.TrySuggestions(t, string(data), opt)
	out := readtest.Read(strings.NewReader(string(data)), opt)
	if out.Err != nil {
		t.Fatal(out.Err)
	}
	said := slices.DeleteFunc(out.Warnings, func(warning string) bool { return strings.Contains(warning, "simple undirected") })
	if remarks := read.Remarks(out.Docs[0], opt); (len(said)+len(remarks) > 0) != warns {
		t.Errorf("warnings %q and remarks %v; want some: %t", said, remarks, warns)
	}
	if option, value, needed := strings.Cut(setting, "="); needed {
		out = readtest.Read(strings.NewReader(string(data)), readtest.With(t, opt, formats.Setting{Option: option, Value: value}))
	}
	slices.Sort(want)
	if out.Err != nil || !slices.Equal(items(out.Docs[0]), want) {
		t.Errorf("read %s (%v), want %s", readtest.Show(out.Docs...), out.Err, want)
	}
}

func atLeast(weight float64) read.Options { return read.Options{MinWeight: &weight} }

func TestMinWeight(t *testing.T) {
	byKey := atLeast(2)
	byKey.WeightKey = "n"
	readtest.Run(t, []readtest.Case{
		{Name: "the ends stay", In: "a b 1\nb c 0.5\nc d 0.49\n", Opt: atLeast(0.5),
			Want: "d a-b[weight:int=1] b-c[weight:float=0.5]"},
		{Name: "a heavy repeat", In: "a b 0\nb a 2\n", Opt: atLeast(1), Want: "a-b[weight:int=2]"},
		{Name: "decimal comma", In: "a;b;0,5\nb;c;0,1\n", Opt: atLeast(0.2), Want: "c a-b[weight=0,5]"},
		{Name: "the only number", In: "from,to,year,calls\na,b,2001,1\n", Opt: atLeast(2), Want: "a b"},
		{Name: "by key", In: "from,to,weight,n\na,b,5,1\n", Opt: byKey, Want: "a b"},
		{Name: "DOT's default", In: "graph { edge [weight=3] a--b; b--c [weight=1] }", Opt: atLeast(2), Want: "c a-b[weight=3]"},
		{Name: "some have none", In: "a b 2\nb c\n", Opt: atLeast(2), Want: "c a-b[weight:int=2]", Warn: "1 edge that had none"},
		{Name: "none has one", In: "from,to,p,q\na,b,1,2\n", Opt: atLeast(2), Err: `no edge has a weight (one has "p", "q")`},
	})
}

func TestNames(t *testing.T) {
	byName := read.Options{Names: "name"}
	readtest.Run(t, []readtest.Case{
		{Name: "renamed", In: "graph { 0 [name=a]; 1 [name=b]; 0--1 }", Opt: byName, Want: "a[name=a] b[name=b] a-b"},
		{Name: "one lacks it", In: "graph { 0 [name=a]; 0--1 }", Opt: byName, Want: "a[name=a] a-1",
			Warn: "kept the id of 1 vertex"},
		{Name: "joins two", In: "graph { 0 [name=a]; 1 [name=a] }", Opt: byName, Err: `would join the vertices "0" and "1"`},
		{Name: "joins an id", In: "graph { 0 [name=b]; b }", Opt: byName, Err: "would join"},
		{Name: "none has it", In: "graph { 0 [Name=a] }", Opt: byName,
			Err: `no vertex has the attribute "name" (one has "Name")`},
		{Name: "GML's labels", In: `graph [ node [ id 1 label "a" ] ]`, Opt: read.Options{Names: "label"}, Want: "a"},
	})
}

func TestRemarks(t *testing.T) {
	for _, c := range []struct {
		in   string
		opt  read.Options
		want string
	}{
		{"a b 0\nb c -1\nc d 2\nd e 0.5\n", read.Options{},
			`kept 2 edges whose weight is 0 or less; if such pairs are not edges, use Options.MinWeight="0.5"`},
		{"a b 0\nb c 1\n", read.Options{Weighted: true}, ""},
		{"a b 0\nb c 1\n", atLeast(-1), ""},
		{"from,to,key\na,b,0\n", read.Options{}, ""},
		{"graph { n0 [name=a]; n1 [name=b] }", read.Options{},
			`the vertices go by their ids, which are only numbers; use Options.Names="name" for their names`},
		{"graph { 0 [name=a]; 1 [name=a] }", read.Options{}, ""},
		{"graph { x [name=a]; 1 [name=b] }", read.Options{}, ""},
	} {
		got := ""
		for _, remark := range read.Remarks(readtest.Read(strings.NewReader(c.in), c.opt).Docs[0], c.opt) {
			got += remark.Error()
		}
		if got != c.want {
			t.Errorf("%q gives %q, want %q", c.in, got, c.want)
		}
	}
}
