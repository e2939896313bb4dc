package markup

import (
	"bytes"

	"example.com/cleave/formats/internal/parse"
)

// A name is that of an element or attribute.
type name struct{ prefix, local []byte }

type attribute struct {
	name
	value []byte
}

type tag struct {
	name
	attributes []attribute
	empty      bool // it ends in />, and its End is yet to be returned
	foreign    bool // it is in another namespace than the root element
}

// Local returns the name of the element that began last, without its prefix.
func (t *tag) Local() []byte { return t.local }

// Is reports whether that element is the format's own one of the given name, in
// any letter case, and not an extension's.
func (t *tag) Is(local string) bool {
	return len(t.local) == len(local) && !t.foreign && (string(t.local) == local || parse.Is(t.local, local))
}

// Attr returns the value of one of that element's own attributes: one with no
// prefix, or failing that with the element's prefix or in another letter case.
func (t *tag) Attr(local string) (value []byte, found bool) {
	for i := range t.attributes {
		if a := &t.attributes[i]; a.prefix == nil && string(a.local) == local {
			return unspell(a.value), true
		}
	}
	for i := range t.attributes {
		if a := &t.attributes[i]; parse.Is(a.local, local) && (a.prefix == nil || bytes.Equal(a.prefix, t.prefix)) {
			return unspell(a.value), true
		}
	}
	return nil, false
}

// Get returns a copy of an attribute's value, or "" if there is none.
func (t *tag) Get(local string) string {
	value, _ := t.Attr(local)
	return string(value)
}

// Need is like Attr, but gives up if the attribute is missing.
func (s *Scanner) Need(local string) []byte {
	value, found := s.Attr(local)
	if !found {
		s.in.Fail("the %s has no %s; add one", s.local, local)
	}
	return value
}

// takeTag consumes a tag, and returns what lies between its angle brackets.
func (s *Scanner) takeTag() []byte {
	var quote byte
	for n := 1; ; {
		for text := s.in.Buffered(); n < len(text); n++ {
			switch c := text[n]; {
			case c > '>': // as most are
			case c == '<':
				s.malformed("a tag or a value holds <, which must be written &lt;, or lacks its closing > or quote")
			case quote != 0:
				if c == quote {
					quote = 0
				}
			case c == '"' || c == '\'':
				quote = c
			case c == '>':
				return s.in.Take(n + 1)[1:n]
			}
		}
		if s.in.Peek(n) == parse.EOF {
			s.endsEarly()
		}
	}
}

func (s *Scanner) startTag() {
	text := s.takeTag()
	text, s.empty = bytes.CutSuffix(text, []byte{'/'})
	n := s.cutName(&s.name, text)
	s.starts = append(s.starts, len(s.names))
	s.names = append(s.names, text[:n]...)
	s.in.CheckDepth(s.Depth())

	s.attributes = s.attributes[:0]
	for text = trimSpace(text[n:]); len(text) > 0; text = trimSpace(text) {
		text = s.attribute(text)
	}
	if s.Depth() == 1 {
		s.home = s.lookUp(s.prefix)
	}
	s.foreign = s.prefix != nil && s.isForeign(s.prefix)
}

// attribute reads the name="value" that begins text, and returns the rest.
func (s *Scanner) attribute(text []byte) []byte {
	s.attributes = append(s.attributes, attribute{})
	a := &s.attributes[len(s.attributes)-1]
	n := s.cutName(&a.name, text)
	rest, assigned := bytes.CutPrefix(trimSpace(text[n:]), []byte{'='})
	rest = trimSpace(rest)
	if !assigned || len(rest) == 0 || rest[0] != '"' && rest[0] != '\'' {
		s.malformed("the attribute %s needs = and a value in quotes", parse.Quote(text[:n]))
	}
	end := 1 + bytes.IndexByte(rest[1:], rest[0]) // takeTag has found it
	a.value = s.decode(rest[1:end])
	if string(a.prefix) == "xmlns" {
		s.bind(string(a.local), string(a.value), s.Depth())
	} else if string(text[:n]) == "xmlns" {
		s.bind("", string(a.value), s.Depth())
	}
	return rest[end+1:]
}

// cutName stores the name that begins text, and returns its length.
func (s *Scanner) cutName(into *name, text []byte) (n int) {
	colon := 0
	for ; n < len(text); n++ {
		c := int(text[n])
		if parse.IsLetter(c) || c >= 0x80 || c == '_' || n > 0 && (parse.IsDigit(c) || c == '-' || c == '.') {
			continue
		}
		if c != ':' {
			break
		}
		colon = n
	}
	if n == 0 {
		s.malformed("found %s where a name should be", parse.Quote(text))
	}
	*into = name{local: text[:n]}
	if 0 < colon && colon < n-1 {
		*into = name{text[:colon], text[colon+1 : n]}
	}
	return n
}

func trimSpace(text []byte) []byte {
	for len(text) > 0 && parse.IsSpace(text[0]) {
		text = text[1:]
	}
	return text
}

func (s *Scanner) endTag() {
	given := bytes.TrimSpace(s.takeTag()[1:])
	if s.Depth() == 0 {
		s.malformed("an end tag for %s closes no element", parse.Quote(given))
	}
	if open := s.names[s.starts[s.Depth()-1]:]; !bytes.Equal(given, open) {
		s.malformed("the element %s is closed by an end tag for %s", parse.Quote(open), parse.Quote(given))
	}
	s.close()
}

// close ends the innermost element.
func (s *Scanner) close() {
	s.unbind(s.Depth())
	s.names = s.names[:s.starts[s.Depth()-1]]
	s.starts = s.starts[:s.Depth()-1]
}

// namespaces holds what the open elements have declared with xmlns.
type namespaces struct {
	uris     map[string]string // by prefix
	shadowed []binding         // what to put back as the elements end
	home     string            // the namespace of the root element
}

type binding struct {
	prefix, uri string
	depth       int
}

func (n *namespaces) bind(prefix, uri string, depth int) {
	if n.uris == nil {
		n.uris = make(map[string]string)
	}
	n.shadowed = append(n.shadowed, binding{prefix, n.uris[prefix], depth})
	n.uris[prefix] = uri
}

func (n *namespaces) unbind(depth int) {
	for last := len(n.shadowed) - 1; last >= 0 && n.shadowed[last].depth == depth; last-- {
		n.uris[n.shadowed[last].prefix] = n.shadowed[last].uri
		n.shadowed = n.shadowed[:last]
	}
}

func (n *namespaces) lookUp(prefix []byte) string { return n.uris[string(prefix)] }

// isForeign gives a prefix that was never declared the benefit of the doubt.
func (n *namespaces) isForeign(prefix []byte) bool {
	uri := n.lookUp(prefix)
	return uri != "" && uri != n.home
}
