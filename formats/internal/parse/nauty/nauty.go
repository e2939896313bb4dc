// Package nauty reads graph6, sparse6 and digraph6, one graph a line, as
// defined by Brendan McKay in nauty's formats.txt. Vertices are named from 0.
package nauty

import (
	"bytes"
	"math/bits"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// Each byte holds six bits, added to this.
const bias = 63

var headers = [...]string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"}

type parser struct {
	in *parse.Input
	b  *parse.Builder
	// The low bits of the current byte that are yet to be read.
	pending, pendingLen int
}

// New returns a parser of the graphs in the input.
func New(in *parse.Input, b *parse.Builder) parse.Parser { return (&parser{in: in, b: b}).graph }

// HasHeader reports whether text begins with one of the optional headers.
func HasHeader(text []byte) bool { return headerLen(text) > 0 }

func headerLen(text []byte) int {
	for _, h := range headers {
		if bytes.HasPrefix(text, []byte(h)) {
			return len(h)
		}
	}
	return 0
}

// InAlphabet reports whether a word uses only the characters of these formats.
func InAlphabet(word []byte) bool {
	if len(word) > 1 && (word[0] == ':' || word[0] == '&') {
		word = word[1:]
	}
	return len(word) > 0 && !bytes.ContainsFunc(word, func(r rune) bool { return r < bias || r > '~' })
}

// IsGraph reports whether a word is a whole graph, with proper padding.
func IsGraph(word []byte) bool {
	if !InAlphabet(word) || word[0] == ':' {
		return InAlphabet(word)
	}
	directed := word[0] == '&'
	if directed {
		word = word[1:]
	}
	n := int(word[0] - bias)
	size := 1 // of the bytes that hold n
	if n == 63 && len(word) >= 4 {
		n = int(word[1]-bias)<<12 | int(word[2]-bias)<<6 | int(word[3]-bias)
		size = 4
	}
	cells := n * (n - 1) / 2
	if directed {
		cells = n * n
	}
	padding := (6 - cells%6) % 6
	return len(word) == size+(cells+padding)/6 && (word[len(word)-1]-bias)&(1<<padding-1) == 0
}

func (p *parser) graph() *formats.Document {
	in := p.in
	for in.SkipSpace() == '>' {
		for n := 0; headerLen(in.Buffered()) == 0; n++ {
			if n > len(headers[2]) || in.Peek(n) == parse.EOF {
				in.Fail("unknown header; nauty's graph6, sparse6 and digraph6 are read")
			}
		}
		in.Skip(headerLen(in.Buffered()))
	}
	var n int
	switch in.Peek(0) {
	case parse.EOF:
		return nil
	case ';':
		in.Fail("incremental sparse6 is not read; convert it with copyg -s")
	case ':':
		in.Skip(1)
		n = p.order()
		p.sparse(n)
	case '&':
		in.Skip(1)
		n = p.order()
		p.dense(n, true)
	default:
		n = p.order()
		p.dense(n, false)
	}
	if _, more := p.sextet(); more {
		in.FailOrOtherFormat("the line is too long for a graph of %d vertices; correct it", n)
	}
	if rest, _ := in.ReadLine(); len(bytes.TrimSpace(rest)) > 0 {
		in.FailOrOtherFormat("%s follows the graph6 text; remove it", parse.Quote(rest))
	}
	p.b.Number(n, 0)
	return p.b.Finish()
}

// sextet reads the six bits of the next byte, unless the graph's text has ended.
func (p *parser) sextet() (int, bool) {
	c := p.in.Peek(0)
	if c == parse.EOF || parse.IsSpace(byte(c)) {
		return 0, false
	}
	if c < bias || c > '~' {
		p.in.FailOrOtherFormat("%s is not a graph6 or sparse6 character; correct it", parse.Quote([]byte{byte(c)}))
	}
	p.in.Skip(1)
	return c - bias, true
}

// bits reads a number of k bits, if that many are left.
func (p *parser) bits(k int) (int, bool) {
	for p.pendingLen < k {
		x, ok := p.sextet()
		if !ok {
			return 0, false
		}
		p.pending = p.pending<<6 | x
		p.pendingLen += 6
	}
	p.pendingLen -= k
	x := p.pending >> p.pendingLen
	p.pending &= 1<<p.pendingLen - 1
	return x, true
}

func (p *parser) mustBits(k int) int {
	x, ok := p.bits(k)
	if !ok {
		p.in.FailOrOtherFormat("the graph6 or sparse6 line ends early; check whether the file is truncated")
	}
	return x
}

func (p *parser) order() int {
	p.pending, p.pendingLen = 0, 0
	n := int64(p.mustBits(6))
	if n == 63 {
		n = int64(p.mustBits(6))
		if n == 63 {
			n = int64(p.mustBits(18))<<18 | int64(p.mustBits(18))
		} else {
			n = n<<12 | int64(p.mustBits(12))
		}
	}
	p.b.CheckOrder(n)
	return int(n)
}

// dense reads the upper triangle of the adjacency matrix by columns, or the
// whole of it by rows.
func (p *parser) dense(n int, directed bool) {
	for v := range n {
		length := v
		if directed {
			length = n
		}
		for u := 0; u < length; {
			k := min(length-u, 18)
			u += k
			for x := uint(p.mustBits(k)); x != 0; x &= x - 1 {
				p.b.Link(int32(u-1-bits.TrailingZeros(x)), int32(v), nil, directed)
			}
		}
	}
}

// sparse reads pairs of a bit and a number x of k bits, where v counts up from 0.
// The bit is added to v. Then an x past v is the new v, and any other is an edge xv.
func (p *parser) sparse(n int) {
	k := bits.Len(uint(max(n-1, 0)))
	for v := 0; ; {
		step, ok := p.bits(1)
		x, whole := p.bits(k)
		if !ok || !whole {
			// The last byte is padded with ones, after at most one zero.
			if left := p.pendingLen; ok && (left >= 5 || p.pending != 1<<left-1) {
				p.in.Fail("the sparse6 line ends within an edge; the file is truncated")
			}
			return
		}
		v += step
		switch {
		case x > v:
			v = x
		case v < n:
			p.b.Edge(int32(x), int32(v), nil)
		}
		if v >= n {
			for p.in.Peek(0) == '~' { // some programs pad with whole bytes
				p.in.Skip(1)
			}
			return
		}
	}
}
