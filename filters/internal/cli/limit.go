package cli

import (
	"context"
	"time"
)

// A Limit is the option -t of a tool that does not search. It is off unless given.
type Limit struct{ limit timeLimit }

// Limit adds -t.
func (t *Tool) Limit(usage string) *Limit {
	l := &Limit{}
	t.Flags().VarP(&l.limit, "time", "t", usage)
	t.Flags().Lookup("time").DefValue = ""
	return l
}

// Within returns a context that ends with ctx, or after the limit.
func (l *Limit) Within(ctx context.Context) (context.Context, context.CancelFunc) {
	if l.limit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, time.Duration(l.limit))
}
