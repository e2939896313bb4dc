package table_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

func show(rows []table.Row) string {
	var shown []string
	for _, r := range rows {
		shown = append(shown, fmt.Sprintf("%d:%s", r.Line, strings.Join(r.Cells, "/")))
	}
	return strings.Join(shown, " ")
}

var commas = table.Dialect{Separator: ','}

func TestRows(t *testing.T) {
	for text, want := range map[string]string{
		"a, b ,\n\n,,\n,c":              "1:a/b/ 4:/c",
		"\"a,1\",\"b \"\"x\"\"\"\n":     `1:a,1/b "x"`,
		"\"a\nb\",c\nd,e\n":             "1:a\nb/c 3:d/e",
		"\"a \\\"b\\\"\",c\n":           `1:a "b"/c`,
		"\"open,1\nb,2\n":               `1:"open/1 2:b/2`,
		"\"open,1\nb,\"2\"\n":           `1:"open/1 2:b/2`,
		"5\" pot,1\n":                   `1:5" pot/1`,
		"#1,'a,b',(c,d),{e},# no end\n": "1:#1/'a/b'/(c/d)/{e}/# no end",
	} {
		if got := show(table.Rows(text, commas)); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestSeparatorIsDetected(t *testing.T) {
	for text, want := range map[string]byte{
		"a b\nb c\n":                         ' ',
		"a,1;b\nc;d\n":                       ';',
		"a|b\nb|c\n":                         '|',
		"a| b\nb| c\n":                       '|',
		"1,148|1,203\n1,203|1,317\n":         '|',
		"a | b\nb | c\n":                     '|',
		"New York|Rome\nRome|San Jose\n":     '|',
		"Lee, A|Bo|1\nBo|Cy|2\n":             '|',
		"1|2|2020-01-01 10:00\n2|3|1 2\n":    '|',
		"sp|P1|A sp|P2|B\nsp|P2|B sp|P3|C":   ' ',
		"a b x|y\nb c z|w\n":                 ' ',
		"a\tb\tx|y\nb\tc\tx|y\tz\n":          '\t',
		"\tfrom\tto\n0\ta\tb\n1\tb\tc\n":     '\t',
		"\thero\tfoe\tn\n0\ta\tb\t\n1\tb\tc": '\t',
		"sep=;\na,1;b\n":                     ';',
		"a b 0,5\n":                          ' ',
	} {
		in := parse.NewInput(strings.NewReader(text), nil)
		if got := table.TakeSample(in, table.SampleOptions{}).Separator; got != want {
			t.Errorf("%q is separated by %q, want %q", text, got, want)
		}
	}
}

func describe(cells string) table.Column {
	return table.Describe(table.Rows(strings.ReplaceAll(cells, " ", "\n"), table.Dialect{Separator: ';'}), 0)
}

func TestKinds(t *testing.T) {
	for cells, want := range map[string]table.Kind{
		"NA - NULL": table.Blank, "1 2.0 NaN -3": table.Integers, "1 0,5 -Inf": table.Decimals, "TRUE false": table.Truths,
		"2021-03-01 1/2/2021 2021-03-01T10:00": table.Dates, "1 a": table.Text, "10.0.0.1 1.2.3": table.Text,
	} {
		if got := describe(cells).Kind; got != want {
			t.Errorf("%s is of kind %d, want %d", cells, got, want)
		}
	}
}

func TestNumberColumns(t *testing.T) {
	for cells, want := range map[string]string{
		"0 1 2": "counts X unnamed", "1 2 4": "X unnamed", "4 1 1": "unnamed", "1999 2001 1999": "unnamed years",
		"20 20 40 100": "times unnamed", "1600000000 1500000001 1600000000": "times unnamed", "a a": "",
	} {
		c := describe(cells)
		var got []string
		for name, holds := range map[string]bool{
			"counts": c.Counts(), "years": c.Years(), "times": c.Times(), "X": c.NumbersRows("X"),
			"unnamed": c.NumbersRows("Unnamed: 0"),
		} {
			if holds {
				got = append(got, name)
			}
		}
		slices.SortFunc(got, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
		wanted := strings.Fields(want)
		slices.SortFunc(wanted, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
		if !slices.Equal(got, wanted) {
			t.Errorf("%s: %v, want %s", cells, got, want)
		}
	}
}

func TestWords(t *testing.T) {
	if got := strings.Join(table.Words(":Gene1ID of_theDay"), " "); got != "gene 1 id of the day" {
		t.Error(got)
	}
}

// Rows never fails, and numbers its rows in order.
func FuzzRows(f *testing.F) {
	f.Add("a,\"b\n\"\"c\",d\n\"e", byte(','), false)
	f.Add("'a b' (1, 2) {'w': 1} # c\n", byte(' '), true)
	f.Fuzz(func(t *testing.T, text string, sep byte, loose bool) {
		if !strings.Contains(table.Separators+" ", string(sep)) {
			return
		}
		last := 0
		rows := table.Rows(text, table.Dialect{Separator: sep, Loose: loose})
		for _, r := range rows {
			if r.Line <= last || r.Line > 1+strings.Count(text, "\n") || len(r.Cells) == 0 {
				t.Fatalf("after line %d comes %+v", last, r)
			}
			last = r.Line
		}
		table.Describe(rows[table.Titles(rows):], 1).Times()
	})
}
