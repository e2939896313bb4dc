package edgelist

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/cleave/formats"
	"example.com/cleave/formats/internal/parse"
	"example.com/cleave/formats/internal/table"
	"example.com/cleave/formats/internal/unpack"
)

// A verdict is the choice of the ends, and how sure it is.
type verdict struct {
	best, rival candidate
	hasRival    bool
	certainty   certainty
	evident     bool // the headings or the data bear the choice out
}

type certainty uint8

const (
	clear     certainty = iota
	unsure              // one reading is likely: warn
	ambiguous           // two are, or none: refuse
)

// chooseEnds finds the columns of the ends, and says what is in doubt.
func (d *detector) chooseEnds(lay *layout, h heading, columns []column, body []table.Row) {
	ranked := rank(columns, lay.names)
	v := decide(columns, ranked, lay.names != nil)
	if d.sure() && lay.names == nil {
		v = verdict{best: ranked[slices.IndexFunc(ranked, isUsual)]}
	}
	lay.source.column, lay.target.column = v.best.source, v.best.target
	if !d.sure() {
		d.refuseImpostors(lay, v, columns, body)
	}
	line := d.sample.Rows[h.row].Line
	take := remedy{"; use %v", lay.endsSetting(v.best)}
	switch {
	case v.certainty == ambiguous && !d.sure() && v.hasRival:
		d.refuse(line, fmt.Sprintf("the ends may be the columns %s, or %s", lay.spell(v.best), lay.spell(v.rival)),
			take, remedy{"; or use %v", lay.endsSetting(v.rival)})
	case v.certainty == ambiguous && !d.sure():
		d.refuse(line, "cannot tell which columns hold the ends; name them Source and Target",
			remedy{", or choose them as with %v", take.setting})
	case v.certainty != clear && v.hasRival:
		d.warn(line, fmt.Sprintf("took the columns %s for the ends", lay.spell(v.best)),
			remedy{"; confirm that with %v", take.setting}, remedy{", or choose others as with %v", lay.endsSetting(v.rival)})
	case v.certainty != clear:
		d.warn(line, fmt.Sprintf("took the columns %s for the ends", lay.spell(v.best)),
			remedy{"; confirm that with %v", take.setting})
	}
	d.explainHeader(h, lay, v)
}

// decide weighs the best of the ranked pairs against its nearest rival.
//
// Pairs that name the same vertices in other ways are no rivals; the plainest
// headings among them win. The usual pair is what a plain edge list has, so it
// yields only to good evidence. Any other close call is refused. A clear winner
// still brings a warning, unless it is the usual pair or its headings name it.
func decide(columns []column, ranked []candidate, headed bool) verdict {
	v, margin := findRival(columns, ranked)
	best := v.best
	usual := ranked[slices.IndexFunc(ranked, isUsual)]
	a, b := columns[best.source], columns[best.target]
	named := best.strength >= twinPair
	v.evident = named || best.sharing > 0 && len(a.Cells) > fewRows
	switch {
	case !best.usual && holdsItsPlace(columns, usual, v, margin, headed):
		return verdict{best: usual, rival: best, hasRival: true, certainty: unsure}
	case margin < closeMargin && best.usual && !headed && (a.against != likeIndex || b.Kind == table.Integers):
		v.certainty = unsure
	case margin < closeMargin:
		v.certainty = ambiguous
	case named && (margin >= clearMargin || best.usual):
	case best.usual && (a.against == 0 && b.against == 0 || len(columns) == 2 || !headed && a.Kind == b.Kind):
	case best.usual, best.strength > 0, best.sharing > 0, isSkippable(columns, best):
		v.certainty = unsure
	default:
		v.certainty = ambiguous
		v.hasRival = false
	}
	return v
}

// findRival returns the best pair, the best one with other ends, and the margin between them.
func findRival(columns []column, ranked []candidate) (v verdict, margin points) {
	top := ranked[0]
	v.best = top
	margin = clearMargin
	for _, c := range ranked[1:] {
		switch same := sameEnds(columns, top, c); {
		case !same && !v.hasRival:
			v.rival = c
			v.hasRival = true
			margin = top.total() - c.total()
		case same && c.faults > top.faults-closeMargin && isPlainer(c, v.best):
			v.best = c
		}
	}
	return v, margin
}

