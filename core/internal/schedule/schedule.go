// Package schedule shares the cores among the independent pieces of a problem,
// so that what each piece does is the same however the threads interleave.
//
// A piece is a Job with a few Lanes, such as a local search and a bound. The
// lanes run side by side in rounds of a fixed number of steps, and exchange
// results only in Sync, between rounds. A round is never cut short: the context
// decides only whether another one starts.
package schedule

import (
	"container/heap"
	"context"
	"slices"
	"sync"

	"example.com/cleave/core/internal/parallel"
	"example.com/cleave/core/search"
)

// A Lane is one line of work on a job. It must call Spend on its meter at least
// every few million steps, and touch nothing that another lane writes.
type Lane func(*Meter)

// A Job is one piece of a minimisation problem whose cost is the sum of the
// pieces' costs. To maximise, negate cost and bound.
type Job interface {
	// Lanes is called once, when the job first gets a turn.
	Lanes() []Lane
	// Sync is called once before Lanes and then after each round, while all
	// the job's lanes are suspended. It returns the best cost and bound so far.
	// The job is over when they meet or all its lanes have returned.
	Sync() (cost, bound int)
}

// Rounds start short, so that an easy job ends early, and double in length.
const (
	firstRound   = 1 << 15
	longestRound = 1 << 24
)

// Run works on jobs until all are over, the budget is decided or ctx ends. Jobs
// get time in proportion to their gaps. The fixed cost is added to the totals,
// which Run reports to opt.Progress, compares with opt.Budget and returns.
func Run(ctx context.Context, jobs []Job, fixed int, opt search.Options) (cost, bound int) {
	s := &scheduler{ctx: ctx, opt: opt, cost: fixed, bound: fixed}
	s.wake.L = &s.mutex
	for _, job := range jobs {
		cost, bound := job.Sync()
		s.cost += cost
		s.bound += bound
		if cost > bound {
			s.waiting = append(s.waiting, &entry{job: job, cost: cost, bound: bound, round: firstRound})
		}
	}
	s.report()
	if opt.Quick || len(s.waiting) == 0 {
		return s.cost, s.bound
	}
	heap.Init(&s.waiting)
	threads := parallel.Threads(opt.Threads)
	var helpers sync.WaitGroup
	for range threads - 1 {
		helpers.Go(s.work)
	}
	s.work()
	helpers.Wait()
	for _, e := range s.waiting {
		e.abandon()
	}
	return s.cost, s.bound
}

// An entry is a job's place in the scheduler.
type entry struct {
	job         Job
	lanes       []*coroutine
	cost, bound int
	round       int     // the length of the next round
	age         float64 // steps received, each divided by the gap at the time
	unfinished  int     // lanes that have yet to end the current round
}

func (e *entry) abandon() {
	for _, lane := range e.lanes {
		lane.stop()
	}
	e.lanes = nil
}

// A turn is one lane's part in a round that has begun.
type turn struct {
	entry *entry
	lane  *coroutine
}

type scheduler struct {
	ctx context.Context
	opt search.Options

	mutex       sync.Mutex
	wake        sync.Cond
	waiting     queue
	turns       []turn
	busy        int // jobs in the middle of a round
	cost, bound int
}

func (s *scheduler) work() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for {
		switch {
		case len(s.turns) > 0:
			t := s.turns[len(s.turns)-1]
			s.turns = s.turns[:len(s.turns)-1]
			s.unlocked(func() { t.lane.run(t.entry.round) })
			if t.entry.unfinished--; t.entry.unfinished == 0 {
				s.endRound(t.entry)
			}
		case len(s.waiting) > 0 && !Decided(s.opt, s.cost, s.bound) && s.ctx.Err() == nil:
			s.beginRound(heap.Pop(&s.waiting).(*entry))
		case s.busy > 0:
			s.wake.Wait()
		default:
			s.wake.Broadcast()
			return
		}
	}
}

func (s *scheduler) unlocked(do func()) {
	s.mutex.Unlock()
	defer s.mutex.Lock()
	do()
}

func (s *scheduler) beginRound(e *entry) {
	s.busy++
	if e.lanes == nil {
		s.unlocked(func() {
			for _, lane := range e.job.Lanes() {
				e.lanes = append(e.lanes, newCoroutine(lane))
			}
		})
	}
	for _, lane := range e.lanes {
		s.turns = append(s.turns, turn{e, lane})
	}
	if e.unfinished = len(e.lanes); e.unfinished == 0 {
		s.endRound(e)
	}
	if e.unfinished > 1 {
		s.wake.Broadcast()
	}
}

func (s *scheduler) endRound(e *entry) {
	var cost, bound int
	s.unlocked(func() {
		e.lanes = slices.DeleteFunc(e.lanes, func(c *coroutine) bool { return c.done })
		if cost, bound = e.job.Sync(); cost <= bound {
			e.abandon()
		}
	})
	s.busy--
	if cost != e.cost || bound != e.bound {
		s.cost += cost - e.cost
		s.bound += bound - e.bound
		e.cost, e.bound = cost, bound
		s.report()
	}
	if len(e.lanes) > 0 {
		if e.round > firstVisit {
			e.age += float64(e.round) / float64(cost-bound)
		}
		e.round = min(2*e.round, longestRound)
		heap.Push(&s.waiting, e)
	}
}

// firstVisit is the round length up to which a job is not charged. Most jobs
// end by then, so few hold the memory of their lanes at the same time.
const firstVisit = 1 << 19

// Decided reports whether a cost and a bound settle the budget of opt, if it has one.
func Decided(opt search.Options, cost, bound int) bool {
	return opt.Budget != nil && (cost <= *opt.Budget || bound > *opt.Budget)
}

func (s *scheduler) report() {
	if s.opt.Progress != nil {
		s.opt.Progress(s.cost, s.bound)
	}
}

// A queue is a heap of jobs: the least served first, then those already begun.
type queue []*entry

func (q queue) Len() int      { return len(q) }
func (q queue) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(e any)   { *q = append(*q, e.(*entry)) }

func (q queue) Less(i, j int) bool {
	if q[i].age != q[j].age {
		return q[i].age < q[j].age
	}
	return q[i].round > q[j].round
}

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
