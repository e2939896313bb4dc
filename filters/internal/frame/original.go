package frame

import (
	"fmt"
	"io"
	"sync"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
)

// An Original is a flag that names the graphs from which the inputs were made.
type Original struct {
	file string
	once sync.Once
	jobs []*Job
	err  error
}

// Original adds such a flag. Its usage should call the value `ORIGINAL`.
func (t *Tool) Original(name, usage string) *Original {
	t.original = &Original{}
	t.Flags().StringVar(&t.original.file, name, "", usage)
	t.Check(func() error {
		t.input.describesOriginal = t.original.Given()
		return nil
	})
	return t.original
}

// Given reports whether the flag is on the command line.
func (o *Original) Given() bool { return o != nil && o.file != "" }

// For returns the original of a job's graph: the one at the same position in the
// file, or the file's only graph. Jobs may share it, so it must not be changed.
func (o *Original) For(job *Job) (*formats.Document, error) {
	r := job.run
	o.once.Do(func() {
		o.jobs, o.err = cli.Load(r.Run, o.file, func(in io.Reader, _ string) (jobs []*Job, err error) {
			r.readGraphs(in, o.file, r.tool.input.reading(true), func(job *Job) {
				jobs = append(jobs, job)
				err = job.err
			})
			return jobs, err
		})
		for _, job := range o.jobs {
			job.sayMessages()
		}
	})
	switch {
	case o.err != nil:
		return nil, Fatal(o.err)
	case len(o.jobs) == 1:
		return o.jobs[0].Doc, nil
	case job.Number > len(o.jobs):
		graphs := formats.Count(len(o.jobs), "graph")
		err := fmt.Errorf("%s holds %s, but there are more results; give one original for each", cli.Place(o.file), graphs)
		return nil, Fatal(err)
	}
	return o.jobs[job.Number-1].Doc, nil
}
