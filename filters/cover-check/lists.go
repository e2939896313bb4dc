package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"sync"

	"example.com/cleave/core/check"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

// A listFile is the file of --sets, --steps or --truth.
type listFile struct {
	name   string
	once   sync.Once
	blocks [][]lists.Line
	err    error
}

// lines returns the lines for a job's graph: all of them if it is the only
// graph, and otherwise its own block.
func (f *listFile) lines(job *frame.Job) ([]lists.Line, error) {
	f.once.Do(func() {
		f.blocks, f.err = cli.Load(job.Run(), f.name, func(in io.Reader, place string) ([][]lists.Line, error) {
			blocks, err := lists.Read(in)
			if err != nil {
				return nil, cli.Locate(place, err)
			}
			return blocks, nil
		})
	})
	switch {
	case f.err != nil:
		return nil, frame.Fatal(f.err)
	case job.Number == 1 && job.Last():
		return slices.Concat(f.blocks...), nil
	case job.Number > len(f.blocks) || job.Last() && len(slices.Concat(f.blocks[job.Number:]...)) > 0:
		blocks := formats.Count(len(f.blocks), "block")
		return nil, f.fault(fmt.Errorf("it has %s, which is not one for each graph; put one blank line between graphs", blocks))
	}
	return f.blocks[job.Number-1], nil
}

func (f *listFile) fault(err error) error { return frame.Fatal(cli.Locate(cli.Place(f.name), err)) }

// examineSets checks the sets of --sets.
func examineSets(job *frame.Job, opt *options) (*verdict, error) {
	lines, err := opt.sets.lines(job)
	if err != nil {
		return nil, err
	}
	sets, err := lists.Sets(lines, &job.Doc.Names)
	if err != nil {
		return nil, opt.sets.fault(err)
	}
	problem := cmp.Or(opt.problemFor(job.Doc), result.SCC)
	if opt.singletons || opt.truth.name != "" && problem.Edits() {
		given := check.New(job.Doc.Graph, sets, nil)
		for v := range int32(job.Doc.Graph.Order()) {
			if len(given.Holding(v)) == 0 {
				sets = append(sets, []int32{v})
			}
		}
	}
	q, err := opt.ask(job, job.Doc, problem)
	if err != nil {
		return nil, err
	}
	return judge(job.Doc, q, sets), nil
}
