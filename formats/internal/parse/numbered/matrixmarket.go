package numbered

import (
	"bytes"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// MatrixMarket returns a parser of square matrices in Matrix Market's
// coordinate form. An entry that is not zero is an edge.
func MatrixMarket(in *parse.Input, b *parse.Builder) parse.Parser {
	return (&parser{in: in, b: b}).matrix
}

// IsBanner reports whether a line begins a Matrix Market file. Collections
// have mangled the %% in several ways.
func IsBanner(line []byte) bool {
	word, _ := parse.Word(bytes.TrimLeft(line, "%# \t"))
	return parse.Is(word, "MatrixMarket")
}

func (p *parser) matrix() *formats.Document {
	var entries, zeros int64
	begun, sized, general := false, false, false
	for p.in.SkipSpace() != parse.EOF {
		if line, _ := p.in.PeekLine(0); sized && !parse.IsDigit(int(line[0])) && IsBanner(line) {
			break
		}
		line, _ := p.in.ReadLine()
		switch begun = true; {
		case !sized && IsBanner(line):
			line = bytes.ToLower(line)
			if bytes.Contains(line, []byte("array")) {
				p.in.Fail("a dense Matrix Market array (an adjacency matrix) is not read; save it in coordinate form")
			}
			general = bytes.Contains(line, []byte("general"))
		case line[0] == '%' || line[0] == '#':
		case !sized:
			p.sizeOfMatrix(line)
			sized = true
		default:
			u, line := p.vertex(line)
			v, line := p.vertex(line)
			if entries++; isZero(line) {
				zeros++
			} else {
				p.b.Link(u, v, p.weight(line), general)
			}
		}
	}
	if !begun {
		return nil
	}
	if !sized {
		p.in.Fail("the file ends before the size of the matrix; it is truncated")
	}
	p.checkCount(p.m, entries, "entries")
	if zeros > 0 {
		p.in.Warn(0, "entries of zero are not edges: left out %d", zeros)
	}
	return p.finish()
}

func (p *parser) sizeOfMatrix(line []byte) {
	rows, line := p.natural(line, "the number of rows")
	columns, line := p.natural(line, "the number of columns")
	entries, _ := p.natural(line, "the number of entries")
	if rows != columns {
		p.in.Fail("the matrix is %d by %d, so not the adjacency matrix of a graph; give a square one", rows, columns)
	}
	p.declare(rows, entries)
}

// isZero reports whether text holds one or more numbers, all zero.
func isZero(text []byte) bool {
	zero := false
	for word, rest := parse.Word(text); len(word) > 0; word, rest = parse.Word(rest) {
		if x, err := strconv.ParseFloat(string(word), 64); err != nil || x != 0 {
			return false
		}
		zero = true
	}
	return zero
}