// holdsItsPlace reports whether the usual pair is to be read although another has more points.
func holdsItsPlace(columns []column, usual candidate, v verdict, margin points, headed bool) bool {
	first, second := columns[usual.source], columns[usual.target]
	integers := columns[v.best.source].Kind == table.Integers && columns[v.best.target].Kind == table.Integers
	switch {
	case first.index || first.against == notNames || second.against == notNames || v.best.strength > 0:
		return false
	case !headed && integers && v.rival.usual && margin < closeMargin: // a weight may look like anything
		return true
	case !headed && usual.faults == 0 && v.best.source > usual.target: // two more columns of one kind
		return true
	}
	return headed && v.best.sharing == 0 && !isSkippable(columns, v.best)
}

// isPlainer reports whether c is the better way to name the same ends.
func isPlainer(c, other candidate) bool {
	switch {
	case c.strength != other.strength:
		return c.strength > other.strength
	case c.usual != other.usual:
		return c.usual
	case c.named != other.named && c.strength <= nounPair:
		return c.named
	}
	return c.source < other.source
}

// isSkippable reports whether the columns that a pair passes over are those of a
// log of events or a list of triples, rather than of a table of vertices.
func isSkippable(columns []column, c candidate) bool {
	for i, other := range columns[:c.target] {
		if i != c.source && (other.Kind == table.Decimals || table.Plain(other.heading) == "id") {
			return false
		}
	}
	return c.target == c.source+1 || columns[c.source].Kind == columns[c.target].Kind
}

// endsSetting returns the setting that chooses a pair: by their headings if
// those are fit to type, and else by number.
func (lay *layout) endsSetting(c candidate) formats.Setting {
	fit := func(i int) bool {
		const longest = 40
		if i >= len(lay.names) {
			return false
		}
		name := lay.names[i]
		return name != "" && len(name) <= longest && !table.IsNatural(name) && findColumn(lay.names, name) == i &&
			!strings.ContainsFunc(name, func(r rune) bool { return r == ',' || !strconv.IsPrint(r) })
	}
	if fit(c.source) && fit(c.target) {
		return formats.Setting{Option: "Ends", Value: lay.names[c.source] + "," + lay.names[c.target]}
	}
	return formats.Setting{Option: "Ends", Value: fmt.Sprintf("%d,%d", c.source+1, c.target+1)}
}

// findColumn returns the column with a heading, or else with one that differs
// only in letter case and punctuation, or -1.
func findColumn(names []string, heading string) int {
	if i := slices.Index(names, heading); i >= 0 || table.Plain(heading) == "" {
		return i
	}
	return slices.IndexFunc(names, func(name string) bool { return table.Plain(name) == table.Plain(heading) })
}

// byNumber reports whether an end that the user gave is the number of its column.
// A 0 in either end shows that both are headings, as pandas writes them.
func (d *detector) byNumber(end string) bool {
	return table.IsNatural(end) && d.Ends[0] != "0" && d.Ends[1] != "0"
}

// holdsEnds reports whether a row has the headings that the user gave as ends.
func (d *detector) holdsEnds(r table.Row) bool {
	headings := slices.DeleteFunc(slices.Clone(d.Ends[:]), d.byNumber)
	return d.hasEnds() && len(headings) > 0 && table.All(headings,
		func(name string) bool { return findColumn(r.Cells, name) >= 0 })
}

// takeEnds finds the columns that the user gave.
func (d *detector) takeEnds(lay *layout, body []table.Row) {
	width := len(lay.names)
	for _, r := range body {
		width = max(width, len(r.Cells))
	}
	find := func(end string) int {
		number, _ := parse.Natural(end)
		at := findColumn(lay.names, end)
		switch {
		case d.byNumber(end) && number <= int64(width):
			return int(number) - 1
		case at >= 0:
			return at
		case d.byNumber(end):
			d.in.FailAt(0, "there is no column %s; the table has %d", end, width)
		case lay.names == nil:
			d.in.FailAt(0, "no header names a column %s; give the ends by number, from 1 to %d", parse.Quote(end), width)
		}
		d.in.FailAt(0, "there is no column %s; the header has %s", parse.Quote(end), unpack.List(lay.names))
		return -1
	}
	lay.source.column, lay.target.column = find(d.Ends[0]), find(d.Ends[1])
	if lay.source.column == lay.target.column {
		d.in.FailAt(0, "both ends are column %d; give two columns", lay.source.column+1)
	}
}

// spell names the columns of a pair for a message.
func (lay *layout) spell(c candidate) string {
	name := func(i int) string {
		if i < len(lay.names) && lay.names[i] != "" {
			return parse.Quote(lay.names[i])
		}
		return strconv.Itoa(i + 1)
	}
	return name(c.source) + " and " + name(c.target)
}
