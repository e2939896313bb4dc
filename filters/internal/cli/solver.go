package cli

import (
	"context"
	"fmt"
	"runtime"
	"sync"
	"time"

	"example.com/cleave/core/search"
	"example.com/cleave/formats/result"
)

// A Solver holds the options of a search: -t, --quick, -j and --seed.
type Solver struct {
	limit   timeLimit
	quick   bool
	threads Count
	seed    Count
}

// Solver adds the options of a search.
func (t *Tool) Solver() *Solver {
	s := &Solver{limit: timeLimit(10 * time.Second)}
	t.Shared("Search options", func() {
		flags := t.Flags()
		flags.VarP(&s.limit, "time", "t", "stop each search after `DURATION`: seconds, or as in 500ms or 2m; 0 is no limit")
		flags.BoolVar(&s.quick, "quick", false, "give a first solution and a cheap bound, with no search")
		flags.VarP(&s.threads, "threads", "j", "use at most `N` cores (default all)")
		flags.Var(&s.seed, "seed", "make the random choices from the seed `N` (default 0)")
	})
	t.Check(func() error {
		if s.threads = min(s.threads, Count(runtime.GOMAXPROCS(0))); s.threads > 0 {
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
// and says so if the result is not proven optimal.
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
	live := &progress{console: r.console, label: task.Label, unit: task.Unit, start: time.Now()}
	if r.console.terminal && !r.tool.quiet {
		opt.Progress = live.update
		live.begin()
	}
	found := solve(ctx, opt)
	shown := live.end()

	took := fmt.Sprintf("%.2f s", time.Since(live.start).Seconds())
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

// A progress keeps the live line of one search up to date.
type progress struct {
	console *console
	label   string
	unit    result.Unit
	start   time.Time

	mu                  sync.Mutex
	timer               *time.Timer
	cost, bound         int
	known, shown, ended bool
}

// A search that is over within the delay shows nothing.
const progressDelay, progressPeriod = 400 * time.Millisecond, 100 * time.Millisecond

func (p *progress) begin() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(progressDelay, p.draw)
}

func (p *progress) update(cost, bound int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.cost, p.bound, p.known = cost, bound, true
}

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.ended {
		return
	}
	state := "starting"
	if p.known {
		state = standing(p.cost, p.bound, p.unit)
	}
	// The label comes last, where a narrow terminal may cut it off.
	p.console.show(fmt.Sprintf("%s, %.1f s (%s)", state, time.Since(p.start).Seconds(), p.label))
	p.shown = true
	p.timer.Reset(progressPeriod)
}

// end erases the line, and reports whether it was ever shown.
func (p *progress) end() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.ended = true
	if p.timer != nil {
		p.timer.Stop()
	}
	if p.shown {
		p.console.erase()
	}
	return p.shown
}
