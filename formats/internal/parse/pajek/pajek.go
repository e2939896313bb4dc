// Package pajek reads Pajek networks (.net), and the networks in a project
// file (.paj). Labels become the names if every vertex has its own.
package pajek

import (
	"bytes"
	"html"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

type parser struct {
	in *parse.Input
	b  *parse.Builder
	// n is the declared number of vertices, or -1 before that.
	n       int64
	section string
	attrs   map[int32]formats.Attrs
	cell    int64 // of a matrix
	// awaited counts the edges that the section declares and has not yet had.
	awaited int64
	// skipping says that the sections belong to a partition or a vector.
	skipping, twoMode bool
	linked            bool // a section of edges has begun
}

// New returns a parser of the networks in the input.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	first := true
	return func() *formats.Document {
		doc := (&parser{in: in, b: b, n: -1, attrs: make(map[int32]formats.Attrs)}).network()
		if doc == nil && first {
			in.Fail("no *Vertices line declares the network; the file is truncated, or needs another format with -F")
		}
		first = false
		return doc
	}
}

func (p *parser) network() *formats.Document {
	for p.in.SkipSpace() != parse.EOF {
		line, next := p.in.PeekLine(0)
		word, rest := parse.Word(line)
		if p.n >= 0 && (parse.Is(word, "*network") || parse.Is(word, "*vertices") && !p.skipping) {
			break
		}
		p.in.Skip(next)
		switch {
		case line[0] == '*':
			p.endSection()
			p.begin(strings.ToLower(string(word)), bytes.TrimSpace(rest))
		case line[0] != '%' && line[0] != '#' && !p.skipping:
			p.line(line)
		}
	}
	if p.n < 0 {
		return nil
	}
	if listed := int64(len(p.attrs)); p.section == "*vertices" && 0 < listed && listed < p.n {
		p.in.Fail("declares %d vertices but ends after %d; the file is truncated", p.n, listed)
	}
	if !p.linked && p.n > 1 {
		p.in.Warn(p.in.Line(), "the network has no *Edges or *Arcs section; check whether the file is truncated")
	}
	p.endSection()
	p.b.Number(int(p.n), 1)
	for v, attrs := range p.attrs {
		p.b.Annotate(v, attrs)
	}
	p.b.UseLabels()
	return p.b.Finish()
}

func (p *parser) begin(section string, rest []byte) {
	if section == "*links" { // as Infomap has it
		section = "*edges"
	}
	p.section, p.awaited = section, 0
	if n, ok := parse.Natural(rest); ok && (section == "*edges" || section == "*arcs") {
		p.awaited = n
	}
	switch section {
	case "*network":
		p.b.Doc.Name, p.skipping = strings.Trim(string(rest), `"`), false
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		p.skipping = true
	case "*vertices":
		if p.skipping {
			p.section = "" // the values of a vector follow, and then perhaps another network
			return
		}
		word, rest := parse.Word(rest)
		n, ok := parse.Natural(word)
		if !ok {
			p.in.Fail("*Vertices must be followed by their number; add it")
		}
		p.b.CheckOrder(n)
		p.n, p.twoMode = n, len(rest) > 0
	case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix":
		if p.n < 0 {
			p.in.Fail("%s comes before *Vertices; add that line first", section)
		}
		if section == "*matrix" && p.twoMode {
			p.in.Fail("the matrix of a two-mode network is not read; save it with *Edges")
		}
		p.cell, p.skipping, p.linked = 0, false, true
	default:
		p.in.Fail("unknown Pajek section %s; remove it, or check whether the file is truncated", parse.Quote(section))
	}
}

func (p *parser) endSection() {
	if p.awaited > 0 {
		p.in.Fail("%s lacks %d of the edges that it declares; the file is truncated, or the count is wrong", p.section, p.awaited)
	}
	if p.section == "*matrix" && p.cell != p.n*p.n {
		p.in.Fail("the matrix has %d entries, not %d; the file is truncated, or the count is wrong", p.cell, p.n*p.n)
	}
}

