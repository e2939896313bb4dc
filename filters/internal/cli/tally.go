package cli

import (
	"fmt"
	"time"

	"example.com/cleave/formats"
)

// A tally counts the results of a stream on the live line. It is shown only if they
// go to a file: a pipe may lead to the same terminal.
type tally struct {
	console      *console // nil if nothing is to be shown
	start, drawn time.Time
	results      int
}

func (t *tally) add() {
	t.results++
	if t.console != nil && t.results > 1 && time.Since(t.start) > progressDelay && time.Since(t.drawn) > progressPeriod {
		t.drawn = time.Now()
		t.console.show(t.String())
	}
}

// end replaces the live line, if it was ever shown, with a lasting one.
func (t *tally) end() {
	if !t.drawn.IsZero() {
		t.console.say(t.String())
	}
}

func (t *tally) String() string {
	return fmt.Sprintf("%s, %.1f s", formats.Count(t.results, "result"), time.Since(t.start).Seconds())
}
