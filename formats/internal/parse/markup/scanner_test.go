package markup

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"example.com/cleave/formats/internal/parse"
)

// tokens spells the tokens inside the root elements, with adjacent text joined.
type tokens struct {
	list  []string
	text  string
	depth int
}

func (t *tokens) tag(spelling string, depth int) {
	if t.text != "" && t.depth > 0 {
		t.list = append(t.list, t.text)
	}
	t.list = append(t.list, spelling)
	t.text = ""
	t.depth += depth
}

func scan(r io.Reader) (_ []string, err error) {
	defer parse.Catch(&err)
	var seen tokens
	for s := NewScanner(parse.NewInput(r, nil)); ; {
		switch s.Next() {
		case EOF:
			return seen.list, nil
		case Start:
			spelling := "<" + string(s.local)
			for _, a := range s.attributes {
				spelling += fmt.Sprintf(" %s=%q", a.local, a.value)
			}
			seen.tag(spelling, 1)
		case End:
			seen.tag("</", -1)
		case Text:
			seen.text += string(s.text)
		}
	}
}

// decode does the same with encoding/xml. It reports false for what is not XML, and
// for the declarations whose ends the two guess differently.
func decode(text string) ([]string, bool) {
	var seen tokens
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := decoder.Token()
		switch token := token.(type) {
		case nil:
			return seen.list, err == io.EOF
		case xml.StartElement:
			spelling := "<" + token.Name.Local
			for _, a := range token.Attr {
				spelling += fmt.Sprintf(" %s=%q", a.Name.Local, a.Value)
			}
			seen.tag(spelling, 1)
		case xml.EndElement:
			seen.tag("</", -1)
		case xml.CharData:
			if seen.depth == 0 && strings.Trim(string(token), " \t\n") != "" {
				return nil, false
			}
			seen.text += string(token)
		case xml.Directive:
			if !strings.HasPrefix(string(token), "DOCTYPE") {
				return nil, false
			}
		}
	}
}

func FuzzAgreesWithEncodingXML(f *testing.F) {
	for _, seed := range []string{
		`<?xml version="1.0"?><!-- <a> --><a b = '1"' c="&lt;&#233;&#x1F600;>"><d/>x&amp;y<![CDATA[<]]]]><?pi >?></a >`,
		`<!DOCTYPE a [<!ELEMENT a (b)> <!-- ' --> <!ATTLIST a b CDATA ">">]><a/>`,
		"<p:a xmlns:p=\"u\"\n p:b=\"\"c=''><é.1/></p:a>\n<a></a>",
	} {
		if _, isXML := decode(seed); !isXML {
			f.Fatalf("not XML: %s", seed)
		}
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := scan(iotest.OneByteReader(strings.NewReader(text)))
		want, isXML := decode(text)
		// The readers see only UTF-8 with newlines, and refuse references to halves of characters.
		if !isXML || !utf8.ValidString(text) || strings.Contains(text, "\r") || strings.Contains(fmt.Sprint(want), "\uFFFD") {
			return
		}
		if strings.Count(text, "<") < parse.MaxDepth && (err != nil || !slices.Equal(got, want)) {
			t.Errorf("%q gives %q and %v, want %q", text, got, err, want)
		}
	})
}

func TestRefusesWhatIsNotXML(t *testing.T) {
	for text, want := range map[string]string{
		"<a b=c/>":           "needs = and a value in quotes",
		"<a b/>":             "needs = and a value in quotes",
		`<a b="<"/>`:         "must be written &lt;",
		"<a b=\"c/>\n<d/>":   "lacks its closing > or quote",
		"< a/>":              "where a name should be",
		"</a>":               "closes no element",
		"<a>\n</b>":          `line 2: bad XML: the element "a" is closed`,
		"<a>&notit;</a>":     "no character reference",
		"<a>&#0;</a>":        "no character reference",
		"<a>&#xD800;</a>":    "no character reference",
		"<a><![CDATA[]></a>": "ends early",
		"<a><!-- </a>":       "ends early",
	} {
		if _, err := scan(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
