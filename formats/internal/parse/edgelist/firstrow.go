package edgelist

import (
	"slices"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
)

// A first row that was read as an edge may be a header or the size of the graph.
// This file notes that from the sample, and checks it once the graph is known.

// expect notes what a first row that was taken for an edge may be instead.
func (d *detector) expect(lay *layout, body []table.Row) {
	if len(body) < 3 || lay.names != nil || d.NoHeader || lay.twoSided {
		return
	}
	first := body[0]
	if len(first.Cells) <= 2 && table.All(first.Cells, table.IsNatural) {
		lay.counts = first
		lay.needsCount = len(first.Cells) == 1 && !d.trial && (d.try(withHeader) != nil || d.try(withoutHeader) != nil)
	}
	if len(first.Cells) < 2 {
		return
	}
	lay.standsOut = d.standsOut(first, body[1:])
	if lay.standsOut || !d.isBare(first) && d.mayHead(first, body[1:]) {
		lay.unheaded = first.Line
	}
}

// standsOut reports whether a row has a common heading, or is spelt like none below it.
func (d *detector) standsOut(r table.Row, body []table.Row) bool {
	switch {
	case len(body) < fewestRows:
		return false
	case isNumberPair(r) && isNumberPair(body[0]):
		return isPandasHeader(r) && d.startsHigh(body)
	}
	own := table.Values([]table.Row{r}, 0, 1)
	return isCommonHeading(r.Cells[0]) || isCommonHeading(r.Cells[1]) || !shareOutline(own, table.Values(body, 0, 1))
}

// mayHead reports whether a row is words, twins such as P1 and P2, or pandas' 0 and 1.
func (d *detector) mayHead(r table.Row, body []table.Row) bool {
	isWord := func(cell string) bool { return !strings.ContainsAny(cell, "0123456789") }
	isLetter := func(cell string) bool { return len(cell) == 1 }
	lettered := isLetter(r.Cells[0]) && isLetter(r.Cells[1]) && slices.ContainsFunc(body[0].Cells, isLetter)
	byPandas := isPandasHeader(r) && d.sample.Separator != table.Blanks
	pairs := pairHeadings(r.Cells)
	twins := len(pairs) > 0 && len(pairs[0].stem) == 1 && !continues(r.Cells[0], table.Values(body, 0, 1))
	return byPandas || twins || table.All(r.Cells, isWord) && !lettered
}

// checkFirstEdge warns if a first row that could be a header shares no vertex with
// the rest of the graph. Unless the row stands out, few other edges may be alone like that.
func (p *parser) checkFirstEdge(doc *formats.Document) {
	g := doc.Graph
	if p.unheaded == 0 || g.Size() <= fewestRows || g.Degree(0) != 1 || g.Degree(1) != 1 || g.Neighbors(0)[0] != 1 {
		return
	}
	alone := 0
	for v := int32(2); int(v) < g.Order(); v++ {
		if doc.Names.At(v) == "2" && doc.Names.At(0) == "0" {
			return // the vertices count on from 0 and 1
		}
		if g.Degree(v) == 1 && g.Neighbors(v)[0] > v && g.Degree(g.Neighbors(v)[0]) == 1 {
			alone++
		}
	}
	if float64(alone) <= loneEdgeShare*float64(g.Size()) || p.standsOut && alone < g.Size()-1 {
		p.in.Warn(p.unheaded, "read this row as an edge, but %s and %s do not come again; "+
			"use %v if it is a header, or %v if it is not",
			parse.Quote(doc.Names.At(0)), parse.Quote(doc.Names.At(1)), withHeader, withoutHeader)
	}
}

// checkCounts considers whether the first row gave the size of the graph. If
// so, all other names are numbers no greater than the number of vertices.
func (p *parser) checkCounts() {
	n, _ := parse.Natural(p.counts.Cells[0])
	m, paired := parse.Natural(p.counts.Cell(1))
	rest := int64(p.b.Size() - 1)
	if paired && (m < rest || n < 1<<31 && m > n*n) {
		return
	}
	for v := len(p.counts.Cells); v < p.b.Order(); v++ {
		if x, ok := parse.Natural(p.b.Name(int32(v))); !ok || x > n {
			return
		}
	}
	const advice = "use %v to skip it, or %v if it is data"
	switch line := p.counts.Line; {
	case p.needsCount:
		p.in.Warn(line, "read this row as a vertex, but it may be a count above another format; "+
			"check that the file is an edge list")
	case !paired && p.lone == 1:
		p.in.Warn(line, "read this row as a vertex, but it may be a count; "+advice, withHeader, withoutHeader)
	case paired && m == rest && m > n+1 && !p.sure:
		p.in.FailAt(line, "this row looks like the numbers of vertices and edges; "+advice, withHeader, withoutHeader)
	case paired && (m == rest || m > n+1):
		p.in.Warn(line, "read this row as an edge, but it may be the numbers of vertices and edges; "+advice, withHeader,
			withoutHeader)
	}
}
