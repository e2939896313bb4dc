// Package piece solves one independent piece, as a job of two lanes: one makes
// the cover cheaper, and the other raises the bound until it meets the cover.
package piece

import (
	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/certify"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/valency"
)

// A Job is the search on one piece.
type Job struct {
	in     *instance.Instance
	floors valency.Floors
	seed   uint64
	record *certify.Piece // or nil
	// Each lane reads and writes only its own copy, and Sync joins them.
	covering, proving knowledge
}

// knowledge is what is known of a piece. What it refers to never changes.
type knowledge struct {
	cover       cover.Family
	cost, bound int
	relaxed     *relax.Solution // the latest from the proving lane, or nil
}

// New returns a job that starts from a cover, whose cliques must be increasing,
// and from floors, which it keeps.
func New(in *instance.Instance, start cover.Family, floors valency.Floors, seed uint64) *Job {
	known := knowledge{cover: start, cost: in.Total(start), bound: floors.Bound(in)}
	return &Job{in: in, floors: floors, seed: seed, covering: known, proving: known}
}

// Lanes implements [schedule.Job].
func (j *Job) Lanes() []schedule.Lane {
	if j.record != nil {
		return []schedule.Lane{j.improve, j.certify}
	}
	return []schedule.Lane{j.improve, j.prove}
}

// Sync implements [schedule.Job].
func (j *Job) Sync() (cost, bound int) {
	if j.covering.cost < j.proving.cost {
		j.proving.cover = j.covering.cover
		j.proving.cost = j.covering.cost
	}
	j.covering = j.proving
	return j.proving.cost, j.proving.bound
}

// Finish returns the best cover as of the last Sync, in terms of the piece's
// origins. The job must not be used again.
func (j *Job) Finish() cover.Family {
	j.in.Restore(j.proving.cover)
	return j.proving.cover
}

// offer takes from a cover the regions in which it beats the best so far.
func (k *knowledge) offer(in *instance.Instance, cliques cover.Family, meter *schedule.Meter) {
	child := greedy.Cross(in, k.cover, cliques)
	if cost := in.Total(child); cost < k.cost {
		k.cover, k.cost = child, cost
	}
	meter.Spend(100*len(cliques) + 20*in.Size())
}
