package frame

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/read"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// inputOptions say how graphs are read.
type inputOptions struct {
	from                  inputFormat
	header, noHeader      bool
	maxVertices, maxEdges cli.Count
	describesOriginal     bool // -F and the like are about an Original, not the inputs
}

// An inputFormat is the value of -F.
type inputFormat read.Format

func (f *inputFormat) String() string    { return string(*f) }
func (f *inputFormat) Type() string      { return "format" }
func (f *inputFormat) Choices() []string { return read.FormatNames() }

func (f *inputFormat) Set(typed string) error {
	format, err := read.ParseFormat(typed)
	if err != nil {
		return errors.New("choose one of " + strings.Join(f.Choices(), ", "))
	}
	*f = inputFormat(format)
	return nil
}

func (t *Tool) addInputFlags() {
	opt := &t.input
	flags := t.Flags()
	opt.maxVertices, opt.maxEdges = read.DefaultMaxVertices, read.DefaultMaxEdges
	names := strings.Join(read.FormatNames(), ", ")
	flags.VarP(&opt.from, "from", "F", "read `FORMAT`, which is otherwise detected from the content: "+names)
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
	if original != opt.describesOriginal {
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

// readGraphs hands on a job for each graph of an input. A fault ends the input
// with a job that has only the error.
func (r *pipeline) readGraphs(in io.Reader, file string, opt read.Options, yield func(*Job)) {
	place := cli.Place(file)
	var job *Job
	opt.File = file
	opt.Notify = func(warning *formats.Error) {
		where := job.Place
		if warning.Line > 0 {
			where = cli.At(place, warning.Line)
		}
		if !r.Quiet() {
			job.messages = append(job.messages, where+": "+cli.Explain(warning))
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
			yield(&Job{run: r, err: cli.Locate(place, err)})
			return
		}
		write.Unstyle(doc)
		result.Retype(doc, r.tool.output.to == write.JSON)
		job.Doc = doc
		if r.Verbose() {
			opt.Notify(formats.Errorf(0, "read %s", Size(doc)))
		}
		yield(job)
	}
}
