package editing

import (
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// With few cuts or none the tree must do the work, and with no memory its tasks
// are evicted.
func TestSearchAloneMatchesBruteForce(t *testing.T) {
	random := rng.New(1, 0)
	for trial := range 900 {
		in := randomInstance(&random, 2+trial%10)
		want := optimum(in)
		s := New(in, randomPartition(&random, in.n), 0, uint64(trial))
		s.limits.terms = []int{0, 10, 40, 1 << 20}[random.Intn(4)]
		s.limits.memory = []int{0, 1 << 20}[random.Intn(2)]
		watched{s, true, func() {
			if s.bound > want {
				t.Fatalf("trial %d: the bound %d passes the optimum %d", trial, s.bound, want)
			}
		}}.run(t, 1)
		if s.bound != want || priced(t, in, s.Best()) != want {
			t.Fatalf("trial %d: %d..%d, want %d", trial, s.bound, s.Best().Cost, want)
		}
	}
}

// Rounding usually finds the optimum at once, and would hide a tree that loses it.
// So after each task, an optimum must be known or lie in an open task.
func TestOpenTasksHoldAnOptimum(t *testing.T) {
	random := rng.New(2, 0)
	branched := 0
	for trial := range 1500 {
		in := randomInstance(&random, 6+trial%5)
		want := optimum(in)
		s := New(in, singletons(in.n), 0, uint64(trial))
		s.limits.terms = []int{0, 10, 40}[trial%3]
		s.Lanes()
		w := s.workers[0]
		w.attach(schedule.Unlimited())
		holds := func(open task) bool {
			d := open.parent.decide(open.made, w.meter)
			return d != nil && open.bound <= want && optimum(&d.Instance) == want
		}
		for {
			next := slices.IndexFunc(w.tasks, holds)
			if next < 0 {
				t.Fatalf("trial %d: the optimum %d is lost", trial, want)
			}
			if random.Intn(4) == 0 {
				w.tasks[next].evict(s.origin)
			}
			w.task, w.tasks = w.tasks[next], nil
			w.best = Solution{Cost: want + w.grain}
			w.solve()
			if len(w.tasks) == 0 || w.best.Cost == want {
				break
			}
			branched++
		}
		if w.best.Cost != want || priced(t, in, w.best) != want {
			t.Fatalf("trial %d: the last task gave %v, want %d", trial, w.best, want)
		}
	}
	if branched < 100 {
		t.Errorf("only %d branches were tested", branched)
	}
}

func TestEvictedTaskRepeatsItsBranches(t *testing.T) {
	origin := newRoot(NewInstance(6, func(_, _ int32) int { return 1 }), singletons(6))
	open := task{parent: origin}
	for _, merge := range []bool{true, false, true} {
		d := open.parent.decide(open.made, schedule.Unlimited())
		open = open.child(d, pair{int32(open.depth), int32(open.depth + 1)}, merge, 0)
	}
	want := open.parent.decide(open.made, schedule.Unlimited())
	open.evict(origin)
	got := open.parent.decide(open.made, schedule.Unlimited())
	if open.parent != origin || !slices.Equal(got.place, want.place) || !slices.Equal(got.cost, want.cost) {
		t.Errorf("got %v with %v, want %v with %v", got.place, got.cost, want.place, want.cost)
	}
}

func TestWorkersAgreeOnAnyThreadsAndMemory(t *testing.T) {
	in := coinFlips(17)
	solve := func(threads, memory int) *Search {
		s := New(in, singletons(in.n), 0, 1)
		s.limits.terms, s.limits.memory = 300, memory
		watched{Search: s}.run(t, threads)
		if s.bound != priced(t, in, s.Best()) || len(s.workers) < 3 {
			t.Fatalf("%d..%d with %d workers", s.bound, s.Best().Cost, len(s.workers))
		}
		return s
	}
	one, four, cramped := solve(1, 1<<26), solve(4, 1<<26), solve(2, 0)
	if !slices.Equal(one.Best().Labels, four.Best().Labels) || cramped.bound != one.bound {
		t.Errorf("one thread gave %v, four %v, and no memory %v", one.Best(), four.Best(), cramped.Best())
	}
}

func TestGatherBoundsTheMemoryOfTasks(t *testing.T) {
	in := coinFlips(5)
	s := New(in, singletons(in.n), 0, 1)
	s.Lanes()
	fill := func() {
		s.workers[0].tasks = nil
		for depth := range 10 {
			open := task{parent: newRoot(in, singletons(in.n)), depth: depth, value: float64(depth)}
			s.workers[0].tasks = append(s.workers[0].tasks, open)
		}
	}
	evicted := func(open task) bool { return open.parent == s.origin }
	fill()
	if tasks := s.gather(); tasks[0].depth != 0 || slices.ContainsFunc(tasks, evicted) {
		t.Errorf("with memory to spare, depth %d is first, or a task is evicted", tasks[0].depth)
	}
	fill()
	s.limits.memory = 2 * taskOverhead
	if tasks := s.gather(); tasks[0].depth != 9 || slices.IndexFunc(tasks, evicted) != 4 {
		t.Errorf("depth %d is first, and task %d the first evicted", tasks[0].depth, slices.IndexFunc(tasks, evicted))
	}
}

func TestAllowanceLimitsOnlySparseGraphs(t *testing.T) {
	var a Allowance
	if a.Grant(mostVertices+1, 1<<19) || a.Grant(1000, 1000) {
		t.Error("a graph that is too large or too sparse got a matrix")
	}
	granted := 0
	for range 100 {
		if a.Grant(1000, 10000) {
			granted++
		}
	}
	if granted != sparePairs/499500 || !a.Grant(1000, 200000) {
		t.Errorf("%d sparse graphs got a matrix, or a dense one none", granted)
	}
}

// BenchmarkCoinFlips proves a random graph of 36 vertices and density one half.
func BenchmarkCoinFlips(b *testing.B) {
	in := coinFlips(36)
	for b.Loop() {
		watched{Search: New(in, singletons(in.n), 0, 1)}.run(b, 1)
	}
}

func TestSyncDropsOnlyTasksThatCannotImprove(t *testing.T) {
	in := coinFlips(5)
	s := New(in, singletons(in.n), 0, 1)
	s.Lanes()
	best := s.Best().Cost
	s.workers[0].tasks = []task{{parent: s.origin, bound: best}, {parent: s.origin, bound: best - 1}}
	if _, bound := s.Sync(); int64(bound) != best-1 || len(s.workers[0].tasks) != 1 {
		t.Errorf("the bound is %d of %d, with %d tasks", bound, best, len(s.workers[0].tasks))
	}
}
