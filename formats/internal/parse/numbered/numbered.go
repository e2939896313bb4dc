// Package numbered reads the line formats that declare their size and number
// their vertices from 1: PACE, DIMACS, Matrix Market and METIS. A declared
// size is checked against the limits and the content, and nothing is allocated
// for it until the content has been read.
package numbered

import (
	"bytes"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

type parser struct {
	in *parse.Input
	b  *parse.Builder
	// The size of the graph as declared, and on which line.
	n, m     int64
	sizeLine int
	memo     parse.Memo[formats.Attrs]
}

// natural reads a count from the start of a line.
func (p *parser) natural(line []byte, what string) (int64, []byte) {
	word, rest := parse.Word(line)
	x, ok := parse.Natural(word)
	if len(word) == 0 {
		p.in.Fail("the line ends where %s should be; check whether the file is truncated", what)
	} else if !ok {
		p.in.FailOrOtherFormat("found %s where %s should be; correct it", parse.Quote(word), what)
	}
	return x, rest
}

// declare records the size of the graph.
func (p *parser) declare(n, m int64) {
	p.n, p.m = n, m
	p.sizeLine = p.in.Line()
	p.b.CheckOrder(n)
	p.b.CheckSize(m)
}

// vertex reads a vertex from the start of a line.
func (p *parser) vertex(line []byte) (int32, []byte) {
	x, rest := p.natural(line, "a vertex number")
	if x < 1 || x > p.n {
		p.in.Fail("vertex %d is outside the declared range 1 to %d; correct it or line %d", x, p.n, p.sizeLine)
	}
	return int32(x - 1), rest
}

// weight returns the attributes for what is left of a line.
func (p *parser) weight(rest []byte) formats.Attrs {
	rest = bytes.TrimSpace(rest)
	if len(rest) == 0 {
		return nil
	}
	return p.memo.Get(rest, func(text string) formats.Attrs { return formats.Attrs{parse.Number("weight", text)} })
}

// checkCount compares the number of things found with that declared.
func (p *parser) checkCount(declared, found int64, things string) {
	if found < declared {
		p.in.FailAt(p.sizeLine, "declares %d %s but has %d; the file is truncated, or the count is wrong",
			declared, things, found)
	} else if found > declared {
		p.in.Warn(p.sizeLine, "declares %d %s but has %d; all were read", declared, things, found)
	}
}

func (p *parser) finish() *formats.Document {
	p.b.Number(int(p.n), 1)
	return p.b.Finish()
}

// once returns a parser of an input that holds one graph.
func once(graph parse.Parser) parse.Parser {
	done := false
	return func() *formats.Document {
		if done {
			return nil
		}
		done = true
		return graph()
	}
}
