package display

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A row is one treatment of a display.
type row struct {
	name string
	mean *float64
	// held are the numbers of its letters, in order.
	held []int32
}

// A layout is a panel with its letters spelled and its rows listed.
type layout struct {
	rows    []row
	letters []string
	// gap stands between two letters: a space if any is over one character.
	gap string
}

func (p *Panel) layout() layout {
	l := layout{letters: p.Alphabet.Spell(len(p.Display.Sets))}
	if slices.ContainsFunc(l.letters, func(s string) bool { return utf8.RuneCountInString(s) > 1 }) {
		l.gap = " "
	}
	for v, held := range p.Display.Sets.Memberships(len(p.Treatments)) {
		r := row{name: p.Treatments[v], held: held}
		if p.Means != nil {
			r.mean = &p.Means[v]
		}
		l.rows = append(l.rows, r)
	}
	for _, name := range p.Untested {
		l.rows = append(l.rows, row{name: name})
	}
	return l
}

func (l layout) lettersOf(r row) []string {
	spelled := make([]string, len(r.held))
	for i, letter := range r.held {
		spelled[i] = l.letters[letter]
	}
	return spelled
}

// word returns a row's letters as they are printed together.
func (l layout) word(r row) string { return strings.Join(l.lettersOf(r), l.gap) }

// shortMeans returns the means of the rows for people to read: to the same
// number of decimals, enough for four digits of the largest and no more than
// any has.
func (l layout) shortMeans() []string {
	largest := 0.0
	needed := 0
	for _, r := range l.rows {
		if r.mean != nil {
			largest = max(largest, *r.mean, -*r.mean)
			_, fraction, _ := strings.Cut(strconv.FormatFloat(*r.mean, 'f', -1, 64), ".")
			needed = max(needed, len(fraction))
		}
	}
	decimals := 0
	for ; decimals < needed && largest < 1000; largest *= 10 {
		decimals++
	}
	means := make([]string, len(l.rows))
	for i, r := range l.rows {
		if r.mean != nil {
			means[i] = strconv.FormatFloat(*r.mean, 'f', decimals, 64)
		}
	}
	return means
}
