package edgelist

import (
	"slices"

	"example.com/cleave/formats/internal/table"
)

// This file judges each column by itself and beside its neighbours.

// A column is one of the sample, with what speaks against its being an end.
type column struct {
	table.Column
	heading string
	index   bool   // it is known to number the rows
	against points // 0, or one of notNames, likeValues and likeIndex
}

func describe(names []string, body []table.Row) []column {
	columns := make([]column, min(max(table.UsualWidth(body), len(names), 2), maxColumns))
	for i := range columns {
		columns[i].Column = table.Describe(body, i)
		if i < len(names) {
			columns[i].heading = names[i]
		}
	}
	stacked := len(names) == 3 && names[0] == "" && names[1] == "" // pandas' index of pairs
	pairs := pairHeadings(names)
	isPaired := func(i int) bool { // as X is with Y, and V1 with V2
		return slices.ContainsFunc(pairs, func(p pairing) bool { return p.source == i && p.stem != "unnamed" })
	}
	leading := true // only row numbers and empty columns come before
	for i := range columns {
		c := &columns[i]
		c.index = leading && i < len(names) && i+2 < len(columns) && c.NumbersRows(c.heading) && !stacked && !isPaired(i)
		switch {
		case c.index && table.Plain(c.heading) == "id":
			c.against = likeValues // unless each vertex has one edge, as to its parent
		case c.index, c.Kind != table.Text && c.Kind != table.Integers && len(body) > 0:
			c.against = notNames
		case headsValues(c.heading), c.Years(), c.Times():
			c.against = likeValues
		case leading && i+2 < len(columns) && headsEvents(c.heading) && mayBeEnds(columns[i+1].Column, columns[i+2].Column):
			c.against = likeValues
		case leading && i+2 < len(columns) && seemsIndex(c.Column, columns[i+1].Column, columns[i+2].Column):
			c.against = likeIndex
		}
		leading = leading && (c.index || c.Kind == table.Blank)
	}
	return columns
}

// mayBeEnds reports whether two columns are both text, or have a value in common.
func mayBeEnds(a, b table.Column) bool {
	return a.Kind == table.Text && b.Kind == table.Text || shared(a, b) > 0
}

// isLinked reports whether two columns draw on the same values, and make no loop.
func isLinked(a, b table.Column) bool {
	_, loops, _ := tallyPairs(a, b)
	return loops == 0 && float64(shared(a, b)) >= wellLinked*float64(max(len(a.Values), len(b.Values)))
}

// isMapping reports whether c lists the vertices, and second another for each, such
// as its nearest neighbour, with a third column that is more like a weight than an end.
// One vertex may lack a row, as the root of a tree does.
func isMapping(c, second, third table.Column) bool {
	closed := isLinked(c, second) && shared(c, second) >= len(second.Values)-1
	return closed && (!isLinked(second, third) || len(third.Values) < len(second.Values) && len(third.Values) <= fewRows)
}

// seemsIndex reports whether c, going by its values alone, is an index or a clock
// before the two columns that follow it.
func seemsIndex(c, second, third table.Column) bool {
	rows := len(c.Cells)
	if c.Kind != table.Integers || len(c.Values) < 3 {
		return false
	}
	isPath := second.Distinct() && shared(c, second) >= rows-1
	isTree := second.Below(c) && !second.Below(third) // each vertex, and its parent
	if isPath || c.Counts() && (isTree || isMapping(c, second, third)) {
		return false
	}
	if c.Counts() && (rows > fewRows || second.Kind == table.Text) {
		return true
	}
	if !isLinked(second, third) {
		return false
	}
	if _, loops, _ := tallyPairs(c, second); c.Distinct() && loops > 0 {
		return true
	}
	_, highest, _ := c.Range()
	lowest, sources, _ := second.Range()
	_, targets, _ := third.Range()
	twoSided := highest < lowest && targets <= fewValues // the second side is numbered on from the first
	apart := (c.Sorted() || c.Distinct()) && shared(c, second) == 0 && !twoSided
	beyond := c.Distinct() && 2*highest > 3*max(sources, targets) // as after filtering
	return (apart || beyond) && (rows > fewRows || isSparse(second) && isSparse(third))
}

// isSparse reports whether a column holds a few of many possible integers. Another
// column is then unlikely to have the same ones by chance.
func isSparse(c table.Column) bool {
	lowest, highest, _ := c.Range()
	return lowest > fewValues && highest >= sparseness*int64(len(c.Values))
}

// isRelationBetween reports whether the middle one of three columns of text has few
// values, and is spelt unlike the other two, which are spelt alike.
func isRelationBetween(first, middle, last table.Column) bool {
	if first.Kind != table.Text || middle.Kind != table.Text || last.Kind != table.Text {
		return false
	}
	fewer := len(middle.Values) < len(first.Values) && 2*len(middle.Values) <= len(last.Values)
	return fewer && shareOutline(first.Values, last.Values) &&
		!shareOutline(first.Values, middle.Values) && !shareOutline(middle.Values, last.Values)
}

// shared counts the values that two columns have in common.
func shared(a, b table.Column) int {
	n := 0
	for value := range a.Values {
		if b.Values[value] {
			n++
		}
	}
	return n
}

// tallyPairs counts the distinct pairs in two columns, the loops, and the rows that lack an end.
func tallyPairs(a, b table.Column) (distinct, loops, missing int) {
	seen := make(map[[2]string]bool)
	for k, u := range a.Cells {
		v := b.Cells[k]
		switch {
		case u == "" || v == "":
			missing++
		case u == v:
			loops++
		default:
			seen[[2]string{u, v}] = true
		}
	}
	return len(seen), loops, missing
}
