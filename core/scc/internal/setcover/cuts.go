package setcover

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/rng"
)

// A separator finds zero-half cuts: add some AtLeast
// rows whose counts have an odd sum, halve, and round everything up. The values
// violate the cut if the rows' slacks and the values of the columns with odd
// sums add up to less than 1. A column above one half is rounded down instead,
// which x ≤ 1 allows, and then weighs 1 − x.
//
// Light odd sums are sought by elimination modulo 2, heaviest column first, in
// windows of rows that lie close together.
//
// See A. Caprara and M. Fischetti, "{0, 1/2}-Chvátal-Gomory Cuts", Mathematical
// Programming 74, 1996; and A. M. C. A. Koster, A. Zymolka and M. Kutschka,
// "Algorithms to Separate {0, 1/2}-Chvátal-Gomory Cuts", Algorithmica 55(2), 2009.
type separator struct {
	*Solver
	p       *Problem
	columns [][]int32 // by row
	odd     [][]int32 // by row: the fractional columns that it lists an odd number of times
	parity  []bool
	slack   []float64
	usable  []bool
	seen    map[uint64]bool
	sums    []rowSum

	inWindow []int32 // by row: the last window that held it
	position []int32 // by column: its place in the present window + 1, or 0
	matrix   bitset.Matrix
}

// A rowSum is a set of rows that may give a violated cut.
type rowSum struct {
	rows   []int32
	weight float64
}

func weightOf(x float64) float64 { return min(x, 1-x) }

// separate returns cuts that the values of p violate.
func (s *Solver) separate(p *Problem) []addition {
	n := len(p.Rows)
	z := separator{Solver: s, p: p, columns: p.byRow(), odd: make([][]int32, n), parity: make([]bool, n), slack: p.activity(),
		usable: make([]bool, n), seen: map[uint64]bool{}, inWindow: make([]int32, n), position: make([]int32, len(p.Columns))}
	var seeds []int32
	for i, row := range p.Rows {
		z.slack[i] = max(0, z.slack[i]-float64(row.Count))
		if row.Sense == lp.AtMost || z.slack[i] > 1-leastViolation {
			continue
		}
		z.parity[i] = row.Count%2 == 1
		for _, j := range z.columns[i] {
			x := p.Columns[j].X
			z.parity[i] = z.parity[i] != (x > 0.5)
			if last := len(z.odd[i]) - 1; last >= 0 && z.odd[i][last] == j {
				z.odd[i] = z.odd[i][:last]
			} else if weightOf(x) > 1e-3 {
				z.odd[i] = append(z.odd[i], j)
			}
		}
		z.usable[i] = len(z.odd[i]) > 0
		if z.usable[i] {
			seeds = append(seeds, int32(i))
		}
	}
	s.meter.Spend(10 * p.entries())
	rng.Shuffle(&s.random, seeds)
	for k, seed := range seeds {
		if z.inWindow[seed] == 0 {
			z.eliminate(z.window(seed, int32(k+1)))
		}
	}
	return z.strongest(1 + len(seeds)/rowsPerCut)
}

// window returns the usable rows nearest to seed, and their odd columns.
func (z *separator) window(seed, stamp int32) (rows, columns []int32) {
	rows = append(rows, seed)
	z.inWindow[seed] = stamp
	for k := 0; k < len(rows); k++ {
		for _, j := range z.odd[rows[k]] {
			if z.position[j] != 0 {
				continue
			}
			columns = append(columns, j)
			z.position[j] = 1
			for _, i := range z.p.Columns[j].Rows {
				if len(rows) >= windowRows || !z.usable[i] || z.inWindow[i] == stamp {
					continue
				}
				// A row with a higher count leads far away, so it is mostly taken near the seed.
				if z.p.Rows[i].Count == 1 || k < 8 || z.random.Intn(4) == 0 {
					rows = append(rows, i)
					z.inWindow[i] = stamp
				}
			}
		}
	}
	return rows, columns
}

