package cli

import (
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"
)

// catchSignals makes the first signal end the search, and the second the process.
func (r *Run) catchSignals() {
	signal.Ignore(syscall.SIGPIPE) // a write fails instead, and the run can tidy up
	signals := make(chan os.Signal, 2)
	for _, number := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(number) {
			r.lethal = append(r.lethal, number)
		} else if number == syscall.SIGHUP {
			continue // under nohup(1)
		}
		signal.Notify(signals, number)
	}
	go func() {
		number := (<-signals).(syscall.Signal)
		r.signal.Store(int32(number))
		r.stop()
		for first := time.Now(); time.Since(first) < repeatWindow; {
			<-signals
		}
		r.die(number)
	}()
}

// die tidies up and ends the process by the signal that stopped the run. A shell
// reports 128 plus its number either way, but it leaves a loop on Ctrl-C only if the
// command was killed: one that exits is taken to have dealt with the signal.
func (r *Run) die(number syscall.Signal) {
	r.console.erase()
	r.out.discard()
	r.companion.discard()
	if slices.Contains(r.lethal, number) {
		raise(number)
	}
	os.Exit(128 + int(number))
}
