// Package gml reads the Graph Modelling Language. Labels become the names if
// every vertex has its own, as in NetworkX; otherwise the ids do.
//
// Michael Himsolt, "GML: A portable Graph File Format", technical report,
// Universität Passau.
package gml

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

type parser struct {
	in *parse.Input
	b  *parse.Builder
	// missing holds the vertices that edges name and no node has declared yet,
	// with the line of the first such edge.
	missing map[int32]int
	keys    parse.Memo[string]
}

// New returns a parser of the graphs in the input.
func New(in *parse.Input, b *parse.Builder) parse.Parser {
	p := &parser{in: in, b: b}
	first := true
	return func() *formats.Document {
		for p.skip() != parse.EOF {
			key := p.key()
			if strings.EqualFold(key, "graph") && p.skip() == '[' {
				first = false
				return p.graph()
			}
			if strings.EqualFold(key, "node") || strings.EqualFold(key, "edge") {
				in.Fail("this %s stands outside any graph; look for a ] too many above", key)
			}
			p.value(nil, key, 0)
		}
		if first {
			in.FailOrOtherFormat("no \"graph [\" begins a GML graph; check whether the file is truncated")
		}
		return nil
	}
}

func (p *parser) graph() *formats.Document {
	p.missing = make(map[int32]int)
	var attrs formats.Attrs
	p.in.Skip(1)
	for p.more() {
		switch key := p.key(); {
		case strings.EqualFold(key, "node") && p.skip() == '[':
			p.node()
		case strings.EqualFold(key, "edge") && p.skip() == '[':
			p.edge()
		default:
			attrs = p.value(attrs, key, 1)
		}
	}
	first := int32(-1)
	for v := range p.missing {
		if first < 0 || v < first {
			first = v
		}
	}
	if first >= 0 {
		p.in.FailAt(p.missing[first], "the edge ends at %s, which is no node's id; add the node", parse.Quote(p.b.Name(first)))
	}
	if directed, _ := take(&attrs, "directed"); directed == "1" {
		p.b.AllDirected()
	}
	take(&attrs, "multigraph")
	p.b.Doc.Name, _ = take(&attrs, "name")
	p.b.Doc.Attrs = p.gather(attrs).Without("directed", "multigraph")
	p.b.UseLabels()
	return p.b.Finish()
}

// take removes the attribute with a key, in any letter case, and returns its value.
func take(attrs *formats.Attrs, key string) (string, bool) {
	i := parse.IndexFold(*attrs, key)
	if i < 0 {
		return "", false
	}
	value := (*attrs)[i].Value
	*attrs = slices.Delete(*attrs, i, i+1)
	return value, true
}

// takeID removes the one id that a node or an edge on some line has under a key.
func (p *parser) takeID(attrs *formats.Attrs, key, item string, line int) string {
	id, ok := take(attrs, key)
	if !ok {
		p.in.FailAt(line, "the %s has no %s; add one", item, key)
	}
	if slices.ContainsFunc(*attrs, func(other formats.Attr) bool { return other.Key == key && other.Value != id }) {
		p.in.FailAt(line, "the %s has more than one %s; rename the other", item, key)
	}
	*attrs = attrs.Without(key)
	return id
}

func (p *parser) node() {
	line := p.in.Line()
	attrs := p.list(nil, "", 2)
	id := p.takeID(&attrs, "id", "node", line)
	order := p.b.Order()
	v := p.b.Vertex([]byte(id))
	if _, awaited := p.missing[v]; int(v) < order && !awaited {
		p.in.FailAt(line, "a second node has the id %s; give each its own", parse.Quote(id))
	}
	delete(p.missing, v)
	attrs = p.gather(attrs)
	if i := parse.IndexFold(attrs, "label"); i >= 0 && attrs[i].Kind != formats.JSON {
		label, _ := take(&attrs, "label")
		attrs = slices.Insert(attrs, 0, formats.Attr{Key: "label", Value: label})
	}
	p.b.Annotate(v, attrs)
}

func (p *parser) edge() {
	line := p.in.Line()
	attrs := p.list(nil, "", 2)
	var ends [2]int32
	for i, key := range []string{"source", "target"} {
		id := p.takeID(&attrs, key, "edge", line)
		order := p.b.Order()
		ends[i] = p.b.Vertex([]byte(id))
		if int(ends[i]) == order {
			p.missing[ends[i]] = line
		}
	}
	p.b.Edge(ends[0], ends[1], p.gather(attrs))
}

// list appends the pairs in brackets. Those of an inner list get keys such as
// graphics.x.
func (p *parser) list(attrs formats.Attrs, prefix string, depth int) formats.Attrs {
	p.in.CheckDepth(depth)
	p.in.Skip(1)
	for p.more() {
		attrs = p.value(attrs, prefix+p.key(), depth)
	}
	return attrs
}

// more reports whether a list goes on, and consumes its closing bracket if not.
func (p *parser) more() bool {
	if p.skip() != ']' {
		return true
	}
	p.in.Skip(1)
	return false
}

func (p *parser) value(attrs formats.Attrs, key string, depth int) formats.Attrs {
	switch p.skip() {
	case '[':
		const longestPrefix = 256 // or deep lists would take quadratic space
		return p.list(attrs, key[:min(len(key), longestPrefix)]+".", depth+1)
	case '"':
		n := p.in.Index(1, '"')
		if n < 0 {
			p.in.Fail("this string never ends; add the closing quote, or check whether the file is truncated")
		}
		p.in.CheckLength(n - 1)
		return append(attrs, formats.Attr{Key: key, Value: parse.Unescape(string(p.in.Take(n + 1)[1:n]))})
	}
	return append(attrs, parse.Number(key, string(p.word("a value"))))
}

func (p *parser) key() string {
	return p.keys.Get(p.word("a key"), func(key string) string {
		p.in.CheckName(len(key))
		for _, c := range []byte(key) {
			if c >= 0x80 || key[0] != '_' && !parse.IsLetter(int(key[0])) {
				p.in.Fail("found %s where GML needs a key; put quotes around values that hold spaces", parse.Quote(key))
			}
		}
		return key
	})
}

func (p *parser) word(want string) []byte {
	n := 0
	for c := p.skip(); c != parse.EOF && c != '[' && c != ']' && c != '"' && !parse.IsSpace(byte(c)); c = p.in.Peek(n) {
		n++
	}
	if c := p.in.Peek(0); c == parse.EOF {
		p.in.Fail("the GML graph ends early, where %s should be; check whether the file is truncated", want)
	} else if n == 0 {
		p.in.Fail("found %c where GML needs %s; correct the syntax", c, want)
	}
	return p.in.Take(n)
}

// skip consumes space and comments, and returns the byte after them.
func (p *parser) skip() int {
	for p.in.SkipSpace() == '#' {
		p.in.ReadLine()
	}
	return p.in.Peek(0)
}
