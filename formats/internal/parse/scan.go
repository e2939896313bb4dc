package parse

import (
	"bytes"

	"example.com/cleave/formats"
)

// Within returns an input of text that was cut from the marked line of in.
func (in *Input) Within(text string) *Input {
	return &Input{warn: in.warn, buf: []byte(text), ended: true, line: in.Line()}
}

// Index returns how far ahead the next c is, looking from a place that is
// buffered or just past the buffer, or -1 if the input ends first.
func (in *Input) Index(from int, c byte) int {
	for {
		text := in.Buffered()
		if i := bytes.IndexByte(text[from:], c); i >= 0 {
			return from + i
		}
		from = len(text)
		if in.Peek(from) == EOF {
			return -1
		}
	}
}

// HasPrefix reports whether the text ahead begins with prefix. It reads no
// further than the first difference.
func (in *Input) HasPrefix(prefix string) bool {
	for i := range len(prefix) {
		if in.Peek(i) != int(prefix[i]) {
			return false
		}
	}
	return true
}

// SkipPast consumes the text up to and including the next end, and reports
// whether there was one.
func (in *Input) SkipPast(end string) bool {
	for !in.HasPrefix(end) {
		if in.Peek(0) == EOF {
			return false
		}
		in.Skip(1)
	}
	in.Skip(len(end))
	return true
}

// FailOrOtherFormat is [Input.Fail] for a fault that may mean that the input is in
// another format. The message ends in a remedy, to which it adds the other.
func (in *Input) FailOrOtherFormat(format string, args ...any) {
	in.Fail(format+", or give the right format with %v", append(args, formats.Setting{Option: "Format"})...)
}

// Offset returns the number of bytes that have been consumed.
func (in *Input) Offset() int64 { return in.total - int64(len(in.Buffered())) }
