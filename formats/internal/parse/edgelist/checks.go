package edgelist

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// This file holds the checks that a sample cannot settle.

// expected is what the start of an edge list leads one to check at its end.
type expected struct {
	declared   int64     // edges, according to a comment
	counts     table.Row // a first row that may be the numbers of vertices and edges
	needsCount bool      // saying whether that row is a header gets the file refused
	unheaded   int       // the line of a first row that may be a header
	standsOut  bool      // its words or their spelling suggest that it is
}

// A tally counts what the parser has met.
type tally struct {
	lone     int // rows of one name
	loneLine int // the last of them
	labelled int // rows of a number and a word
	hashLine int // the first comment that may be a row whose first name begins with #

	warnedSpaces, warnedHalf bool
	warnedMissing            [isMissing]bool // for each rule that warns
}

var (
	joiner    = lazy.Regexp{Pattern: `\s*(?:\||->|--)\s*`}
	cellError = lazy.Regexp{Prefix: "#", Pattern: `^#(?:N/A\b|REF!|VALUE!|NAME\?|DIV/0!|NUM!)`}
)

// checkEdge gives up on a row that has more fields than it should.
func (p *parser) checkEdge() {
	first, second := p.Fields[0].Text, p.Fields[1].Text
	if _, numbered := parse.Natural(first); numbered && len(second) > 0 && !parse.IsDigit(int(second[0])) {
		p.labelled++
	}
	spaced := p.Separator == table.Blanks
	switch n := len(p.Fields); {
	case p.sure:
	case spaced && (endsInSeparator(p.Fields[p.source.column]) || endsInSeparator(p.Fields[p.target.column])):
		p.in.Fail("a name ends in a comma or semicolon, though blanks separate the names; " +
			"use one separator throughout, or put the name in quotes")
	case n == 2:
	case p.header != nil && n > p.Columns && !table.IsNumber(string(p.Fields[p.Columns].Text)):
		p.in.Fail("the row has %d fields but the header has %d; "+
			"name every column, or put quotes around names that hold the separator",
			n, p.Columns)
	case p.width == 2 && spaced && !table.IsNumber(string(p.Fields[2].Text)) && !table.IsNumber(string(second)):
		p.in.Fail("the row has %d words where others have 2; put quotes around names that hold spaces "+
			"(or use %v to keep the rest as attributes)", n, as(Edges))
	}
}

func endsInSeparator(f table.Field) bool {
	n := len(f.Text)
	return !f.Quoted && n > 0 && (f.Text[n-1] == ',' || f.Text[n-1] == ';' && bytes.IndexByte(f.Text, '&') < 0)
}

// checkHalf warns of a row that has values but only the given end.
func (p *parser) checkHalf(name table.Field) {
	p.lone++
	p.loneLine = p.in.Line()
	extras := p.Fields[min(max(p.source.column, p.target.column)+1, len(p.Fields)):]
	if !p.warnedHalf && !table.All(extras, func(f table.Field) bool { return table.IsMissing(string(f.Text)) }) {
		p.warnedHalf = true
		p.in.Warn(p.loneLine, "the row has values but only one end, so %s is read as a vertex; fill it in or remove the row",
			parse.Quote(name.Text))
	}
}

// checkLone gives up on a lone name that is more likely an edge in another style.
func (p *parser) checkLone(name table.Field) {
	p.lone++
	p.loneLine = p.in.Line()
	if p.sure || name.Quoted || bytes.IndexByte(p.Text, p.Separator) >= 0 {
		return
	}
	words := strings.Fields(string(name.Text))
	var parts []string
	if bytes.ContainsAny(name.Text, "|-") {
		parts = joiner.Get().Split(string(name.Text), 2)
	}
	known := func(word string) bool { return table.IsNumber(word) || p.b.Find([]byte(word)) >= 0 }
	switch {
	case bytes.ContainsAny(name.Text, ",;\t") || len(words) > 1 && table.All(words, known),
		len(parts) > 1 && (p.b.Size() == 0 || table.All(parts, known)):
		p.in.Fail("%s seems to be an edge with another separator; use one of space, tab, comma, semicolon and bar throughout, "+
			"or put a lone name in quotes", parse.Quote(name.Text))
	case len(words) > 1 && !p.warnedSpaces && p.b.Find(name.Text) < 0:
		p.warnedSpaces = true
		p.in.Warn(p.loneLine, "read %s as one isolated vertex; if it is an edge, use the separator of the other rows",
			parse.Quote(name.Text))
	}
}

// checkComment gives up at the line between the labels and the edges in Trivial
// Graph Format, and notes a comment that may be a row of hashtags.
func (p *parser) checkComment() {
	after, _ := utf8.DecodeRune(p.Text[1:])
	tagged := p.Text[0] == '#' && (unicode.IsLetter(after) || unicode.IsNumber(after) || after == '_')
	if tagged && unicode.IsUpper(after) && cellError.Match(p.Text) {
		p.in.Fail("%s stands where a name should be; mend the spreadsheet's formula, or remove the row",
			cellError.Get().Find(p.Text))
	}
	if p.hashLine == 0 && tagged && bytes.ContainsAny(p.Text, " \t,;") {
		p.hashLine = p.in.Line()
	}
	if !p.sure && string(p.Text) == "#" && p.labelled > 0 && p.labelled == p.b.Size() {
		p.in.Fail("this looks like Trivial Graph Format (TGF), which is not read; save it as GraphML or an edge list"+ifItIsOne,
			as(Edges))
	}
}

// checkTally compares the graph with what the start of the input led to expect.
func (p *parser) checkTally() {
	size := int64(p.b.Size())
	if size < p.declared && 2*size != p.declared {
		p.in.Warn(0, "a comment declares %d edges but there are %d; check whether the file is truncated", p.declared, size)
	}
	if size == 0 && p.lone > 0 && !p.sure {
		p.in.Warn(0, "found no edges: each line was read as one isolated vertex")
	}
	if p.lone == 1 && size > 0 && p.loneLine == p.in.Line() && !p.sure && p.Unfinished {
		p.in.Warn(p.loneLine, "the last line has one name and no line end; check whether the file is truncated")
	}
	if p.hashLine > 0 && p.hashNames() {
		p.in.Warn(p.hashLine, "took this line for a comment; if it is an edge, put quotes around names that begin with #")
	}
	if p.counts.Cells != nil {
		p.checkCounts()
	}
	if !p.sure {
		p.checkFloats()
	}
}

// hashNames reports whether some names begin with #, or all may have.
func (p *parser) hashNames() bool {
	for v := range int32(p.b.Order()) {
		if strings.HasPrefix(p.b.Name(v), "#") {
			return true
		}
	}
	return p.b.Order() == 0
}

// checkFloats warns if both 2 and 2.0 are vertices.
func (p *parser) checkFloats() {
	for v := range int32(p.b.Order()) {
		name := p.b.Name(v)
		if digits, ok := table.Whole(name); ok && p.b.Find([]byte(digits)) >= 0 {
			p.in.Warn(0, "read %s and %s as two vertices; if they are one, spell them alike", digits, parse.Quote(name))
			return
		}
	}
}
