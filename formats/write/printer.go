package write

import (
	"io"
	"strconv"
)

// A printer gathers text and hands it on in large blocks. After an error it
// writes nothing more.
type printer struct {
	w   io.Writer
	buf []byte
	err error
}

func (p *printer) text(s string) { p.buf = append(p.buf, s...) }
func (p *printer) byte(b byte)   { p.buf = append(p.buf, b) }
func (p *printer) int(n int)     { p.buf = strconv.AppendInt(p.buf, int64(n), 10) }

// end closes an item with s, and reports whether there is any use in going on.
func (p *printer) end(s string) bool {
	p.text(s)
	if len(p.buf) >= flushBytes {
		p.flush()
	}
	return p.err == nil
}

func (p *printer) flush() {
	if p.err == nil {
		_, p.err = p.w.Write(p.buf)
	}
	p.buf = p.buf[:0]
}

// appendNumbers appends the numbers of the sets with the given indices.
func appendNumbers(buf []byte, sets []int32, separator byte) []byte {
	for i, set := range sets {
		if i > 0 {
			buf = append(buf, separator)
		}
		buf = strconv.AppendInt(buf, int64(set)+1, 10)
	}
	return buf
}
