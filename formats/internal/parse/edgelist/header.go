package edgelist

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats/internal/table"
)

// A heading says what stands above the edges.
type heading struct {
	row   int  // the rows before it are titles
	found bool // it is a header
	doubt doubt
}

// A doubt is a reason to warn about a header.
type doubt uint8

const (
	noDoubt      doubt = iota
	unknownWords       // it is text above values, but does not name the ends
	mayBeEdge          // it was taken for a header on the strength of its words
	mayBeHeader        // it reads like one, but its names come again
)

// findHeader finds the titles and the header. A row that names the ends is looked
// for first, as that tells titles best. Otherwise the titles are told by their
// shape, and the row after them is a header if it is unlike the rest.
func (d *detector) findHeader() heading {
	rows := d.sample.Rows
	if d.NoHeader {
		return heading{}
	}
	if at := slices.IndexFunc(rows[:min(len(rows), table.MaxTitles)], d.holdsEnds); at >= 0 {
		return heading{row: at, found: true}
	}
	var h heading
	for i, r := range rows[:min(len(rows), table.MaxTitles)] {
		pairs := pairHeadings(r.Cells)
		isTitle := func(above table.Row) bool { return isAbove(above, r, rows[i+1:], pairs[0].isFirm()) }
		if len(pairs) == 0 || !table.All(rows[:i], isTitle) {
			continue
		}
		if d.Header && (i == 0 || pairs[0].strength >= rolePair) {
			return heading{row: i, found: true}
		}
		found, doubt := d.judgePair(r, withoutRepeats(rows[i+1:], r), pairs[0])
		if found {
			return heading{i, true, doubt}
		}
		if i == 0 && doubt == mayBeHeader {
			h.doubt = doubt
		}
	}
	h.row = table.Titles(rows)
	if d.Header {
		return heading{row: h.row, found: true}
	}
	if found, doubt := d.judgeUnknown(rows[h.row], withoutRepeats(rows[h.row+1:], rows[h.row])); found {
		return heading{h.row, true, doubt}
	}
	return h
}

// isAbove reports whether r can be a title above the given header.
func isAbove(r, header table.Row, body []table.Row, firm bool) bool {
	if r.Gap || r.Filled() < 2 || r.Filled() != header.Filled() {
		return firm || r.Line == 1 || r.Gap || r.Filled() < 2
	}
	ends := table.Values(body, 0, 1)
	return firm && len(body) > 0 && header.Line <= 3 && !ends[r.Cells[0]] && !ends[r.Cells[1]] && !table.IsNumber(r.Cells[0])
}

// judgePair says whether a row with a pair of headings is a header.
func (d *detector) judgePair(r table.Row, body []table.Row, p pairing) (bool, doubt) {
	source, target := r.Cells[p.source], r.Cells[p.target]
	weak := p.strength <= twinPair
	switch {
	case weak && slices.ContainsFunc(r.Cells, table.IsNumber):
		return false, noDoubt
	case overValues(r, body, p.source, p.target):
		return true, noDoubt
	}
	ends := table.Values(body, p.source, p.target)
	if ends[source] || ends[target] {
		if p.isFirm() {
			return false, mayBeHeader
		}
		return false, noDoubt
	}
	switch {
	case p.strength >= firmPair, p.isFirm() && !resembles(source, ends):
		return true, noDoubt
	case len(body) == 0 && len(r.Cells) == 2:
		return p.strength >= nounPair && len(p.stem) > 1 && !d.isBare(r), mayBeEdge
	case len(body) == 0:
		return isWords(r) && (!weak || slices.ContainsFunc(r.Cells, headsValues)), noDoubt
	case r.Cells[0] == "" || table.All(body, func(b table.Row) bool { return table.IsNumber(b.Cell(p.source)) }):
		return true, noDoubt
	case continues(source, ends), weak && resembles(source, ends):
		return false, noDoubt
	case weak && (len(p.stem) < len("team") || source == strings.ToUpper(source)): // as with CDK1 and CDK2
		return len(body) >= fewestRows && (!d.isBare(r) || p.stem == "") &&
			!slices.ContainsFunc(body, hasOutlineOf(source, p)), mayBeEdge
	case len(body) > fewRows && (p.strength >= nounPair || slices.ContainsFunc(r.Cells, headsValues)) && !resembles(source, ends):
		return true, noDoubt
	}
	return true, mayBeEdge
}

