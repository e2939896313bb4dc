package edgelist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"example.com/cleave/formats/internal/parse"
)

// titleLines is how far down a header may stand.
const titleLines = 30

// A layout says where the rows of an edge list begin and what their columns are.
type layout struct {
	firstLine      int      // the lines before it are titles and the header
	header         []string // as written, so that it is known if it comes again
	names          []string // of the columns, or nil
	source, target int
}

// Names for the two ends, after [plain]. The firm ones are seldom vertices.
var (
	firmSource = regexp.MustCompile(`^(source|src|from)(node|vertex)?(id|name|label)?$|^(start|begin)(node|vertex|id)(id)?$`)
	firmTarget = regexp.MustCompile(`^(target|tgt|trg|dst|dest|destination|to)(node|vertex)?(id|name|label)?$|^end(node|vertex|id)(id)?$`)
	endNoun    = regexp.MustCompile(`^(?:preferredname|officialsymbolinteractor|idsinteractor|(?:node|vertex|protein|gene|user|author|actor|person|character|interactor|item|entity|name|word)(?:id|name)?|id|var|v|x)([12ab])$`)
	endPairs   = [][2]string{
		{"start", "end"}, {"head", "tail"}, {"tail", "head"}, {"parent", "child"}, {"ego", "alter"}, {"bait", "prey"},
		{"sender", "receiver"}, {"sender", "recipient"}, {"origin", "destination"}, {"origin", "dest"}, {"citing", "cited"},
		{"follower", "followee"}, {"user", "friend"}, {"node", "neighbor"}, {"node", "neighbour"}, {"row", "col"}, {"von", "nach"}, {"quelle", "ziel"},
	}
	// These are a header only above numbers.
	letterPairs = [][2]string{{"u", "v"}, {"i", "j"}, {"v", "w"}}
)