// eliminate notes the light odd sums that arise in one window. A row of the
// matrix has a bit for each column, then one for each row in the sum.
//
// Each bit has a weight: a column's distance from a whole number, or a row's
// slack. From the heaviest bit down, the shortest unspent row that has the bit is
// added to all others that have it. Sums thus lose their heavy bits one by one,
// and each sum of odd parity on the way is considered.
func (z *separator) eliminate(rows, columns []int32) {
	weights := make([]float64, 0, len(columns)+len(rows))
	for k, j := range columns {
		z.position[j] = int32(k + 1)
		weights = append(weights, weightOf(z.p.Columns[j].X))
	}
	z.matrix.Reset(len(rows), len(columns)+len(rows))
	parity := make([]bool, len(rows))
	size := make([]int, len(rows))
	for k, i := range rows {
		for _, j := range z.odd[i] {
			z.matrix.Row(k).Add(int(z.position[j] - 1))
		}
		z.matrix.Row(k).Add(len(columns) + k)
		parity[k] = z.parity[i]
		size[k] = len(z.odd[i])
		weights = append(weights, z.slack[i])
	}
	for _, j := range columns {
		z.position[j] = 0
	}
	order := make([]int, len(weights))
	keys := make([]float64, len(weights))
	for b, weight := range weights {
		order[b] = b
		keys[b] = weight * (1 + eliminationNoise*z.random.Float64())
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(keys[b], keys[a]), a-b) })
	spent := make([]bool, len(rows))
	var holders []int
	for _, b := range order {
		if weights[b] < 0.01 {
			break
		}
		holders = holders[:0]
		pivot := -1
		for k := range rows {
			if z.matrix.Row(k).Has(b) {
				holders = append(holders, k)
				if !spent[k] && (pivot < 0 || size[k] < size[pivot]) {
					pivot = k
				}
			}
		}
		z.meter.Spend(2*len(rows) + 60*len(holders) + 60)
		if pivot < 0 {
			continue
		}
		spent[pivot] = true
		for _, k := range holders {
			sum := z.matrix.Row(k)
			if k != pivot {
				sum.Xor(z.matrix.Row(pivot))
				parity[k] = parity[k] != parity[pivot]
				size[k] = sum.Count()
			}
			if parity[k] {
				z.consider(sum, weights, rows)
			}
		}
	}
}

func (z *separator) consider(sum bitset.Set, weights []float64, rows []int32) {
	weight := 0.0
	hash := uint64(0)
	first := len(weights) - len(rows)
	for b := range sum.All() {
		weight += weights[b]
		if weight > 1-leastViolation {
			return
		}
		if b >= first {
			hash += rng.Mix(uint64(rows[b-first]))
		}
	}
	if z.seen[hash] {
		return
	}
	z.seen[hash] = true
	found := rowSum{weight: weight}
	for b := range sum.All() {
		if b >= first {
			found.rows = append(found.rows, rows[b-first])
		}
	}
	z.sums = append(z.sums, found)
}

// strongest turns the sums that promise most into cuts, few of which share a row.
func (z *separator) strongest(most int) (cuts []addition) {
	promise := func(s rowSum) float64 { return (1 - s.weight) / math.Sqrt(float64(len(s.rows))) }
	slices.SortStableFunc(z.sums, func(a, b rowSum) int { return cmp.Compare(promise(b), promise(a)) })
	z.meter.Spend(500 * len(z.sums))
	longest := cutLength * z.p.entries() / max(1, len(z.p.Rows))
	uses := make(usage, len(z.p.Rows))
	count := make([]int32, len(z.p.Columns))
	for _, sum := range z.sums {
		if len(cuts) >= max(most, fewestCuts) {
			break
		}
		if uses.mean(sum.rows) > cutOverlap {
			continue
		}
		if cut, violation := z.halve(sum.rows, count); violation > leastViolation/2 && len(cut.columns) <= longest {
			cuts = append(cuts, cut)
			uses.add(sum.rows)
		}
	}
	return cuts
}

// usage counts how many of the new rows each row or column has gone into.
type usage []int

func (u usage) add(items []int32) {
	for _, i := range items {
		u[i]++
	}
}

func (u usage) mean(items []int32) float64 {
	sum := 0
	for _, i := range items {
		sum += u[i]
	}
	return float64(sum) / float64(max(1, len(items)))
}

// halve returns the cut of a sum of rows, and by how much the values violate it.
// The scratch space count is all zero, before and after.
func (z *separator) halve(rows, count []int32) (cut addition, violation float64) {
	var touched []int32
	total := int32(0)
	for _, i := range rows {
		total += z.p.Rows[i].Count
		for _, j := range z.columns[i] {
			count[j]++
			if count[j] == 1 {
				touched = append(touched, j)
			}
		}
		z.meter.Spend(10 * len(z.columns[i]))
	}
	for _, j := range touched {
		x := z.p.Columns[j].X
		if count[j]%2 == 1 && x > 0.5 {
			count[j]--
			total--
			cut.roundedDown = append(cut.roundedDown, j)
		}
		for range (count[j] + 1) / 2 {
			cut.columns = append(cut.columns, j)
			violation -= x
		}
		count[j] = 0
	}
	cut.halved = rows
	cut.Row = Row{Sense: lp.AtLeast, Count: (total + 1) >> 1, Implied: true}
	return cut, violation + float64(cut.Count)
}