// isWords reports whether a row has no number and no date, and is long or has the heading of a value.
func isWords(r table.Row) bool {
	isValue := func(cell string) bool { return table.IsNumber(cell) || table.IsDate(cell) }
	return !slices.ContainsFunc(r.Cells, isValue) && (slices.ContainsFunc(r.Cells, headsValues) || len(r.Cells) > 3)
}

func hasOutlineOf(name string, p pairing) func(table.Row) bool {
	want := outline(name)
	return func(r table.Row) bool { return outline(r.Cell(p.source)) == want || outline(r.Cell(p.target)) == want }
}

// isBare reports whether a row is two words with a blank between them. So cleave
// writes an edge, and faint signs do not make it a header.
func (d *detector) isBare(r table.Row) bool {
	return d.sample.Separator == table.Blanks && len(r.Cells) == 2 && r.Quoted == nil
}

// overValues reports whether r has text above numbers, dates or truth values, in
// a column other than the two given.
func overValues(r table.Row, body []table.Row, source, target int) bool {
	for i := range min(len(r.Cells), maxColumns) {
		if i != source && i != target && standsOver(r, body, i) {
			return true
		}
	}
	return false
}

func standsOver(r table.Row, body []table.Row, i int) bool {
	if table.Describe([]table.Row{r}, i).Kind != table.Text {
		return false
	}
	below := table.Describe(body, i)
	return below.Kind != table.Text && 2*below.Filled > len(body)
}

// judgeUnknown says whether a row with no pair of headings is a header.
func (d *detector) judgeUnknown(r table.Row, body []table.Row) (bool, doubt) {
	if len(r.Cells) < 2 || isNumberPair(r) && !isPandasHeader(r) {
		return false, noDoubt
	}
	// An empty corner is how pandas and R head the row numbers.
	cornered := r.Cells[0] == "" && (isPandasHeader(r.From(1)) || !table.IsNumber(r.Cells[1]))
	if len(body) == 0 {
		return cornered && len(r.Cells) > 2, noDoubt
	}
	index := table.Describe(body, 0)
	if isRule(body[0]) || cornered && len(r.Cells) > 2 && (index.NumbersRows("") || r.Cells[1] == "" && index.Filled > 0) {
		return true, noDoubt
	}
	if r.Cells[0] == "" && len(r.Cells) == 2 && index.Distinct() { // a named vector
		return true, unknownWords
	}
	ends := table.Values(body, 0, 1)
	switch {
	case ends[r.Cells[0]] || ends[r.Cells[1]]:
		return isPandasHeader(r) && overDecimals(r, body) && d.sample.Separator != table.Blanks, mayBeEdge
	case isPandasHeader(r):
		return len(body) > 2 && (index.Kind == table.Text || d.sample.Separator != table.Blanks && d.startsHigh(body)), mayBeEdge
	case table.IsNumber(r.Cells[0]) || table.IsNumber(r.Cells[1]):
		return false, noDoubt
	}
	first, second := standsOver(r, body, 0), standsOver(r, body, 1)
	switch {
	case overValues(r, body, 0, 1), first && second && len(body) > 1, (first || second) && len(body) > 3,
		first && len(r.Cells) > 2 && index.NumbersRows(r.Cells[0]), first && table.HasRowNames(r, body) && r.Quoted != nil:
		return true, unknownWords
	case d.isBare(r) || len(body) < fewestRows || slices.ContainsFunc(r.Cells, table.IsNumber) || recurs(r, body):
		return false, noDoubt
	}
	startsLog := len(r.Cells) > 2 && len(r.Cells[0]) > 1 && (headsValues(r.Cells[0]) || headsEvents(r.Cells[0]))
	return startsLog || isVocabulary(r) || isOtherwiseSpelt(r, body), mayBeEdge
}

// recurs reports whether a cell of r comes again in its column.
func recurs(r table.Row, body []table.Row) bool {
	for i, cell := range r.Cells[:min(len(r.Cells), maxColumns)] {
		if cell != "" && slices.ContainsFunc(body, func(b table.Row) bool { return b.Cell(i) == cell }) {
			return true
		}
	}
	return false
}

