package nodelink

import (
	"bytes"
	"encoding/json"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// A scanner reads JSON a value at a time. Unlike encoding/json it keeps the
// order of keys and the line number, and takes the NaN and Infinity that Python
// writes. The text that it returns is valid until it next reads.
type scanner struct {
	in  *parse.Input
	key []byte
	// raw holds an array or an object without its white space.
	raw []byte
	// doubtful says that raw holds strings or numbers that may not be valid JSON.
	doubtful bool
}

func (s *scanner) unexpected(want string) {
	if s.in.SkipSpace() == parse.EOF {
		s.in.Fail("the JSON ends early, where %s should be; check whether the file is truncated", want)
	}
	text := s.in.Buffered()
	word, _ := parse.Word(text[:min(len(text), 64)])
	s.in.Fail("found %s where JSON needs %s; correct the syntax", parse.Quote(word), want)
}

func (s *scanner) accept(c int) bool {
	if s.in.SkipSpace() != c {
		return false
	}
	s.in.Skip(1)
	return true
}

func (s *scanner) expect(c int) {
	if !s.accept(c) {
		s.unexpected(string(rune(c)))
	}
}

// sequence calls item for each item between the given brackets.
func (s *scanner) sequence(open, shut int, item func()) {
	s.expect(open)
	if !s.accept(shut) {
		item()
		s.rest(shut, item)
	}
}

// rest calls item for each further item up to the closing bracket.
func (s *scanner) rest(shut int, item func()) {
	for s.accept(',') {
		item()
	}
	if !s.accept(shut) {
		s.unexpected(", or " + string(rune(shut)))
	}
}

func (s *scanner) array(item func()) { s.sequence('[', ']', item) }

// object calls member with each key; it must read the value. A key is valid until
// the next call of any member.
func (s *scanner) object(member func(key []byte)) {
	s.sequence('{', '}', func() {
		s.key = append(s.key[:0], s.text()...)
		s.expect(':')
		member(s.key)
	})
}

// quoted reads a string as it is written, and reports whether it has escapes.
func (s *scanner) quoted() (text []byte, escaped bool) {
	if s.in.SkipSpace() != '"' {
		s.unexpected("a string")
	}
	for n := 1; ; {
		for text := s.in.Buffered(); n < len(text) && text[n] != '\n'; n++ {
			switch text[n] {
			case '\\':
				escaped = true
				n++
			case '"':
				return s.in.Take(n + 1), escaped
			}
		}
		if c := s.in.Peek(n); c == parse.EOF || c == '\n' {
			s.in.Fail("this string never ends; add the closing quote, or check whether the file is truncated")
		}
	}
}

// text reads a string, and returns what it says.
func (s *scanner) text() []byte {
	quoted, escaped := s.quoted()
	if !escaped {
		return quoted[1 : len(quoted)-1]
	}
	var text string
	if json.Unmarshal(quoted, &text) != nil {
		s.in.Fail("%s is not a valid JSON string; correct its escapes", parse.Quote(quoted))
	}
	return []byte(text)
}

// value reads any value. An array or an object is returned as JSON text.
func (s *scanner) value() ([]byte, formats.Kind) {
	switch s.in.SkipSpace() {
	case '"':
		return s.text(), formats.Text
	case '[', '{':
		s.raw = s.raw[:0]
		s.doubtful = false
		s.compact(1)
		if s.doubtful && !json.Valid(s.raw) {
			return s.raw, formats.Text
		}
		return s.raw, formats.JSON
	}
	return s.literal()
}

// attr reads any value, as an attribute with the given key.
func (s *scanner) attr(key string) formats.Attr {
	value, kind := s.value()
	return formats.Attr{Key: key, Value: string(value), Kind: kind}
}

// literal reads a number, true, false or null.
func (s *scanner) literal() ([]byte, formats.Kind) {
	n := 0
	for c := s.in.Peek(0); parse.IsDigit(c) || parse.IsLetter(c) || c == '-' || c == '+' || c == '.'; c = s.in.Peek(n) {
		n++
	}
	word := string(s.in.Buffered()[:n])
	number, isNumber := spell.ParseNumeral(word)
	isNumber = isNumber && number.IsJSON()
	switch {
	case isNumber && number.IsInteger():
		return s.in.Take(n), formats.Int
	case isNumber:
		return s.in.Take(n), formats.Float
	case word == "true" || word == "false":
		return s.in.Take(n), formats.Bool
	case word == "null":
		return s.in.Take(n), formats.JSON
	case word == "NaN" || word == "Infinity" || word == "-Infinity":
		s.doubtful = true
		return s.in.Take(n), formats.Float
	case s.in.Peek(n) == parse.EOF:
		s.in.Skip(n)
	}
	s.unexpected("a value")
	return nil, formats.Text
}

// compact appends a value to s.raw without the space in it.
func (s *scanner) compact(depth int) {
	switch open := s.in.SkipSpace(); open {
	case '"':
		s.compactString()
	case '[', '{':
		s.in.CheckDepth(depth)
		shut := open + ']' - '['
		s.raw = append(s.raw, byte(open))
		s.sequence(open, shut, func() {
			if open == '{' {
				s.compactString()
				s.expect(':')
				s.raw = append(s.raw, ':')
			}
			s.compact(depth + 1)
			s.raw = append(s.raw, ',')
		})
		s.raw = append(bytes.TrimSuffix(s.raw, []byte{','}), byte(shut))
	default:
		word, _ := s.literal()
		s.raw = append(s.raw, word...)
	}
	s.in.CheckLength(len(s.raw))
}

func (s *scanner) compactString() {
	quoted, _ := s.quoted()
	s.raw = append(s.raw, quoted...)
	s.doubtful = true
}

// skip passes over a value of any size.
func (s *scanner) skip(depth int) {
	switch s.in.SkipSpace() {
	case '"':
		s.quoted()
	case '[':
		s.in.CheckDepth(depth)
		s.array(func() { s.skip(depth + 1) })
	case '{':
		s.in.CheckDepth(depth)
		s.object(func([]byte) { s.skip(depth + 1) })
	default:
		s.literal()
	}
}
