package numbered

import (
	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// DIMACS returns a parser of DIMACS and PACE graphs, which differ only in
// whether an edge's line begins with a letter. Each p line begins a graph.
func DIMACS(in *parse.Input, b *parse.Builder) parse.Parser {
	p := &parser{in: in, b: b}
	first := true
	return func() *formats.Document {
		doc := p.dimacs()
		if doc == nil && first {
			in.FailOrOtherFormat("no line such as \"p edge 5 7\" declares the graph; add one")
		}
		first = false
		return doc
	}
}

func (p *parser) dimacs() *formats.Document {
	var begun, lettered bool
	weights := make(map[int32]formats.Attrs)
	for p.in.SkipSpace() != parse.EOF && !(begun && p.in.Peek(0)|0x20 == 'p') {
		line, _ := p.in.ReadLine()
		word, rest := parse.Word(line)
		switch letter := word[0] | 0x20; {
		case letter == 'c' || word[0] == '#' || word[0] == '%':
		case parse.Is(word, "p"):
			p.problemLine(rest)
			begun = true
		case !begun:
			p.in.FailOrOtherFormat("found %s before a line such as \"p edge 5 7\"; add one", parse.Quote(word))
		case len(word) == 1 && (letter == 'e' || letter == 'a'):
			lettered = letter == 'e'
			p.edge(rest, letter == 'a')
		case len(word) == 1 && letter == 'n':
			v, rest := p.vertex(rest)
			weights[v] = p.weight(rest)
		case len(word) == 1 && (letter == 'd' || letter == 'v' || letter == 'x'): // how the graph was generated
		default:
			p.edge(line, false)
		}
	}
	if !begun {
		return nil
	}
	for v, attrs := range weights {
		p.b.Annotate(v, attrs)
	}
	listed := int64(p.b.Size())
	if lettered && listed != p.m && (2*listed == p.m || listed == 2*p.m) {
		return p.finishDoubled(listed)
	}
	p.checkCount(p.m, listed, "edges")
	return p.finish()
}

// finishDoubled ends a graph that lists half or twice the edges that it declares.
// Some DIMACS files count each edge twice, and some list each twice. Only the
// second can be verified: a file of the first kind looks like one cut in half.
func (p *parser) finishDoubled(listed int64) *formats.Document {
	doc := p.finish()
	distinct := int64(doc.Graph.Size())
	listsTwice := 4*distinct < 3*listed
	switch {
	case listed < p.m && !listsTwice:
		p.in.Warn(p.sizeLine, "declares %d edges but has %d; either it counts each edge twice, or it is truncated", p.m, listed)
	case listed < p.m || distinct > p.m:
		p.checkCount(p.m, listed, "edges")
	}
	return doc
}

func (p *parser) problemLine(rest []byte) {
	problem, rest := parse.Word(rest)
	for _, other := range []string{"cnf", "wcnf", "hs"} {
		if parse.Is(problem, other) {
			p.in.Fail("\"p %s\" declares a formula or a hypergraph; give a graph", other)
		}
	}
	n, rest := p.natural(rest, "the number of vertices")
	if parse.Is(problem, "ocr") { // the sizes of the two sides
		var more int64
		more, rest = p.natural(rest, "the number of vertices")
		n += more
	}
	m, rest := p.natural(rest, "the number of edges")
	if extra, _ := parse.Word(rest); len(extra) > 0 && parse.Is(problem, "ocr") {
		p.in.Fail("a vertex order follows this line, and is not read; remove it and the cutwidth")
	}
	p.declare(n, m)
}

func (p *parser) edge(line []byte, directed bool) {
	u, line := p.vertex(line)
	v, line := p.vertex(line)
	p.b.Link(u, v, p.weight(line), directed)
}
