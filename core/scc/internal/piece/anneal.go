package piece

import (
	"context"
	"slices"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/anneal"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/region"
	"example.com/cleave/core/scc/internal/relax"
)

// An annealer is a lane that anneals the best cover again and again, in ever longer
// runs. All such lanes learn the same prices, and each crosses its cover with the best.
type annealer struct {
	*knowledge
	job     *Job
	meter   *schedule.Meter
	random  rng.Source
	plunges bool    // whether it has yet to try a rounding of the relaxation
	length  float64 // of the next run, in steps for each open edge
}

// prices wraps a list by edge, so that Sync can tell a new one.
type prices struct{ edge []float64 }

func (j *Job) newAnnealer(known *knowledge, stream uint64, meter *schedule.Meter) *annealer {
	return &annealer{knowledge: known, job: j, meter: meter, random: rng.New(j.seed, stream), length: firstRun}
}

// annealing returns a lane that does nothing else.
func (j *Job) annealing(stream uint64) func(*knowledge, *schedule.Meter) {
	return func(known *knowledge, meter *schedule.Meter) {
		a := j.newAnnealer(known, stream, meter)
		for {
			a.run()
		}
	}
}

func (j *Job) mayAnneal() bool { return j.in.Charge == 0 && j.in.Order() <= mostRegions*mostAnnealed }

// anneals reports whether annealing is the best search: the cover has many cliques,
// and is too far from the bound for a dive to close the gap.
func (j *Job) anneals(known *knowledge) bool {
	gap := float64(known.cost - known.bound)
	return j.mayAnneal() && len(known.cover) >= manyCliques && gap > max(wideGap, wideShare*float64(known.cost))
}

func (a *annealer) run() {
	in := a.job.in
	if a.plunges && a.relaxationDone && a.relaxed != nil {
		a.plunges = false
		a.plunge()
	}
	a.meter.Enter("annealing")
	if a.prices == nil {
		a.prices = &prices{in.Shares(a.cover)}
		a.meter.Spend(30 * in.Size())
	}
	a.length = min(a.length*runGrowth, longestRun)
	if in.Order() > mostAnnealed {
		a.runInRegion()
		return
	}
	cliques, learned := a.job.annealMap().Run(a.cover, a.prices.edge, a.steps(in), &a.random, a.meter)
	next := slices.Clone(a.prices.edge)
	for e, price := range learned {
		next[e] += learningRate * (price - next[e])
	}
	a.prices = &prices{next}
	a.offer(in, cliques, a.meter)
}

// plunge anneals a rounding of the relaxation. If that wins, all go on at the relaxation's prices.
func (a *annealer) plunge() {
	in := a.job.in
	relaxed := a.relaxed
	a.meter.Enter("dives")
	cliques := relax.Plunge(in, relaxed, &a.random, a.meter)
	if in.Order() > mostAnnealed {
		cliques = greedy.Repair(in, cliques, schedule.NewWatch(context.Background()))
		a.meter.Spend(200 * in.Size())
	} else {
		cliques, _ = a.job.annealMap().Run(cliques, relaxed.Prices.Edge, plungeRun*in.OpenEdges(), &a.random, a.meter)
	}
	if in.Total(cliques) < a.cost {
		a.prices = &prices{relaxed.Prices.Edge}
	}
	a.offer(in, cliques, a.meter)
}

// runInRegion anneals around a random vertex.
func (a *annealer) runInRegion() {
	in := a.job.in
	r := region.Around(in, a.cover, int32(a.random.Intn(in.Order())), mostAnnealed)
	a.meter.Spend(60 * in.Size())
	if r == nil {
		return
	}
	edges := r.WholeEdges()
	own := make([]float64, len(edges))
	for e, whole := range edges {
		own[e] = a.prices.edge[whole]
	}
	cliques, learned := anneal.NewMap(r.Instance).Run(r.Cliques, own, a.steps(r.Instance), &a.random, a.meter)
	next := slices.Clone(a.prices.edge)
	for e, whole := range edges {
		if r.Open[e] {
			next[whole] += learningRate * (learned[e] - next[whole])
		}
	}
	a.prices = &prices{next}
	a.offer(in, r.Join(cliques), a.meter)
}

// steps returns the length of a run. Chance keeps the lanes from ending theirs in
// the same round, in which only one cover would be passed on.
func (a *annealer) steps(in *instance.Instance) int {
	return int(a.length * float64(in.OpenEdges()) * (0.75 + a.random.Float64()/2))
}
