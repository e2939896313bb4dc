// Package letters finds compact letter displays: it gives each treatment of an
// experiment some letters, so that two treatments share a letter exactly when
// they do not differ significantly.
//
// The input is the graph that joins the treatments that do not differ. The
// holders of a letter are a clique of it, and every edge lies in such a clique,
// so the shortest display is a Sigma Clique Cover.
package letters

import (
	"context"
	"fmt"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

// An Objective says what makes one display shorter than another.
type Objective int

const (
	// Total asks for the fewest letters in all, counting each use.
	Total Objective = iota
	// Distinct asks for the fewest different letters, then the fewest in all.
	Distinct
)

// Options steer Solve. The zero value seeks the fewest letters in all. The
// budget and the progress reports count letters in all. A start lists the holders
// of each letter.
type Options struct {
	search.Options
	Minimize Objective
}

// A Display is an assignment of letters, with proof of how short it is. Sets
// lists the holders of each letter, and Cost counts the letters in all. For
// [Distinct], Bound holds among displays with no more different letters.
type Display struct {
	search.Result
	Minimize Objective
	// DistinctBound is, for [Distinct], a number of different letters that no
	// display can do without.
	DistinctBound int
}

// Optimal reports whether the display is proven to be the shortest.
func (d Display) Optimal() bool {
	return d.Result.Optimal() && (d.Minimize != Distinct || len(d.Sets) == d.DistinctBound)
}

// Solve returns a display for the graph that joins the treatments that do not
// differ. A treatment that differs from all others has a letter of its own.
// Letters come in the order of their holders, so if treatments are numbered by
// falling mean, the highest has the first letter.
//
// The display is valid even if ctx ends early. Solve panics if the objective is unknown.
func Solve(ctx context.Context, alike *graph.Graph, opt Options) Display {
	own := alike.Order() - alike.NonIsolated()
	inner := scc.Options{Options: opt.Options}
	switch opt.Minimize {
	case Total:
		inner.Objective = scc.TotalSize
	case Distinct:
		inner.Objective = scc.CliquesThenSize
	default:
		panic(fmt.Sprintf("letters: no objective %d", opt.Minimize))
	}
	if opt.Budget != nil {
		inner.Budget = new(*opt.Budget - own)
	}
	if opt.Progress != nil {
		inner.Progress = func(cost, bound int) { opt.Progress(cost+own, bound+own) }
	}
	if opt.Report != nil {
		inner.Report = func(r search.Report) {
			r.FirstCost += own
			r.FirstBound += own
			opt.Report(r)
		}
	}
	found := scc.Solve(ctx, alike, inner)

	d := Display{Result: found.Result, Minimize: opt.Minimize}
	for v := range int32(alike.Order()) {
		if alike.Degree(v) == 0 {
			d.Sets = append(d.Sets, []int32{v})
		}
	}
	d.Sets.SortWithThreads(opt.Threads)
	d.Cost += own
	d.Bound += own
	if opt.Minimize == Distinct {
		d.DistinctBound = found.CliqueBound + own
	}
	return d
}

// Check returns an error unless every treatment has a letter, and two share one
// exactly when they are adjacent in alike. It takes time linear in the number
// of pairs within the letters, times log n.
func Check(alike *graph.Graph, holders cover.Family) error {
	lettered := make([]bool, alike.Order())
	shared := make([]bool, alike.Size())
	for _, set := range holders {
		for i, v := range set {
			if v < 0 || int(v) >= alike.Order() {
				return fmt.Errorf("there is no treatment %d", v)
			}
			lettered[v] = true
			for _, u := range set[:i] {
				edge := alike.EdgeIndex(u, v)
				if edge < 0 {
					return fmt.Errorf("treatments %d and %d differ but share a letter", u, v)
				}
				shared[edge] = true
			}
		}
	}
	for i, e := range alike.Edges() {
		if !shared[i] {
			return fmt.Errorf("treatments %d and %d do not differ but share no letter", e.U, e.V)
		}
	}
	for v, ok := range lettered {
		if !ok {
			return fmt.Errorf("treatment %d has no letter", v)
		}
	}
	return nil
}