// plain reduces a column's name to its letters and digits, in lower case.
func plain(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// namedEnds finds the columns that a header gives to the two ends. firm says
// that their names are unlikely to be vertices.
func namedEnds(cells []string) (source, target int, firm, ok bool) {
	names := make([]string, min(len(cells), 256))
	for i := range names {
		names[i] = plain(cells[i])
	}
	if source, target = slices.Index(names, "source"), slices.Index(names, "target"); source >= 0 && target >= 0 {
		return source, target, true, true
	}
	if source, target = slices.IndexFunc(names, firmSource.MatchString), slices.IndexFunc(names, firmTarget.MatchString); source >= 0 && target >= 0 {
		return source, target, true, true
	}
	pairs := slices.Clip(endPairs)
	if i := slices.IndexFunc(names, endNoun.MatchString); i >= 0 {
		stem, last := names[i][:len(names[i])-1], names[i][len(names[i])-1]
		pairs = slices.Insert(pairs, 0, [2]string{names[i], stem + string(last+1)})
	}
	for _, pair := range pairs {
		if source, target = slices.Index(names, pair[0]), slices.Index(names, pair[1]); source >= 0 && target >= 0 {
			return source, target, false, true
		}
	}
	return 0, 1, false, false
}

func isHeader(r row) bool {
	_, _, _, ok := namedEnds(r.cells)
	return ok
}

// chooseLayout finds the titles and the header, and returns the rows after them.
func chooseLayout(in *parse.Input, smp sample, opt Options) (layout, []row) {
	rows, lay := smp.rows, layout{target: 1}
	if len(rows) == 0 {
		return lay, nil
	}
	lay.firstLine = rows[0].line
	at, found := 0, false
	if !opt.NoHeader {
		at, found = findHeader(in, smp, opt.Header)
	}
	if at > 0 {
		in.Warn(rows[0].line, "took %s for a title; if it is data, use --no-header", parse.Quote(strings.Join(rows[0].cells, string(smp.sep))))
		lay.firstLine = rows[at].line
	}
	if rows = rows[at:]; found {
		lay.header, lay.names = rows[0].cells, rows[0].cells
		lay.firstLine, rows = rows[0].line+1, rows[1:]
	} else if !opt.NoHeader {
		lay.names = commentedHeader(smp, usualWidth(rows))
	}
	// R's write.table names every column but the first, which numbers the rows.
	if w := len(lay.names); w > 0 && len(rows) > 0 && len(column(rows, 0)) == len(rows) &&
		all(rows, func(r row) bool { return len(r.cells) == w+1 && isNatural(r.cells[0]) }) && rows[0].cells[0] == "1" {
		lay.names = slices.Insert(slices.Clone(lay.names), 0, "")
	}
	var named bool
	if lay.source, lay.target, _, named = namedEnds(lay.names); !named {
		// Pass over empty columns, and row numbers under an empty heading.
		for lay.source < 256 && (lay.source < len(lay.names)-2 && lay.names[lay.source] == "" ||
			len(column(rows, lay.source)) == 0 && usualWidth(rows) > lay.source+2) {
			lay.source++
		}
		lay.target = lay.source + 1
	}
	return lay, rows
}

// findHeader returns the number of title rows, and whether a header follows them.
func findHeader(in *parse.Input, smp sample, sure bool) (titles int, found bool) {
	rows := smp.rows
	for i, r := range rows[:min(len(rows), titleLines)] {
		source, target, firm, ok := namedEnds(r.cells)
		if !ok || !all(rows[:i], func(title row) bool { return isAbove(title, r, rows[i+1:], firm) }) {
			continue
		}
		body := slices.DeleteFunc(slices.Clone(rows[i+1:]), func(b row) bool { return slices.Equal(b.cells, r.cells) })
		if sure || overNumbers(r, body, source, target) || standsApart(in, r, body, source, target, firm) {
			return i, true
		}
	}
	for titles < min(len(rows)-1, titleLines) && isTitle(rows[titles], rows[titles+1:min(len(rows), 2*titleLines)]) {
		titles++
	}
	first, body := rows[titles], rows[titles+1:]
	switch {
	case sure:
		return titles, true
	case len(first.cells) < 2 || len(body) == 0:
		return titles, false
	case first.cells[0] == "" && len(column(body, 0)) == len(body): // as pandas and R head the row numbers
		return titles, true
	}
	ends := column(body, 0, 1)
	if ends[first.cells[0]] || ends[first.cells[1]] {
		return titles, false
	}
	numbered := all(body, func(r row) bool { return isNumber(r.cell(0)) && (len(r.cells) < 2 || isNumber(r.cell(1))) })
	if numbered && slices.Contains(letterPairs, [2]string{plain(first.cells[0]), plain(first.cells[1])}) {
		return titles, true
	}
	if isNumber(first.cells[0]) || isNumber(first.cells[1]) || !overNumbers(first, body, 0, 1) && (!numbered || len(body) < 2) {
		return titles, false
	}
	in.Warn(first.line, "took this row for a header, as text stands over numbers; if it is an edge, use --no-header")
	return titles, true
}

// isAbove reports whether r can be a title above the given header.
func isAbove(r, header row, body []row, firm bool) bool {
	if r.gap || r.filled() < 2 || r.filled() != header.filled() {
		return firm || r.line == 1 || r.gap || r.filled() < 2
	}
	ends := column(body, 0, 1)
	return firm && len(body) > 0 && header.line <= 3 && !ends[r.cells[0]] && !ends[r.cells[1]] && !isNumber(r.cells[0])
}

// overNumbers reports whether r has text above a further column of numbers.
func overNumbers(r row, body []row, source, target int) bool {
	absent := func(cell string) bool {
		return slices.Contains([]string{"", "na", "nan", "null", "none", "inf"}, plain(cell))
	}
	for i, cell := range r.cells[:min(len(r.cells), 256)] {
		if i != source && i != target && !absent(cell) && !isNumber(cell) &&
			2*count(body, func(b row) bool { return isNumber(b.cell(i)) }) > len(body) &&
			all(body, func(b row) bool { return isNumber(b.cell(i)) || absent(b.cell(i)) }) {
			return true
		}
	}
	return false
}

// standsApart reports whether a row that reads like a header is unlike the
// edges below it.
func standsApart(in *parse.Input, r row, body []row, source, target int, firm bool) bool {
	ends := column(body, source, target)
	recurs := ends[r.cells[source]] || ends[r.cells[target]]
	if firm && recurs {
		in.Warn(r.line, "took this row for an edge, as its names come again; if it is a header, use --header")
	}
	if firm || recurs {
		return !recurs
	}
	// Among node3 and node4, node1 and node2 are vertices too.
	stem := func(name string) string {
		if name = plain(name); strings.TrimRight(name, "0123456789") != name || name == "" {
			return strings.TrimRight(name, "0123456789")
		}
		return name[:len(name)-1]
	}
	own := stem(r.cells[source])
	for name := range ends {
		if stem(name) == own {
			return false
		}
	}
	if len(body) > 0 && !all(body, func(b row) bool { return isNumber(b.cell(source)) }) {
		in.Warn(r.line, "took this row for a header; if it is an edge, use --no-header")
	}
	return len(body) > 0
}

// isTitle reports whether r, which no known header follows, is a title.
func isTitle(r row, below []row) bool {
	text := strings.Join(r.cells, " ")
	words, width := len(strings.Fields(text)), usualWidth(below)
	ends := column(below, 0, 1)
	if width == 0 || isNumber(r.cells[0]) || ends[r.cells[0]] || ends[r.cell(1)] || r.filled() == width || r.dict || words < 2 {
		return false
	}
	numbered := 2*count(below, func(b row) bool { return isNumber(b.cell(0)) && isNumber(b.cell(1)) }) >= len(below)
	if r.filled() == 1 {
		return r.gap || numbered || words > 2 || strings.Contains(text, ":")
	}
	// A row of words that only lacks or adds a weight is an edge.
	return numbered && !isNumber(r.cell(1)) || words > 2 && r.gap && !isNumber(r.cell(2))
}

// commentedHeader returns the column names that SNAP, STRING and others put in
// the last comment before the edges.
func commentedHeader(smp sample, width int) []string {
	if len(smp.comments) == 0 {
		return nil
	}
	text := strings.TrimLeft(smp.comments[len(smp.comments)-1], "#% ")
	rows := cutSample([]byte(text), true, smp.sep).rows
	if len(rows) != 1 || len(rows[0].cells) != width {
		return nil
	}
	// A comment is too weak a reason to take the ends from elsewhere, unless it is a table's.
	if source, target, _, ok := namedEnds(rows[0].cells); !ok || source+target != 1 && smp.sep == blanks {
		return nil
	}
	return rows[0].cells
}
