package edgelist

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/lazy"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/spell"
	"example.com/cleave/formats/internal/table"
)

// A detector finds the layout of an input from a sample, and consumes nothing.
type detector struct {
	Options
	in     *parse.Input
	sample table.Sample
	trial  bool // it only tries whether a setting works
}

func newDetector(in *parse.Input, opt Options) *detector {
	sampling := table.SampleOptions{Until: spell.EdgeListMark, IsHeader: namesEnds}
	isSIF := opt.Shape == SIF || opt.Shape == "" && opt.Extension == "sif"
	if opt.Sheet || isSIF { // in SIF, one tab anywhere makes tabs the separator
		sampling.Prefer = '\t'
	}
	sample := table.TakeSample(in, sampling)
	if isSIF && sample.Separator != '\t' && sample.Separator != table.Blanks {
		sampling.Prefer = table.Blanks
		if spaced := table.TakeSample(in, sampling); hasSpacedRelations(spaced.Rows, sample.Separator) {
			sample = spaced
		}
	}
	if sep := beforeDictionary(sample); sep != 0 && sep != sample.Separator && (opt.Shape == "" || opt.Shape == Adjacency) {
		sampling.Prefer = sep
		sample = table.TakeSample(in, sampling)
	}
	return &detector{Options: opt, in: in, sample: sample}
}

func (d *detector) detect() layout {
	lay := layout{shape: Edges, separator: d.sample.Separator, target: end{column: 1}}
	rows := d.sample.Rows
	if len(rows) == 0 {
		d.readComments(&lay)
		return lay
	}
	lay.firstLine = rows[0].Line
	lay.shape = d.shape()
	switch lay.shape {
	case Matrix:
		d.detectMatrix(&lay)
	case SIF, Adjacency:
		d.detectNeighbors(&lay)
	default:
		d.detectEdges(&lay)
	}
	return lay
}

// shape returns the shape that the user, the extension or the start of the file gives.
func (d *detector) shape() Shape {
	switch {
	case d.Shape != "":
		return d.Shape
	case d.hasEnds():
		return Edges
	case d.Extension == "sif" && !d.Header && !d.startsWithHeader():
		return SIF
	case d.Extension == "adjlist", d.isByNetworkX():
		return Adjacency
	case !d.NoHeader && d.isLabelledMatrix():
		return Matrix
	}
	return Edges
}

// isByNetworkX reports whether the file begins with the comments of NetworkX's adjacency lists.
func (d *detector) isByNetworkX() bool {
	comments := d.sample.Comments
	isTime := func(text string) bool { return strings.HasPrefix(text, "# GMT ") }
	return slices.ContainsFunc(comments[:min(len(comments), 2)], isTime)
}

func (d *detector) startsWithHeader() bool {
	h := d.findHeader()
	return h.found && (namesEnds(d.sample.Rows[h.row]) || isVocabulary(d.sample.Rows[h.row]))
}

// detectEdges finds the titles, the header and the ends, in that order, and then
// makes sure that the result is an edge list.
func (d *detector) detectEdges(lay *layout) {
	if !d.sure() {
		d.refuseWhole()
	}
	h := d.findHeader()
	body := d.placeHeader(lay, h)
	if lay.names == nil && !d.sure() && isSIF(body) {
		lay.shape = SIF
		return
	}
	lay.width = table.UsualWidth(body)
	d.readComments(lay)
	if lay.names == nil && !d.hasEnds() && len(body) > 0 && table.All(body, isNumberPair) {
		// The commonest case needs no weighing.
		lay.source.missing = isMissing
		lay.target.missing = isMissing
		d.expect(lay, body)
		return
	}
	columns := describe(lay.names, body)
	if d.hasEnds() {
		d.takeEnds(lay, body)
		d.explainHeader(h, lay, verdict{})
	} else if !d.findJoined(lay, columns, body) {
		d.chooseEnds(lay, h, columns, body)
	}
	d.describeEnds(lay, body)
	d.expect(lay, body)
}

