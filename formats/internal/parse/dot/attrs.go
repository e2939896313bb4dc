package dot

import (
	"bytes"
	"slices"

	"example.com/cleave/formats"
)

// A listReader reads the attributes of one kind of item: graphs, vertices or edges.
type listReader struct {
	// skipped holds the keys that are left out.
	skipped []string
	// last is the list that was read last, and lastText its text after the opening
	// bracket. The next edge often has the same, which is then not parsed again.
	last     formats.Attrs
	lastText []byte
}

func (r *listReader) skips(key []byte) bool {
	return slices.ContainsFunc(r.skipped, func(skipped string) bool { return skipped == string(key) })
}

// attrs reads any number of bracketed lists.
func (p *parser) attrs(r *listReader) (attrs formats.Attrs) {
	for p.tok == '[' {
		attrs = p.b.Merge(attrs, p.list(r))
		p.next()
	}
	return attrs
}

// list reads from an opening bracket to the closing one.
func (p *parser) list(r *listReader) formats.Attrs {
	ahead := p.in.Buffered()
	if len(r.lastText) > 0 && bytes.HasPrefix(ahead, r.lastText) {
		p.in.Skip(len(r.lastText))
		return r.last
	}
	// The list most likely ends at the first bracket, and its text may not stay buffered.
	r.lastText = append(r.lastText[:0], ahead[:bytes.IndexByte(ahead, ']')+1]...)
	start := p.in.Offset()
	list := p.lists.Begin()
	for p.next(); p.tok != ']'; {
		p.need(tID, "an attribute or ]")
		kept := !r.skips(p.text)
		if kept {
			p.lists.Key(p.text)
		}
		p.next()
		p.value(kept)
		if p.tok == ',' || p.tok == ';' {
			p.next()
		}
	}
	if p.in.Offset() != start+int64(len(r.lastText)) {
		r.lastText = r.lastText[:0]
	}
	r.last = p.lists.End(list)
	return r.last
}

// value reads an equals sign and the value after it, into the open list if it is kept.
func (p *parser) value(kept bool) {
	p.need('=', "=")
	p.next()
	p.need(tID, "a value")
	if kept && p.html {
		p.lists.Value(p.text, formats.HTML)
	} else if kept {
		p.lists.Value(p.text, formats.Text)
	}
	p.next()
}
