package numbered

import (
	"bytes"
	"cmp"
	"hash/maphash"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// METIS returns a parser of a METIS graph, in which line i after the counts
// lists the neighbours of vertex i.
func METIS(in *parse.Input, b *parse.Builder) parse.Parser {
	return once((&parser{in: in, b: b}).metis)
}

// metisFields says what a vertex's line holds besides neighbours.
type metisFields struct {
	size, edgeWeights bool
	weights           int64
}

func (p *parser) metis() *formats.Document {
	var fields metisFields
	var vertices, arcs int64
	mirror := symmetry{seed: maphash.MakeSeed()}
	for line, ok := p.in.ReadLine(); ok; line, ok = p.in.ReadLine() {
		line = bytes.TrimSpace(line)
		switch {
		case len(line) > 0 && (line[0] == '%' || line[0] == '#'), len(line) == 0 && (p.sizeLine == 0 || vertices == p.n):
			continue
		case p.sizeLine == 0:
			fields = p.metisHeader(line)
			continue
		case vertices == p.n:
			p.in.FailOrOtherFormat("more lines than the %d vertices declared; correct line %d", p.n, p.sizeLine)
		}
		u := int32(vertices)
		vertices++
		for line = p.metisVertex(u, line, fields); len(line) > 0; arcs++ {
			line = p.metisArc(u, line, fields, &mirror)
		}
	}
	if p.sizeLine == 0 {
		p.in.Fail("the file ends before the numbers of vertices and edges; it is truncated")
	}
	if arcs != 2*p.m { // or else only the empty lines of isolated vertices are missing
		p.checkCount(p.n, vertices, "vertices")
		p.checkCount(p.m, int64(p.b.Size()), "edges")
	}
	if mirror.edges != 0 {
		p.in.FailAt(p.sizeLine,
			"some edge is listed at only one of its ends; list it at both, or check whether the file is truncated")
	}
	if mirror.weights != 0 {
		p.in.Warn(0, "some edge has another weight at each of its ends: kept that at the end with the smaller number")
	}
	return p.finish()
}

// metisArc reads a neighbour of u with its weight, and returns the rest of the line.
func (p *parser) metisArc(u int32, line []byte, fields metisFields, mirror *symmetry) []byte {
	v, line := p.vertex(line)
	var weight []byte
	if fields.edgeWeights {
		weight, line = parse.Word(line)
		if len(weight) == 0 {
			p.in.Fail("the line ends where the weight of an edge should be; check whether the file is truncated")
		}
	}
	if u <= v {
		p.b.Edge(u, v, p.weight(weight))
	}
	mirror.add(u, v, weight)
	return line
}

// A symmetry finds out, in constant space, whether each arc has its reverse. The
// hash of an edge is added at one end and subtracted at the other, so the sums are
// zero if all match, and all but surely not otherwise.
type symmetry struct {
	seed           maphash.Seed
	edges, weights uint64
}

func (s *symmetry) add(u, v int32, weight []byte) {
	sign := uint64(cmp.Compare(u, v))
	edge := maphash.Comparable(s.seed, [2]int32{min(u, v), max(u, v)})
	s.edges += sign * edge
	if len(weight) > 0 {
		s.weights += sign * edge * maphash.Bytes(s.seed, weight)
	}
}

func (p *parser) metisHeader(line []byte) metisFields {
	n, line := p.natural(line, "the number of vertices")
	m, line := p.natural(line, "the number of edges")
	p.declare(n, m)
	var code int64
	if len(line) > 0 {
		code, line = p.natural(line, "the format code")
	}
	if code > 111 || code/10%10 > 1 || code%10 > 1 {
		p.in.Fail("%d is not a METIS format code; use up to three digits, each 0 or 1", code)
	}
	fields := metisFields{size: code >= 100, weights: code / 10 % 10, edgeWeights: code%10 == 1}
	if len(line) > 0 && fields.weights > 0 {
		count, _ := p.natural(line, "the number of vertex weights")
		fields.weights = max(count, 1) // METIS takes 0 for the default
	}
	return fields
}

// metisVertex reads the size and weights of u, and returns the rest of its line.
func (p *parser) metisVertex(u int32, line []byte, fields metisFields) []byte {
	if fields.size {
		_, rest := p.natural(line, "the size of a vertex")
		p.b.Annotate(u, formats.Attrs{parse.Number("size", string(line[:len(line)-len(rest)]))})
		line = rest
	}
	rest := line
	for range fields.weights {
		_, rest = p.natural(rest, "the weight of a vertex")
	}
	p.b.Annotate(u, p.weight(line[:len(line)-len(rest)]))
	return rest
}
