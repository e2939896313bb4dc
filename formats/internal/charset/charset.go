// Package charset turns a file, however it was packed and encoded, into UTF-8
// text with newlines for line ends.
package charset

import (
	"bytes"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"example.com/cleave/formats"
)

const (
	blockSize = 64 << 10
	bom       = "\uFEFF"
	endOfText = 0x1A // DOS puts it after the last line
)

// NewReader returns a reader of the text in r. It undoes gzip and bzip2;
// decodes UTF-16, UTF-32 and any encoding that an XML declaration names; drops
// byte-order marks; and turns CRLF and CR into LF. Bytes that are not UTF-8 are
// read as Windows-1252, which is told once to warn, if that is not nil.
//
// Binary or damaged input gives a [*formats.Error], after the text before it.
// The reader waits for no more input than it needs to return some text.
func NewReader(r io.Reader, warn func(line int, message string)) io.Reader {
	return &reader{src: r, warn: warn, line: 1, last: '\n'}
}

type reader struct {
	src  io.Reader
	warn func(line int, message string)
	enc  encodingFacts
	// raw holds the bytes not yet cleaned: between reads, part of a character.
	raw, scratch []byte
	text         []byte // cleaned, and not yet returned
	line         int    // of the first byte of raw
	last         byte   // the byte before raw
	err          error
}

func (r *reader) Read(p []byte) (int, error) {
	if r.raw == nil {
		r.raw = make([]byte, 0, blockSize)
		r.src, r.enc, r.err = open(r.src)
	}
	for len(r.text) == 0 {
		if r.err != nil {
			return 0, r.err
		}
		r.fill()
	}
	n := copy(p, r.text)
	r.text = r.text[n:]
	return n, nil
}

// fill reads once, and cleans all the whole characters that it then has.
func (r *reader) fill() {
	n, err := r.src.Read(r.raw[len(r.raw):cap(r.raw)])
	block := r.raw[:len(r.raw)+n]
	whole := len(block)
	if err == nil {
		whole -= partial(block)
	}
	r.scratch = r.clean(r.scratch[:0], block[:whole])
	r.text = r.scratch
	r.raw = append(r.raw[:0], block[whole:]...)
	if r.err == nil {
		r.err = err
	}
}

// partial returns the length of the unfinished character that ends b, or 0.
func partial(b []byte) int {
	for n := 1; n <= min(len(b), utf8.UTFMax-1); n++ {
		if tail := b[len(b)-n:]; utf8.RuneStart(tail[0]) {
			if !utf8.FullRune(tail) {
				return n
			}
			break
		}
	}
	return 0
}

// clean appends the text of block to out, as far as the first fault.
func (r *reader) clean(out, block []byte) []byte {
	// 0xEF begins both the byte-order mark and the replacement character.
	if len(block) > 0 && r.last != '\r' && !bytes.ContainsRune(block, '\r') && !bytes.ContainsRune(block, 0) &&
		!bytes.ContainsRune(block, endOfText) && bytes.IndexByte(block, 0xEF) < 0 && utf8.Valid(block) {
		r.line += bytes.Count(block, []byte{'\n'})
		r.last = block[len(block)-1]
		return append(out, block...)
	}
	for i := 0; i < len(block) && r.err == nil; {
		c, size := block[i], 1
		switch {
		case c == '\n' && r.last == '\r':
		case c == '\n' || c == '\r':
			out = append(out, '\n')
			r.line++
		case c == endOfText && (r.last == '\n' || r.last == '\r' || r.last == endOfText):
		case c == 0:
			r.fail("binary data (a NUL byte), not text; export the data as text")
		case c < utf8.RuneSelf:
			out = append(out, c)
		default:
			out, size = r.cleanRune(out, block[i:])
		}
		r.last = c
		i += size
	}
	return out
}

// cleanRune appends the character beyond ASCII that begins b, and returns its
// length in b.
func (r *reader) cleanRune(out, b []byte) ([]byte, int) {
	c, size := utf8.DecodeRune(b)
	switch {
	case c == '\uFEFF' && (r.last == '\n' || r.last == '\r'): // also where files were joined
		return out, size
	case c != utf8.RuneError || size > 1 && !r.enc.decoded:
		return append(out, b[:size]...), size
	case r.enc.name != "":
		r.fail("the text is not valid %s, as the file declares; it is damaged or truncated", r.enc.name)
		return out, size
	}
	c = charmap.Windows1252.DecodeByte(b[0])
	if c == utf8.RuneError {
		r.fail("byte 0x%02X is neither UTF-8 nor Windows-1252; if this is text, save it as UTF-8", b[0])
		return out, size
	}
	if r.warn != nil && !r.enc.western {
		r.warn(r.line, fmt.Sprintf("not UTF-8, so read as Windows-1252 (byte 0x%02X as %q)", b[0], c))
		r.warn = nil
	}
	return utf8.AppendRune(out, c), size
}

func (r *reader) fail(format string, args ...any) {
	r.err = &formats.Error{Line: r.line, Message: fmt.Sprintf(format, args...)}
}
