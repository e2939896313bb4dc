package edgelist

import "bytes"

// This file holds what only makes large files faster to read.

// batch is the number of rows whose vertices are looked up together.
const batch = 64

// numberPairs reads buffered lines for as long as they hold two plain numbers
// and nothing else, as nearly all the lines of very large files do.
func (p *parser) numberPairs() {
	numbers, ends := &p.batched.numbers, &p.batched.ends
	for n := 2 * batch; n == 2*batch; {
		text, at := p.in.Buffered(), 0
		for n = 0; n < 2*batch; n += 2 {
			x, i := leadingNumber(text[at:])
			if i += at; i == at || text[i] != p.sep && (p.sep != blanks || text[i] != '\t') {
				break
			}
			y, j := leadingNumber(text[i+1:])
			if j += i + 1; j == i+1 || text[j] != '\n' {
				break
			}
			numbers[n], numbers[n+1], ends[n], ends[n+1], at = int32(x), int32(y), i, j, j+1
		}
		p.b.ExpectDecimals(numbers[:n])
		at = 0
		for k := 0; k < n; k += 2 {
			i, j := ends[k], ends[k+1]
			p.in.Mark()
			u := p.b.Decimal(text[at:i], int(numbers[k]))
			p.b.Edge(u, p.b.Decimal(text[i+1:j], int(numbers[k+1])), nil)
			p.in.Skip(j + 1 - at)
			at = j + 1
		}
	}
}

// batched is the space in which a batch of rows is prepared.
type batched struct {
	numbers [2 * batch]int32
	ends    [2 * batch]int // of the numbers' text
	names   [][]byte
	left    int // rows until lookAhead looks again
}

// leadingNumber returns the value and length of the plain number of at most
// nine digits that begins text and is followed by more, or a length of 0.
func leadingNumber(text []byte) (x, n int) {
	for n, c := range text[:min(len(text), 10)] {
		if c -= '0'; c <= 9 {
			x = 10*x + int(c)
		} else if n > 1 && text[0] == '0' {
			break
		} else {
			return x, n
		}
	}
	return 0, 0
}

// lookAhead tells the builder, once in a batch, which names the next rows seem
// to hold. A wrong guess costs only time.
func (p *parser) lookAhead() {
	const fitsInCache = 1 << 14 // vertices
	if p.batched.left--; p.batched.left > 0 || p.b.Order() < fitsInCache {
		return
	}
	names, text := p.batched.names[:0], p.in.Buffered()
	for range batch {
		line, rest, whole := bytes.Cut(text, []byte{'\n'})
		if text = rest; !whole {
			break
		}
		for i := range max(p.source, p.target) + 1 {
			n := 0
			for n < len(line) && line[n] != p.sep && line[n] != '\t' {
				n++
			}
			if i == p.source || i == p.target {
				names = append(names, bytes.Trim(line[:n], `"`))
			}
			line = line[min(n+1, len(line)):]
		}
	}
	p.b.Expect(names)
	p.batched.names, p.batched.left = names, batch
}
