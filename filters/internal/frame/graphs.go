package frame

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"

	"example.com/cleave/formats"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// inputOptions say how graphs are read.
type inputOptions struct {
	from                  inputFormat
	header, noHeader      bool
	maxVertices, maxEdges count
	original              *Original
}

// An inputFormat is the value of -F.
type inputFormat read.Format

func (f *inputFormat) String() string    { return string(*f) }
func (f *inputFormat) Type() string      { return "format" }
func (f *inputFormat) choices() []string { return read.FormatNames() }

func (f *inputFormat) Set(typed string) error {
	format, err := read.ParseFormat(typed)
	if err != nil {
		return errors.New("choose one of " + strings.Join(f.choices(), ", "))
	}
	*f = inputFormat(format)
	return nil
}

func (t *Tool) addInputFlags() {
	opt, flags := &t.graphs.inputOptions, t.Flags()
	opt.maxVertices, opt.maxEdges = read.DefaultMaxVertices, read.DefaultMaxEdges
	flags.VarP(&opt.from, "from", "F", "read `FORMAT`, which is otherwise told from the content: "+strings.Join(read.FormatNames(), ", "))
	flags.BoolVar(&opt.header, "header", false, "an edge list begins with a row of column names")
	flags.BoolVar(&opt.noHeader, "no-header", false, "every row of an edge list is an edge or a vertex")
	flags.Var(&opt.maxVertices, "max-vertices", "refuse a graph of more than `N` vertices")
	flags.Var(&opt.maxEdges, "max-edges", "refuse a graph of more than `N` edges")
	t.Exclusive("header", "no-header")
	t.Check(func() error {
		if opt.maxVertices == 0 || opt.maxEdges == 0 {
			return errors.New("--max-vertices and --max-edges must be 1 or more")
		}
		return nil
	})
}

// reading returns the reader's options. With an Original, the inputs are results,
// whose format is never in doubt, so -F and --header describe the original.
func (opt *inputOptions) reading(original bool) read.Options {
	reading := read.Options{MaxVertices: int(opt.maxVertices), MaxEdges: int(opt.maxEdges)}
	if original != opt.original.Given() {
		return reading
	}
	reading.Format = read.Format(opt.from)
	if opt.header {
		reading.Header = read.HasHeader
	} else if opt.noHeader {
		reading.Header = read.NoHeader
	}
	return reading
}

// Locate puts the place of an input, and the line if known, before an error.
func Locate(place string, err error) error {
	if fault, ok := errors.AsType[*formats.Error](err); ok {
		return errors.New(at(place, fault.Line) + ": " + fault.Message)
	}
	return fmt.Errorf("%s: %w", place, cause(err))
}

func at(place string, line int) string {
	if line == 0 {
		return place
	}
	return fmt.Sprintf("%s:%d", place, line)
}

// readGraphs hands on a job for each graph of an input. A fault ends the input
// with a job that has only the error.
func (r *Run) readGraphs(in io.Reader, place string, opt read.Options, yield func(*Job)) {
	var job *Job
	opt.Warn = func(line int, message string) {
		if line > 0 {
			message = at(place, line) + ": " + message
		} else {
			message = job.Place + ": " + message
		}
		if !r.tool.quiet {
			job.messages = append(job.messages, message)
		}
	}
	reader := read.NewReader(in, opt)
	for number := 1; ; number++ {
		job = &Job{run: r, Place: place}
		if number > 1 {
			job.Place = fmt.Sprintf("%s: graph %d", place, number)
		}
		doc, err := reader.Next()
		if err == io.EOF {
			return
		}
		if err != nil {
			yield(&Job{run: r, err: Locate(place, err)})
			return
		}
		write.Unstyle(doc)
		result.Retype(doc, r.tool.graphs.to == write.JSON)
		if job.Doc = doc; r.tool.verbose {
			opt.Warn(0, fmt.Sprintf("read %s and %s", formats.Count(doc.Graph.Order(), "vertex"), formats.Count(doc.Graph.Size(), "edge")))
		}
		yield(job)
	}
}

// readAhead reads the inputs in the background, one graph ahead of their use.
func (r *Run) readAhead() <-chan *Job {
	jobs := make(chan *Job)
	go func() {
		defer close(jobs)
		previous := &Job{lastKnown: make(chan struct{})}
		send := func(job *Job) {
			close(previous.lastKnown)
			job.lastKnown, job.Number = make(chan struct{}), previous.Number
			if job.err == nil {
				job.Number++
			}
			previous = job
			jobs <- job
		}
		for _, file := range r.Files {
			in, err := r.open(file)
			if err != nil {
				send(&Job{run: r, err: err})
				continue
			}
			r.readGraphs(in, Place(file), r.tool.graphs.reading(false), send)
			in.Close()
		}
		previous.last = true
		close(previous.lastKnown)
	}()
	return jobs
}

// An Original is a flag that names the graphs from which the inputs were made.
type Original struct {
	file string
	once sync.Once
	jobs []*Job
	err  error
}

// Original adds such a flag. Its usage should call the value `ORIGINAL`.
func (t *Tool) Original(name, usage string) *Original {
	t.graphs.original = &Original{}
	t.Flags().StringVar(&t.graphs.original.file, name, "", usage)
	return t.graphs.original
}

// Given reports whether the flag is on the command line.
func (o *Original) Given() bool { return o != nil && o.file != "" }

// For returns the original of a job's graph: the one at the same position in the
// file, or the file's only graph. Jobs may share it, so it must not be changed.
func (o *Original) For(job *Job) (*formats.Document, error) {
	r := job.run
	o.once.Do(func() {
		o.jobs, o.err = Load(r, o.file, func(in io.Reader, place string) (jobs []*Job, err error) {
			r.readGraphs(in, place, r.tool.graphs.reading(true), func(job *Job) { jobs, err = append(jobs, job), job.err })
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
		return nil, Fatal(fmt.Errorf("%s holds %s, but there are more results; give one original for each", Place(o.file), formats.Count(len(o.jobs), "graph")))
	}
	return o.jobs[job.Number-1].Doc, nil
}
