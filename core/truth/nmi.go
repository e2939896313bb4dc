package truth

import (
	"cmp"
	"math"
	"slices"
)

// normalizedMutualInformation returns [Scores.NMI], from a table and its transpose.
func normalizedMutualInformation(n int, forward, backward table) float64 {
	held := make([]bool, n)
	population := 0
	for _, set := range slices.Concat(forward.rows, forward.columns) {
		for _, v := range set {
			if !held[v] {
				held[v] = true
				population++
			}
		}
	}
	ofRows, leftOfRows := forward.entropies(population)
	ofColumns, leftOfColumns := backward.entropies(population)
	if max(ofRows, ofColumns) == 0 {
		return 1 // each family is one set of all the vertices
	}
	mutual := (ofRows - leftOfRows + ofColumns - leftOfColumns) / 2
	return max(0, min(1, mutual/max(ofRows, ofColumns)))
}

// entropies takes each set as a random variable: whether a vertex is in it. It
// returns the sum of the entropies of the rows, and what is left of that when each
// row is told the column that says most about it.
//
// A column counts only if it agrees with the row more than it disagrees, since a
// complement would otherwise be a perfect match. One that is disjoint from the row
// can pass that test only if the two hold half the population, so of the columns
// that have no cell only the largest need be tried.
func (t table) entropies(population int) (whole, left float64) {
	h := func(count int) float64 {
		if count == 0 {
			return 0
		}
		return -float64(count) * math.Log2(float64(count)/float64(population))
	}
	entropy := func(size int) float64 { return h(size) + h(population-size) }
	conditional := func(row, column, common int) float64 {
		agreement := h(common) + h(population-row-column+common)
		disagreement := h(row-common) + h(column-common)
		if agreement < disagreement {
			return entropy(row)
		}
		return agreement + disagreement - entropy(column)
	}

	largestFirst := make([]int, len(t.columns))
	for j := range largestFirst {
		largestFirst[j] = j
	}
	slices.SortFunc(largestFirst, func(a, b int) int { return cmp.Compare(len(t.columns[b]), len(t.columns[a])) })
	lastMet := make([]int, len(t.columns)) // the last row with a cell in the column, + 1
	for i, row := range t.rows {
		least := entropy(len(row))
		whole += least
		for _, c := range t.cells[i] {
			lastMet[c.column] = i + 1
			least = min(least, conditional(len(row), len(t.columns[c.column]), int(c.common)))
		}
		for _, j := range largestFirst {
			if 2*(len(row)+len(t.columns[j])) < population {
				break
			}
			if lastMet[j] != i+1 {
				least = min(least, conditional(len(row), len(t.columns[j]), 0))
			}
		}
		left += least
	}
	return whole, left
}
