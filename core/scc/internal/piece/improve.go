package piece

import (
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/improve"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/relax"
)

// A coverer is a lane's local search and dives.
type coverer struct {
	*knowledge
	in     *instance.Instance
	meter  *schedule.Meter
	random rng.Source
	search *improve.Search
	pace   float64
}

// seeking returns a lane that seeks cheaper covers, with two streams of random numbers.
// It anneals while that suits the piece. Otherwise it runs a local search, and
// challenges that with dives once there is a solution of the relaxation.
func (j *Job) seeking(stream uint64) func(*knowledge, *schedule.Meter) {
	return func(known *knowledge, meter *schedule.Meter) {
		a := j.newAnnealer(known, stream, meter)

		c := &coverer{knowledge: known, in: j.in, meter: meter, random: rng.New(j.seed, stream), pace: firstPace}
		for {
			if j.anneals(known) {
				c.search = nil
				a.step()
				continue
			}
			if c.search == nil {
				meter.Enter("local search")
				c.search = improve.New(j.in, c.cover, nil, rng.New(j.seed, stream+1), meter)
			}
			if c.relaxed == nil {
				c.run(c.search, 1)
			} else {
				c.challenge()
			}
		}
	}
}

// challenge starts a rival search from a rounding of the relaxation, each time a
// more careful one. Whichever search is then ahead goes on.
func (c *coverer) challenge() {
	begin := c.meter.Spent()
	c.meter.Enter("dives")
	rounded := greedy.Prune(c.in, relax.Dive(c.in, c.relaxed, c.pace, &c.random, c.meter))
	spent := float64(c.meter.Spent() - begin)
	c.pace = max(c.pace*paceDecay, slowestPace)
	c.offer(c.in, rounded, c.meter)
	rival := improve.New(c.in, rounded, c.relaxed.Prices.Edge, rng.New(c.random.Uint64(), 0), c.meter)
	c.run(rival, rivalTime*spent)
	c.offer(c.in, rival.Cover(), c.meter)
	if rival.Cost() <= c.search.Cost() {
		c.search = rival
		c.run(c.search, rivalTime*spent)
	} else {
		c.run(c.search, incumbentTime*spent)
	}
}

// run continues a local search for at least the given steps, passing on its gains.
func (c *coverer) run(search *improve.Search, steps float64) {
	c.meter.Enter("local search")
	for end := c.meter.Spent() + int(steps); c.meter.Spent() < end; {
		search.Run(10_000+200*c.in.Size(), c.bound, c.meter)
		if search.Cost() < c.cost {
			c.offer(c.in, search.Cover(), c.meter)
		}
		if c.cost <= c.bound {
			c.meter.Yield()
		}
	}
}
