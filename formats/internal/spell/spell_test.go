package spell

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

// The spellings are in users' files, so they must never change.
func TestSpellings(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{DOTName(`C:\dir "x"`), `"C:\dir \"x\""`},
		{DOTName(`end\`), `"end&#x005C;"`},
		{DOTName("%1"), `"&#x0025;1"`},
		{DOTValue(`%\N`), `"%\N"`},
		{XML("a\x1b\t&amp;"), "a&#x001B;\t&amp;"},
		{XML("&#x001B; &#x0041;"), "&#x0026;#x001B; &#x0041;"},
		{Field("#a\tb "), "&#x0023;a&#x0009;b&#x0020;"},
		{Field(""), "&#x;"},
		{Word(`a "b"`), `"a ""b"""`},
		{Word("C#"), "C#"},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"", " ", "&#x;", "&#x0009;", "&#x0026;#x0009;", "&#x\x00;", "\u2028\ufeff#"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		if field := Field(s); utf8.ValidString(s) && (Decode(field) != s || Decode(XML(s)) != s ||
			field == "" || strings.TrimSpace(field) != field || strings.ContainsFunc(field, unicode.IsControl)) {
			t.Errorf("%q is spelt %q and %q", s, field, XML(s))
		}
	})
}
