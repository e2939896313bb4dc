package edgelist

import (
	"bytes"
	"regexp"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// A tally holds what is needed for the checks that a sample cannot settle.
type tally struct {
	declared                 int64 // edges, according to a comment
	counts                   row   // a first row that may be the numbers of vertices and edges
	lone                     int   // rows of one name
	loneLine                 int   // the last of them
	labelled                 int   // rows of a number and a word
	hashLine                 int   // the first comment that may be a row whose first name begins with #
	warnedSpaces, warnedHalf bool
}

var (
	snapCount   = regexp.MustCompile(`^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)`)
	hashRow     = regexp.MustCompile(`^#[\pL\pN_].*[\s,;]`)
	joiner      = regexp.MustCompile(`\s*(?:\||->|--)\s*`)
	cellError   = regexp.MustCompile(`^#(?:N/A\b|REF!|VALUE!|NAME\?|DIV/0!|NUM!)`)
	konectCount = regexp.MustCompile(`^%\s*(\d+)\s+\d+\s+\d+$`)
)

// expect notes the counts that the start of the input declares, or may.
func (p *parser) expect(smp sample, body []row) {
	for _, text := range smp.comments {
		for _, pattern := range []*regexp.Regexp{snapCount, konectCount} {
			if m := pattern.FindStringSubmatch(text); m != nil {
				p.declared, _ = parse.Natural(m[1])
			}
		}
	}
	if len(smp.comments) > 0 && strings.HasPrefix(smp.comments[0], "% bip ") {
		p.in.Warn(1, "KONECT numbers the two sides of a bipartite graph alike, and equal names are read as one vertex; rename one side")
	}
	if len(body) > 2 && p.names == nil && !p.NoHeader && len(body[0].cells) <= 2 && all(body[0].cells, isNatural) {
		p.counts = body[0]
	}
}

// checkEdge gives up on a row that has more fields than it should.
func (p *parser) checkEdge() {
	if _, numbered := parse.Natural(p.fields[0].text); numbered && len(p.fields[1].text) > 0 && !parse.IsDigit(int(p.fields[1].text[0])) {
		p.labelled++
	}
	switch n := len(p.fields); {
	case p.Sure:
	case p.sep == blanks && (p.fields[p.source].endsInSeparator() || p.fields[p.target].endsInSeparator()):
		p.in.Fail("a name ends in a comma or semicolon, though blanks part the names; use one separator throughout, or put the name in quotes")
	case n == 2:
	case p.header != nil && n > p.columns && !isNumber(string(p.fields[p.columns].text)):
		p.in.Fail("the row has %d fields but the header has %d; name every column, or put quotes around names that hold the separator", n, p.columns)
	case p.width == 2 && p.sep == blanks && !isNumber(string(p.fields[2].text)) && !isNumber(string(p.fields[1].text)):
		p.in.Fail("the row has %d words where others have 2; put quotes around names that hold spaces (or use -F edges to keep the rest as attributes)", n)
	}
}

func (f field) endsInSeparator() bool {
	n := len(f.text)
	return !f.quoted && n > 0 && (f.text[n-1] == ',' || f.text[n-1] == ';' && bytes.IndexByte(f.text, '&') < 0)
}

// checkLone gives up on a lone name that is more likely an edge in another style.
func (p *parser) checkLone(name field) {
	p.lone++
	p.loneLine = p.in.Line()
	if len(p.fields) > 2 && !p.warnedHalf {
		p.warnedHalf = true
		p.in.Warn(p.loneLine, "the row has values but only one end, so %s is read as a vertex; fill it in or remove the row", parse.Quote(name.text))
	}
	if p.Sure || name.quoted || len(p.fields) > 1 || bytes.IndexByte(p.text, p.sep) >= 0 {
		return
	}
	words := strings.Fields(string(name.text))
	parts := joiner.Split(string(name.text), 2)
	known := func(word string) bool { return isNumber(word) || p.b.Find([]byte(word)) >= 0 }
	switch {
	case bytes.ContainsAny(name.text, ",;\t") || len(words) > 1 && all(words, known),
		len(parts) > 1 && (p.b.Size() == 0 || all(parts, known)):
		p.in.Fail("%s seems to be an edge with another separator; use one of space, tab, comma and semicolon throughout, or put a lone name in quotes", parse.Quote(name.text))
	case len(words) > 1 && !p.warnedSpaces && p.b.Find(name.text) < 0:
		p.warnedSpaces = true
		p.in.Warn(p.loneLine, "read %s as one isolated vertex; if it is an edge, use the separator of the other rows", parse.Quote(name.text))
	}
}

// checkComment gives up at the line that parts the labels from the edges in
// Trivial Graph Format, and notes a comment that may be a row of hashtags.
func (p *parser) checkComment() {
	if m := cellError.Find(p.text); m != nil {
		p.in.Fail("%s stands where a name should be; mend the spreadsheet's formula, or remove the row", m)
	}
	if p.hashLine == 0 && hashRow.Match(p.text) {
		p.hashLine = p.in.Line()
	}
	if !p.Sure && len(p.text) == 1 && p.text[0] == '#' && p.labelled > 0 && p.labelled == p.b.Size() {
		p.in.Fail("this looks like Trivial Graph Format (TGF), which is not read; save it as GraphML or an edge list" + override)
	}
}

// checkTally compares the graph with what the start of the input led to expect.
func (p *parser) checkTally() {
	size := int64(p.b.Size())
	if size < p.declared && 2*size != p.declared {
		p.in.Warn(0, "a comment declares %d edges but there are %d; check whether the file is truncated", p.declared, size)
	}
	if size == 0 && p.lone > 0 && !p.Sure {
		p.in.Warn(0, "found no edges: each line was read as one isolated vertex")
	}
	if p.lone == 1 && size > 0 && p.loneLine == p.in.Line() && !p.Sure && p.unfinished {
		p.in.Warn(p.loneLine, "the last line has one name and no line end; check whether the file is truncated")
	}
	if p.hashLine > 0 && p.hashNames() {
		p.in.Warn(p.hashLine, "took this line for a comment; if it is an edge, put quotes around names that begin with #")
	}
	if p.counts.cells != nil {
		p.checkCounts()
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

// checkCounts considers whether the first row gave the size of the graph. If
// so, all other names are numbers no greater than the number of vertices.
func (p *parser) checkCounts() {
	n, _ := parse.Natural(p.counts.cells[0])
	m, paired := parse.Natural(p.counts.cell(1))
	rest := int64(p.b.Size() - 1)
	if paired && (m < rest || n < 1<<31 && m > n*n) {
		return
	}
	for v := len(p.counts.cells); v < p.b.Order(); v++ {
		if x, ok := parse.Natural(p.b.Name(int32(v))); !ok || x > n {
			return
		}
	}
	const advice = "use --header to skip it, or --no-header if it is data"
	switch line := p.counts.line; {
	case !paired && p.lone == 1:
		p.in.Warn(line, "read this row as a vertex, but it may be a count; "+advice)
	case paired && m == rest && m > n+1 && !p.Sure:
		p.in.FailAt(line, "this row looks like the numbers of vertices and edges; "+advice)
	case paired && (m == rest || m > n+1):
		p.in.Warn(line, "read this row as an edge, but it may be the numbers of vertices and edges; "+advice)
	}
}
