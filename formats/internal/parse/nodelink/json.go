package nodelink

import (
	"encoding/json"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// A scanner reads JSON a value at a time. Unlike encoding/json it keeps the
// order of keys and the line number, and takes the NaN and Infinity that Python
// writes.
type scanner struct {
	in   *parse.Input
	keys parse.Memo[string]
	raw  []byte
}

func (s *scanner) unexpected(want string) {
	if s.in.SkipSpace() == parse.EOF {
		s.in.Fail("the JSON ends early, where %s should be; check whether the file is truncated", want)
	}
	text := s.in.Buffered()
	word, _ := parse.Word(text[:min(len(text), 64)])
	s.in.Fail("found %s where node-link JSON needs %s; correct the syntax", parse.Quote(word), want)
}

func (s *scanner) accept(c int) bool {
	if s.in.SkipSpace() != c {
		return false
	}
	s.in.Skip(1)
	return true
}

// sequence calls item for each item between the given brackets.
func (s *scanner) sequence(open, shut int, item func()) {
	if !s.accept(open) {
		s.unexpected(string(rune(open)))
	}
	for first := true; !s.accept(shut); first = false {
		if !first && !s.accept(',') {
			s.unexpected(", or " + string(rune(shut)))
		}
		item()
	}
}

func (s *scanner) array(item func()) { s.sequence('[', ']', item) }

// object calls member with each key; it must read the value.
func (s *scanner) object(member func(key string)) {
	s.sequence('{', '}', func() {
		key := s.keys.Get(s.quoted(), s.unquote)
		if !s.accept(':') {
			s.unexpected(":")
		}
		member(key)
	})
}

// quoted reads a string as it is written.
func (s *scanner) quoted() []byte {
	if s.in.SkipSpace() != '"' {
		s.unexpected("a string")
	}
	for n := 1; ; n++ {
		switch s.in.Peek(n) {
		case parse.EOF, '\n':
			s.in.Fail("this string never ends; add the closing quote, or check whether the file is truncated")
		case '\\':
			n++
		case '"':
			return s.in.Take(n + 1)
		}
	}
}

func (s *scanner) unquote(quoted string) string {
	if !strings.Contains(quoted, `\`) {
		return quoted[1 : len(quoted)-1]
	}
	var text string
	if json.Unmarshal([]byte(quoted), &text) != nil {
		s.in.Fail("%s is not a valid JSON string; correct its escapes", parse.Quote(quoted))
	}
	return text
}

// value reads any value, as an attribute with the given key.
func (s *scanner) value(key string) formats.Attr {
	switch s.in.SkipSpace() {
	case '"':
		return formats.Attr{Key: key, Value: s.unquote(string(s.quoted()))}
	case '[', '{':
		s.raw = s.raw[:0]
		s.compact(1)
		attr := formats.Attr{Key: key, Value: string(s.raw)}
		if json.Valid(s.raw) {
			attr.Kind = formats.JSON
		}
		return attr
	}
	n := 0
	for c := s.in.Peek(0); parse.IsDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'z' || c == '-' || c == '+' || c == '.'; c = s.in.Peek(n) {
		n++
	}
	attr := parse.Untyped(key, string(s.in.Buffered()[:n]))
	switch attr.Value {
	case "true", "false":
		attr.Kind = formats.Bool
	case "null":
		attr.Kind = formats.JSON
	case "NaN", "Infinity", "-Infinity":
		attr.Kind = formats.Float
	default:
		if attr.Kind == formats.Text && !json.Valid([]byte(attr.Value)) {
			if s.in.Peek(n) == parse.EOF {
				s.in.Skip(n)
			}
			s.unexpected("a value")
		}
	}
	s.in.Skip(n)
	return attr
}

// compact appends a value to s.raw without the space in it.
func (s *scanner) compact(depth int) {
	open := s.in.SkipSpace()
	if open == '"' {
		s.raw = append(s.raw, s.quoted()...)
		return
	}
	if open != '[' && open != '{' {
		s.raw = append(s.raw, s.value("").Value...)
		return
	}
	s.in.CheckDepth(depth)
	shut := open + ']' - '['
	s.raw = append(s.raw, byte(open))
	start := len(s.raw)
	s.sequence(open, shut, func() {
		if len(s.raw) > start {
			s.raw = append(s.raw, ',')
		}
		if open == '{' {
			if s.raw = append(append(s.raw, s.quoted()...), ':'); !s.accept(':') {
				s.unexpected(":")
			}
		}
		s.compact(depth + 1)
	})
	s.raw = append(s.raw, byte(shut))
}
