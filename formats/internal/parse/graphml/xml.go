package graphml

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// A scanner reads XML elements by their local names. encoding/xml never opens
// an external entity, nor expands one that a document defines.
type scanner struct {
	in    *parse.Input
	dec   *xml.Decoder
	depth int
	taken int // bytes of the current token
}

func newScanner(in *parse.Input) *scanner {
	s := &scanner{in: in}
	s.dec = xml.NewDecoder(s)
	s.dec.Entity = xml.HTMLEntity
	s.dec.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return s
}

// ReadByte keeps the decoder from reading ahead.
func (s *scanner) ReadByte() (byte, error) {
	c := s.in.Peek(0)
	if c == parse.EOF {
		return 0, io.EOF
	}
	s.in.Skip(1)
	s.taken++
	s.in.CheckLength(s.taken)
	return byte(c), nil
}

func (s *scanner) Read(p []byte) (n int, err error) {
	if len(p) > 0 {
		if p[0], err = s.ReadByte(); err == nil {
			n = 1
		}
	}
	return n, err
}

// skipDeclaration hides an XML declaration from the decoder, which refuses
// version 1.1 although that differs only in the control codes it allows.
func (s *scanner) skipDeclaration() {
	s.in.SkipSpace()
	n := 0
	for _, c := range "<?xml " {
		if s.in.Peek(n) != int(c) {
			return
		}
		n++
	}
	for ; s.in.Peek(n) != parse.EOF; n++ {
		if s.in.Peek(n) == '>' {
			s.in.Skip(n + 1)
			return
		}
	}
}

// token returns the next token, or nil at the end of the input.
func (s *scanner) token() xml.Token {
	s.in.Mark()
	s.taken = 0
	tok, err := s.dec.Token()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		switch s.in.Mark(); {
		case strings.Contains(syntax.Msg, "unexpected EOF"):
			s.in.Fail("the XML ends early; check whether the file is truncated")
		case strings.Contains(syntax.Msg, "entity"):
			s.in.Fail("bad XML: %s; write & as &amp;, and do without entities defined in a DOCTYPE", printable(syntax.Msg))
		}
		s.in.Fail("bad XML: %s; correct the syntax", printable(syntax.Msg))
	} else if err != nil && err != io.EOF {
		s.in.Fail("bad XML: %s; save it as XML 1.0", printable(err.Error()))
	}
	switch tok := tok.(type) {
	case xml.CharData:
		if text := bytes.TrimLeft(tok, " \t\n\uFEFF"); s.depth == 0 && len(text) > 0 {
			line := s.in.Line() + bytes.Count(tok[:len(tok)-len(text)], []byte{'\n'})
			s.in.FailAt(line, "found %s outside the XML document; remove it", parse.Quote(bytes.TrimSpace(text)))
		}
	case xml.StartElement:
		s.depth++
		s.in.CheckDepth(s.depth)
	case xml.EndElement:
		s.depth--
	}
	return tok
}

// printable makes a message that holds some of the input short and safe.
func printable(message string) string {
	return spell.Field(strings.ToValidUTF8(message[:min(len(message), 120)], ""))
}

// An element is a start tag.
type element xml.StartElement

func (e element) is(name string) bool { return strings.EqualFold(e.Name.Local, name) }

func (e element) attr(name string) (string, bool) {
	for _, a := range e.Attr {
		if strings.EqualFold(a.Name.Local, name) && a.Name.Space != "xmlns" {
			return spell.Decode(a.Value), true
		}
	}
	return "", false
}

func (e element) get(name string) string {
	value, _ := e.attr(name)
	return value
}

// child returns the next child of the open element, or false at its end.
func (s *scanner) child() (element, bool) {
	for {
		switch tok := s.token().(type) {
		case xml.StartElement:
			return element(tok), true
		case xml.EndElement, nil:
			return element{}, false
		}
	}
}

// content reads to the end of the open element. It returns its own text, unless
// it has children, and the first label that yEd has put in those.
func (s *scanner) content() (text, label string, simple bool) {
	var own, inLabel []byte
	simple = true
	labelDepth := 0
	for depth := s.depth; s.depth >= depth; {
		switch tok := s.token().(type) {
		case xml.StartElement:
			simple = false
			if name := tok.Name.Local; label == "" && labelDepth == 0 && (name == "NodeLabel" || name == "EdgeLabel" || name == "Label.Text") {
				labelDepth, inLabel = s.depth, nil
			} else if name == "Label" && label == "" {
				label = element(tok).get("Text")
			}
		case xml.EndElement:
			if s.depth < labelDepth {
				labelDepth, label = 0, strings.TrimSpace(string(inLabel))
			}
		case xml.CharData:
			if simple {
				own = append(own, tok...)
			} else if s.depth == labelDepth {
				inLabel = append(inLabel, tok...)
			}
		}
	}
	return spell.Decode(string(own)), label, simple
}
