package charset

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func encoded(enc encoding.Encoding, text string) string {
	out, err := enc.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return out
}

func zipped(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	io.WriteString(w, text)
	w.Close()
	return out.String()
}

const (
	text     = "é 漢\nb 😀\n"
	shiftJIS = `<?xml version="1.0" encoding="Shift_JIS"?><a>漢</a>`
	latin1   = `<?xml version="1.0" encoding="ISO-8859-1"?>`
)

var utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)

var cases = []struct{ name, in, want, said string }{
	{"nothing", "", "", ""},
	{"UTF-8", text, text, ""},
	{"marks", bom + "a\n" + bom + "b" + bom, "a\nb" + bom, ""},
	{"line ends", "a\r\nb\rc\n\r\r\nd", "a\nb\nc\n\n\nd", ""},
	{"DOS end of text", "a\r\n\x1a", "a\n", ""},
	{"UTF-16LE", encoded(utf16LE, text), text, ""},
	{"UTF-16BE", encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), text), text, ""},
	{"UTF-16LE unmarked", encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "a b\n"+text), "a b\n" + text, ""},
	{"UTF-16BE unmarked", encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "a b\n"+text), "a b\n" + text, ""},
	{"UTF-32", encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), text), text, ""},
	{"Windows-1252", "a\n\x80 \xe9\n\xe9", "a\n€ é\né", "2: not UTF-8, so read as Windows-1252 (byte 0x80 as '€')"},
	{"declared", encoded(japanese.ShiftJIS, shiftJIS), shiftJIS, ""},
	{"declared latin1", latin1 + "\xe9", latin1 + "é", ""},
	{"stale declaration", latin1 + "é", latin1 + "é", ""},
	{"gzip", zipped(text), text, ""},
	{"gzip members", zipped("a\n") + zipped("") + zipped("b\n"), "a\nb\n", ""},
	{"gzip of UTF-16", zipped(encoded(utf16LE, text)), text, ""},
	{"bzip2", "BZh91AY&SY\x0a\xe4\xec\xc4\x00\x00\x01\x51\x00\x00\x10\x40\x00\x30\x00\x20\x00" +
		"\x21\x9a\x68\x33\x4d\x17\x3c\x5d\xc9\x14\xe1\x42\x40\x2b\x93\xb3\x10", "a b\n", ""},

	{"gzip cut short", zipped("a\n")[:20], "a\n", "the gzip data is truncated; fetch the file again"},
	{"gzip twice", zipped(zipped(text)), "", "compressed twice; pipe it through gzip -dc"},
	{"UTF-16 cut short", encoded(utf16LE, "a\nb")[:7], "a\n",
		"line 2: the text is not valid UTF-16, as the file declares; it is damaged or truncated"},
	{"NUL", "a b c d\n\x00", "a b c d\n", "line 2: binary data (a NUL byte), not text; export the data as text"},
	{"no encoding", "\x81", "", "line 1: byte 0x81 is neither UTF-8 nor Windows-1252; if this is text, save it as UTF-8"},
	{"spreadsheet", "PK\x03\x04", "", "a zip archive or a workbook inside another archive; unpack the outer one"},
	{"unknown encoding", `<?xml version="1.0" encoding="x"?>`, "", `line 1: unknown encoding "x"; save the file as UTF-8`},
}

// drain returns the text of r, and the warnings and the error on the way.
func drain(r io.Reader) (text, said string) {
	out, err := io.ReadAll(NewReader(r, func(line int, message string) { said += fmt.Sprint(line, ": ", message) }))
	if err != nil {
		said += err.Error()
	}
	return string(out), said
}

func TestNewReader(t *testing.T) {
	for _, c := range cases {
		for _, r := range []io.Reader{strings.NewReader(c.in), iotest.OneByteReader(strings.NewReader(c.in))} {
			if got, said := drain(r); got != c.want || said != c.said {
				t.Errorf("%s from %T: %q, saying %q; want %q, saying %q", c.name, r, got, said, c.want, c.said)
			}
		}
	}
}

func TestCharactersSpanBlocks(t *testing.T) {
	for shift := range 6 {
		in := strings.Repeat("x", blockSize-shift) + "😀\r\n" + strings.Repeat("é\r\n", blockSize)
		if got, said := drain(strings.NewReader(in)); got != strings.ReplaceAll(in, "\r", "") || said != "" {
			t.Errorf("%d bytes before the end of a block: the text changed, saying %q", shift, said)
		}
	}
}

func FuzzNewReader(f *testing.F) {
	for _, c := range cases {
		f.Add(c.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		if got, _ := drain(strings.NewReader(in)); !utf8.ValidString(got) || strings.ContainsAny(got, "\r\x00") {
			t.Errorf("not clean text: %q", got)
		}
	})
}
