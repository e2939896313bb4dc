package edgelist

import (
	"cmp"
	"slices"

	"example.com/cleave/formats/internal/table"
)

// This file ranks the pairs of columns that could hold the ends. Each pair gets
// points for its headings, for its place, and for its data; tuning.go lists them.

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
		case leading && i+2 < len(columns) && seemsIndex(c.Column, columns[i+1].Column, columns[i+2].Column):
			c.against = likeIndex
		}
		leading = leading && (c.index || c.Kind == table.Blank)
	}
	return columns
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
	if isPath || isTree && c.Counts() {
		return false
	}
	if c.Counts() && (rows > fewRows || second.Kind == table.Text) {
		return true
	}
	linked := float64(shared(second, third)) >= wellLinked*float64(max(len(second.Values), len(third.Values)))
	_, loops, _ := tallyPairs(second, third)
	_, highest, _ := c.Range()
	_, sources, _ := second.Range()
	_, targets, _ := third.Range()
	apart := (c.Sorted() || c.Distinct()) && shared(c, second) == 0
	beyond := c.Distinct() && 2*highest > 3*max(sources, targets) // as after filtering
	return rows > fewRows && (apart || beyond) && linked && loops == 0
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

// A candidate is a pair of columns and the evidence for it.
type candidate struct {
	pairing
	usual    bool   // they are the first two, but for row numbers and empty columns
	first    bool   // they are the first two that could be ends
	sharing  points // for the names that they have in common
	faults   points // all that speaks against them
	distinct int    // pairs of cells
	names    int    // in the two columns together
	loops    int
}

func (c candidate) total() points {
	total := c.strength + c.sharing + c.faults
	if c.first {
		total += comingFirst
	}
	return total
}

// rank returns the pairs worth a thought, the likeliest first. The usual pair is
// always one of them.
func rank(columns []column, names []string) []candidate {
	headed := make(map[[2]int]pairing)
	for _, p := range slices.Backward(pairHeadings(names)) {
		headed[[2]int{min(p.source, p.target), max(p.source, p.target)}] = p
	}
	usual := firstTwo(columns, func(c column) bool { return c.Kind != table.Blank && !(c.index && c.against == notNames) })
	possible := firstTwo(columns, func(c column) bool { return c.against > notNames })
	likely := firstTwo(columns, func(c column) bool { return c.against == 0 })
	var list []candidate
	for j, b := range columns {
		for i, a := range columns[:j] {
			at := [2]int{i, j}
			c := candidate{pairing: cmp.Or(headed[at], pairing{source: i, target: j}), usual: at == usual}
			unlikely := a.against == notNames || b.against == notNames
			if unlikely && !c.usual && c.strength == 0 {
				continue
			}
			c.sharing = sharing(a.Column, b.Column)
			c.first = at == possible || at == likely && (c.sharing > 0 || names != nil) ||
				c.usual && a.Kind == b.Kind && c.sharing > 0
			if c.usual || c.first || c.strength > 0 || c.sharing > 0 {
				c.findFaults(a, b)
				list = append(list, c)
			}
		}
	}
	creditNumbers(columns, list, names != nil)
	chargeRepeats(list)
	chargeClasses(list)
	slices.SortStableFunc(list, func(a, b candidate) int { return cmp.Compare(b.total(), a.total()) })
	return list
}

// firstTwo returns the first two columns that qualify, or else columns 0 and 1.
func firstTwo(columns []column, qualifies func(column) bool) [2]int {
	var found []int
	for i, c := range columns {
		if qualifies(c) {
			found = append(found, i)
		}
	}
	switch {
	case len(found) >= 2:
		return [2]int(found)
	case columns[0].index && columns[0].against == notNames:
		return [2]int{1, 2}
	}
	return [2]int{0, 1}
}

func sharing(a, b table.Column) points {
	common := float64(shared(a, b))
	switch {
	case common == 0:
		return 0
	case a.Kind == table.Text && b.Kind == table.Text:
		return sharedNames * points(min(common/float64(min(len(a.Values), len(b.Values)))/enoughSharing, 1))
	}
	return sharedNumbers * points(common/float64(max(len(a.Values), len(b.Values))))
}

