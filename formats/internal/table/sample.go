package table

import (
	"bytes"
	"slices"
	"strings"

	"example.com/cleave/formats/internal/parse"
)

// A Sample is the start of an input, cut up in a loose [Dialect].
type Sample struct {
	Separator byte
	Rows      []Row
	// Comments are those before the first row, and Later the others.
	Comments, Later []string
	// Whole says that nothing follows.
	Whole bool
	// Text is what was cut up. It is valid until the input next reads.
	Text []byte
}

// SampleOptions say what a reader already knows about its input.
type SampleOptions struct {
	// Prefer is a separator that is taken if it occurs at all.
	Prefer byte
	// Until is a line that ends the table.
	Until string
	// IsHeader, if not nil, recognises a row of column names.
	IsHeader func(Row) bool
}

// TakeSample looks at the start of the input without consuming it, and detects
// the separator: the one that splits the most rows, and then the most evenly.
func TakeSample(in *parse.Input, opt SampleOptions) Sample {
	text, whole := peekText(in, opt.Until)
	first, _, _ := bytes.Cut(text[:min(len(text), 16)], []byte{'\n'})
	if sep, ok := Declared(string(first)); ok {
		smp := cutSample(text, whole, sep)
		smp.Rows = slices.DeleteFunc(smp.Rows, func(r Row) bool { return r.Line == 1 })
		return smp
	}
	if opt.Prefer == Blanks || opt.Prefer != 0 && bytes.IndexByte(text, opt.Prefer) >= 0 {
		smp := cutSample(text, whole, opt.Prefer)
		if opt.Prefer == Blanks || UsualWidth(smp.Rows) > 0 {
			return smp
		}
	}
	spaced := cutSample(text, whole, Blanks)
	best := spaced
	var bestSplit, bestEven int
	for _, sep := range []byte(Separators) {
		if bytes.IndexByte(text, sep) < 0 {
			continue
		}
		smp := cutSample(text, whole, sep)
		width := UsualWidth(smp.Rows)
		split := Count(smp.Rows, func(r Row) bool { return len(r.Cells) > 1 })
		even := Count(smp.Rows, func(r Row) bool { return len(r.Cells) == width })
		sheltered := Count(spaced.Rows, func(r Row) bool { return strings.IndexByte(r.sheltered, sep) >= 0 })
		// Bars also join the values within a cell, so they win a tie only on the evidence of the names.
		better := split > bestSplit || split == bestSplit && even > bestEven
		if sep == '|' && split == bestSplit {
			better = even >= bestEven && Shared(smp.Rows, 0, 1) > 0 && Shared(best.Rows, 0, 1) == 0
		}
		if split > 0 && better && 2*sheltered <= split && !smp.reallySpaced(spaced, opt.IsHeader) {
			best = smp
			bestSplit, bestEven = split, even
		}
	}
	return best
}

// peekText returns enough whole lines to judge an input by, and whether that is all of it.
func peekText(in *parse.Input, until string) ([]byte, bool) {
	const fewestRows, mostRows, enoughBytes, tooMuch = 12, 2000, 64 << 10, 4 << 20
	at := 0
	for rows := 0; (rows < fewestRows || rows < mostRows && at < enoughBytes) && at < tooMuch; {
		line, next := in.PeekLine(at)
		line = bytes.TrimSpace(line)
		if next == at || until != "" && string(line) == until {
			return in.Buffered()[:at], true
		}
		if len(line) > 0 && line[0] != '#' && line[0] != '%' {
			rows++
		}
		at = next
	}
	return in.Buffered()[:at], false
}

func cutSample(text []byte, whole bool, sep byte) Sample {
	smp := Sample{Separator: sep, Whole: whole, Text: text}
	in := parse.NewInput(bytes.NewReader(text), nil)
	s := Splitter{Dialect: Dialect{Separator: sep, Loose: true}}
	for {
		switch s.Next(in) {
		case End:
			return smp
		case Empty:
			if len(smp.Rows) > 0 {
				smp.Rows[len(smp.Rows)-1].Gap = true
			}
		case Comment:
			if len(smp.Rows) == 0 {
				smp.Comments = append(smp.Comments, string(s.Text))
			} else {
				smp.Later = append(smp.Later, string(s.Text))
			}
		case Data:
			smp.Rows = append(smp.Rows, s.Row(in.Line()))
		}
	}
}

