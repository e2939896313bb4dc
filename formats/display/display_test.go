package display_test

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/letters"
	"example.com/cleave/core/search"
	"example.com/cleave/formats/display"
)

var allFormats = []display.Format{display.Text, display.TSV, display.CSV, display.JSON, display.Markdown, display.DOT,
	display.SVG, display.LaTeX}

// panel returns the proven display in which each set of holders has a letter.
func panel(names []string, holders cover.Family) *display.Panel {
	var edges []graph.Edge
	for _, set := range holders {
		for i, v := range set {
			for _, u := range set[:i] {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
		}
	}
	found := search.Result{Sets: holders, Cost: holders.Weight(), Bound: holders.Weight()}
	return &display.Panel{Treatments: names, Alike: graph.New(len(names), edges), Display: letters.Display{Result: found}}
}

// apart returns the display in which all treatments differ.
func apart(names ...string) *display.Panel {
	var holders cover.Family
	for v := range int32(len(names)) {
		holders = append(holders, []int32{v})
	}
	return panel(names, holders)
}

func sample() *display.Panel {
	p := panel([]string{"oat", "小麦", "rye"}, cover.Family{{0, 2}, {1, 2}})
	p.Name = "soil=dry"
	p.Means = []float64{12.34567, 9, -0.5}
	p.Untested = []string{"teff"}
	return p
}

func written(t *testing.T, format display.Format, panels ...*display.Panel) string {
	t.Helper()
	var out strings.Builder
	if err := (&display.Writer{Format: format}).Write(&out, panels...); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTables(t *testing.T) {
	for format, want := range map[display.Format]string{
		display.Text: `soil=dry
treatment   mean  letters
oat        12.35  a
小麦        9.00   b
rye        -0.50  ab
teff

treatment  letters
x          a
`,
		display.Markdown: `### soil=dry

| treatment |  mean | letters |
| --------- | ----: | ------- |
| oat       | 12.35 | a       |
| 小麦      |  9.00 | b       |
| rye       | -0.50 | ab      |
| teff      |       |         |

| treatment | letters |
| --------- | ------- |
| x         | a       |
`,
		display.TSV: "treatment\tletters\tmean\tpanel\noat\ta\t12.34567\tsoil=dry\n小麦\tb\t9\tsoil=dry\n" +
			"rye\tab\t-0.5\tsoil=dry\nteff\t\t\tsoil=dry\nx\ta\t\t\n",
		display.JSON: `{"panel":"soil=dry","cost":4,"lower_bound":4,"status":"optimal","treatments":[` +
			`{"name":"oat","mean":12.34567,"letters":["a"]},{"name":"小麦","mean":9,"letters":["b"]},` +
			`{"name":"rye","mean":-0.5,"letters":["a","b"]},{"name":"teff","mean":null,"letters":[]}]}
{"panel":"","cost":1,"lower_bound":1,"status":"optimal","treatments":[{"name":"x","mean":null,"letters":["a"]}]}
`,
	} {
		if got := written(t, format, sample(), apart("x")); got != want {
			t.Errorf("%s:\n%s\nwant:\n%s", format, got, want)
		}
	}
}

func TestAWrongDisplayIsNotWritten(t *testing.T) {
	p := sample()
	p.Display.Sets = cover.Family{{0, 1, 2}}
	for _, format := range allFormats {
		var out strings.Builder
		if err := (&display.Writer{Format: format}).Write(&out, apart("x"), p); err == nil || out.Len() > 0 {
			t.Errorf("%s: wrote %q, error %v", format, out.String(), err)
		}
	}
}

func TestAnUnprovenDisplaySaysSo(t *testing.T) {
	long, many := sample(), sample()
	long.Display.Bound = 3
	many.Display.Minimize = letters.Distinct
	many.Display.DistinctBound = 1
	for caveat, p := range map[string]*display.Panel{"4 letters in all, and at least 3": long,
		"2 different letters, and at least 1": many} {
		for _, format := range []display.Format{display.Text, display.Markdown, display.DOT, display.SVG, display.LaTeX} {
			if got := written(t, format, p); !strings.Contains(got, "not proven minimal: "+caveat) {
				t.Errorf("%s lacks %q:\n%s", format, caveat, got)
			}
		}
		if got := written(t, display.JSON, p); !strings.Contains(got, `"status":"feasible"`) {
			t.Errorf("json: %s", got)
		}
	}
}

var awkward = []string{"=1+1", "+A1", "-x", "@SUM(1)", " =1", "-5", `a,"b"`, "a\tb\nc", "\x1b[31m", "<b>&amp;</b>", "a|*b*",
	`C:\n`}

func TestCSVHoldsNoFormula(t *testing.T) {
	p := apart(awkward...)
	p.Name = "=cmd"
	records, err := csv.NewReader(strings.NewReader(written(t, display.CSV, p))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"'=1+1", "'+A1", "'-x", "'@SUM(1)", "' =1", "-5", `a,"b"`, `a\tb\nc`, `\x1b[31m`, "<b>&amp;</b>", "a|*b*",
		`C:\n`}
	for i, name := range want {
		if r := records[i+1]; r[0] != name || r[3] != "'=cmd" {
			t.Errorf("got %q, want the name %q", r, name)
		}
	}
}

func TestTSVKeepsNamesAsRAndPandasReadThem(t *testing.T) {
	got := written(t, display.TSV, apart("#1", "%N", `6" pot`))
	if !strings.HasSuffix(got, "\n#1\ta\t\t\n%N\tb\t\t\n\"6\"\" pot\"\tc\t\t\n") {
		t.Errorf("got:\n%s", got)
	}
}

func TestNamesStayText(t *testing.T) {
	p := apart(awkward...)
	for _, format := range allFormats {
		if strings.Contains(written(t, format, p), "\x1b") {
			t.Errorf("%s passes on an escape code", format)
		}
	}
	for format, headers := range map[display.Format]int{display.Text: 1, display.TSV: 1, display.Markdown: 2} {
		if got := strings.Count(written(t, format, p), "\n"); got != headers+len(awkward) {
			t.Errorf("%s has %d lines", format, got)
		}
	}
	if got := written(t, display.Markdown, p); !strings.Contains(got, `a\|\*b\*`) || !strings.Contains(got, `\<b\>\&amp;`) {
		t.Errorf("markdown:\n%s", got)
	}
	var line struct{ Treatments []struct{ Name string } }
	if err := json.Unmarshal([]byte(written(t, display.JSON, p)), &line); err != nil {
		t.Fatal(err)
	}
	for i, name := range awkward {
		if got := line.Treatments[i].Name; got != name {
			t.Errorf("json has %q for %q", got, name)
		}
	}
	if texts := picture(t, p).Texts; !slices.Contains(texts, "<b>&amp;</b>") {
		t.Errorf("svg has %q", texts)
	}
}

type svg struct {
	Texts []string `xml:"text"`
	Rects []struct {
		Round  int `xml:"rx,attr"`
		Height int `xml:"height,attr"`
	} `xml:"rect"`
	Dotted []struct{} `xml:"path"`
}

func picture(t *testing.T, p *display.Panel) (s svg) {
	t.Helper()
	if err := xml.Unmarshal([]byte(written(t, display.SVG, p)), &s); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestABarBreaksAtARowThatLacksItsLetter(t *testing.T) {
	s := picture(t, sample())
	var bars []int
	for _, r := range s.Rects {
		if r.Round > 0 {
			bars = append(bars, r.Height)
		}
	}
	if len(bars) != 3 || bars[0] != bars[1] || bars[2] <= bars[0] || len(s.Dotted) != 1 {
		t.Errorf("bars of heights %v and %d dotted lines; want two short ones, joined, and a long one", bars, len(s.Dotted))
	}
}

func TestLettersBeyondTheAlphabetStayApart(t *testing.T) {
	if got := (display.Alphabet{}).Spell(105); got[25] != "z" || got[26] != "A" || got[52] != "a1" || got[104] != "a2" {
		t.Errorf("got %q", got)
	}
	for alphabet, want := range map[string]string{"xy": "\tx y x1\t", "1-2": "\t1 2 1.1\t", "α-γ": "\tαβγ\t"} {
		p := panel([]string{"hub", "u", "v", "w"}, cover.Family{{0, 1}, {0, 2}, {0, 3}})
		var err error
		if p.Alphabet, err = display.ParseAlphabet(alphabet); err != nil {
			t.Fatal(err)
		}
		if got := written(t, display.TSV, p); !strings.Contains(got, want) {
			t.Errorf("%s: no %q in\n%s", alphabet, want, got)
		}
	}
}

func TestManyLettersAreNotSpreadOut(t *testing.T) {
	names := display.Alphabet{}.Spell(53)
	if got := written(t, display.Text, apart(names...)); !strings.HasSuffix(got, "\nZ          Z\na1         a1\n") {
		t.Errorf("got:\n%s", got)
	}
}

func TestBadAlphabets(t *testing.T) {
	for _, text := range []string{"", "z-a", "aba", "a b", "a,b", "a-", "a\x1b"} {
		if _, err := display.ParseAlphabet(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