func (c *candidate) findFaults(a, b column) {
	distinct, loops, missing := tallyPairs(a.Column, b.Column)
	rows := points(max(len(a.Cells), 1))
	c.distinct = distinct
	c.loops = loops
	c.names = len(a.Values) + len(b.Values) - shared(a.Column, b.Column)
	c.faults = a.against + b.against + allMissing*points(missing)/rows
	// Ids may well look like years or fractions, and then both columns do.
	if a.against == b.against && a.Kind == b.Kind && a.Kind != table.Dates {
		switch {
		case c.usual:
			c.faults -= lookAlike * (a.against + b.against)
		case a.Kind == table.Decimals:
			c.faults -= a.against
		}
	}
	if a.Kind != b.Kind && c.sharing == 0 {
		c.faults += unlikeKinds
	}
	if c.usual && a.against == 0 {
		return
	}
	c.faults += allLoops * points(loops) / rows
	if c.strength == 0 && !c.usual && b.Kind == table.Integers {
		if loops > 0 {
			c.faults += anyLoop
		}
		if 3*len(b.Values) <= len(a.Values) || len(b.Values) == 1 || b.Floats && !a.Floats && missing == 0 {
			c.faults += likeWeights
		}
	}
}

// creditNumbers values shared integers as it would names where the usual pair
// has nothing in common, and there is a further reason to look elsewhere: a header,
// or a column of text in that pair. A weight would make loops by chance.
func creditNumbers(columns []column, list []candidate, headed bool) {
	usual := list[slices.IndexFunc(list, isUsual)]
	unlike := columns[usual.source].Kind != columns[usual.target].Kind
	if usual.sharing > 0 || !headed && !unlike || len(columns[0].Cells) <= fewRows {
		return
	}
	for i, c := range list {
		a, b := columns[c.source], columns[c.target]
		if a.Kind != table.Integers || b.Kind != table.Integers || c.loops > 0 {
			continue
		}
		// The start of a long sorted list has far fewer sources than targets.
		pool := min(len(a.Values), len(b.Values))
		if pool <= fewValues {
			pool = max(len(a.Values), len(b.Values))
		}
		if share := float64(shared(a.Column, b.Column)) / float64(pool); share >= stronglyLinked {
			list[i].sharing = sharedNames * points(share)
		}
	}
}

func isUsual(c candidate) bool { return c.usual }

// chargeClasses faults the pairs that have far fewer names than one that is
// plainly a graph. Such columns hold the classes of its vertices.
func chargeClasses(list []candidate) {
	most := 0
	for _, c := range list {
		if c.sharing >= sharedNumbers*wellLinked && c.loops == 0 && c.faults == 0 {
			most = max(most, c.names)
		}
	}
	for i, c := range list {
		if 2*c.names <= most && !c.usual && !c.isFirm() {
			list[i].faults += likeClasses
		}
	}
}

// chargeRepeats faults the pairs whose rows repeat much more than those of a pair
// that is likely and faultless. Such columns hold values, not ends.
func chargeRepeats(list []candidate) {
	most := 0
	for _, c := range list {
		if (c.first || c.strength > 0) && c.faults > likeIndex {
			most = max(most, c.distinct)
		}
	}
	for i, c := range list {
		if 2*c.distinct < most && !(c.usual && c.sharing > 0) {
			list[i].faults += allRepeats * (1 - points(2*c.distinct)/points(most))
		}
	}
}

// sameEnds reports whether two pairs with headings name the same vertices in
// different ways, as by id and by name.
func sameEnds(columns []column, p, q candidate) bool {
	switch {
	case p.strength == 0 || q.strength == 0:
		return false
	case p.marker == q.marker && min(p.strength, q.strength) >= nounPair:
		return true
	}
	forward, backward := make(map[string]string), make(map[string]string)
	agree, cells := 0, 0
	for _, at := range [][2]int{{p.source, q.source}, {p.target, q.target}} {
		for k, u := range columns[at[0]].Cells {
			v := columns[at[1]].Cells[k]
			forward[u] = cmp.Or(forward[u], v)
			backward[v] = cmp.Or(backward[v], u)
			cells++
			if forward[u] == v && backward[v] == u {
				agree++
			}
		}
	}
	return float64(agree) >= sameGraph*float64(cells)
}
