package scc

import (
	"context"
	"fmt"
	"slices"
	"time"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/search"
)

// cliquesThenSize finds the fewest cliques, and then the least total size with
// so many, by charging ever more for a clique until the optimum has no more.
//
// If no cover costs less than B at a charge of c, then a cover of at most k
// cliques has a size of at least B − ck.
func cliquesThenSize(ctx context.Context, classes critical.Partition, opt Options) Result {
	l := lexical{classes: classes, opt: opt}
	l.stage(ctx, tariff{charge: 1}, true)
	l.stage(ctx, tariff{member: 1}, true)
	if len(opt.Start) > 0 {
		l.stage(ctx, tariff{charge: l.dearestStart() + 1, member: 1}, true)
	}
	l.report.FirstCost, l.report.FirstBound = l.best.Cost, l.best.Bound
	if !opt.Quick && opt.Shard.Index == 0 {
		l.search(ctx)
	}
	if opt.Shard.Index == 0 {
		l.best.Share = Share{Sets: len(l.best.Sets), Bound: l.best.Bound}
	}
	if opt.Report != nil {
		opt.Report(l.finalReport())
	}
	return l.best
}

// A lexical search is a series of stages, each of which solves the graph at one tariff.
type lexical struct {
	classes critical.Partition
	opt     Options
	best    Result
	report  search.Report
}

// dearestStart returns a size that no start passes.
func (l *lexical) dearestStart() (size int) {
	for _, start := range l.opt.Start {
		size = max(size, l.classes.Expand(start).Weight())
	}
	return size
}

func (l *lexical) search(ctx context.Context) {
	if len(l.best.Sets) > l.best.CliqueBound {
		l.stage(ctx, tariff{charge: 1}, false)
	}
	// Once the charge passes the size, one clique fewer outweighs any saving.
	charge := 1 + l.best.Cost/max(1, 2*len(l.best.Sets))
	for l.best.Cost > l.best.Bound && !l.decided() && ctx.Err() == nil {
		l.stage(ctx, tariff{charge: charge, member: 1}, false)
		charge = min(4*charge, l.best.Cost+1)
	}
}

func (l *lexical) hasFewestCliques() bool { return len(l.best.Sets) == l.best.CliqueBound }

func (l *lexical) decided() bool {
	return l.hasFewestCliques() && schedule.Decided(l.opt.Options, l.best.Cost, l.best.Bound)
}

// stage solves the graph at a tariff, and keeps what that shows.
func (l *lexical) stage(ctx context.Context, t tariff, quick bool) {
	ctx, cancel := halfTime(ctx)
	defer cancel()
	before := l.best
	begin := time.Now()
	r := coverEdges(ctx, l.classes, t, l.stageOptions(t, quick))
	best := &l.best
	if t.member == 0 {
		// A stopped stage may give a bound of 0, which Optimal would take for none.
		best.CliqueBound = max(best.CliqueBound, r.Bound, min(1, r.Cost))
		r.Sets = pruned(l.classes, r.Sets)
	}
	size := l.classes.Expand(r.Sets).Weight()
	if best.Sets == nil || len(r.Sets) < len(best.Sets) || len(r.Sets) == len(best.Sets) && size < best.Cost {
		best.Sets, best.Cost = r.Sets, size
	}
	if t.member > 0 {
		best.Bound = max(best.Bound, r.Bound-t.charge*len(best.Sets))
	}
	schedule.Confirm(best.Cost, best.Bound)
	schedule.Confirm(len(best.Sets), best.CliqueBound)
	if quick {
		return
	}
	stage := search.Stage{Name: "fewest cliques", Time: time.Since(begin)}
	if t.member > 0 {
		stage.Name = fmt.Sprintf("least size at %d a clique", t.charge)
	}
	stage.CostGain = before.Cost - best.Cost
	stage.BoundGain = best.Bound - before.Bound
	l.report.Stages = append(l.report.Stages, stage)
}

// stageOptions translates the options into the units of a stage.
func (l *lexical) stageOptions(t tariff, quick bool) (stage Options) {
	stage.Options = search.Options{Threads: l.opt.Threads, Seed: l.opt.Seed, Start: l.opt.Start, Quick: quick}
	// A cover with more cliques may meet the stage's budget too, until the charge passes the size.
	if l.opt.Budget != nil && t.member > 0 && l.hasFewestCliques() && *l.opt.Budget < l.best.Cost {
		stage.Budget = new(*l.opt.Budget + t.charge*len(l.best.Sets))
	}
	if l.opt.Progress != nil && !quick {
		// A stage's figures are in other units, so its news only shows that work goes on.
		stage.Progress = func(int, int) { l.opt.Progress(l.best.Cost, l.best.Bound) }
	}
	if l.opt.Report != nil {
		stage.Report = func(r search.Report) {
			l.report.Reductions = r.Reductions
			l.report.Work += r.Work
			l.report.Span += r.Span
		}
	}
	return stage
}

// finalReport counts the graph as one piece, as the stages divide it in different ways.
func (l *lexical) finalReport() search.Report {
	l.report.Pieces = 1
	if g := l.classes.Graph; !l.best.Optimal() {
		l.report.Open = []search.Piece{{Vertices: g.Order(), Edges: g.Size(), Cost: l.best.Cost, Bound: l.best.Bound}}
	}
	return l.report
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
