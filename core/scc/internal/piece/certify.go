package piece

import (
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/certify"
	"example.com/cleave/core/scc/internal/relax"
)

// Certify makes the job raise its bound only by steps that go into the record, if that is not nil.
func (j *Job) Certify(record *certify.Piece) { j.record = record }

// A certifier is the proving lane of a job that keeps a record.
type certifier struct {
	prover
	record    *certify.Piece
	exhausted bool // a search has been too long to record
}

// certify is prove with the steps that a certificate has. A search proves nothing
// until it ends, so the searches begin with the lowest ceiling.
func (j *Job) certify(known *knowledge, meter *schedule.Meter) {
	c := certifier{prover: prover{knowledge: known, in: j.in, meter: meter}, record: j.record}
	meter.Enter("valencies")
	j.floors.Raise(j.in, meter, c.Raise)
	c.Raise(c.record.Match(meter))
	c.master = relax.New(j.in, relax.FromCover(j.in, j.floors.Vertex, c.cover), meter)
	c.record.Follow(c.master)
	for patience := 1; ; patience = min(4*patience, 1<<20) {
		gain := c.converge(patience)
		if c.hasSettled(gain) {
			c.searchUpward(mostPairs)
		} else if patience == 1 {
			c.searchUpward(firstPairs)
		}
	}
}

// searchUpward doubles the gap that a search closes, for as long as the cliques fit in the room.
func (c *certifier) searchUpward(room int) {
	for tooHigh := unlimited; c.bound < tooHigh && !c.exhausted; {
		ceiling := min(c.bound+int(float64(c.bound)-c.master.Bound), (c.bound+tooHigh-1)/2, c.cost-1)
		c.meter.Enter("branch and cut")
		search := c.record.List(ceiling, room, c.meter)
		if search == nil {
			tooHigh = ceiling
			continue
		}
		best, found := search.Run(c.relaxed, silentGoal{c, ceiling}, c.meter)
		// The record may now prove more than the bound, so that is set before the lane can be suspended.
		c.exhausted = c.record.Bound() == c.bound
		c.bound = c.record.Bound()
		if found {
			c.offer(c.in, best, c.meter)
		}
		c.Raise(c.bound)
	}
}

// A silentGoal does not hear of the bounds within a search, for which there is no proof yet.
type silentGoal struct {
	lane    *certifier
	ceiling int
}

func (g silentGoal) Limit() int { return min(g.ceiling, g.lane.cost-1) }
func (silentGoal) Raise(int)    {}
