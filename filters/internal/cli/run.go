package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

// A Status is an exit status.
type Status int

// The exit statuses.
const (
	Done      Status = 0 // done, or yes
	No        Status = 1 // a budget was refuted, or a check failed
	Bad       Status = 2 // bad usage or input
	Undecided Status = 3 // time ran out before the budget was decided
)

// precedence orders the statuses of many graphs: the last that occurs counts.
var precedence = []Status{Done, No, Undecided, Bad}

// errStopped is what waiting or writing returns once the run has been stopped.
// The reason has been told already, or needs no telling.
var errStopped = errors.New("stopped")

// A Run is one execution of a tool.
type Run struct {
	// Files are the inputs: the arguments, or "-" if there are none.
	Files []string

	tool      *Tool
	console   *console
	out       *output
	companion *output
	ctx       context.Context
	stop      context.CancelFunc

	signal     atomic.Int32     // the one that stopped the run
	lethal     []syscall.Signal // those that would have ended the process, had they not been caught
	unfinished atomic.Bool      // the signal left some input without a result
	stdinTaken atomic.Bool
	tally      tally
	withheld   bool // some graph has no result to write

	mu     sync.Mutex
	status Status
}

func (t *Tool) run(files []string, work func(*Run) error) int {
	r := &Run{Files: files, tool: t, console: newConsole(t.about.Name)}
	if len(files) == 0 {
		r.Files = []string{"-"}
	}
	r.ctx, r.stop = context.WithCancel(context.Background())
	defer r.stop()
	var err error
	if r.out, err = openOutput(t.output, "-o"); err != nil {
		r.console.say(err.Error())
		return int(Bad)
	}
	defer r.out.discard()
	if r.companion, err = r.openCompanion(); err != nil {
		r.console.say(err.Error())
		return int(Bad)
	}
	defer r.companion.discard()
	if info, err := r.out.file.Stat(); err == nil && info.Mode().IsRegular() && r.console.terminal && !t.quiet {
		r.tally = tally{console: r.console, start: time.Now()}
	}
	r.catchSignals()
	if err := Guard(func() error { return work(r) }); err != nil {
		r.Fail(err)
	}
	r.console.erase()
	r.tally.end()
	r.commitCompanion()
	r.commit()
	if number := r.signal.Load(); number != 0 {
		r.die(syscall.Signal(number))
	}
	return int(r.status)
}

// commit puts the file of -o in place, if it holds the whole result.
func (r *Run) commit() {
	const partial = ".partial"
	switch {
	case r.out.target == "" || r.status == Bad || r.withheld:
	case !r.unfinished.Load():
		r.failToWrite(r.out.commit(""))
	case r.tally.results > 0:
		if name := r.out.target + partial; r.failToWrite(r.out.commit(partial)) == nil {
			r.console.say("stopped before the end of the input; the results so far are in " + name)
		}
	}
}

// Context ends when a signal arrives or the output fails.
func (r *Run) Context() context.Context { return r.ctx }

// Results returns the number of results written so far.
func (r *Run) Results() int { return r.tally.results }

// Withhold records that some input has no result, so the file of -o stays as it was.
func (r *Run) Withhold() { r.withheld = true }

// LeaveUnfinished records that a signal has left some input unread.
func (r *Run) LeaveUnfinished() { r.unfinished.Store(true) }

// Quiet reports whether -q was given.
func (r *Run) Quiet() bool { return r.tool.quiet }

// Verbose reports whether -v was given.
func (r *Run) Verbose() bool { return r.tool.verbose }

// Terminal reports whether the results go to a terminal.
func (r *Run) Terminal() bool { return isTerminal(r.out.file) }

// Emit has write write one result, and flushes it. If it returns an error the
// run is over, and the caller should return that error.
func (r *Run) Emit(write func(io.Writer) error) error {
	if r.tally.console == nil {
		defer r.console.pause()()
	}
	err := write(r.out.buf)
	if failed := r.failToWrite(r.out.buf.Flush()); failed != nil {
		return failed
	}
	r.tally.add()
	return err
}

// failToWrite stops the run if err, an error of the output, is not nil.
func (r *Run) failToWrite(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, syscall.EPIPE):
		r.signal.CompareAndSwap(0, int32(syscall.SIGPIPE))
	case errors.Is(err, syscall.ENOSPC):
		r.Fail(fmt.Errorf("%s: %w; free some, or write elsewhere", r.out.name, cause(err)))
	default:
		r.Fail(fmt.Errorf("%s: %w", r.out.name, cause(err)))
	}
	r.stop()
	return errStopped
}

// Report records the status of one result. The tool exits with the first of Bad,
// Undecided, No and Done that was reported.
func (r *Run) Report(status Status) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if slices.Index(precedence, status) > slices.Index(precedence, r.status) {
		r.status = status
	}
}

// Fail prints an error and reports Bad, so that the file of -o is left as it
// was. The run may go on to the next input.
func (r *Run) Fail(err error) {
	if !errors.Is(err, errStopped) {
		r.console.say(err.Error())
		r.Report(Bad)
	}
}

// Warnf prints a line on standard error, unless -q was given.
func (r *Run) Warnf(format string, args ...any) {
	if !r.tool.quiet {
		r.console.say(fmt.Sprintf(format, args...))
	}
}

// Verbosef prints a line on standard error if -v was given.
func (r *Run) Verbosef(format string, args ...any) {
	if r.tool.verbose {
		r.console.say(fmt.Sprintf(format, args...))
	}
}
