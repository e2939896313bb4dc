// Package markup holds what the readers of GraphML and GEXF share: a [Scanner] of
// XML, and the [Keys] that give attributes their names and types.
package markup

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// A Token is a kind of piece of an XML document.
type Token uint8

// The tokens. An element without content gives Start and then End.
const (
	EOF   Token = iota // the input ends, outside any element
	Start              // an element begins
	End                // an element ends
	Text               // character data, perhaps one of several pieces
)

// A Scanner reads XML in place, where encoding/xml allocates for each token and
// takes several times as long; a fuzz test holds the two to the same result. It
// knows the entities of HTML. It opens no other file, and refuses an entity that
// a document defines. What it returns is valid until the next token.
type Scanner struct {
	in *parse.Input
	// tag is the start tag that was read last.
	tag
	// text is the character data that was read last.
	text []byte
	// decoded holds the token's text or values, where they had references.
	decoded []byte
	content []byte

	// names holds the names of the open elements, and starts where each begins.
	names  []byte
	starts []int
	namespaces
}

// NewScanner returns a scanner of one or more XML documents.
func NewScanner(in *parse.Input) *Scanner { return &Scanner{in: in} }

// Depth returns the number of open elements.
func (s *Scanner) Depth() int { return len(s.starts) }

// Next reads a token. It passes over comments and declarations.
func (s *Scanner) Next() Token {
	if s.empty {
		s.empty = false
		s.close()
		return End
	}
	s.decoded = s.decoded[:0]
	for in := s.in; ; {
		in.Mark()
		if in.Peek(0) != '<' {
			return s.characters()
		}
		switch in.Peek(1) {
		case '/':
			s.endTag()
			return End
		case '?':
			s.skipPast("?>")
		case '!':
			if in.HasPrefix("<![CDATA[") {
				return s.cdata()
			}
			s.skipDeclaration()
		default:
			s.startTag()
			return Start
		}
	}
}

// Child reads up to the next child of the open element, or reports false at its end.
func (s *Scanner) Child() bool {
	for {
		if !s.empty && s.Depth() > 0 {
			s.in.SkipSpace()
		}
		if token := s.Next(); token != Text {
			return token == Start
		}
	}
}

// Skip reads to the end of the open element.
func (s *Scanner) Skip() {
	for depth := s.Depth(); s.Depth() >= depth; {
		s.Next()
	}
}

// Content reads the text of the open element. It stops at the element's end, or
// else just after the start tag of a child, and reports which.
func (s *Scanner) Content() (text []byte, ended bool) {
	s.content = s.content[:0]
	for {
		if token := s.Next(); token != Text {
			return unspell(s.content), token == End
		}
		s.content = append(s.content, s.text...)
		s.in.CheckLength(len(s.content))
	}
}

// unspell undoes the references by which cleave writes what XML cannot hold.
func unspell(text []byte) []byte {
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	return []byte(spell.Decode(string(text)))
}

func (s *Scanner) endsEarly() {
	s.in.Skip(len(s.in.Buffered()))
	s.in.Mark()
	s.in.Fail("the XML ends early; check whether the file is truncated")
}

func (s *Scanner) malformed(format string, args ...any) {
	s.in.Fail("bad XML: "+format+"; correct the syntax", args...)
}

// characters reads the text up to the next tag.
func (s *Scanner) characters() Token {
	n := s.in.Index(0, '<')
	if n < 0 && s.Depth() > 0 {
		s.endsEarly()
	}
	if n < 0 {
		n = len(s.in.Buffered())
	}
	if n == 0 {
		return EOF
	}
	text := s.in.Take(n)
	if s.Depth() == 0 {
		s.refuseStray(text)
	}
	s.text = s.decode(text)
	return Text
}

func (s *Scanner) refuseStray(text []byte) {
	if stray := bytes.TrimLeft(text, " \t\n\uFEFF"); len(stray) > 0 {
		line := s.in.Line() + bytes.Count(text[:len(text)-len(stray)], []byte{'\n'})
		s.in.FailAt(line, "found %s outside the XML document; remove it", parse.Quote(bytes.TrimSpace(stray)))
	}
}

func (s *Scanner) cdata() Token {
	const first = len("<![CDATA[")
	for end := first; ; end++ {
		end = s.in.Index(end, '>')
		if end < 0 {
			s.endsEarly()
		}
		if text, closed := bytes.CutSuffix(s.in.Buffered()[first:end], []byte("]]")); closed {
			s.in.Skip(end + 1)
			if s.Depth() == 0 {
				s.refuseStray(text)
			}
			s.text = text
			return Text
		}
	}
}

func (s *Scanner) skipPast(end string) {
	if !s.in.SkipPast(end) {
		s.endsEarly()
	}
}

// skipDeclaration passes over a comment, or over a DOCTYPE with the declarations,
// comments and quoted text in it.
func (s *Scanner) skipDeclaration() {
	for depth := 0; ; {
		switch c := s.in.Peek(0); {
		case c == parse.EOF:
			s.endsEarly()
		case s.in.HasPrefix("<!--"):
			s.in.Skip(len("<!--"))
			s.skipPast("-->")
		case c == '"' || c == '\'':
			s.in.Skip(1)
			s.skipPast(string(rune(c)))
		case c == '<':
			s.in.Skip(1)
			depth++
		case c == '>':
			s.in.Skip(1)
			depth--
		default:
			s.in.Skip(1)
		}
		if depth == 0 {
			return
		}
	}
}

// decode replaces the character references in text.
func (s *Scanner) decode(text []byte) []byte {
	next := bytes.IndexByte(text, '&')
	if next < 0 {
		return text
	}
	start := len(s.decoded)
	for ; next >= 0; next = bytes.IndexByte(text, '&') {
		s.decoded = append(s.decoded, text[:next]...)
		text = text[next:]
		n := parse.ReferenceLen(text)
		character, known := reference(string(text[:n]))
		if !known {
			word, _ := parse.Word(text)
			s.in.Fail("bad XML: %s is no character reference; write & as &amp;, and do without entities defined in a DOCTYPE",
				parse.Quote(word))
		}
		s.decoded = append(s.decoded, character...)
		text = text[n:]
	}
	s.decoded = append(s.decoded, text...)
	return s.decoded[start:]
}

// reference returns the text that a reference such as &lt; or &#x3C; stands for.
func reference(text string) (character string, known bool) {
	digits, numeric := strings.CutPrefix(text, "&#")
	if !numeric {
		character, known = parse.Reference(text)
		return character, known && text != ""
	}
	base := 10
	if digits[0] == 'x' {
		base = 16
		digits = digits[1:]
	}
	code, err := strconv.ParseInt(strings.TrimSuffix(digits, ";"), base, 32)
	return string(rune(code)), err == nil && code > 0 && utf8.ValidRune(rune(code))
}
