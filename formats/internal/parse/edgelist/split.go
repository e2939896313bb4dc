package edgelist

import (
	"bytes"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// blanks, as a separator, means any run of spaces and tabs.
const blanks = ' '

// What a record turned out to be.
type kind uint8

const (
	end      kind = iota // of the input
	mark                 // spell.EdgeListMark
	empty                // nothing but space and separators
	comment              // its text is in the splitter
	data                 // one or more fields
	unclosed             // a quote that never ends
	runOn                // text straight after a closing quote
)

// A field is one cell of a record.
type field struct {
	text   []byte
	quoted bool
}

func (f field) missing() bool { return len(f.text) == 0 && !f.quoted }

// A splitter cuts an input into records, and holds the current one.
type splitter struct {
	sep     byte
	columns int // named by a header; a # in these begins no comment
	text    []byte
	fields  []field // without the missing ones at the end
	dict    []byte  // a Python dictionary after the fields
	buf     []byte
	// unfinished says that the last record had no line end.
	unfinished bool
}

// next marks and consumes one record, which is a line unless quotes span several.
func (s *splitter) next(in *parse.Input) kind {
	if in.Peek(0) == parse.EOF {
		return end
	}
	in.Mark()
	line, next := in.PeekLine(0)
	s.unfinished = next == len(line)
	k := s.split(line)
	for tries := 0; k == unclosed && next <= parse.MaxName && tries < 16; {
		more, after := in.PeekLine(next)
		if after == next {
			break
		}
		if bytes.Count(more, []byte{'"'})%2 == 1 {
			k = s.split(in.Buffered()[:next+len(more)])
			tries++
		}
		next = after
	}
	in.Skip(next)
	return k
}

func (s *splitter) split(line []byte) kind {
	s.text = bytes.TrimSpace(line)
	switch {
	case len(s.text) == 0:
		return empty
	case string(s.text) == spell.EdgeListMark:
		return mark
	case s.text[0] == '#', s.text[0] == '%', bytes.HasPrefix(s.text, []byte("// ")):
		return comment
	case s.sep == blanks:
		line = s.text
	}
	k := s.cut(line, false)
	if k != data && bytes.Contains(line, []byte(`\"`)) && s.cut(line, true) == data {
		k = data
	}
	if k != data {
		return k
	}
	for len(s.fields) > 0 && s.fields[len(s.fields)-1].missing() {
		s.fields = s.fields[:len(s.fields)-1]
	}
	if len(s.fields) == 0 {
		return empty
	}
	return data
}

// cut finds the fields. A quote within quotes is doubled as in CSV or, if
// backslash is set, escaped as by R's write.table.
func (s *splitter) cut(rest []byte, backslash bool) kind {
	s.fields, s.dict, s.buf = s.fields[:0], nil, s.buf[:0]
	for rest = s.skipPadding(rest); len(rest) > 0; rest = s.skipPadding(rest) {
		extra := len(s.fields) >= 2
		if extra && rest[0] == '{' && s.text[len(s.text)-1] == '}' {
			s.dict = bytes.TrimSpace(rest)
			break
		}
		if rest[0] == '#' && len(s.fields) >= s.columns && (extra || s.sep == blanks && (len(rest) == 1 || parse.IsSpace(rest[1]))) {
			break
		}
		f, n := s.enclosed(rest, backslash)
		switch {
		case n < 0:
			return unclosed
		case n == 0 || !s.endsField(rest[n:]):
			if rest[0] == '"' && s.sep == blanks {
				return runOn
			}
			f, n = s.bare(rest)
		}
		s.fields = append(s.fields, f)
		if rest = s.skipPadding(rest[n:]); s.sep != blanks && len(rest) > 0 {
			if rest[0] != s.sep {
				break // a comment
			}
			rest = rest[1:]
		}
	}
	return data
}

// skipPadding drops the leading space that is not a separator.
func (s *splitter) skipPadding(b []byte) []byte {
	for len(b) > 0 && parse.IsSpace(b[0]) && (b[0] != s.sep || s.sep == blanks) {
		b = b[1:]
	}
	return b
}

func (s *splitter) endsField(after []byte) bool {
	if s.sep == blanks {
		return len(after) == 0 || parse.IsSpace(after[0])
	}
	after = s.skipPadding(after)
	return len(after) == 0 || after[0] == s.sep || after[0] == '#'
}

// bare reads a field as it stands, and returns its length in b.
func (s *splitter) bare(b []byte) (field, int) {
	if s.sep == blanks {
		word, _ := parse.Word(b)
		return field{text: word}, len(word)
	}
	n := bytes.IndexByte(b, s.sep)
	if n < 0 {
		if n = bytes.Index(b, []byte(" # ")); n < 0 || s.columns > 0 {
			n = len(b)
		}
	}
	return field{text: bytes.TrimSpace(b[:n])}, n
}

// enclosed reads a field in quotes, or a tuple such as NetworkX names vertices
// by. It returns its length in b: 0 if there is none, -1 if it never ends.
func (s *splitter) enclosed(b []byte, backslash bool) (field, int) {
	near := b[:min(len(b), 256)]
	switch b[0] {
	case '\'':
		if i := bytes.IndexByte(near[1:], '\''); i >= 0 {
			return field{b[1 : i+1], true}, i + 2
		}
	case '(':
		depth := 0
		for i, c := range near {
			if c == '(' {
				depth++
			} else if c == ')' {
				if depth--; depth == 0 {
					return field{b[:i+1], true}, i + 1
				}
			}
		}
	case '"':
		from := len(s.buf)
		for i := 1; i < len(b); i++ {
			escaped := i+1 < len(b) && b[i+1] == '"' && (backslash && b[i] == '\\' || !backslash && b[i] == '"')
			if escaped {
				i++
			} else if b[i] == '"' {
				return field{s.buf[from:], true}, i + 1
			}
			s.buf = append(s.buf, b[i])
		}
		return field{}, -1
	}
	return field{}, 0
}
