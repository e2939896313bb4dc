package schedule

import "context"

// A Watch lets a stage that runs before the search give up when time is over.
// It looks at the context only after each few hundredths of a second of work,
// so on a small graph such a stage always finishes, with the same result.
type Watch struct {
	ctx   context.Context
	steps int
	over  bool
}

// NewWatch returns a watch on ctx, for use by one goroutine.
func NewWatch(ctx context.Context) *Watch { return &Watch{ctx: ctx} }

// Spend records work, in steps of roughly a nanosecond.
func (w *Watch) Spend(steps int) {
	w.steps += steps
	if w.steps > stepsBetweenLooks {
		w.steps = 0
		w.over = w.ctx.Err() != nil
	}
}

// Over reports whether the stage should give up.
func (w *Watch) Over() bool { return w.over }

// After records work and then reports whether the stage should give up.
func (w *Watch) After(steps int) bool {
	w.Spend(steps)
	return w.over
}
