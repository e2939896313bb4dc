package bound

import (
	"slices"

	"example.com/cleave/core/internal/lp"
)

// A hub is a centre with too many stars to search. Its neighbours are divided
// into cliques, and the relaxation lets it take any one leaf from each.
type hub struct {
	centre  int32
	cliques [][]int32
	rows    []int32 // one for each clique
}

func (r *Relaxation) isHub(c int32) bool { return r.maxLeaves > 2 && r.g.Degree(c) > maxDegree }

// addHub divides the neighbours of c into cliques greedily. Each clique gets a row,
// and each neighbour a column that takes that row and its edge to c.
func (r *Relaxation) addHub(c int32) {
	h := hub{centre: c}
	around := r.g.Neighbors(c)
	taken := make([]bool, len(around))
	for i, x := range around {
		if taken[i] {
			continue
		}
		taken[i] = true
		clique := []int32{x}
		others := r.g.Neighbors(x)
		if len(others) > len(around) {
			others = around
		}
		for _, y := range others {
			r.meter.Spend(40)
			j, near := slices.BinarySearch(around, y)
			if near && !taken[j] && !slices.ContainsFunc(clique, func(z int32) bool { return !r.g.HasEdge(y, z) }) {
				r.meter.Spend(20 * len(clique))
				taken[j] = true
				clique = append(clique, y)
			}
		}
		row := r.program.AddRow(lp.AtMost, 1, 0)
		for _, y := range clique {
			r.program.AddColumn(-1, []int32{row, r.row(c, y)})
			r.pool = append(r.pool, nil)
		}
		h.cliques = append(h.cliques, clique)
		h.rows = append(h.rows, row)
	}
	r.hubs = append(r.hubs, h)
}

// hubProfit bounds the profit of a star at a hub, less the prices of the hub's
// rows, for which that profit stands in.
func (r *Relaxation) hubProfit(h hub) float64 {
	profit := -1.0 // the first leaf is worth nothing
	prices := 0.0
	for i, clique := range h.cliques {
		gain := 0.0
		for _, x := range clique {
			gain = max(gain, 1-r.price(h.centre, x))
		}
		profit += gain
		prices -= r.program.Price[h.rows[i]]
		r.meter.Spend(40 * len(clique))
	}
	return max(profit, 0) - prices
}
