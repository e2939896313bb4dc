package read_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"example.com/cleave/formats/internal/readtest"
	"example.com/cleave/formats/read"
)

// A sample is the paw, a triangle with one more edge, in some format.
type sample struct {
	name, text string
	// closed says that the format marks the end of a graph, and counted that it declares its size.
	closed, counted bool
}

var samples = []sample{
	{name: "spaces", text: "zoë rené\nrené al\nal zoë\nal bo\n"},
	{name: "numbers", text: "1 2\n2 3\n3 1\n3 4\n"},
	{name: "csv", text: "Source,Target,Weight\nzoë,rené,1\nrené,al,2\nal,zoë,1\nal,bo,5\n"},
	{name: "tsv", text: "zoë\trené\t1\nrené\tal\t2\nal\tzoë\t1\nal\tbo\t5\n"},
	{name: "dot", closed: true, text: "graph {\nzoë -- rené -- al -- zoë\nal -- bo\n}\n"},
	{name: "graphml", closed: true, text: `<?xml version="1.0" encoding="UTF-8"?>
<graphml><graph>
<edge source="zoë" target="rené"/><edge source="rené" target="al"/>
<edge source="al" target="zoë"/><edge source="al" target="bo"/>
</graph></graphml>
`},
	{name: "json", closed: true, text: `{"nodes": [{"id": "zoë"}, {"id": "rené"}, {"id": "al"}, {"id": "bo"}],
"links": [{"source": "zoë", "target": "rené"}, {"source": "rené", "target": "al"},
{"source": "al", "target": "zoë"}, {"source": "al", "target": "bo"}]}
`},
	{name: "gml", closed: true, text: `graph [
node [ id 1 label "zoë" ] node [ id 2 label "rené" ] node [ id 3 label "al" ] node [ id 4 label "bo" ]
edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 1 ] edge [ source 3 target 4 ]
]
`},
	{name: "pajek", text: "*Vertices 4\n1 \"zoë\"\n2 \"rené\"\n3 \"al\"\n4 \"bo\"\n*Edges\n1 2\n2 3\n3 1\n3 4\n"},
	{name: "pace", counted: true, text: "p cep 4 4\n1 2\n2 3\n3 1\n3 4\n"},
	{name: "mtx", counted: true, text: "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 2\n3 1\n4 3\n"},
	{name: "dimacs", text: "c a paw\np edge 4 4\ne 1 2\ne 2 3\ne 3 1\ne 3 4\n"},
	{name: "graph6", closed: true, text: ">>graph6<<Cx\n"},
}

func encode(enc encoding.Encoding) func(string) string {
	return func(s string) string {
		out, _ := enc.NewEncoder().String(s)
		return out
	}
}

func replace(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func above(title string) func(string) string { return func(s string) string { return title + s } }

func zip(s string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	io.WriteString(w, s)
	w.Close()
	return out.String()
}

func separate(by string) func(string) string { return replace(" ", by, ",", by, "\t", by) }

var (
	tables = []string{"spaces", "numbers", "csv", "tsv"}
	cell   = regexp.MustCompile(`[^\s,]+`)
)

// changes are ways in which people and programs save a file again.
var changes = []struct {
	name   string
	change func(string) string
	only   []string // the samples that it suits, if not all
	// refused lists the samples that must then give an error; "*" is all but the tables.
	refused []string
}{
	{name: "byte-order mark", change: above("\uFEFF")},
	{name: "UTF-16LE", change: encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))},
	{name: "UTF-16BE unmarked", change: encode(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))},
	{name: "Windows-1252", change: encode(charmap.Windows1252)},
	{name: "gzip", change: zip},
	{name: "CRLF", change: replace("\n", "\r\n")},
	{name: "CR", change: replace("\n", "\r")},
	{name: "no last line end", change: strings.TrimSpace},
	{name: "empty rows", change: func(s string) string { return "\n" + replace("\n", "\n\n \n")(s) }},
	{name: "padded rows", change: replace("\n", " \n ")},
	{name: "upper case", change: strings.ToUpper, refused: []string{"json", "graph6"}},
	{name: "title", change: above("Who knows whom, 2020\n\n"), refused: []string{"*"}},
	{name: "short title", change: above("Friendship network data\n"), refused: []string{"*", "spaces"}},
	{name: "commas", change: separate(","), only: tables},
	{name: "commas and spaces", change: separate(", "), only: tables},
	{name: "semicolons", change: separate(";"), only: tables},
	{name: "tabs", change: separate("\t"), only: append([]string{"pace", "dimacs", "mtx", "pajek", "dot", "gml"}, tables...)},
	{name: "aligned", change: separate("    "), only: tables},
	{name: "quoted", change: func(s string) string { return cell.ReplaceAllString(s, `"$0"`) }, only: tables},
	{name: "empty cells", change: func(s string) string { return replace("\n", ";;\n;;;\n")(separate(";")(s)) }, only: tables},
}

