package cli

import (
	"context"
	"fmt"
	"runtime"
	"time"

	"example.com/cleave/core/search"
	"example.com/cleave/formats/result"
)

// A Solver holds the options of a search: -t, --quick, -j and --seed.
type Solver struct {
	// Maximises is set by a tool whose bounds are upper bounds.
	Maximises bool

	limit   timeLimit
	quick   bool
	threads Count
	seed    Count
}

// Solver adds the options of a search.
func (t *Tool) Solver() *Solver {
	s := &Solver{limit: timeLimit(defaultTimeLimit)}
	t.Shared("Search options", func() {
		flags := t.Flags()
		flags.VarP(&s.limit, "time", "t", "stop each search after `DURATION`: seconds, or as in 500ms or 2m; 0 is no limit")
		flags.BoolVar(&s.quick, "quick", false, "give a first solution and a cheap bound, with no search")
		flags.VarP(&s.threads, "threads", "j", "use at most `N` cores (default all)")
		flags.Var(&s.seed, "seed", "make the random choices from the seed `N` (default 0)")
	})
	t.Check(func() error {
		s.threads = min(s.threads, Count(runtime.GOMAXPROCS(0)))
		if s.threads > 0 {
			runtime.GOMAXPROCS(int(s.threads))
		}
		return nil
	})
	return s
}

// A Solve runs one of core's solvers with the given context and options.
type Solve func(context.Context, search.Options) search.Result

// A Task is what a search needs beside the command line.
type Task struct {
	// Label names the input on the live line.
	Label string
	// Budget may be nil.
	Budget *int
	// Unit is what the budget and the costs are counted in.
	Unit result.Unit
	// OneCore is set when other searches run beside this one.
	OneCore bool
	// Warnf prints a line about the input.
	Warnf func(format string, args ...any)
}

// Search is [Run.SearchFor] with no budget. Its messages begin with label.
func (r *Run) Search(s *Solver, label string, solve Solve) search.Result {
	warnf := func(format string, args ...any) { r.Warnf("%s: %s", label, fmt.Sprintf(format, args...)) }
	return r.SearchFor(s, Task{Label: label, Warnf: warnf}, solve)
}

// SearchFor calls solve within the time limit, shows its progress on a terminal,
// and says so if the result is not proven optimal. A bound that passes the cost is
// never returned, but panics for [Guard] as the solvers do.
func (r *Run) SearchFor(s *Solver, task Task, solve Solve) search.Result {
	found, summary := r.search(s, task, solve)
	if summary != "" {
		task.Warnf("%s", summary)
	}
	return found
}

// search also returns the line to print afterwards, if one is due.
func (r *Run) search(s *Solver, task Task, solve Solve) (search.Result, string) {
	opt := search.Options{Threads: int(s.threads), Seed: uint64(s.seed), Quick: s.quick, Budget: task.Budget}
	if task.OneCore {
		opt.Threads = 1
	}
	ctx := r.ctx
	if s.limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(s.limit))
		defer cancel()
	}
	var reports []search.Report
	if r.tool.verbose {
		opt.Report = func(report search.Report) { reports = append(reports, report) }
	}
	live := &progress{console: r.console, label: task.Label, unit: task.Unit, start: time.Now()}
	if r.console.terminal && !r.tool.quiet {
		opt.Progress = live.update
		live.begin()
	}
	defer live.end() // also if the solver panics
	found := solve(ctx, opt)
	if !found.Optimal() && (found.Bound > found.Cost) != s.Maximises {
		panic(search.InternalError{Cost: found.Cost, Bound: found.Bound})
	}
	shown := live.end()
	took := seconds(time.Since(live.start))
	for _, report := range reports {
		for _, line := range reportLines(report, task.Unit) {
			task.Warnf("%s", line)
		}
	}
	switch {
	case r.tool.quiet:
		return found, ""
	case found.Optimal() && (shown || r.tool.verbose):
		return found, fmt.Sprintf("cost %s, optimal, %s", task.Unit.Format(found.Cost), took)
	case found.Optimal():
		return found, ""
	case r.ctx.Err() != nil:
		took = "interrupted after " + took
	case s.quick:
		took = "--quick does not search"
	case ctx.Err() != nil:
		took = "stopped after " + took + "; -t allows more time"
	case opt.Budget != nil:
		took = "the search ends once -k is decided"
	}
	return found, fmt.Sprintf("%s, not proven optimal; %s", standing(found.Cost, found.Bound, task.Unit), took)
}

// standing describes a cost and its bound. A bound above the cost is that of a
// problem that maximises.
func standing(cost, bound int, unit result.Unit) string {
	gap := 100 * float64(max(cost, bound)-min(cost, bound)) / float64(max(cost, bound, 1))
	percent := fmt.Sprintf("%.2f%%", gap)
	if 0 < gap && gap < 0.01 {
		percent = "under 0.01%"
	}
	if bound > cost {
		return fmt.Sprintf("value %d, upper bound %d, gap %s", cost, bound, percent)
	}
	return fmt.Sprintf("cost %s, lower bound %s, gap %s", unit.Format(cost), unit.Format(bound), percent)
}
