package numbered

import (
	"bytes"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
)

// MatrixMarket returns a parser of square matrices in Matrix Market's
// coordinate form. An entry that is not zero is an edge. It also takes the files
// that graph collections serve under that name: with no banner, with the size
// line in a comment or missing, or numbered from 0.
//
// Ronald F. Boisvert, Roldan Pozo and Karin A. Remington, "The Matrix Market
// Exchange Formats: Initial Design", NISTIR 5935, 1996.
func MatrixMarket(in *parse.Input, b *parse.Builder) parse.Parser {
	return func() *formats.Document { return (&matrix{parser: parser{in: in, b: b}}).read() }
}

// IsBanner reports whether a line begins a Matrix Market file. Collections
// have mangled the %% in several ways.
func IsBanner(line []byte) bool {
	word, _ := parse.Word(bytes.TrimLeft(line, "%# \t"))
	word, _, _ = bytes.Cut(word, []byte("\u00A0")) // as when it was pasted from a web page
	return parse.Is(word, "MatrixMarket")
}

// HasSizeLine reports whether text, which has no banner, begins with a line
// "n n m" over at most m pairs of numbers up to n. The last line may be cut short.
func HasSizeLine(text []byte) bool {
	first, rest, _ := bytes.Cut(text, []byte{'\n'})
	size := naturals(first)
	if len(size) != 3 || size[0] != size[1] {
		return false
	}
	var pairs int64
	for line := range bytes.Lines(rest) {
		switch pair := naturals(line); {
		case len(pair) == 2 && max(pair[0], pair[1]) <= size[0]:
			pairs++
		case len(bytes.TrimSpace(line)) > 0 && bytes.HasSuffix(line, []byte{'\n'}):
			return false
		}
	}
	return 0 < pairs && pairs <= size[2]
}

// naturals returns the numbers of a line that holds up to three and nothing else.
func naturals(line []byte) (numbers []int64) {
	for word := range bytes.FieldsSeq(line) {
		x, ok := parse.Natural(word)
		if !ok || len(numbers) == 3 {
			return nil
		}
		numbers = append(numbers, x)
	}
	return numbers
}

// A matrix is the state of one that is being read.
type matrix struct {
	parser
	general, pattern bool // as the banner says
	// remark is the last comment before the entries that has the form "n n m".
	remark     []int64
	remarkLine int
	// inBody says that the size is known, or known to be missing.
	inBody         bool
	entries, zeros int64
	// usesZero and usesLast say that some entry has the index 0, or n.
	usesZero, usesLast bool
}

func (p *matrix) read() *formats.Document {
	if p.in.SkipSpace() == parse.EOF {
		return nil
	}
	for p.in.SkipSpace() != parse.EOF {
		line, next := p.in.PeekLine(0)
		isBanner := !parse.IsDigit(int(line[0])) && IsBanner(line)
		if isBanner && p.inBody {
			break
		}
		p.in.Skip(next)
		switch {
		case isBanner:
			p.banner(bytes.ToLower(line))
		case line[0] == '%' || line[0] == '#':
			p.comment(line)
		case p.inBody:
			p.entry(line)
		default:
			p.beginBody(line)
		}
	}
	return p.end()
}

func (p *matrix) banner(line []byte) {
	if bytes.Contains(line, []byte("array")) {
		p.in.Fail("a dense Matrix Market array (an adjacency matrix) is not read; save it in coordinate form")
	}
	p.general = bytes.Contains(line, []byte("general"))
	p.pattern = bytes.Contains(line, []byte("pattern"))
}

// comment looks for the size, as "n n m" or in KONECT's order "m n n".
func (p *matrix) comment(line []byte) {
	size := naturals(bytes.TrimLeft(line, "%#"))
	if p.inBody || len(size) != 3 {
		return
	}
	if size[0] != size[1] {
		size[0], size[2] = size[2], size[0]
	}
	if size[0] == size[1] {
		p.remark = size
		p.remarkLine = p.in.Line()
	}
}

// beginBody reads the first line that is no comment: the size, or else an entry.
func (p *matrix) beginBody(line []byte) {
	p.inBody = true
	size := naturals(line)
	switch {
	case len(size) == 3 && size[0] == size[1] && !p.withinRemark(size):
		p.declare(size[0], size[2])
	case len(size) == 3 && (p.remark == nil || p.pattern):
		p.in.Fail("the matrix is %d by %d, so not the adjacency matrix of a graph; give a square one, or add a missing size line",
			size[0], size[1])
	case p.remark != nil:
		p.declare(p.remark[0], p.remark[2])
		p.sizeLine = p.remarkLine
		p.entry(line)
	default:
		p.entry(line)
	}
}

// withinRemark reports whether three numbers are more likely an entry on the
// diagonal of the matrix whose size is in a comment, than a size themselves.
func (p *matrix) withinRemark(numbers []int64) bool {
	return p.remark != nil && !p.pattern && numbers[0] == 1 && p.remark[0] > 1
}

func (p *matrix) entry(line []byte) {
	u, line := p.index(line)
	v, line := p.index(line)
	p.entries++
	if isZero(line) {
		p.zeros++
	} else {
		p.b.Link(u, v, p.weight(line), p.general)
	}
}

// index reads a row or a column. With no size, the vertices are those that occur.
// With one, the index 0 takes the place of n, and the two must not both occur.
func (p *matrix) index(line []byte) (int32, []byte) {
	x, rest := p.natural(line, "a vertex number")
	if p.sizeLine == 0 {
		var digits [20]byte
		return p.b.Vertex(strconv.AppendInt(digits[:0], x, 10)), rest
	}
	p.usesZero = p.usesZero || x == 0
	p.usesLast = p.usesLast || x == p.n
	switch {
	case x > p.n:
		return p.vertex(line) // which refuses it
	case p.usesZero && p.usesLast:
		p.in.Fail("both 0 and %d are used for the %d vertices declared; correct them or line %d", p.n, p.n, p.sizeLine)
	case x == 0:
		return int32(p.n - 1), rest
	}
	return int32(x - 1), rest
}

func (p *matrix) end() *formats.Document {
	// A lone entry on the diagonal is what is left of a size line.
	if p.sizeLine == 0 && p.b.Order() < 2 {
		p.in.Fail("the file ends before the size of the matrix; it is truncated")
	}
	if p.zeros > 0 {
		p.in.Warn(0, "entries of zero are not edges: left out %d", p.zeros)
	}
	if p.sizeLine == 0 {
		p.in.Warn(0, "no line gives the size of the matrix: read every row as an edge")
		return p.b.Finish()
	}
	p.checkCount(p.m, p.entries, "entries")
	if !p.usesZero {
		return p.finish()
	}
	p.b.Number(int(p.n)-1, 1)
	p.b.Number(1, 0)
	return p.b.Finish()
}

// isZero reports whether text holds one or more numbers, all zero.
func isZero(text []byte) bool {
	zero := false
	for word := range bytes.FieldsSeq(text) {
		x, err := strconv.ParseFloat(parse.Number("", string(word)).Value, 64)
		if err != nil || x != 0 {
			return false
		}
		zero = true
	}
	return zero
}
