// Package edgelist reads lists and tables that have an edge a row. It first
// judges a sample, to find the separator and the header and to refuse what only
// resembles an edge list.
package edgelist

import (
	"bytes"
	"slices"
	"strconv"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
)

// Options hold what the user has said about the input.
type Options struct {
	// Sure says that it is an edge list, whatever else it looks like.
	Sure bool
	// Header and NoHeader say whether it begins with column names.
	Header, NoHeader bool
}

type parser struct {
	in *parse.Input
	b  *parse.Builder
	Options
	splitter
	layout
	tally
	width   int // the usual number of fields
	extras  parse.Memo[formats.Attrs]
	key     []byte
	batched batched
}

// New returns a parser of the input. That is one graph, unless it holds
// [spell.EdgeListMark].
func New(in *parse.Input, b *parse.Builder, opt Options) parse.Parser {
	first, marked := true, false
	return func() *formats.Document {
		if !first && !marked {
			return nil
		}
		p := &parser{in: in, b: b, Options: opt}
		if line, next := in.PeekLine(0); first && string(line) == spell.EdgeListMark {
			in.Skip(next)
			marked = true
		}
		if first = false; marked {
			p.Options, p.sep, p.target = Options{Sure: true, NoHeader: true}, blanks, 1
		} else {
			p.prepare()
		}
		marked = p.rows() == mark
		p.checkTally()
		return b.Finish()
	}
}

// prepare judges the sample and skips to the first edge.
func (p *parser) prepare() {
	smp := takeSample(p.in)
	if !p.Sure {
		refuseWhole(p.in, smp)
	}
	var body []row
	p.layout, body = chooseLayout(p.in, smp, p.Options)
	if !p.Sure && !p.named {
		refuseValues(p.in, body, p.layout)
	}
	if !p.Sure && p.names == nil && p.source == 0 {
		refuseBody(p.in, smp, body)
	}
	p.sep, p.columns, p.width = smp.sep, len(p.names), usualWidth(body)
	p.expect(smp, body)
	for p.in.Mark(); p.in.Line() < p.firstLine && p.in.Peek(0) != parse.EOF; p.in.Mark() {
		k := p.next(p.in)
		if p.checkQuotes(k); k == comment && p.names == nil {
			p.checkComment()
		}
	}
}

// rows reads up to the end of the input or a mark, and says which it met.
func (p *parser) rows() kind {
	for {
		if p.source+p.target == 1 {
			p.numberPairs()
		}
		p.lookAhead()
		switch k := p.next(p.in); k {
		case end, mark:
			return k
		case comment:
			p.checkComment()
		case data:
			p.row()
		default:
			p.checkQuotes(k)
		}
	}
}

func (p *parser) checkQuotes(k kind) {
	switch k {
	case unclosed:
		p.in.Fail("a quote is not closed within the limit of 1 MiB for a name; close it, or check whether the file is truncated")
	case runOn:
		p.in.Fail(`text follows a closing quote; write a quote within quotes as ""`)
	}
}

func (p *parser) field(i int) field {
	if i < len(p.fields) {
		return p.fields[i]
	}
	return field{}
}

func (p *parser) row() {
	if slices.EqualFunc(p.fields, p.header, func(f field, name string) bool { return string(f.text) == name }) {
		return // as where files were joined
	}
	source, target := p.field(p.source), p.field(p.target)
	if len(p.fields) == 1 {
		source, target = p.fields[0], field{}
	}
	switch {
	case source.missing():
		p.in.Fail("the row has no name in column %d; fill it in or remove the row", p.source+1)
	case target.missing() && p.names == nil && len(p.fields) > p.target:
		p.in.Fail("the row has no name in column %d; fill it in or remove the row", p.target+1)
	case target.missing() || len(target.text) == 0 && p.sep != blanks: // some programs quote every cell
		p.checkLone(source)
		p.vertex(source)
	default:
		p.checkEdge()
		u := p.vertex(source)
		p.b.Edge(u, p.vertex(target), p.attrs())
	}
}

func (p *parser) vertex(f field) int32 {
	if bytes.IndexByte(f.text, '&') >= 0 {
		f.text = []byte(spell.Decode(string(f.text)))
	}
	return p.b.Vertex(f.text)
}

// attrs returns the row's other columns and its dictionary.
func (p *parser) attrs() formats.Attrs {
	if len(p.fields) == 2 && p.dict == nil {
		return nil
	}
	p.key = p.key[:0]
	for i, f := range p.fields {
		if i != p.source && i != p.target {
			p.key = append(append(p.key, f.text...), 0)
		}
	}
	p.key = append(p.key, p.dict...)
	return p.extras.Get(p.key, func(text string) formats.Attrs {
		attrs := make(formats.Attrs, 0, len(p.fields)-2)
		for i, f := range p.fields {
			if i == p.source || i == p.target {
				continue
			}
			value := text[:len(f.text)]
			text = text[len(f.text)+1:]
			if name := p.columnName(i, value); value != "" && name != "" {
				attrs = append(attrs, parse.Untyped(name, spell.Decode(value)))
			}
		}
		if text != "" {
			attrs = append(attrs, dictionary(p.in, text)...)
		}
		return parse.Distinct(attrs)
	})
}

// columnName returns the attribute that column i holds, or "" for row numbers.
func (p *parser) columnName(i int, value string) string {
	switch {
	case i < len(p.names) && (p.names[i] != "" || i == 0):
		return p.names[i]
	case i == p.target+1 && isNumber(value):
		return "weight"
	}
	return "column" + strconv.Itoa(i+1)
}
