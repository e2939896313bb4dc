package scc

import (
	"context"
	"slices"
	"time"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
)

// cliquesThenSize finds the fewest cliques, and then the least total size with
// so many, by charging ever more for a clique until the optimum has no more.
//
// If no cover costs less than B at a charge of c, then a cover of at most k
// cliques has a size of at least B − ck.
func cliquesThenSize(ctx context.Context, classes critical.Partition, opt Options) (best Result) {
	stage := Options{Options: opt.Options}
	stage.Budget, stage.Progress = nil, nil
	run := func(t tariff, quick bool) {
		part, cancel := halfTime(ctx)
		defer cancel()
		stage.Quick = quick
		r := coverEdges(part, classes, t, stage)
		if t.member == 0 {
			// A stopped stage may give a bound of 0, which Optimal would take for none.
			best.CliqueBound = max(best.CliqueBound, r.Bound, min(1, r.Cost))
			r.Sets = pruned(classes, r.Sets)
		}
		size := classes.Expand(r.Sets).Weight()
		if best.Sets == nil || len(r.Sets) < len(best.Sets) || len(r.Sets) == len(best.Sets) && size < best.Cost {
			best.Sets, best.Cost = r.Sets, size
		}
		if t.member > 0 {
			best.Bound = max(best.Bound, r.Bound-t.charge*len(best.Sets))
		}
	}
	run(tariff{charge: 1}, true)
	run(tariff{member: 1}, true)
	if opt.Progress != nil {
		// A stage's figures are in other units, so its news only shows that work goes on.
		stage.Progress = func(int, int) { opt.Progress(best.Cost, best.Bound) }
	}
	if !opt.Quick && len(best.Sets) > best.CliqueBound {
		run(tariff{charge: 1}, false)
	}
	// Once the charge passes the size, one clique fewer outweighs any saving.
	charge := 1 + best.Cost/max(1, 2*len(best.Sets))
	for !opt.Quick && best.Cost > best.Bound && ctx.Err() == nil {
		run(tariff{charge: charge, member: 1}, false)
		charge = min(4*charge, best.Cost+1)
	}
	best.Share = Share{Sets: len(best.Sets), Bound: best.Bound}
	return best
}

// pruned drops the members that a cover of the critical clique graph can spare.
func pruned(classes critical.Partition, sets cover.Family) cover.Family {
	in := &instance.Instance{Graph: classes.Graph, Open: slices.Repeat([]bool{true}, classes.Graph.Size())}
	var alone, joined cover.Family
	for _, set := range sets {
		slices.Sort(set)
		if len(set) == 1 {
			alone = append(alone, set)
		} else {
			joined = append(joined, set)
		}
	}
	return append(greedy.Prune(in, joined), alone...)
}

// halfTime leaves half of the time until the deadline, if any, for later stages.
func halfTime(ctx context.Context) (context.Context, context.CancelFunc) {
	if deadline, ok := ctx.Deadline(); ok {
		return context.WithTimeout(ctx, max(time.Until(deadline)/2, 100*time.Millisecond))
	}
	return context.WithCancel(ctx)
}
