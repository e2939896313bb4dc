package packing

import (
	"math"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/packing/internal/bound"
	"example.com/cleave/core/packing/internal/local"
)

// A worker is what one lane writes. It only reads the piece.
type worker struct {
	piece  *piece
	kind   *kind
	stream uint64
	meter  *schedule.Meter
	found  incumbent
	proven int // no packing of the kind is worth more
}

// Value returns the value to beat.
func (w *worker) Value() int { return max(w.found.value, w.piece.best.value) }

// Offer keeps a packing if it is the worker's best.
func (w *worker) Offer(stars cover.Family) {
	before := w.Value()
	w.found.offer(stars)
	if w.Value() > before {
		w.meter.Lowered() // the scheduler's cost is the value negated
	}
}

// tighten takes note of a proven upper bound.
func (w *worker) tighten(bound int) {
	if bound >= w.proven {
		return
	}
	w.proven = bound
	if w.kind == &w.piece.kinds[0] {
		w.meter.Raised()
	}
}

// open reports whether a packing of the worker's kind might beat the best.
func (w *worker) open() bool { return w.Value() < min(w.proven, w.kind.bound) }

// warmStart returns the best packing, cut down to the worker's kind.
func (w *worker) warmStart() cover.Family {
	best := w.piece.best
	if w.found.value > best.value {
		best = w.found
	}
	stars := make(cover.Family, len(best.stars))
	for i, star := range best.stars {
		stars[i] = star[:1+min(len(star)-1, w.kind.maxLeaves)]
	}
	return stars
}

// anneal cools the best packing again and again, more slowly each time.
func (w *worker) anneal() {
	if !w.open() {
		return
	}
	w.meter.Enter("annealing")
	s := local.New(w.piece.g, w.piece.centres, w.kind.maxLeaves, rng.New(w.piece.seed, w.stream))
	for sweeps := firstSweeps; w.open(); sweeps += sweeps / 2 {
		s.Load(w.warmStart())
		s.Anneal(w.meter, sweeps, func() bool {
			if s.Value() > w.Value() {
				w.Offer(s.Stars())
			}
			return w.open()
		})
	}
}

// prove tries to close the gap from above.
//
// Column generation lowers the bound until it stalls. Its last prices then rule
// out most stars for any packing that beats the incumbent. If few are left, branch
// and bound finds the best packing of those, so the incumbent is then optimal.
func (w *worker) prove() {
	if !w.open() {
		return
	}
	w.meter.Enter("linear program")
	r := bound.New(w.meter, w.piece.g, w.piece.centres, w.kind.maxLeaves, w.warmStart())
	least := math.Inf(1)
	for stalls := 0; stalls < maxStalls; stalls++ {
		upper := r.Improve(firstIterations + stalls)
		if upper < least-leastProgress {
			least = upper
			stalls = 0
		}
		w.tighten(r.Bound())
		w.Offer(r.Rounded())
		if !w.open() {
			return
		}
	}
	w.meter.Enter("branch and bound")
	stars, complete := r.Enumerate(w.Value()+1, maxEnumerated)
	if complete {
		bound.Exhaust(w.meter, stars, w)
		w.tighten(w.Value())
	}
}
