// Package parse holds what the graph readers share: the buffered [Input], and
// the [Builder] that makes a document within the limits. Each format's reader
// is a package below this one.
//
// A reader gives up by calling [Input.Fail], which unwinds to [Catch].
package parse

import (
	"bytes"
	"io"
	"strconv"
	"unicode/utf8"

	"example.com/cleave/formats"
)

// Limits that no option changes.
const (
	MaxDepth = 1000     // of nesting
	MaxName  = 1 << 20  // bytes in a name
	MaxToken = 64 << 20 // bytes in a line or a value
)

// EOF is what [Input.Peek] returns at the end of the input.
const EOF = -1

// A Parser returns the next document of its input, or nil after the last.
type Parser func() *formats.Document

// An Input is a window on UTF-8 text whose lines end in newlines. Slices of it
// are valid until it next reads.
type Input struct {
	src   io.Reader
	warn  func(*formats.Error)
	buf   []byte
	pos   int
	ended bool
	total int64 // bytes read from src

	// Lines are counted only when asked for.
	line, counted int // buf[counted] is on this line
	mark          int // the place that messages refer to, or -1 once markLine is known
	markLine      int
}

// NewInput returns an input that reads src and passes warnings to warn, unless
// that is nil.
func NewInput(src io.Reader, warn func(*formats.Error)) *Input {
	return &Input{src: src, warn: warn, buf: make([]byte, 0, firstBuffer), line: 1}
}

// Buffered returns the text that has been read but not consumed.
func (in *Input) Buffered() []byte { return in.buf[in.pos:] }

// Skip consumes n buffered bytes.
func (in *Input) Skip(n int) { in.pos += n }

// More extends the buffered text, and reports whether there was any to add.
func (in *Input) More() bool {
	if in.ended {
		return false
	}
	if len(in.buf) == cap(in.buf) {
		in.Line()
		in.line += bytes.Count(in.buf[in.counted:in.pos], []byte{'\n'})
		rest := in.Buffered()
		if 2*len(rest) > cap(in.buf) || cap(in.buf) < ampleBuffer {
			in.buf = make([]byte, 0, 2*cap(in.buf))
		}
		in.buf = append(in.buf[:0], rest...)
		in.pos = 0
		in.counted = 0
	}
	n, err := io.ReadAtLeast(in.src, in.buf[len(in.buf):cap(in.buf)], 1)
	if err != nil && err != io.EOF {
		panic(failure{err})
	}
	in.buf = in.buf[:len(in.buf)+n]
	in.total += int64(n)
	in.ended = n == 0
	return n > 0
}

// Peek returns the byte i places ahead, or [EOF].
func (in *Input) Peek(i int) int {
	if in.pos+i < len(in.buf) {
		return int(in.buf[in.pos+i])
	}
	return in.peekFar(i)
}

func (in *Input) peekFar(i int) int {
	in.CheckLength(i)
	for in.pos+i >= len(in.buf) {
		if !in.More() {
			return EOF
		}
	}
	return int(in.buf[in.pos+i])
}

// CheckLength gives up if n bytes are too many for one line or value.
func (in *Input) CheckLength(n int) {
	if n > MaxToken {
		in.Fail("a line or value is longer than the limit of %d MiB; check that the file is a graph", MaxToken>>20)
	}
}

// Take consumes and returns n buffered bytes.
func (in *Input) Take(n int) []byte {
	in.pos += n
	return in.buf[in.pos-n : in.pos]
}

// SkipSpace consumes blanks and newlines, marks the place after them, and
// returns the byte there or [EOF].
func (in *Input) SkipSpace() int {
	for {
		for ; in.pos < len(in.buf); in.pos++ {
			if c := in.buf[in.pos]; c > ' ' || !IsSpace(c) {
				in.Mark()
				return int(c)
			}
		}
		if !in.More() { // messages then refer to the last text
			return EOF
		}
	}
}

// PeekLine returns the line that begins from bytes ahead, without its newline,
// and how far ahead the next begins. At the end of the input, next is from.
func (in *Input) PeekLine(from int) (line []byte, next int) {
	for searched := from; ; {
		text := in.Buffered()
		if i := bytes.IndexByte(text[searched:], '\n'); i >= 0 {
			return text[from : searched+i], searched + i + 1
		}
		searched = len(text)
		in.CheckLength(searched - from)
		if !in.More() {
			return in.Buffered()[from:], searched
		}
	}
}

// ReadLine marks and consumes a line, and returns it without its newline. It
// reports false at the end of the input.
func (in *Input) ReadLine() ([]byte, bool) {
	if in.Peek(0) == EOF {
		return nil, false
	}
	in.Mark()
	line, next := in.PeekLine(0)
	in.pos += next
	return line, true
}

// Mark makes messages refer to the line of the next byte.
func (in *Input) Mark() { in.mark = in.pos }

// Line returns the number of the marked line.
func (in *Input) Line() int {
	if in.mark >= 0 {
		in.line += bytes.Count(in.buf[in.counted:in.mark], []byte{'\n'})
		in.counted = in.mark
		in.markLine = in.line
		in.mark = -1
	}
	return in.markLine
}

// Warn reports something that was guessed or left out. The line may be 0.
func (in *Input) Warn(line int, format string, args ...any) {
	if in.warn != nil {
		in.warn(formats.Errorf(line, format, args...))
	}
}

type failure struct{ err error }

// Fail gives up on the input, blaming the marked line.
func (in *Input) Fail(format string, args ...any) { in.FailAt(in.Line(), format, args...) }

// FailAt gives up on the input, blaming the given line.
func (in *Input) FailAt(line int, format string, args ...any) {
	panic(failure{formats.Errorf(line, format, args...)})
}

// CheckDepth gives up if depth is past the limit on nesting.
func (in *Input) CheckDepth(depth int) {
	if depth > MaxDepth {
		in.Fail("nested deeper than the limit of %d levels; flatten the file", MaxDepth)
	}
}

// Catch, when deferred, stores in *err the reason why a reader gave up.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case failure:
		*err = r.err
	default:
		panic(r)
	}
}

// Quote returns the start of some input in a form that is safe in a message.
func Quote[T string | []byte](text T) string {
	n := 40
	if len(text) <= n {
		return strconv.Quote(string(text))
	}
	for n > 0 && !utf8.RuneStart(text[n]) {
		n--
	}
	return strconv.Quote(string(text[:n]) + "...")
}
