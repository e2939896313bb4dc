package certificate

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
)

// A parser reads lines of a word and some fields, with one line of lookahead. Its
// methods, and the steps that use them, stop at a fault by a panic that catch recovers.
type parser struct {
	ctx     context.Context
	scanner *bufio.Scanner
	ticks   int
	terms   int // in the rows that are held

	line   int    // the number of the line that was accepted last
	fields []byte // what is left of it

	scanned int    // the number of the line ahead
	word    string // its word, or "" if there is no such line
	ahead   []byte // its fields
}

func newParser(r io.Reader) parser {
	scanner := bufio.NewScanner(r)
	scanner.Buffer(nil, longestLine)
	return parser{scanner: scanner}
}

// A stop carries an error out of the steps.
type stop struct{ err error }

func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case stop:
		*err = r.err
	default:
		panic(r)
	}
}

// refuse stops at a step that does not hold.
func (p *parser) refuse(format string, args ...any) {
	p.fields = nil
	panic(stop{&Error{Line: p.line, Reason: fmt.Sprintf(format, args...)}})
}

// malformed stops at text that is no certificate.
func (p *parser) malformed(format string, args ...any) {
	p.fields = nil
	panic(stop{&Error{Line: p.line, Reason: fmt.Sprintf(format, args...), Malformed: true}})
}

// tick stops once the context has ended.
func (p *parser) tick() {
	p.ticks++
	if p.ticks%tickPeriod == 0 && p.ctx.Err() != nil {
		p.fields = nil
		panic(stop{p.ctx.Err()})
	}
}

// hold counts terms that are to be stored, since a short line can stand for a long row.
func (p *parser) hold(terms int) {
	p.terms += terms
	if p.terms > mostTerms {
		p.refuse("the search holds more than %d terms at once", mostTerms)
	}
}

// endLine insists that the accepted line has been read to its end.
func (p *parser) endLine() {
	if p.more() {
		p.malformed("the line should end before %.20q", p.field())
	}
}

// peek returns the word of the next line, or "" at the end of the stream.
func (p *parser) peek() string {
	p.endLine()
	for p.word == "" && p.scanner.Scan() {
		p.scanned++
		p.fields = bytes.Trim(p.scanner.Bytes(), " \t\r")
		if p.more() && p.fields[0] != '#' {
			p.word = string(p.field())
		}
		p.ahead = p.fields
		p.fields = nil
		p.tick()
	}
	if err := p.scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
		p.line = p.scanned + 1
		p.malformed("the line is longer than %d bytes", longestLine)
	} else if err != nil {
		panic(stop{err})
	}
	return p.word
}

// accept takes the next line if it begins with word.
func (p *parser) accept(word string) bool {
	if p.peek() != word {
		return false
	}
	p.line = p.scanned
	p.fields = p.ahead
	p.word = ""
	return true
}

// expect takes the next line, which must begin with word.
func (p *parser) expect(word string) {
	if p.accept(word) {
		return
	}
	p.line = p.scanned
	if p.word == "" {
		p.malformed("the certificate is cut short: %q should follow", word)
	}
	p.malformed("expected %q, found %.20q", word, p.word)
}

// more reports whether the accepted line has a field left.
func (p *parser) more() bool { return len(p.fields) > 0 }

func (p *parser) field() []byte {
	if !p.more() {
		p.malformed("the line ends too soon")
	}
	end := 0
	for end < len(p.fields) && p.fields[end] != ' ' && p.fields[end] != '\t' {
		end++
	}
	field := p.fields[:end]
	for end < len(p.fields) && (p.fields[end] == ' ' || p.fields[end] == '\t') {
		end++
	}
	p.fields = p.fields[end:]
	return field
}

func (p *parser) number() int64 {
	p.tick()
	field := p.field()
	x, err := strconv.ParseInt(string(field), 10, 64)
	if err != nil {
		p.malformed("%.30q is not a whole number of at most 64 bits", field)
	}
	return x
}

// between reads a number from lo to hi.
func (p *parser) between(lo, hi int64, what string) int64 {
	x := p.number()
	if x < lo || x > hi {
		p.refuse("the %s %d is out of range", what, x)
	}
	return x
}

// index reads the number of one of n things, which count from 0.
func (p *parser) index(n int, what string) int32 {
	return int32(p.between(0, min(int64(n)-1, math.MaxInt32), what))
}

// largest is the size that no result of add or mul passes, so a few may be added unchecked.
const largest = 1 << 60

func (p *parser) add(a, b int64) int64 { return p.small(p.small(a) + p.small(b)) }

func (p *parser) mul(a, b int64) int64 {
	if max(a, -a)|max(b, -b) >= 1<<30 && a != 0 && max(b, -b) > largest/max(a, -a) {
		p.refuse("a product is too large to compute exactly")
	}
	return p.small(a) * p.small(b)
}

func (p *parser) small(x int64) int64 {
	if x > largest || x < -largest {
		p.refuse("a number is too large to compute with exactly")
	}
	return x
}

// ceilDiv returns a/b rounded up, for b > 0.
func ceilDiv(a, b int64) int64 {
	if a%b > 0 {
		return a/b + 1
	}
	return a / b
}
