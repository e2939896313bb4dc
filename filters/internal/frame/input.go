package frame

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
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
	ends                  columnPair
	names, sheet          string
	minWeight             weight
	describesOriginal     bool // -F and the like are about an Original, not the inputs
	weights               func() (key string, used bool)
}

// UsesWeights tells a tool how to learn, once the flags are parsed, whether it
// uses the weights of edges, and which attribute holds them if the user said.
func (t *Tool) UsesWeights(weights func() (key string, used bool)) { t.input.weights = weights }

// A columnPair is the value of --ends.
type columnPair [2]string

func (p *columnPair) String() string { return strings.Trim(p[0]+","+p[1], ",") }
func (p *columnPair) Type() string   { return "columns" }

func (p *columnPair) Set(typed string) error {
	source, target, _ := strings.Cut(typed, ",")
	*p = columnPair{strings.TrimSpace(source), strings.TrimSpace(target)}
	if p[0] == "" || p[1] == "" || strings.Contains(target, ",") {
		return errors.New("give two headings or two column numbers, with a comma between them")
	}
	return nil
}

// A weight is the value of --min-weight.
type weight struct{ value *float64 }

func (w *weight) Type() string { return "number" }

func (w *weight) String() string {
	if w.value == nil {
		return ""
	}
	return strconv.FormatFloat(*w.value, 'g', -1, 64)
}

func (w *weight) Set(typed string) error {
	value, err := strconv.ParseFloat(typed, 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return errors.New("give a number, such as 0.5")
	}
	w.value = &value
	return nil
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
	flags.Var(&opt.ends, "ends", "the columns `A,B` hold the ends of an edge; give their headings, or their numbers from 1")
	flags.StringVar(&opt.sheet, "sheet", "", "read the sheet of a workbook with this `NAME` or number")
	flags.StringVar(&opt.names, "names", "", "name the vertices by their attribute `KEY`")
	flags.Var(&opt.minWeight, "min-weight", "keep only the edges of weight `X` or more; their ends stay")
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
// whose format is never in doubt, so -F, --header and the like describe the original.
func (opt *inputOptions) reading(original bool) read.Options {
	reading := read.Options{MaxVertices: int(opt.maxVertices), MaxEdges: int(opt.maxEdges)}
	if opt.weights != nil {
		reading.WeightKey, reading.Weighted = opt.weights()
	}
	if original != opt.describesOriginal {
		return reading
	}
	reading.Ends = opt.ends
	reading.Sheet = opt.sheet
	reading.Names = opt.names
	reading.MinWeight = opt.minWeight.value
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
	opt.Unstyle = true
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
		result.Retype(doc, r.tool.output.to == write.JSON)
		job.Doc = doc
		if result.ProblemOf(doc) == "" { // a result's input has had its remarks
			for _, remark := range read.Remarks(doc, opt) {
				opt.Notify(remark)
			}
		}
		if r.Verbose() {
			opt.Notify(formats.Errorf(0, "read %s", Size(doc)))
		}
		yield(job)
	}
}
