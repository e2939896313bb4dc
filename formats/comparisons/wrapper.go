package comparisons

import (
	"strings"

	"example.com/cleave/formats/comparisons/internal/grid"
	"example.com/cleave/formats/internal/lazy"
)

var (
	// How programs print a text that is inside something else: MATLAB's cells, and
	// Python's tuples, lists and bytes.
	wrapper = lazy.Regexp{Pattern: `^(?:\{\[?['"](.+)['"] *\]?\}|\{\[ *([^\]]+?) *\]\}|` +
		`\('([^']+)',\)|\(([^',()]+),\)|\['([^']+)'\]|b'([^']+)')$`}
	// A pair of names as a tuple of Python.
	tuple = lazy.Regexp{Pattern: `^\('?([^',]+)'?, '?([^',]+)'?\)$`, Prefix: "("}
)

// unwrapCells takes the wrappers off the cells of a table. Plain quotes come off
// only where a program must have printed them, as people quote cultivars.
func unwrapCells(t *grid.Table, text string) {
	quotes := ""
	if t.Layout == grid.Printed {
		quotes = `"`
		if strings.Contains(text, "__    __") { // the rule under MATLAB's headers
			quotes = `"'`
		}
	}
	unwrapAll := func(cells []string) {
		for c, cell := range cells {
			cells[c] = unwrapped(cell, quotes)
		}
	}
	unwrapAll(t.Header)
	for _, r := range t.Rows {
		unwrapAll(r.Cells)
	}
	for c, h := range t.Header {
		if share(t, c, tuple.MatchString) == 1 && roleOf(h) == contrast {
			for _, r := range t.Rows {
				r.Cells[c] = tuple.Get().ReplaceAllString(r.Cells[c], "$1 vs $2")
			}
		}
	}
}

func unwrapped(cell, quotes string) string {
	if len(cell) < len("'x'") || !strings.ContainsAny(cell[len(cell)-1:], `})]'"`) {
		return cell
	}
	if m := wrapper.FindStringSubmatch(cell); m != nil {
		return strings.TrimSpace(strings.Join(m[1:], ""))
	}
	quote := cell[:1]
	if strings.Contains(quotes, quote) && strings.HasSuffix(cell, quote) && strings.Count(cell, quote) == 2 {
		return strings.TrimSpace(cell[1 : len(cell)-1])
	}
	return cell
}
