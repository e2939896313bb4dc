// Package certificate checks proofs that no solution of a problem costs less
// than a bound. It shares no logic with the solvers and computes only in
// integers, so a bound that it confirms rests on this package alone.
//
// The format, and the reason why each step is sound, are in
// cleave-certificates(5). Everything but write.go is the checker.
package certificate

import (
	"cmp"
	"context"
	"fmt"
	"hash/crc32"
	"io"
	"strconv"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

const (
	magic   = "cleave-certificate"
	version = 1
)

// A Problem is one of the problems that a certificate can be about.
type Problem string

// The problems. The first four are those of package scc, and the others those of package cevs.
const (
	SCC  Problem = "scc"
	CVS  Problem = "cvs"
	ECC  Problem = "ecc"
	NCC  Problem = "ncc"
	CEVS Problem = "cevs"
	CE   Problem = "ce"
)

// A Subject is what a certificate is about.
type Subject struct {
	Graph *graph.Graph
	// Name gives each vertex a distinct name. A certificate refers to the names, so
	// it survives a change in the order of the vertices. If nil, the numbers serve.
	Name    func(v int32) string
	Problem Problem
	// Costs are the prices of CEVS and CE. The other problems ignore them.
	Costs cost.Model
}

// An Error says why a certificate is refused.
type Error struct {
	Line   int
	Reason string
	// Malformed is set if the text is no certificate, and not if it is one that does not hold.
	Malformed bool
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Reason) }

// A Reader checks the certificates of a stream, one after another.
type Reader struct {
	parser
	inside bool // whether the rest of a certificate is still unread
	behind int  // the certificates to pass over before the next that is checked
}

// NewReader returns a reader of the certificates in r.
func NewReader(r io.Reader) *Reader { return &Reader{parser: newParser(r)} }

// Check reads the next certificate and returns the bound that it proves for s.
// The error is an [*Error], or that of the context or the stream; it is [io.EOF]
// if no certificate is left. After a refusal, Check goes on with the next one.
func (r *Reader) Check(ctx context.Context, s Subject) (bound int, err error) {
	r.ctx = ctx
	defer catch(&err)
	r.seek()
	s = r.header(s)
	r.expect("claim")
	claim := r.between(0, largest, "claim")
	var proven int64
	if s.edits() {
		proven = r.editing(s.Graph, s.Costs, s.Problem == CEVS)
	} else {
		proven = r.covering(s.Graph, s.Problem)
	}
	r.expect("end")
	r.endLine()
	if claim > proven || int64(int(claim)) != claim {
		r.refuse("the certificate claims the bound %d, but its steps prove %d", claim, proven)
	}
	r.inside = false
	return int(claim), nil
}

// Skip passes over the next certificate.
func (r *Reader) Skip() { r.behind++ }

// seek moves to the first line of the certificate whose turn it is.
func (r *Reader) seek() {
	r.behind++ // this one too, should the context end before it is reached
	for r.peek() != "" && (r.behind > 1 || r.inside && r.peek() != magic) {
		if r.peek() == magic {
			r.behind--
			r.inside = true
		}
		r.accept(r.peek())
		r.fields = nil
	}
	if r.peek() == "" {
		panic(stop{io.EOF})
	}
	r.behind--
	r.inside = true
}

// header returns s with its vertices numbered as the certificate lists them. Only
// that numbering matters to the proof, whose steps are checked against s itself.
// The other lines give a mix-up a plain message.
func (p *parser) header(s Subject) Subject {
	p.expect(magic)
	if found := p.number(); found != version {
		p.malformed("this is version %d of the format, and only version %d is known", found, version)
	}
	p.expect("problem")
	if found := p.field(); Problem(found) != s.Problem {
		p.refuse("the certificate is for the problem %.20q, not %q", found, s.Problem)
	}
	if s.edits() {
		p.expect("costs")
		if found := [...]int64{p.number(), p.number(), p.number()}; found != s.prices() {
			p.refuse("the certificate is for other costs: adding, splitting and membership at %d, not %d", found, s.prices())
		}
	}
	s = s.renumbered(p.vertices(s))
	p.expect("edges")
	if found := p.number(); found != int64(s.Graph.Size()) {
		p.refuse("the certificate is for another graph, with %d edges and not %d", found, s.Graph.Size())
	}
	if p.number() != s.checksum() {
		p.refuse("the certificate is for another graph, with other edges or weights")
	}
	return s
}

// vertices returns the vertices of s in the certificate's order.
func (p *parser) vertices(s Subject) (order []int32) {
	unlisted := make(map[string]int32, s.Graph.Order())
	for v := range int32(s.Graph.Order()) {
		unlisted[s.name(v)] = v
	}
	for p.accept("vertex") {
		name := string(p.field())
		v, found := unlisted[name]
		if !found {
			p.refuse("the certificate is for another graph: this one has no vertex %.60q, or it is listed twice", name)
		}
		delete(unlisted, name)
		order = append(order, v)
	}
	if p.peek() == "edges" && len(order) != s.Graph.Order() {
		p.refuse("the certificate is for another graph, with %d vertices and not %d", len(order), s.Graph.Order())
	}
	return order
}

func (s Subject) edits() bool { return s.Problem == CEVS || s.Problem == CE }

func (s Subject) prices() [3]int64 {
	return [...]int64{int64(s.Costs.Add), int64(s.Costs.Split), int64(s.Costs.Member)}
}

// name spells the name of v as one field: a space, a control character or a % is
// written as % and two hexadecimal digits, and the empty name as % alone.
func (s Subject) name(v int32) string {
	if s.Name == nil {
		return strconv.Itoa(int(v))
	}
	var field []byte
	for _, b := range []byte(s.Name(v)) {
		if b <= ' ' || b == '%' || b == 0x7f {
			field = fmt.Appendf(field, "%%%02X", b)
		} else {
			field = append(field, b)
		}
	}
	return cmp.Or(string(field), "%")
}

// renumbered returns s with order[i] as its vertex i.
func (s Subject) renumbered(order []int32) Subject {
	next := Subject{Graph: s.Graph.Induced(order), Problem: s.Problem, Costs: s.Costs}
	if s.edits() && s.Costs.Weights != nil {
		next.Costs.Weights = make([]int, next.Graph.Size())
		for e, edge := range next.Graph.Edges() {
			next.Costs.Weights[e] = s.Costs.Weights[s.Graph.EdgeIndex(order[edge.U], order[edge.V])]
		}
	}
	return next
}

// checksum is the CRC-32 of a line "u v" for each edge, or "u v weight" where edges have a price.
func (s Subject) checksum() int64 {
	var sum uint32
	var line []byte
	for e, edge := range s.Graph.Edges() {
		line = appendNumber(strconv.AppendInt(line[:0], int64(edge.U), 10), int(edge.V))
		if s.edits() {
			line = appendNumber(line, s.Costs.Weight(e))
		}
		line = append(line, '\n')
		sum = crc32.Update(sum, crc32.IEEETable, line)
	}
	return int64(sum)
}

func appendNumber(line []byte, x int) []byte {
	return strconv.AppendInt(append(line, ' '), int64(x), 10)
}
