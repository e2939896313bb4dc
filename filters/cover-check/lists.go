package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"sync"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

// A listFile is the file of --sets or --steps.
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
		return nil, f.fault(fmt.Errorf("it has %s, which is not one for each graph; put one blank line between graphs", formats.Count(len(f.blocks), "block")))
	}
	return f.blocks[job.Number-1], nil
}

func (f *listFile) fault(err error) error { return frame.Fatal(cli.Locate(cli.Place(f.name), err)) }

// posed returns the problem of -p, else the one that doc names, else "".
func posed(doc *formats.Document, opt *options) result.Problem {
	if named := result.ProblemOf(doc); named.Known() {
		return cmp.Or(opt.problem, named)
	}
	return opt.problem
}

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
	if opt.singletons {
		given := check.New(job.Doc.Graph, sets, nil)
		for v := range int32(job.Doc.Graph.Order()) {
			if len(given.Holding(v)) == 0 {
				sets = append(sets, []int32{v})
			}
		}
	}
	return judge(job.Doc, cmp.Or(posed(job.Doc, opt), result.SCC), sets), nil
}

// examineSteps replays the modifications of --steps.
func examineSteps(job *frame.Job, opt *options) (*verdict, error) {
	lines, err := opt.steps.lines(job)
	if err != nil {
		return nil, err
	}
	steps, err := lists.Steps(lines)
	if err != nil {
		return nil, opt.steps.fault(err)
	}
	made := map[lists.Verb]int{}
	for _, step := range steps {
		made[step.Verb]++
	}
	edits := made[lists.Add] + made[lists.Delete]
	problem := posed(job.Doc, opt)
	if !problem.Modifies() {
		if problem = result.CVS; edits > 0 {
			problem = result.CEVS
		}
	}

	clusters, failed, err := replay(job.Doc, steps)
	if !problem.Edits() {
		clusters = slices.DeleteFunc(clusters, func(cluster []int32) bool { return len(cluster) == 1 })
	}
	v := judge(job.Doc, problem, clusters)
	v.form = "steps"
	refuse := func(format string, args ...any) {
		v.Faults, v.More = []string{fmt.Sprintf(format, args...)}, false
	}
	switch {
	case err != nil && failed < len(steps):
		refuse("%s:%d: %v", cli.Place(opt.steps.name), steps[failed].Line, err)
	case err != nil:
		refuse("%v", err)
	case edits > 0 && !problem.Edits():
		refuse("%s allows only splits, but the steps add or delete %s", problem, formats.Count(edits, "edge"))
	case made[lists.Split] > 0 && problem == result.CE:
		refuse("ce allows no splits, but the steps make %d", made[lists.Split])
	}
	// Steps may be wasteful, so it is they that count and not the clusters they leave.
	r := &v.found
	if problem == result.SCC {
		*r.Cost += made[lists.Split] - *r.Splits
	} else if problem != result.ECC {
		r.Cost = new(len(steps))
	}
	if r.Splits = new(made[lists.Split]); problem.Edits() {
		r.Additions, r.Deletions = new(made[lists.Add]), new(made[lists.Delete])
	}
	return v, nil
}

// replay makes the steps and returns the clusters that result. After an error,
// failed is the index of the step at fault, or len(steps) if the end is wrong.
func replay(doc *formats.Document, steps []lists.Step) (clusters cover.Family, failed int, err error) {
	var names formats.Names
	for v := range int32(doc.Graph.Order()) {
		names.Append(doc.Names.At(v))
	}
	index, state := lists.Index(&names), check.NewReplay(doc.Graph, quoted(&names))
	for i, step := range steps {
		mentioned := slices.Concat([]string{step.U}, step.Kept, step.Given)
		if step.Verb != lists.Split {
			mentioned = append(mentioned, step.V)
		}
		var vertices []int32
		for _, name := range mentioned {
			v, ok := index[name]
			if !ok {
				return nil, i, fmt.Errorf("there is no vertex %q", name)
			}
			vertices = append(vertices, v)
		}
		switch _, taken := index[step.V]; {
		case step.Verb == lists.Add:
			err = state.Add(vertices[0], vertices[1])
		case step.Verb == lists.Delete:
			err = state.Delete(vertices[0], vertices[1])
		case taken:
			err = fmt.Errorf("there is a vertex %q already", step.V)
		default:
			err = state.Split(vertices[0], vertices[1:1+len(step.Kept)], vertices[1+len(step.Kept):])
			index[step.V] = names.Append(step.V)
		}
		if err != nil {
			return nil, i, err
		}
	}
	clusters, err = state.Clusters()
	return clusters, len(steps), err
}