func TestSavedAgain(t *testing.T) {
	shape := func(text string) (string, error) {
		out := readtest.Read(strings.NewReader(text), read.Options{})
		if out.Err != nil {
			return "", out.Err
		}
		return strings.ToLower(strings.Join(readtest.Shape(out.Docs[0]), " ")), nil
	}
	for _, s := range samples {
		want, err := shape(s.text)
		if err != nil || strings.Count(want, `"-"`) != 4 {
			t.Fatalf("%s is read as %s, %v", s.name, want, err)
		}
		for _, c := range changes {
			if c.only != nil && !slices.Contains(c.only, s.name) {
				continue
			}
			refused := slices.Contains(c.refused, s.name) || slices.Contains(c.refused, "*") && !slices.Contains(tables, s.name)
			if got, err := shape(c.change(s.text)); refused != (err != nil) || !refused && got != want {
				t.Errorf("%s, %s: read as %s, %v", s.name, c.name, got, err)
			}
		}
	}
}

// The first few bytes of any format are also a name or two, so the cuts begin after them.
func TestCutShort(t *testing.T) {
	for _, s := range samples {
		for n := 10; n < len(strings.TrimSpace(s.text)) && (s.closed || s.counted); n++ {
			if out := readtest.Read(strings.NewReader(s.text[:n]), read.Options{}); out.Err == nil &&
				s.text[:n] != ">>graph6<<" && n > strings.Index(s.text, " ") {
				t.Errorf("%q is read as %s", s.text[:n], readtest.Show(out.Docs...))
			}
		}
		for packed, n := zip(s.text), 2; n < len(packed); n++ {
			if out := readtest.Read(strings.NewReader(packed[:n]), read.Options{}); out.Err == nil ||
				!strings.Contains(out.Err.Error(), "truncated") {
				t.Errorf("%d bytes of %s in gzip give %v", n, s.name, out.Err)
			}
		}
	}
}

func TestAGraphComesBeforeMoreInput(t *testing.T) {
	stalled := errors.New("read past the graph")
	for _, s := range samples {
		reader := read.NewReader(io.MultiReader(strings.NewReader(s.text), iotest.ErrReader(stalled)), read.Options{})
		if _, err := reader.Next(); s.closed && err != nil {
			t.Errorf("%s: %v", s.name, err)
		}
		if _, err := reader.Next(); err != stalled {
			t.Errorf("%s: the error of the source became %v", s.name, err)
		}
	}
}

func TestLimits(t *testing.T) {
	for _, s := range samples {
		for opt, want := range map[[2]int]string{{4, 4}: "", {3, 4}: "Options.MaxVertices", {4, 3}: "Options.MaxEdges"} {
			err := readtest.Read(strings.NewReader(zip(s.text)), read.Options{MaxVertices: opt[0], MaxEdges: opt[1]}).Err
			if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
				t.Errorf("%s within %v: %v, want %q", s.name, opt, err, want)
			}
		}
	}
}

func FuzzDetect(f *testing.F) {
	for _, s := range samples {
		f.Add([]byte(s.text))
	}
	readtest.Fuzz(f, "", others)
}