func isNumberPair(r table.Row) bool { return len(r.Cells) == 2 && table.All(r.Cells, table.IsNatural) }

// placeHeader sets where the edges begin and what their columns are called, and
// returns their rows.
func (d *detector) placeHeader(lay *layout, h heading) []table.Row {
	rows := d.sample.Rows
	if h.row > 0 {
		d.warnOfTitle()
	}
	first, body := rows[h.row], rows[h.row:]
	lay.firstLine = first.Line
	switch {
	case h.found:
		lay.header = first.Cells
		lay.names = first.Cells
		lay.firstLine++
		body = withoutRepeats(body[1:], first)
		if len(body) > 0 && isRule(body[0]) {
			lay.firstLine = body[0].Line + 1
			body = body[1:]
		}
		if d.hasRowNames(first, body) {
			lay.names = slices.Insert(slices.Clone(lay.names), 0, "")
		}
	case !d.NoHeader:
		lay.names = d.commentedHeader(table.UsualWidth(body))
	}
	return body
}

func (d *detector) warnOfTitle() {
	first := d.sample.Rows[0]
	title := strings.Join(first.Cells, string(d.sample.Separator))
	d.warn(first.Line, fmt.Sprintf("took %s for a title", parse.Quote(title)), remedy{"; if it is data, use %v", withoutHeader})
}

func withoutRepeats(rows []table.Row, header table.Row) []table.Row {
	return slices.DeleteFunc(slices.Clone(rows), func(r table.Row) bool { return slices.Equal(r.Cells, header.Cells) })
}

// isRule reports whether a row is the line under a header in Markdown or SQL.
func isRule(r table.Row) bool {
	text := strings.Join(r.Cells, "")
	return strings.Contains(text, "---") && strings.Trim(text, "-:+ ") == ""
}

var (
	snapCount   = lazy.Regexp{Prefix: "#", Pattern: `^#\s*Nodes:\s*\d+\s+Edges:\s*(\d+)`}
	konectCount = lazy.Regexp{Prefix: "%", Pattern: `^%\s*(\d+)\s+\d+\s+\d+$`}
)

// readComments notes what the comments of SNAP and KONECT declare.
func (d *detector) readComments(lay *layout) {
	comments := d.sample.Comments
	for _, text := range comments {
		for _, pattern := range []*lazy.Regexp{&snapCount, &konectCount} {
			if m := pattern.FindStringSubmatch(text); m != nil {
				lay.declared, _ = parse.Natural(m[1])
			}
		}
	}
	if len(comments) > 0 && strings.HasPrefix(strings.TrimLeft(comments[0], "% ")+" ", "bip ") {
		lay.twoSided = true
		d.warn(1, "KONECT numbers each side of a bipartite graph from 1, so the vertices are named L1, L2, ... and R1, R2, ...")
	}
}

// findJoined looks for the column in which Cytoscape's edge table names both ends.
func (d *detector) findJoined(lay *layout, columns []column, body []table.Row) bool {
	if len(body) == 0 || slices.ContainsFunc(pairHeadings(lay.names), func(p pairing) bool { return p.strength >= nounPair }) {
		return false
	}
	for i, c := range columns {
		joins := func(r table.Row) bool {
			_, _, ok := splitJoined(r.Cell(i), r.Cells)
			return ok
		}
		if strings.HasSuffix(table.Plain(c.heading), "name") && table.All(body, joins) {
			lay.joined = true
			lay.source.column = i
			lay.target.column = i
			return true
		}
	}
	return false
}

// splitJoined returns the ends in "a (relation) b". If the names hold brackets
// too, the relation must be one of the row's cells.
func splitJoined(cell string, row []string) (source, target string, ok bool) {
	if strings.Count(cell, " (") == 1 {
		source, rest, _ := strings.Cut(cell, " (")
		_, target, ok = strings.Cut(rest, ") ")
		return source, target, ok
	}
	for _, relation := range row[:min(len(row), maxColumns)] {
		if source, target, ok := strings.Cut(cell, " ("+relation+") "); ok {
			return source, target, true
		}
	}
	return "", "", false
}
