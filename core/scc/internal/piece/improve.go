package piece

import (
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/improve"
	"example.com/cleave/core/scc/internal/relax"
)

// improve is the covering lane. It searches from the first cover until there is
// a solution of the relaxation. Then ever more careful roundings of that start
// rival searches, and whichever search is ahead goes on.
func (j *Job) improve(meter *schedule.Meter) {
	known, random := &j.covering, rng.New(j.seed, 0)
	search := improve.New(j.in, known.cover, nil, rng.New(random.Uint64(), 0), meter)
	for known.relaxed == nil {
		j.run(search, 1, meter)
	}
	for pace := firstPace; ; pace = max(pace*slowing, 0.01) {
		begin := meter.Spent()
		rounded := greedy.Prune(j.in, relax.Dive(j.in, known.relaxed, pace, &random, meter))
		spent := float64(meter.Spent() - begin)
		known.offer(j.in, rounded, meter)
		rival := improve.New(j.in, rounded, known.relaxed.Prices.Edge, rng.New(random.Uint64(), 0), meter)
		j.run(rival, int(polish*spent), meter)
		known.offer(j.in, rival.Cover(), meter)
		if rival.Cost() <= search.Cost() {
			search = rival
			j.run(search, int(polish*spent), meter)
		} else {
			j.run(search, int(reign*spent), meter)
		}
	}
}

// run continues a local search for at least the given steps, passing on its gains.
func (j *Job) run(search *improve.Search, steps int, meter *schedule.Meter) {
	known := &j.covering
	for end := meter.Spent() + steps; meter.Spent() < end; {
		search.Run(10_000+200*j.in.Size(), known.bound, meter)
		if search.Cost() < known.cost {
			known.offer(j.in, search.Cover(), meter)
		}
		if known.cost <= known.bound {
			meter.Yield()
		}
	}
}
