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
	whole    bool     // nothing follows
}

type row struct {
	line  int
	cells []string
	dict  bool
	gap   bool // an empty line follows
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
	const enoughBytes, enoughRows, tooMuch = 64 << 10, 12, 4 << 20
	at := 0
	for rows := 0; (at < enoughBytes || rows < enoughRows) && at < tooMuch; {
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
			}
		case data:
			r := row{line: in.Line(), dict: s.dict != nil, cells: make([]string, len(s.fields))}
			for i, f := range s.fields {
				r.cells[i] = string(f.text)
			}
			smp.rows = append(smp.rows, r)
		}
	}
}

var (
	excelSeparator = regexp.MustCompile(`^"?[sS][eE][pP]=([,;|\t])"?\n`)
	decimalComma   = regexp.MustCompile(`^\S+\s+\S+\s+-?\d+,\d+$`)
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
		if score[0] > 0 && slices.Compare(score[:], bestScore[:]) > 0 && !smp.reallySpaced() {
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
	case all(split, func(r row) bool { return len(strings.Fields(r.cells[0])) == 2 && isFraction(r.cells[1]) }): // a b<tab>0.5
		return true
	case s.sep == ',': // a b 0,5
		return all(split, func(r row) bool { return decimalComma.MatchString(strings.Join(r.cells, ",")) })
	case s.sep == '\t' && !spacedNames && !isHeader(split[0]): // typed with spaces here and tabs there
		return slices.ContainsFunc(unsplit, func(r row) bool { return r.line > split[0].line || !isHeader(split[0]) }) ||
			slices.ContainsFunc(split, func(r row) bool { return r.cells[0] == "" || r.cells[1] == "" })
	}
	return false
}

// usualWidth returns the commonest number of cells in rows that have several,
// favouring later rows in a tie, or 0.
func usualWidth(rows []row) int {
	tally, width := map[int]int{}, 0
	for _, r := range rows {
		if w := len(r.cells); w > 1 {
			if tally[w]++; tally[w] >= tally[width] {
				width = w
			}
		}
	}
	return width
}

// column returns the set of texts in the given columns.
func column(rows []row, columns ...int) map[string]bool {
	set := make(map[string]bool)
	for _, r := range rows {
		for _, i := range columns {
			if r.cell(i) != "" {
				set[r.cell(i)] = true
			}
		}
	}
	return set
}

var number = regexp.MustCompile(`^[-+]?(\d+[.,]?\d*|\.\d+)([eE][-+]?\d+)?$`)

func isNumber(s string) bool { return isNatural(s) || number.MatchString(s) }

func isFraction(s string) bool { return strings.Contains(s, ".") && isNumber(s) }

func isNatural(s string) bool {
	_, ok := parse.Natural(s)
	return ok
}

func count[T any](list []T, holds func(T) bool) int {
	n := 0
	for _, item := range list {
		if holds(item) {
			n++
		}
	}
	return n
}

func all[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}
