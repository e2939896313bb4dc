package dot

import (
	"bytes"

	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// A token is a punctuation character, or one of these.
type token int

const (
	tEOF token = -iota - 1
	tID
	tLine  // --
	tArrow // ->
	tStrict
	tGraph
	tDigraph
	tSubgraph
	tNode
	tEdge
)

// A lexer holds the current token. It never looks past a closing brace, so a
// graph is complete as soon as its text has arrived.
type lexer struct {
	in     *parse.Input
	tok    token
	text   []byte // valid until the next token
	html   bool
	buf    []byte
	warned bool
}

func isLetter(c int) bool { return parse.IsLetter(c) || c == '_' || c >= 0x80 }

func (l *lexer) next() {
	in := l.in
	l.html = false
	switch c := l.skip(); {
	case c == parse.EOF:
		l.tok = tEOF
	case isLetter(c):
		l.text = in.Take(l.wordLen())
		l.tok = keyword(l.text)
	case c == '"' || c == '<':
		l.strings(c)
	case c == '-' && in.Peek(1) == '-':
		l.take(tLine, 2)
	case c == '-' && in.Peek(1) == '>':
		l.take(tArrow, 2)
	case c == '-' || c == '.' || parse.IsDigit(c):
		l.numeral()
	default:
		l.take(token(c), 1)
	}
}

// wordLen returns the length of the unquoted name ahead.
func (l *lexer) wordLen() int {
	for n := 0; ; {
		text := l.in.Buffered()
		for n < len(text) && (isLetter(int(text[n])) || parse.IsDigit(int(text[n]))) {
			n++
		}
		if n < len(text) || l.in.Peek(n) == parse.EOF {
			return n
		}
	}
}

// take makes the next n bytes the current token.
func (l *lexer) take(t token, n int) {
	l.tok = t
	l.text = l.in.Take(n)
}

func keyword(word []byte) token {
	switch first := word[0] | 0x20; {
	case first == 'n' && parse.Is(word, "node"):
		return tNode
	case first == 'e' && parse.Is(word, "edge"):
		return tEdge
	case first == 'g' && parse.Is(word, "graph"):
		return tGraph
	case first == 'd' && parse.Is(word, "digraph"):
		return tDigraph
	case first == 's' && parse.Is(word, "subgraph"):
		return tSubgraph
	case first == 's' && parse.Is(word, "strict"):
		return tStrict
	}
	return tID
}

// skip consumes space and comments, and returns the byte after them.
func (l *lexer) skip() int {
	in := l.in
	for {
		switch c := in.SkipSpace(); {
		case c == '#', c == '/' && in.Peek(1) == '/':
			in.ReadLine()
		case c == '/' && in.Peek(1) == '*':
			in.Skip(2)
			if !in.SkipPast("*/") {
				in.Fail("this comment never ends; add */, or check whether the file is truncated")
			}
		default:
			return c
		}
	}
}

func (l *lexer) numeral() {
	in := l.in
	var n, digits int
	point := false
	if in.Peek(0) == '-' {
		n++
	}
	c := in.Peek(n)
	for ; parse.IsDigit(c) || c == '.' && !point; c = in.Peek(n) {
		if c == '.' {
			point = true
		} else {
			digits++
		}
		n++
	}
	if digits == 0 {
		l.take(token(in.Peek(0)), 1)
		return
	}
	l.take(tID, n)
	if (isLetter(c) || c == '.') && !l.warned {
		l.warned = true
		in.Warn(in.Line(), "the number %s runs into other text and is read as a name of its own, as by Graphviz; "+
			"put the whole name in quotes", parse.Quote(l.text))
	}
}

// strings reads quoted or HTML strings joined by plus signs. c begins the first.
func (l *lexer) strings(c int) {
	l.buf = l.buf[:0]
	l.html = c == '<'
	for {
		if c == '"' {
			l.quoted()
		} else {
			l.angled()
		}
		l.in.CheckLength(len(l.buf))
		if l.skip() != '+' {
			break
		}
		l.in.Skip(1)
		l.html = false
		c = l.skip()
		if c != '"' && c != '<' {
			l.in.Fail("+ must be followed by a quoted string; add the quotes")
		}
	}
	l.tok = tID
	l.text = l.buf
	if bytes.IndexByte(l.text, '&') >= 0 {
		l.text = []byte(spell.Decode(string(l.text)))
	}
}

// quoted reads a string in double quotes. A backslash escapes only a quote or a
// newline; two of them stay two.
func (l *lexer) quoted() {
	in := l.in
	if end := in.Index(1, '"'); end > 0 && bytes.IndexByte(in.Buffered()[:end], '\\') < 0 { // as nearly always
		l.buf = append(l.buf, in.Take(end + 1)[1:end]...)
		return
	}
	for n := 1; ; n++ {
		c := in.Peek(n)
		switch c {
		case parse.EOF:
			in.Fail("this string never ends; add the closing quote, or check whether the file is truncated")
		case '"':
			in.Skip(n + 1)
			return
		case '\\':
			switch in.Peek(n + 1) {
			case '\n':
				n++
				continue
			case '"':
				n++
				c = '"'
			case '\\':
				n++
				l.buf = append(l.buf, '\\')
			}
		}
		l.buf = append(l.buf, byte(c))
	}
}

// angled reads an HTML string, in which angle brackets nest.
func (l *lexer) angled() {
	n := 1
	for depth := 1; depth > 0; n++ {
		switch l.in.Peek(n) {
		case parse.EOF:
			l.in.Fail("this HTML string never ends; add the closing >, or check whether the file is truncated")
		case '<':
			depth++
		case '>':
			depth--
		}
	}
	l.buf = append(l.buf, l.in.Take(n)[1:n-1]...)
}

// unexpected gives up at the current token.
func (l *lexer) unexpected(want string) {
	switch l.tok {
	case tEOF:
		l.in.Fail("the DOT graph ends early, where %s should be; check whether the file is truncated", want)
	case tID, '{', '}', '[', ']', ';', '=', tLine, tArrow:
		l.in.Fail("found %s where DOT needs %s; correct the syntax", parse.Quote(l.text), want)
	}
	l.in.Fail("found %s where DOT needs %s; if it is part of a name, put the name in quotes", parse.Quote(l.text), want)
}

// accept consumes the current token if it is t.
func (l *lexer) accept(t token) bool {
	if l.tok != t {
		return false
	}
	l.next()
	return true
}

// need gives up unless the current token is t.
func (l *lexer) need(t token, want string) {
	if l.tok != t {
		l.unexpected(want)
	}
}