// reallySpaced reports whether blanks separate the cells, as in spaced, although
// the sample's separator occurs as well.
func (s Sample) reallySpaced(spaced Sample, isHeader func(Row) bool) bool {
	var split, unsplit []Row // the latter only if they hold a space
	for _, r := range s.Rows {
		if len(r.Cells) > 1 {
			split = append(split, r)
			continue
		}
		mayBeTitle := split == nil && r.Line <= MaxTitles && (len(strings.Fields(r.Cells[0])) != 2 || r.Gap)
		if strings.ContainsAny(r.Cells[0], " \t") && !mayBeTitle {
			unsplit = append(unsplit, r)
		}
	}
	numbers := func(cell string) bool {
		words := strings.Fields(cell)
		return len(words) > 1 && All(words, IsNumber)
	}
	spacedNames := slices.ContainsFunc(split, func(r Row) bool { return strings.Contains(r.Cells[0]+r.Cells[1], " ") })
	switch {
	case len(unsplit) > len(split):
		return true
	case Most(split, func(r Row) bool { return numbers(r.Cells[0]) || numbers(r.Cells[1]) }): // 1 2<tab>5
		return true
	case pairsWithWeights(split): // a b<tab>0.5
		return true
	case s.Separator == ',': // a b 0,5
		return All(split, endsInDecimalComma)
	case s.Separator == '|': // sp|P1|A sp|P2|B
		return barsAreInNames(split, spaced.Rows)
	case s.Separator == '\t' && !spacedNames && (isHeader == nil || !isHeader(split[0])): // spaces here and tabs there
		corner := split[0].Cells[0] == "" && len(split[0].Cells) > 2 // above row names, or in a margin
		gaps := slices.ContainsFunc(split, func(r Row) bool { return r.Cells[0] == "" || r.Cells[1] == "" })
		return len(unsplit) > 0 || gaps && !corner
	}
	return false
}

func endsInDecimalComma(r Row) bool {
	words := strings.Fields(r.Cells[0])
	return len(r.Cells) == 2 && len(words) == 3 && IsNatural(strings.TrimPrefix(words[2], "-")) && IsNatural(r.Cells[1])
}

// barsAreInNames reports whether rows that both bars and blanks can split make
// more sense split at blanks.
func barsAreInNames(barred, spaced []Row) bool {
	width := UsualWidth(spaced)
	even := Count(spaced, func(r Row) bool { return len(r.Cells) == width })
	standsApart := func(r Row) bool { return strings.HasSuffix(r.Cells[0], "|") || slices.Contains(r.Cells, "|") }
	if 10*even < 9*len(barred) || Most(spaced, standsApart) {
		return false
	}
	alike := func(r Row) bool { return strings.Contains(r.Cell(0), "|") == strings.Contains(r.Cell(1), "|") }
	if Shared(spaced, 0, 1) > 0 && Most(spaced, alike) {
		return true
	}
	barredWidth := UsualWidth(barred)
	return Shared(barred, 0, 1) == 0 || !All(barred, func(r Row) bool { return len(r.Cells) == barredWidth })
}

// pairsWithWeights reports whether each row begins with two names in one cell
// and a number in the next, and not with a name of two words and another name.
func pairsWithWeights(rows []Row) bool {
	pairs := make([]Row, len(rows))
	for i, r := range rows {
		pairs[i].Cells = strings.Fields(r.Cells[0])
		if len(pairs[i].Cells) != 2 || !IsNumber(r.Cells[1]) {
			return false
		}
	}
	return All(rows, func(r Row) bool { return IsFraction(r.Cells[1]) }) || 4*Shared(pairs, 0, 1) > len(Values(pairs, 1))
}
