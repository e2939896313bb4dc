package frame

import (
	"fmt"
	"io"
	"slices"
	"sync"

	"example.com/cleave/core/cover"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// Starts is the option --start.
type Starts struct {
	names cli.Files
	once  sync.Once
	files []*startFile
	err   error
}

// Starts adds the option --start.
func (t *Tool) Starts() *Starts {
	s := &Starts{}
	t.Flags().Var(&s.names, "start", "begin with the results or sets in `FILE`, and end no worse; may be repeated")
	return s
}

// For returns the solutions with which to begin on a job's graph. It warns of each
// that is no valid solution of the problem; the solver repairs those. The costs may be nil.
func (s *Starts) For(job *Job, problem result.Problem, costs *result.Costs) ([]cover.Family, error) {
	s.once.Do(func() { s.err = s.load(job) })
	if s.err != nil {
		return nil, Fatal(s.err)
	}
	var families []cover.Family
	for _, file := range s.files {
		for _, start := range file.startsFor(job) {
			sets, err := start.setsOn(job.Doc, costs)
			if err != nil {
				return nil, fmt.Errorf("--start %w", err)
			}
			if faults := Check(job.Doc, problem, sets).Faults; len(faults) > 0 {
				job.Warnf("--start %s is not a valid %s solution, and is repaired: %s", start.place, problem, faults[0])
			} else {
				job.Verbosef("--start %s: %s", start.place, formats.Count(len(sets), "set"))
			}
			families = append(families, withoutRepeats(sets))
		}
	}
	return families, nil
}

// load reads all the files. That is before any result is written, so -o may name one.
func (s *Starts) load(job *Job) error {
	for _, name := range s.names {
		file, err := cli.Load(job.Run(), name, func(in io.Reader, place string) (*startFile, error) {
			return readStartFile(in, place, job)
		})
		if err != nil {
			return err
		}
		s.files = append(s.files, file)
	}
	return nil
}

// startsFor returns all of a file's starts if the job's graph is the only one, and
// otherwise the one at the graph's position. A stream that was stopped has too few.
func (f *startFile) startsFor(job *Job) []start {
	count := len(f.starts)
	switch {
	case job.Number == count+1:
		job.Warnf("--start %s holds %s, so it gives none from this graph on", f.place, formats.Count(count, "solution"))
		return nil
	case job.Number > count:
		return nil
	case job.Number < count && job.Last():
		if job.Number == 1 {
			return f.forOneGraph()
		}
		job.Warnf("--start %s holds %s, but the input ends with this graph", f.place, formats.Count(count, "solution"))
	}
	return f.starts[job.Number-1 : job.Number]
}

// withoutRepeats sorts sets in place, and drops repeated members and empty sets.
func withoutRepeats(sets cover.Family) cover.Family {
	for i, set := range sets {
		slices.Sort(set)
		sets[i] = slices.Compact(set)
	}
	sets = slices.DeleteFunc(sets, func(set []int32) bool { return len(set) == 0 })
	sets.Sort()
	return sets
}
