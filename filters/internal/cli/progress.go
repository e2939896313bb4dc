package cli

import (
	"fmt"
	"sync"
	"time"

	"example.com/cleave/formats/result"
)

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

func (p *progress) begin() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(progressDelay, p.draw)
}

func (p *progress) update(cost, bound int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.cost, p.bound = cost, bound
	p.known = true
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
