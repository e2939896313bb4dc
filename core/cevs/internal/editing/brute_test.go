package editing

import (
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/search"
)

// randomInstance returns an instance of one of several kinds: with costs of size
// 1, small or huge ones, few or many positive pairs, twins, zeros or a grain.
func randomInstance(random *rng.Source, n int) *Instance {
	spread := []uint64{1, 1, 2, 5, 1000, 1 << 40}[random.Intn(6)]
	density := 0.2 + 0.6*random.Float64()
	zeros := []float64{0, 0, 0.2}[random.Intn(3)]
	grain := []int{1, 1, 1, 3}[random.Intn(4)]
	heaviest := []int{1, 1, 3}[random.Intn(3)]
	weights := make([]int, n)
	for v := range weights {
		weights[v] = 1 + random.Intn(heaviest)
	}
	return NewInstance(n, func(u, v int32) int {
		cost := grain * weights[u] * weights[v] * int(1+random.Uint64()%spread)
		switch {
		case random.Float64() < zeros:
			return 0
		case random.Float64() < density:
			return cost
		}
		return -cost
	})
}

// coinFlips returns an instance whose costs are 1 and -1 at random, the hardest kind.
func coinFlips(n int) *Instance {
	random := rng.New(uint64(n), 0)
	return NewInstance(n, func(_, _ int32) int { return 2*random.Intn(2) - 1 })
}

func randomPartition(random *rng.Source, n int) Partition {
	labels := make(Partition, n)
	clusters := 1 + random.Intn(n)
	for v := range labels {
		labels[v] = int32(random.Intn(clusters))
	}
	return labels
}

func randomDecisions(random *rng.Source, n, most int) decisions {
	var made decisions
	for range random.Intn(most + 1) {
		if u, v := random.Intn(n), random.Intn(n); u != v {
			made.add(pair{int32(u), int32(v)}, random.Intn(3) == 0)
		}
	}
	return made
}

// randomNode returns a node with at least two vertices, and the root that it is from.
func randomNode(random *rng.Source, n int) (*node, *Instance) {
	for {
		in := randomInstance(random, n)
		d := newRoot(in, randomPartition(random, n)).decide(randomDecisions(random, n, 4), schedule.Unlimited())
		if d != nil && d.n >= 2 {
			return d, in
		}
	}
}

func newProgram(d *node, root *Instance) *program {
	p := &program{meter: schedule.Unlimited(), lightCost: root.lightCost(), mostTerms: 1 << 20}
	p.load(d)
	return p
}

// obeys reports whether a partition makes the decisions.
func (made decisions) obeys(labels Partition) bool {
	joined := func(p pair) bool { return labels[p.u] == labels[p.v] }
	separated := func(p pair) bool { return !joined(p) }
	return !slices.ContainsFunc(made.merge, separated) && !slices.ContainsFunc(made.forbid, joined)
}

// eachPartition visits the partitions that join no forbidden pair, with their costs.
func eachPartition(in *Instance, visit func(labels Partition, cost int64)) {
	labels := make(Partition, in.n)
	var extend func(v, clusters int32, cost int64)
	extend = func(v, clusters int32, cost int64) {
		if int(v) == in.n {
			visit(labels, cost)
			return
		}
		for label := range clusters + 1 {
			labels[v] = label
			next, allowed := cost, true
			for u, c := range in.row(v)[:v] {
				if labels[u] == label {
					allowed = allowed && c != forbidden
					next -= c
				}
			}
			if allowed {
				extend(v+1, max(clusters, label+1), next)
			}
		}
	}
	extend(0, 0, in.apart)
}

// optimum returns the least cost of a partition, by dynamic programming over
// the sets of vertices.
func optimum(in *Instance) int64 {
	const never = -1 << 61
	inside, best := make([]int64, 1<<in.n), make([]int64, 1<<in.n)
	for v := range in.n {
		for rest := range 1 << v {
			set := rest | 1<<v
			inside[set] = inside[rest]
			for u, c := range in.row(int32(v))[:v] {
				if rest>>u&1 == 1 {
					inside[set] = max(never, inside[set]+max(c, never))
				}
			}
			best[set] = best[rest]
			for part := rest; part > 0; part = (part - 1) & rest {
				best[set] = max(best[set], inside[part|1<<v]+best[rest&^part])
			}
		}
	}
	return in.apart - best[len(best)-1]
}

// priced checks that a solution costs what it says, by the definition, and returns that.
func priced(t *testing.T, in *Instance, s Solution) int64 {
	t.Helper()
	var cost int64
	for u := range int32(in.n) {
		for v, c := range in.row(u)[:u] {
			if s.Labels[u] == s.Labels[v] {
				cost += max(0, -c)
			} else {
				cost += max(0, c)
			}
		}
	}
	if cost != s.Cost {
		t.Fatalf("%v costs %d", s, cost)
	}
	return cost
}

// A watched search calls check after each round.
type watched struct {
	*Search
	alone bool // whether to leave out the annealer
	check func()
}

func (w watched) Lanes() []schedule.Lane {
	lanes := w.Search.Lanes()
	if w.alone {
		return lanes[1:]
	}
	return lanes
}

func (w watched) run(t testing.TB, threads int) {
	schedule.Run(t.Context(), []schedule.Job{w}, 0, search.Options{Threads: threads})
}

func (w watched) Sync() (cost, bound int) {
	cost, bound = w.Search.Sync()
	if w.check != nil {
		w.check()
	}
	return cost, bound
}
