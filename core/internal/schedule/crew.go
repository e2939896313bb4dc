package schedule

import "sync/atomic"

// A Crew spreads batches of tasks over the lanes of one job. One lane leads: it
// posts each batch with Each, and works alone between batches. The others call Help.
//
// Which lane takes which task is left to chance, so a task's outcome must not
// depend on that. The sequence of batches is then the same for any number of
// lanes, though the round in which each ends is not.
type Crew struct{ batch atomic.Pointer[batch] }

// A Task does part of a batch. Calls with the same worker, the number of a lane,
// never overlap, so it may index scratch space. The leader is worker 0.
type Task func(meter *Meter, worker, task int)

type batch struct {
	stage       string
	tasks       int64
	do          Task
	taken, done atomic.Int64
}

// Each has the crew do the tasks from 0 up to count, and returns when all are done.
func (c *Crew) Each(meter *Meter, stage string, count int, do Task) {
	b := &batch{stage: stage, tasks: int64(count), do: do}
	c.batch.Store(b)
	b.work(meter, 0)
	for b.done.Load() < b.tasks {
		meter.Yield()
	}
}

// Help does the tasks that are waiting, or if there are none gives up the round.
func (c *Crew) Help(meter *Meter, worker int) {
	if b := c.batch.Load(); b != nil && b.taken.Load() < b.tasks {
		b.work(meter, worker)
	} else {
		meter.Yield()
	}
}

func (b *batch) work(meter *Meter, worker int) {
	meter.Enter(b.stage)
	for task := b.taken.Add(1) - 1; task < b.tasks; task = b.taken.Add(1) - 1 {
		b.do(meter, worker, int(task))
		b.done.Add(1)
	}
}
