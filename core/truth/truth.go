// Package truth scores clusters by how well they agree with known groups. Both may
// overlap, and neither need hold every vertex.
package truth

import (
	"math"
	"slices"

	"example.com/cleave/core/cover"
)

// Scores are the usual measures of agreement. Each runs from 0 to 1, and more is
// better. The overlap score of two sets A and B is |A∩B|² / (|A|·|B|).
type Scores struct {
	// Groups and Clusters count the sets that were compared.
	Groups, Clusters int
	// F1 gives each group its best F1 with a cluster, and each cluster its best with
	// a group, and is the mean of the two means. Yang and Leskovec, "Overlapping
	// community detection at scale: a nonnegative matrix factorization approach",
	// WSDM 2013.
	F1 float64
	// MatchingRatio is the weight of the best one-to-one matching, by overlap score,
	// over the number of groups. Nepusz, Yu and Paccanaro, "Detecting overlapping
	// protein complexes in protein-protein interaction networks", Nature Methods 2012.
	MatchingRatio float64
	// Matched is the fraction of the groups that have an overlap score of a quarter
	// or more with some cluster.
	Matched float64
	// Accuracy is the geometric mean of the sensitivity and the positive predictive
	// value. Brohée and van Helden, "Evaluation of clustering algorithms for
	// protein-protein interaction networks", BMC Bioinformatics 2006.
	Accuracy float64
	// NMI is the mutual information of the two families over the larger of their
	// entropies, on the vertices that are in either. McDaid, Greene and Hurley,
	// "Normalized mutual information to evaluate overlapping community finding
	// algorithms", arXiv 1110.2515, 2011.
	NMI float64
}

// MinSize is the fewest members of a set that is compared, as is the custom.
const MinSize = 3

// Compare scores clusters against groups, which are sets of the vertices 0 to n-1.
// Repeated members, repeated sets and sets under [MinSize] are left out of both. If
// either is then empty, every score is 0.
func Compare(n int, groups, clusters cover.Family) Scores {
	groups, clusters = distinct(groups), distinct(clusters)
	s := Scores{Groups: len(groups), Clusters: len(clusters)}
	if len(groups) == 0 || len(clusters) == 0 {
		return s
	}
	forward, backward := tabulate(n, groups, clusters), tabulate(n, clusters, groups)
	s.F1 = (forward.meanBestF1() + backward.meanBestF1()) / 2
	s.MatchingRatio = forward.matchingWeight() / float64(len(groups))
	s.Matched = float64(forward.matched()) / float64(len(groups))
	sensitivity := float64(forward.sumOfLargest()) / float64(groups.Weight())
	predictiveValue := float64(backward.sumOfLargest()) / float64(max(backward.sum(), 1))
	s.Accuracy = math.Sqrt(sensitivity * predictiveValue)
	s.NMI = normalizedMutualInformation(n, forward, backward)
	return s
}

// distinct returns sorted copies of the sets that count.
func distinct(sets cover.Family) (kept cover.Family) {
	for _, set := range sets {
		if len(set) < MinSize {
			continue
		}
		members := slices.Compact(slices.Sorted(slices.Values(set)))
		if len(members) >= MinSize {
			kept = append(kept, members)
		}
	}
	kept.Sort()
	return slices.CompactFunc(kept, slices.Equal)
}

// A table is the contingency table of two families, without its zeros.
type table struct {
	rows, columns cover.Family
	cells         [][]cell // by row
}

// A cell counts the members that a row has in common with a column.
type cell struct{ column, common int32 }

func tabulate(n int, rows, columns cover.Family) table {
	t := table{rows, columns, make([][]cell, len(rows))}
	holding := columns.Memberships(n)
	common := make([]int32, len(columns))
	for i, row := range rows {
		for _, v := range row {
			for _, column := range holding[v] {
				if common[column] == 0 {
					t.cells[i] = append(t.cells[i], cell{column: column})
				}
				common[column]++
			}
		}
		for at, c := range t.cells[i] {
			t.cells[i][at].common = common[c.column]
			common[c.column] = 0
		}
	}
	return t
}

func (t table) overlapScore(row int, c cell) float64 {
	return float64(c.common) * float64(c.common) / (float64(len(t.rows[row])) * float64(len(t.columns[c.column])))
}

func (t table) meanBestF1() float64 {
	sum := 0.0
	for i, cells := range t.cells {
		best := 0.0
		for _, c := range cells {
			best = max(best, 2*float64(c.common)/float64(len(t.rows[i])+len(t.columns[c.column])))
		}
		sum += best
	}
	return sum / float64(len(t.rows))
}

// matched counts the rows that have an overlap score of a quarter with some column.
func (t table) matched() (count int) {
	for i, cells := range t.cells {
		if slices.ContainsFunc(cells, func(c cell) bool { return t.overlapScore(i, c) >= 0.25 }) {
			count++
		}
	}
	return count
}

// sumOfLargest adds up the largest cell of each row.
func (t table) sumOfLargest() (sum int) {
	for _, cells := range t.cells {
		largest := int32(0)
		for _, c := range cells {
			largest = max(largest, c.common)
		}
		sum += int(largest)
	}
	return sum
}

func (t table) sum() (sum int) {
	for _, cells := range t.cells {
		for _, c := range cells {
			sum += int(c.common)
		}
	}
	return sum
}
