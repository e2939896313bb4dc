package model

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/maximal"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/setcover"
)

// Members is the model with a column for each member of each maximal clique, and
// one for the clique's charge. Two cliques inside one maximal clique can be merged
// at no cost, so one subset of each is enough. It suits dense pieces, where
// maximal cliques are few and their subsets are not.
//
// See J. M. Ennis, C. M. Fayle and D. M. Ennis, "Assignment-Minimum Clique
// Coverings", ACM Journal of Experimental Algorithmics 17, 2012.
type Members struct {
	Problem *setcover.Problem
	// Groups gives each column's vertex, or the number of vertices for a charge.
	Groups [][]int32

	in     *instance.Instance
	clique []int32 // by column
}

// NewMembers returns the model, or false if it has more than room columns.
func NewMembers(in *instance.Instance, relaxed *relax.Solution, room int, meter *schedule.Meter) (*Members, bool) {
	if in.CountsOnly() {
		return nil, false
	}
	var cliques cover.Family
	left := room
	keep := func(clique []int32) bool {
		cliques = append(cliques, slices.Clone(clique))
		left -= len(clique)
		return left >= 0
	}
	if !maximal.Cliques(in, meter.Spent()+stepsPerMember*room, meter, keep) {
		return nil, false
	}
	m := &Members{Problem: &setcover.Problem{}, in: in}
	for _, floor := range append(slices.Clip(relaxed.Floor), 0) {
		m.Problem.Rows = append(m.Problem.Rows, setcover.Row{Sense: lp.AtLeast, Count: floor, Implied: true})
	}
	lazy := make([]setcover.LazyConstraint, in.Size())
	var store arena.Arena
	for k, clique := range cliques {
		first := int32(len(m.clique))
		for _, v := range clique {
			m.addColumn(k, v, in.Weight[v])
		}
		width := 2
		if in.Charge > 0 {
			m.addColumn(k, int32(in.Order()), int32(in.Charge))
			width++
		}
		for pair := range in.OpenPairs(clique) {
			option := [...]int32{first + pair.I, first + pair.J, first + int32(len(clique))}
			lazy[pair.Edge] = append(lazy[pair.Edge], store.Keep(option[:width]))
		}
		meter.Spend(30 * len(clique) * len(clique))
	}
	m.spread(cliques, relaxed)
	m.Problem.Lazy = slices.DeleteFunc(lazy, func(n setcover.LazyConstraint) bool { return n == nil })
	return m, true
}

func (m *Members) addColumn(clique int, group, cost int32) {
	m.Problem.Columns = append(m.Problem.Columns, setcover.Column{ID: int32(len(m.clique)), Cost: cost, Rows: []int32{group}})
	m.Groups = append(m.Groups, []int32{group})
	m.clique = append(m.clique, int32(clique))
}

// spread turns a solution of the relaxation into values. Each clique goes to
// the first maximal clique that holds it.
func (m *Members) spread(cliques cover.Family, relaxed *relax.Solution) {
	holders := cliques.Memberships(m.in.Order())
	for i, clique := range relaxed.Cliques {
		if relaxed.Values[i] == 0 {
			continue
		}
		for _, k := range holders[clique[0]] {
			first, _ := slices.BinarySearch(m.clique, k)
			var columns []int
			for _, v := range clique {
				if at, found := slices.BinarySearch(cliques[k], v); found {
					columns = append(columns, first+at)
				}
			}
			if len(columns) < len(clique) {
				continue
			}
			if m.in.Charge > 0 {
				columns = append(columns, first+len(cliques[k]))
			}
			for _, j := range columns {
				m.Problem.Columns[j].X = min(1, m.Problem.Columns[j].X+relaxed.Values[i])
			}
			break
		}
	}
}

// Cover returns the cliques of a solution.
func (m *Members) Cover(choice setcover.Choice) cover.Family {
	cliques := make(cover.Family, m.clique[len(m.clique)-1]+1)
	paid := make([]bool, len(cliques))
	for _, id := range slices.Sorted(slices.Values(choice.IDs)) {
		if k, v := m.clique[id], m.Groups[id][0]; int(v) < m.in.Order() {
			cliques[k] = append(cliques[k], v)
		} else {
			paid[k] = true
		}
	}
	var kept cover.Family
	for k, clique := range cliques {
		if len(clique) > 1 && (paid[k] || m.in.Charge == 0) {
			kept = append(kept, clique)
		}
	}
	return kept
}
