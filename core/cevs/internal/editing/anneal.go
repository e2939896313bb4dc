package editing

import (
	"math"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// An annealer improves a solution by simulated annealing.
type annealer struct {
	clustering
	random    rng.Source
	lightCost float64
	friends   [][]vertex
	best      Solution
	dismissed bool // set between rounds, to end the lane
}

func newAnnealer(in *Instance, start Solution, lightCost float64, random rng.Source) *annealer {
	return &annealer{clustering: clustering{in: in}, random: random, lightCost: lightCost, best: start}
}

// run anneals the best solution again and again from a random temperature, and
// crosses each outcome with the best. The runs grow longer, but half of them are
// short ones that begin by planting a cluster.
func (a *annealer) run(meter *schedule.Meter) {
	a.meter = meter
	meter.Enter(annealingStage)
	a.friends = a.in.friends(meter)
	for sweeps := firstSweeps; ; sweeps = min(sweeps+sweeps/8, mostSweeps) {
		a.reset(a.in, a.best.Labels)
		cold := coldest * a.lightCost
		heat := cold * math.Pow(a.meltingPoint()/cold, leastHeating+(1-leastHeating)*a.random.Float64())
		length := sweeps
		if a.random.Intn(2) == 0 {
			a.plant()
			length = firstSweeps
		}
		cooling := math.Pow(cold/heat, 1/float64(length))
		for range length {
			if a.dismissed {
				return
			}
			a.sweep(heat)
			heat *= cooling
		}
		a.descend()
		meter.Spend(2 * len(a.in.cost))
		child := a.in.cross(a.solution(), a.best)
		if child.Cost < a.best.Cost {
			meter.Lowered()
		}
		a.best = child
	}
}

// meltingPoint returns a temperature at which the clusters begin to come apart.
func (a *annealer) meltingPoint() float64 {
	var ties float64
	for v, label := range a.labels {
		ties += float64(a.tie(label, int32(v)))
	}
	return max(a.lightCost, hottest*ties/float64(a.in.n))
}

// plant makes a new cluster of a random vertex and its friends. Single moves
// would hardly ever divide a large cluster, or unite two.
func (a *annealer) plant() {
	seed := int32(a.random.Intn(a.in.n))
	if a.sizes[a.labels[seed]] > 1 {
		a.move(seed, a.vacant[len(a.vacant)-1])
	}
	for _, v := range a.friends[seed] {
		a.move(int32(v), a.labels[seed])
	}
}

// sweep offers each vertex a few moves, to a friend's cluster or a new one.
func (a *annealer) sweep(heat float64) {
	for v := range int32(a.in.n) {
		friends := a.friends[v]
		for range offersPerSweep {
			from := a.labels[v]
			to := from
			if i := a.random.Intn(len(friends) + 1); i < len(friends) {
				to = a.labels[friends[i]]
			} else if a.sizes[from] > 1 {
				to = a.vacant[len(a.vacant)-1]
			}
			if to == from {
				continue
			}
			loss := float64(a.tie(from, v) - a.tie(to, v))
			if loss <= 0 || loss < hopelessLoss*heat && a.random.Float64() < math.Exp(-loss/heat) {
				a.move(v, to)
			}
		}
	}
	a.meter.Spend(15 * offersPerSweep * a.in.n)
}
