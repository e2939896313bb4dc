package edgelist

import (
	"cmp"
	"slices"

	"example.com/cleave/formats/internal/table"
)

// This file ranks the pairs of columns that could hold the ends. Each pair gets
// points for its headings, for its place, and for its data; tuning.go lists them.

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
			if at == [2]int{0, 2} && len(columns) == 3 && isRelationBetween(a.Column, columns[1].Column, b.Column) {
				c.sharing = max(c.sharing, speltAlike)
			}
			if c.usual || c.first || c.strength > 0 || c.sharing > 0 {
				c.findFaults(a, b)
				if c.namesProvenance(columns) {
					c.faults += likeClasses
				}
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

// namesProvenance reports whether the source is that of the data, as in "drug, target,
// source": it follows the target, and has fewer values than the column before that.
func (c *candidate) namesProvenance(columns []column) bool {
	if c.source < c.target || c.target == 0 || c.sharing > 0 {
		return false
	}
	source, before := columns[c.source], columns[c.target-1]
	return source.Kind == table.Text && before.against == 0 && len(source.Values) < len(before.Values)
}

// creditNumbers values shared integers as it would names where the usual pair has
// nothing in common. Sparse integers are enough. Others, which a weight may share by
// chance, need a further reason: a header, or a column of text in that pair.
func creditNumbers(columns []column, list []candidate, headed bool) {
	usual := list[slices.IndexFunc(list, isUsual)]
	if usual.sharing > 0 {
		return
	}
	first, second := columns[usual.source], columns[usual.target]
	rows := len(first.Cells)
	unlike := first.Kind != second.Kind
	for i, c := range list {
		a, b := columns[c.source], columns[c.target]
		if a.Kind != table.Integers || b.Kind != table.Integers || c.loops > 0 {
			continue
		}
		common := float64(shared(a.Column, b.Column))
		pool := min(len(a.Values), len(b.Values))
		if c.faults == 0 && isSparse(a.Column) && isSparse(b.Column) && common >= wellLinked*float64(pool) {
			list[i].sharing = sharedNames
			continue
		}
		// In a short table, small weights may make no loop.
		_, highest, _ := b.Range()
		mayBeWeights := rows <= fewValues && highest <= fewValues && first.against == 0
		if rows <= fewRows || !unlike && (!headed || mayBeWeights) {
			continue
		}
		// The start of a long sorted list has far fewer sources than targets.
		if pool <= fewValues {
			pool = max(len(a.Values), len(b.Values))
		}
		if share := common / float64(pool); share >= stronglyLinked {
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

// sameEnds reports whether two pairs name the same vertices in
// different ways, as by id and by name.
func sameEnds(columns []column, p, q candidate) bool {
	switch {
	case p.strength == 0 && q.strength == 0:
		apart := p.target < q.source || q.target < p.source
		if !apart || p.sharing == 0 || q.sharing == 0 {
			return false
		}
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
