package edgelist

import (
	"bytes"

	"example.com/cleave/formats/internal/table"
)

// This file holds what only makes large files faster to read.

// batch is the number of rows whose vertices are looked up together.
const batch = 64

// numberPairs reads buffered lines for as long as they hold two plain numbers
// and nothing else, as nearly all the lines of very large files do.
func (p *parser) numberPairs() {
	numbers, ends := &p.batched.numbers, &p.batched.ends
	for n := 2 * batch; n == 2*batch; {
		text := p.in.Buffered()
		at := 0
		for n = 0; n < 2*batch; n += 2 {
			x, i := leadingNumber(text[at:])
			i += at
			if i == at || text[i] != p.Separator && (p.Separator != table.Blanks || text[i] != '\t') {
				break
			}
			y, j := leadingNumber(text[i+1:])
			j += i + 1
			if j == i+1 || text[j] != '\n' {
				break
			}
			numbers[n], numbers[n+1] = int32(x), int32(y)
			ends[n], ends[n+1] = i, j
			at = j + 1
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
		if digit := c - '0'; digit <= 9 {
			x = 10*x + int(digit)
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
	p.batched.left--
	if p.batched.left > 0 || p.b.Order() < fitsInCache {
		return
	}
	names := p.batched.names[:0]
	text := p.in.Buffered()
	for range batch {
		line, rest, whole := bytes.Cut(text, []byte{'\n'})
		if !whole {
			break
		}
		text = rest
		for i := range max(p.source.column, p.target.column) + 1 {
			n := 0
			for n < len(line) && line[n] != p.Separator && line[n] != '\t' {
				n++
			}
			if i == p.source.column || i == p.target.column {
				names = append(names, bytes.Trim(line[:n], `"`))
			}
			line = line[min(n+1, len(line)):]
		}
	}
	p.b.Expect(names)
	p.batched.names = names
	p.batched.left = batch
}