// isPandasHeader reports whether a row is 0, 1, ..., as pandas heads columns that have no names.
func isPandasHeader(r table.Row) bool {
	for i, cell := range r.Cells {
		if cell != strconv.Itoa(i) {
			return false
		}
	}
	return len(r.Cells) > 1
}

// overDecimals reports whether a further column has only fractions below r.
func overDecimals(r table.Row, body []table.Row) bool {
	last := len(r.Cells) - 1
	return last > 1 && len(body) > fewRows && table.All(body, func(b table.Row) bool { return table.IsFraction(b.Cell(last)) })
}

// startsHigh reports whether the rows are all there is, and number their vertices
// from far above 0 and 1.
func (d *detector) startsHigh(body []table.Row) bool {
	sources, _, _ := table.Describe(body, 0).Range()
	targets, _, _ := table.Describe(body, 1).Range()
	return d.sample.Whole && min(sources, targets) >= highNumber
}

// explainHeader warns of what is in doubt about the header.
func (d *detector) explainHeader(h heading, lay *layout, v verdict) {
	line := d.sample.Rows[h.row].Line
	switch {
	case h.doubt == mayBeHeader && !h.found:
		d.warn(line, "took this row for an edge, as its names come again", remedy{"; if it is a header, use %v", withHeader})
	case h.doubt == mayBeEdge, h.doubt == unknownWords && d.hasEnds() && len(d.sample.Rows) <= fewRows:
		d.warn(line, "took this row for a header", ifAnEdge)
	case h.doubt == unknownWords && !d.hasEnds() && v.certainty == clear && !v.evident:
		d.warn(line, fmt.Sprintf("took this row for a header, and the columns %s for the ends", lay.spell(v.best)), ifAnEdge)
	}
}

// hasRowNames reports whether the header names every column but the first, which
// names the rows. The other reading is that it leaves out the last, a weight.
func (d *detector) hasRowNames(header table.Row, body []table.Row) bool {
	if len(header.Cells) < 2 || !table.HasRowNames(header, body) {
		return false
	}
	names, second, third := table.Describe(body, 0), table.Describe(body, 1), table.Describe(body, 2)
	numbered := names.Kind == table.Integers
	before, after := shared(names, second), shared(second, third)
	linksLater := after > before || after == before && len(body) > fewRows
	switch {
	case len(header.Cells) == 2 && third.Kind == table.Decimals && second.Kind != table.Decimals:
		return false
	case numbered && (body[0].IsQuoted(0) || second.Kind != table.Integers), before == 0 && after > 0 && len(body) > fewRows:
		return true
	case header.Quoted != nil && body[0].IsQuoted(0) && before == 0:
		return true
	case numbered && (names.Counts() && len(body) > 2 || len(header.Cells) > 2 || linksLater):
		d.warn(body[0].Line, "took the first column for row numbers, as the header is one short; if it is not, name every column")
		return true
	}
	return false
}

// commentedHeader returns the column names that SNAP, STRING, BioGRID and others
// put in the last comment before the edges.
func (d *detector) commentedHeader(width int) []string {
	comments := d.sample.Comments
	if len(comments) == 0 {
		return nil
	}
	last := comments[len(comments)-1]
	spaced := d.sample.Separator == table.Blanks
	dialect := table.Dialect{Separator: d.sample.Separator, Loose: true}
	header := table.Row{Cells: table.Cells(strings.TrimLeft(last, "#% "), dialect)}
	if d.holdsEnds(header) {
		return header.Cells
	}
	if !spaced && strings.HasPrefix(last, "#"+string(d.sample.Separator)) && table.Describe(d.sample.Rows, 0).Counts() {
		if cells := table.Cells(last[1:], dialect); len(cells) == width && width > 2 {
			return cells // # heads the row numbers
		}
	}
	if len(header.Cells) < max(width, 2) || len(header.Cells) > width && spaced {
		return nil
	}
	// A comment is too weak a reason to take the ends from elsewhere, unless it is a table's.
	for _, p := range pairHeadings(header.Cells) {
		afterOne := p.isFirm() && len(header.Cells) == 3 && p.source == 1 // as after a time
		if p.strength >= twinPair && (p.source+p.target == 1 || !spaced || afterOne) {
			return header.Cells
		}
	}
	return nil
}
