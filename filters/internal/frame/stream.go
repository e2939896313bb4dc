package frame

import (
	"runtime"
	"time"

	"example.com/cleave/formats"
)

// readAhead reads the inputs in the background, one graph ahead of their use.
func (r *pipeline) readAhead() <-chan *Job {
	jobs := make(chan *Job)
	go func() {
		defer close(jobs)
		previous := &Job{lastKnown: make(chan struct{})}
		send := func(job *Job) {
			close(previous.lastKnown)
			job.lastKnown = make(chan struct{})
			job.Number = previous.Number
			if job.err == nil {
				job.Number++
			}
			previous = job
			jobs <- job
		}
		for _, file := range r.Files {
			in, err := r.Open(file)
			if err != nil {
				send(&Job{run: r, err: err})
				continue
			}
			r.readGraphs(in, file, r.tool.input.reading(false), send)
			in.Close()
		}
		previous.last = true
		close(previous.lastKnown)
	}()
	return jobs
}

// isSmall reports whether a graph is too small to keep several cores busy.
func isSmall(doc *formats.Document) bool {
	return doc.Graph.Size() <= smallEdges && doc.Graph.Order() <= smallVertices
}

// stream runs the filter on every graph, and writes each result as soon as it
// and all before it are ready. Small graphs get a core each. Any other, and the
// first, which may be the only one, has the machine to itself.
//
// Workers take small graphs from queue, and pending lists those graphs in input
// order. The loop waits for the oldest to be done or for a new graph, whichever
// comes first, so a result never waits for input. Only this goroutine writes.
func (r *pipeline) stream(filter Filter) error {
	cores := runtime.GOMAXPROCS(0)
	queue := make(chan *Job, queuedPerCore*cores)
	defer close(queue)
	for range cores {
		go func() {
			for job := range queue {
				job.work(filter)
				close(job.done)
			}
		}()
	}
	var pending []*Job
	finishUntil := func(left int) error {
		for ; len(pending) > left; pending = pending[1:] {
			<-pending[0].done
			if err := pending[0].finish(); err != nil {
				return err
			}
		}
		return nil
	}

	jobs := r.readAhead()
	for more := true; more && r.Context().Err() == nil; {
		var oldest chan struct{}
		if len(pending) > 0 {
			oldest = pending[0].done
		}
		var job *Job
		var err error
		select {
		case <-r.Context().Done():
		case <-oldest:
			err = finishUntil(len(pending) - 1)
		case job, more = <-jobs:
		}
		switch {
		case job == nil:
		case job.err == nil && job.Number > 1 && cores > 1 && !r.tool.oneByOne && isSmall(job.Doc):
			job.shared = true
			job.done = make(chan struct{})
			queue <- job
			pending = append(pending, job)
			err = finishUntil(cap(queue) - 1)
		default:
			if err = finishUntil(0); err == nil {
				job.sayMessages()
				if job.err == nil {
					job.work(filter)
				}
				err = job.finish()
			}
		}
		if err != nil {
			return err
		}
	}
	err := finishUntil(0)
	if !ended(jobs) {
		r.LeaveUnfinished()
	}
	return err
}

// ended reports whether the input has no more graphs, without waiting long.
func ended(jobs <-chan *Job) bool {
	select {
	case _, more := <-jobs:
		return !more
	case <-time.After(endWait):
		return false
	}
}

// gatherAll reads every graph, and writes what the tool makes of them together.
func (r *pipeline) gatherAll() error {
	var all []*Job
	for jobs := r.readAhead(); ; {
		select {
		case <-r.Context().Done():
			r.LeaveUnfinished()
			return nil
		case job, more := <-jobs:
			if more {
				job.sayMessages()
				if job.err != nil {
					return job.err
				}
				all = append(all, job)
				continue
			}
		}
		combined, err := r.tool.gather(all)
		if err != nil {
			return err
		}
		all[0].work(func(*Job) (*formats.Document, error) { return combined, nil })
		return all[0].finish()
	}
}