func (p *parser) line(line []byte) {
	directed := strings.HasPrefix(p.section, "*arcs")
	switch p.section {
	case "*vertices":
		v, rest := p.vertex(line)
		if _, listed := p.attrs[v]; listed {
			p.in.Fail("vertex %d is listed twice; look for a missing *Edges line, or check that this is a network and not a partition", v+1)
		}
		p.attrs[v] = p.describe(rest, "label", "x", "y", "z", "shape")
	case "*edges", "*arcs":
		if word, rest := parse.Word(line); word[len(word)-1] == ':' { // the number of a relation
			line = rest
		}
		u, rest := p.vertex(line)
		v, rest := p.vertex(rest)
		p.b.Link(u, v, p.describe(rest, "weight"), directed)
		p.awaited--
	case "*edgeslist", "*arcslist":
		u, rest := p.vertex(bytes.TrimSpace(line))
		for len(rest) > 0 {
			var v int32
			v, rest = p.vertex(rest)
			p.b.Link(u, v, nil, directed)
		}
	case "*matrix":
		for word := range bytes.FieldsSeq(line) {
			x, err := strconv.ParseFloat(string(word), 64)
			if err != nil || p.cell == p.n*p.n {
				p.in.Fail("%s does not belong in a matrix of %d by %d numbers; correct it", parse.Quote(word), p.n, p.n)
			}
			if x != 0 {
				p.b.Link(int32(p.cell/p.n), int32(p.cell%p.n), p.describe(word, "weight"), true)
			}
			p.cell++
		}
	default:
		p.in.Fail("found %s before *Vertices; add that line, or give the right format with -F", parse.Quote(line))
	}
}

func (p *parser) vertex(line []byte) (int32, []byte) {
	word, rest := parse.Word(line)
	if len(word) == 0 {
		p.in.Fail("the line ends where a vertex number should be; check whether the file is truncated")
	}
	x, ok := parse.Natural(word)
	if !ok || x < 1 || x > p.n {
		p.in.Fail("%s is not a vertex number from 1 to %d; correct it or the *Vertices line", parse.Quote(word), p.n)
	}
	return int32(x - 1), rest
}

var shapes = []string{"ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"}

// describe reads the rest of a line: optional values with the given keys, in
// order, and then pairs of a key and a value.
func (p *parser) describe(rest []byte, keys ...string) formats.Attrs {
	words := p.words(rest)
	var attrs formats.Attrs
	for _, key := range keys {
		if len(words) == 0 {
			break
		}
		if _, err := strconv.ParseFloat(words[0], 64); key == "label" || key == "shape" && slices.Contains(shapes, words[0]) {
			attrs, words = append(attrs, formats.Attr{Key: key, Value: words[0]}), words[1:]
		} else if key != "shape" && err == nil {
			attrs, words = append(attrs, parse.Untyped(key, words[0])), words[1:]
		}
	}
	for ; len(words) > 1; words = words[2:] {
		if words[0] != "label" || keys[0] != "label" {
			attrs = append(attrs, parse.Untyped(words[0], words[1]))
		}
	}
	return parse.Distinct(attrs)
}

// words splits at blanks outside quotes. Pajek writes characters that it cannot
// hold as numeric references.
func (p *parser) words(rest []byte) []string {
	var words []string
	for rest = bytes.TrimSpace(rest); len(rest) > 0; rest = bytes.TrimSpace(rest) {
		var word []byte
		if closed := true; rest[0] != '"' {
			word, rest = parse.Word(rest)
		} else if word, rest, closed = cutQuoted(rest[1:]); !closed {
			p.in.Fail("a quote is not closed; close it, or check whether the file is truncated")
		}
		if text := string(word); strings.Contains(text, "&#") {
			words = append(words, html.UnescapeString(text))
		} else {
			words = append(words, text)
		}
	}
	return words
}

// cutQuoted cuts text at its closing quote. Pajek has no escapes, but igraph
// puts a backslash before a quote, so one that is not the last is taken so.
func cutQuoted(text []byte) (word, rest []byte, closed bool) {
	for {
		part, after, found := bytes.Cut(text, []byte{'"'})
		word = append(word, part...)
		if !found || !bytes.HasSuffix(part, []byte{'\\'}) || bytes.IndexByte(after, '"') < 0 {
			return word, after, found
		}
		word[len(word)-1], text = '"', after
	}
}
