// Package model states a piece as a set cover problem, in one of two ways: as a
// choice among listed cliques, or as a choice of members of maximal cliques.
package model

import (
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/pricing"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/setcover"
)

// Cliques states the choice among cliques, with a solution of the relaxation and
// feasible prices to start from. A column's ID is its clique's index.
func Cliques(
	in *instance.Instance, cliques cover.Family, relaxed *relax.Solution, prices pricing.Prices, meter *schedule.Meter,
) *setcover.Problem {
	problem := &setcover.Problem{Columns: make([]setcover.Column, len(cliques))}
	for e, open := range in.Open {
		row := setcover.Row{Sense: lp.AtLeast}
		if open {
			row.Count, row.Price = 1, prices.Edge[e]
		}
		problem.Rows = append(problem.Rows, row)
	}
	for v, floor := range relaxed.Floor {
		if floor == 1 {
			floor = 0 // the edges see to that
		}
		problem.Rows = append(problem.Rows, setcover.Row{Sense: lp.AtLeast, Count: floor, Implied: true, Price: prices.Vertex[v]})
	}
	values := make(map[uint64]float64, len(relaxed.Cliques))
	for k, clique := range relaxed.Cliques {
		values[instance.Fingerprint(clique)] = min(1, relaxed.Values[k])
	}
	var store arena.Arena
	var rows []int32
	for id, clique := range cliques {
		rows = in.AppendOpen(rows[:0], clique)
		for _, v := range clique {
			rows = append(rows, int32(in.Size())+v)
		}
		x := values[instance.Fingerprint(clique)]
		problem.Columns[id] = setcover.Column{ID: int32(id), Cost: int32(in.Cost(clique)), Rows: store.Keep(rows), X: x}
		meter.Spend(50 + 8*len(rows))
	}
	return problem
}
