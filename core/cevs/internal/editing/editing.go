// Package editing solves weighted Cluster Editing, also known as Clique
// Partitioning, on a dense matrix of signed costs, by branch and cut.
//
// The bound is a linear program with a variable x(uv) for each pair, which is 1
// if the pair shares a cluster. For disjoint sets of centres S and leaves T,
// every partition satisfies the 2-partition inequality
//
//	Σ x(st) − Σ x(ss') − Σ x(tt') ≤ |S|,
//
// since a cluster with a centres and b leaves adds a − (a−b)(a−b+1)/2 to the left
// side (Grötschel and Wakabayashi, "Facets of the Clique Partitioning Polytope",
// Mathematical Programming 47, 1990). With one centre, the dual is a fractional
// packing of stars; those with more centres close most of the gap that it leaves.
//
// The program is solved by a proximal method, with coordinate steps on the
// multipliers. That needs no basis, so thousands of cuts can come and go in each
// round, and they outlive the merging of vertices. Bounds and reductions are
// computed from the multipliers alone, in integers.
//
// The tree merges or forbids one pair at a time, and pairs whose choice the bound
// forces are decided at once, as in Bläsius, Fischbeck, Gottesbüren, Hamann,
// Heuer, Spinner, Weyand and Wilhelm, "A Branch-and-Bound Algorithm for Cluster
// Editing", SEA 2022. Solutions come from annealing and from rounding.
package editing

import (
	"cmp"
	"slices"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// A Search is a [schedule.Widening] job. One lane anneals, and the others share
// the tree: they get its open nodes anew after each round.
type Search struct {
	root      *Instance
	seed      uint64
	grain     int64
	lightCost float64
	limits    limits
	record    func(Sum) // set by Certify
	origin    *node     // the root, as the first task finds it

	best     Solution
	bound    int64
	annealer *annealer
	workers  []*worker
}

// New returns a search that starts from a partition and a proven lower bound.
func New(in *Instance, start Partition, bound int, seed uint64) *Search {
	return &Search{
		root: in, seed: seed, grain: commonDivisor(in.cost), lightCost: in.lightCost(), limits: usualLimits(in.n),
		best: in.Price(start), bound: int64(bound),
	}
}

// Best returns the cheapest partition known at the last Sync.
func (s *Search) Best() Solution { return s.best }

// Offer takes note of a partition that was found elsewhere. It is for use between rounds.
func (s *Search) Offer(labels Partition) {
	if found := s.root.Price(labels); found.Cost < s.best.Cost {
		s.best = found
	}
}

// Stalled reports whether a search that certifies has given up.
func (s *Search) Stalled() bool { return s.workers[0].stalled }

// Lanes returns the annealer and then a worker that holds the root. A caller that
// offers solutions from a better source may leave the annealer out.
func (s *Search) Lanes() []schedule.Lane {
	s.annealer = newAnnealer(s.root, s.best, s.lightCost, rng.New(s.seed, 0))
	s.origin = newRoot(s.root, s.best.Labels)
	first := task{parent: s.origin, bound: s.bound}
	w := s.hire()
	if s.record == nil {
		w.tasks = []task{first}
		return []schedule.Lane{s.annealer.run, w.run}
	}
	w.task = first
	w.busy = true
	return []schedule.Lane{s.annealer.run, func(meter *schedule.Meter) { w.ascend(meter, s.record) }}
}

// MoreLanes adds a worker if a task would otherwise wait.
func (s *Search) MoreLanes() []schedule.Lane {
	if len(s.workers) >= s.limits.workers || !slices.ContainsFunc(s.workers, (*worker).backlogged) {
		return nil
	}
	w := s.hire()
	s.deal()
	return []schedule.Lane{w.run}
}

func (s *Search) hire() *worker {
	w := &worker{root: s.root, grain: s.grain, best: s.best}
	w.program = program{random: rng.New(s.seed, uint64(1+len(s.workers))), lightCost: s.lightCost, mostTerms: s.limits.terms}
	s.workers = append(s.workers, w)
	return w
}

// Sync gives every lane the best solution, and returns its cost and the least
// bound of an open node.
func (s *Search) Sync() (cost, bound int) {
	if len(s.workers) == 0 {
		return int(s.best.Cost), int(s.bound)
	}
	s.shareBest()
	s.annealer.dismissed = s.Stalled()
	s.deal()
	s.bound = s.best.Cost
	for _, w := range s.workers {
		if w.busy {
			s.bound = min(s.bound, w.task.bound)
		}
		for _, t := range w.tasks {
			s.bound = min(s.bound, t.bound)
		}
	}
	return int(s.best.Cost), int(s.bound)
}

func (s *Search) shareBest() {
	if s.annealer.best.Cost < s.best.Cost {
		s.best = s.annealer.best
	}
	for _, w := range s.workers {
		if w.best.Cost < s.best.Cost {
			s.best = w.best
		}
	}
	if s.best.Cost < s.annealer.best.Cost {
		s.annealer.best = s.best
	}
	for _, w := range s.workers {
		w.best = s.best
	}
}

// deal hands out the waiting tasks in turn, to the idle workers first.
func (s *Search) deal() {
	tasks := s.gather()
	var turns []*worker
	for _, busy := range []bool{false, true} {
		for _, w := range s.workers {
			if w.busy == busy {
				turns = append(turns, w)
			}
		}
	}
	for i, t := range slices.Backward(tasks) {
		w := turns[i%len(turns)]
		w.tasks = append(w.tasks, t)
	}
}

// gather takes the waiting tasks from the workers, and returns those that are
// still open, the most urgent first. That is the one of least bound, so that the
// bound of the whole rises. When they hold too much memory it is the deepest,
// which uses them up, and past twice that memory they are evicted.
func (s *Search) gather() []task {
	var tasks []task
	memory := 0
	for _, w := range s.workers {
		for _, t := range w.tasks {
			if t.bound < s.best.Cost {
				tasks = append(tasks, t)
				memory += t.size()
			}
		}
		w.tasks = slices.Delete(w.tasks, 0, len(w.tasks))
	}
	if memory <= s.limits.memory {
		slices.SortStableFunc(tasks, func(a, b task) int { return cmp.Compare(a.value, b.value) })
		return tasks
	}
	slices.SortStableFunc(tasks, func(a, b task) int { return cmp.Compare(b.depth, a.depth) })
	held := 0
	for i := range tasks {
		if held > 2*s.limits.memory {
			tasks[i].evict(s.origin)
		}
		held += tasks[i].size()
	}
	return tasks
}
