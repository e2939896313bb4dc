package edgelist

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// A sample is the start of an input, cut up with one separator.
type sample struct {
	sep      byte
	rows     []row
	comments []string // those before the first row
	later    []string // the other comments
	whole    bool     // nothing follows
}

type row struct {
	line  int
	cells []string
	dict  bool
	gap   bool // an empty line follows
	// quoted says that the first cell was.
	quoted bool
	// sheltered holds the separators that occur only within quotes, brackets or a comment.
	sheltered string
}

// cell returns the text in column i, which may be past the end.
func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

// filled counts the cells that are not empty.
func (r row) filled() int { return count(r.cells, func(c string) bool { return c != "" }) }

// peekText returns enough whole lines to judge an input by, and whether that is all of it.
func peekText(in *parse.Input) ([]byte, bool) {
	const fewestRows, mostRows, enoughBytes, tooMuch = 12, 2000, 64 << 10, 4 << 20
	at := 0
	for rows := 0; (rows < fewestRows || rows < mostRows && at < enoughBytes) && at < tooMuch; {
		line, next := in.PeekLine(at)
		if next == at {
			return in.Buffered()[:at], true
		}
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '#' && line[0] != '%' {
			rows++
		}
		at = next
	}
	return in.Buffered()[:at], false
}

func cutSample(text []byte, whole bool, sep byte) sample {
	smp := sample{sep: sep, whole: whole}
	in, s := parse.NewInput(bytes.NewReader(text), nil), splitter{sep: sep}
	for {
		switch s.next(in) {
		case end:
			return smp
		case mark:
			smp.whole = true
			return smp
		case empty:
			if len(smp.rows) > 0 {
				smp.rows[len(smp.rows)-1].gap = true
			}
		case comment:
			if len(smp.rows) == 0 {
				smp.comments = append(smp.comments, string(s.text))
			} else {
				smp.later = append(smp.later, string(s.text))
			}
		case data:
			smp.rows = append(smp.rows, s.sampleRow(in.Line()))
		}
	}
}

// sampleRow returns a copy of the current record.
func (s *splitter) sampleRow(line int) row {
	r := row{line: line, dict: s.dict != nil, quoted: s.fields[0].quoted, cells: make([]string, len(s.fields))}
	for i, f := range s.fields {
		r.cells[i] = string(f.text)
	}
	for _, sep := range []byte(",;") {
		exposed := func(f field) bool { return !f.quoted && bytes.IndexByte(f.text, sep) >= 0 }
		if bytes.IndexByte(s.text, sep) >= 0 && !slices.ContainsFunc(s.fields, exposed) {
			r.sheltered += string(sep)
		}
	}
	return r
}

var (
	excelSeparator = regexp.MustCompile(`^"?[sS][eE][pP]=([,;|\t])"?\n`)
	decimalComma   = regexp.MustCompile(`^[^\s,]+\s+[^\s,]+\s+-?\d+,\d+$`)
)

// takeSample looks at the start of the input, and chooses the separator.
func takeSample(in *parse.Input) sample {
	text, whole := peekText(in)
	if m := excelSeparator.FindSubmatch(text); m != nil {
		smp := cutSample(text, whole, m[1][0])
		smp.rows = slices.DeleteFunc(smp.rows, func(r row) bool { return r.line == 1 })
		return smp
	}
	spaced := cutSample(text, whole, blanks)
	best, bestScore := spaced, [2]int{}
	for _, sep := range []byte{'\t', ';', ','} { // the rarest in names first
		if bytes.IndexByte(text, sep) < 0 {
			continue
		}
		smp := cutSample(text, whole, sep)
		width := usualWidth(smp.rows)
		score := [2]int{
			count(smp.rows, func(r row) bool { return len(r.cells) > 1 }),
			count(smp.rows, func(r row) bool { return len(r.cells) == width }),
		}
		sheltered := count(spaced.rows, func(r row) bool { return strings.IndexByte(r.sheltered, sep) >= 0 })
		if score[0] > 0 && 2*sheltered <= score[0] && slices.Compare(score[:], bestScore[:]) > 0 && !smp.reallySpaced() {
			best, bestScore = smp, score
		}
	}
	return best
}

// reallySpaced reports whether blanks part the names, although the sample's
// separator occurs as well.
func (s sample) reallySpaced() bool {
	var split, unsplit []row // the latter only if they hold a space
	for _, r := range s.rows {
		if len(r.cells) > 1 {
			split = append(split, r)
		} else if strings.ContainsAny(r.cells[0], " \t") && (split != nil || r.line > titleLines || len(strings.Fields(r.cells[0])) == 2 && !r.gap) {
			unsplit = append(unsplit, r)
		}
	}
	numbers := func(cell string) bool { words := strings.Fields(cell); return len(words) > 1 && all(words, isNumber) }
	spacedNames := slices.ContainsFunc(split, func(r row) bool { return strings.Contains(r.cells[0]+r.cells[1], " ") })
	switch {
	case len(unsplit) > len(split):
		return true
	case 2*count(split, func(r row) bool { return numbers(r.cells[0]) || numbers(r.cells[1]) }) > len(split): // 1 2<tab>5
		return true
	case pairsWithWeights(split): // a b<tab>0.5
		return true
	case s.sep == ',': // a b 0,5
		return all(split, func(r row) bool { return decimalComma.MatchString(strings.Join(r.cells, ",")) })
	case s.sep == '\t' && !spacedNames && !isHeader(split[0]): // typed with spaces here and tabs there
		return slices.ContainsFunc(unsplit, func(r row) bool { return r.line > split[0].line || !isHeader(split[0]) }) ||
			slices.ContainsFunc(split, func(r row) bool { return r.cells[0] == "" || r.cells[1] == "" })
	}
	return false
}

// pairsWithWeights reports whether each row begins with two vertices in one
// cell and a weight in the next, and not with a name of two words and a vertex.
func pairsWithWeights(rows []row) bool {
	pairs := make([]row, len(rows))
	for i, r := range rows {
		if pairs[i].cells = strings.Fields(r.cells[0]); len(pairs[i].cells) != 2 || !isNumber(r.cells[1]) {
			return false
		}
	}
	return all(rows, func(r row) bool { return isFraction(r.cells[1]) }) || 4*shared(pairs, 0, 1) > len(column(pairs, 1))
}
