package frame

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// A Filter makes the document to write for one graph. If the document has an
// answer, that sets the exit status. An error is printed after the graph's place,
// and the tool goes on to the next graph. A filter that returns neither withholds
// the result, and the file of -o stays as it was.
type Filter func(*Job) (*formats.Document, error)

// Fatal marks a filter's error as one that would recur for every graph. It is
// printed as it is, and ends the run.
func Fatal(err error) error { return fatal{err} }

type fatal struct{ error }

func (f fatal) Unwrap() error { return f.error }

func isFatal(err error) bool {
	_, ok := errors.AsType[fatal](err)
	return ok
}

// reportFormat is the output of Job.Printf.
const reportFormat write.Format = "report"

// graphOptions are those of the tools that read and write graphs.
type graphOptions struct {
	inputOptions
	to                 write.Format
	plain, split       bool
	modifies, inspects bool

	gathering *bool
	gather    func([]*Job) (*formats.Document, error)
}

// Modifications adds --split and -T steps, for a tool whose solutions turn the
// graph into a cluster graph. The frame derives both from the filter's result.
func (t *Tool) Modifications() {
	t.graphs.modifies = true
	t.Flags().BoolVar(&t.graphs.split, "split", false, "write the cluster graph that results, not the annotated input")
	t.Check(func() error {
		if t.graphs.split && t.graphs.to == write.Steps {
			return errors.New("--split and -T steps do not go together; give one of them")
		}
		return nil
	})
}

// Modifying reports whether --split or -T steps was given.
func (j *Job) Modifying() bool { return j.run.tool.graphs.split || j.Format() == write.Steps }

// Gather gives a tool a second way to work, chosen by the flag *when: combine
// makes one document of all the graphs. Its errors should name their place.
func (t *Tool) Gather(when *bool, combine func([]*Job) (*formats.Document, error)) {
	t.graphs.gathering, t.graphs.gather = when, combine
}

// Filter adds the options for reading and writing graphs, calls filter for each
// graph of the input, writes what it returns, and exits.
func (t *Tool) Filter(filter Filter) {
	outputs := []write.Format{write.DOT, write.GraphML, write.JSON, write.Sets, write.TSV, write.Summary, write.Edges}
	if t.graphs.inspects {
		outputs = append([]write.Format{reportFormat}, outputs...)
	}
	if t.graphs.modifies {
		outputs = append(outputs, write.Steps)
	}
	t.graphs.to = outputs[0]
	Choice(t, &t.graphs.to, "to", "T", "write `FORMAT`", outputs...)
	t.Flags().BoolVar(&t.graphs.plain, "plain", false, "annotate, but leave colours and styles as they came")
	t.addInputFlags()
	t.Main(func(r *Run) error {
		if t.graphs.gathering != nil && *t.graphs.gathering {
			return r.gatherAll()
		}
		return r.stream(filter)
	})
}

// Inspect is Filter for a tool whose output is, unless -T says otherwise, the
// lines that it gives to [Job.Printf]. Only [Job.Report] sets its exit status.
func (t *Tool) Inspect(filter Filter) {
	t.graphs.inspects = true
	t.Filter(filter)
}

// work runs the filter. It may be called for several jobs at once.
func (j *Job) work(filter Filter) {
	start := time.Now()
	opt := &j.run.tool.graphs
	j.result, j.err = filter(j)
	if j.err == nil && j.result != nil && opt.split {
		j.result, j.err = result.ClusterGraph(j.result, int(opt.maxEdges))
	}
	if j.err != nil {
		if !isFatal(j.err) {
			j.err = fmt.Errorf("%s: %w", j.Place, j.err)
		}
		return
	}
	if j.result != nil && opt.to.KeepsAttributes() {
		if keys := result.Clashes(j.Doc, result.ProblemOf(j.result)); keys != nil {
			j.Warnf("the result takes the place of the input's own %s; rename what you want to keep", strings.Join(keys, ", "))
		}
	}
	j.options = write.Options{Format: opt.to, Plain: opt.plain, Number: j.Number, Elapsed: time.Since(start)}
	if j.shared && j.result != nil && isSmall(j.result) {
		var text bytes.Buffer
		j.err = j.encode(&text)
		j.encoded = text.Bytes()
	}
}

func (j *Job) encode(w io.Writer) (err error) {
	switch {
	case j.encoded != nil:
		_, err = w.Write(j.encoded)
	case j.Format() == reportFormat:
		_, err = io.WriteString(w, strings.Join(j.report, "\n")+"\n")
	default:
		err = write.Document(w, j.result, j.options)
	}
	return err
}

// finish prints a job's messages and its result. Its error ends the run.
func (j *Job) finish() error {
	r := j.run
	j.sayMessages()
	if isFatal(j.err) {
		return j.err
	}
	if j.err != nil {
		r.Fail(j.err)
		return nil
	}
	if j.result == nil && j.report == nil {
		r.withheld = true
		return nil
	}
	if !r.tool.graphs.inspects {
		switch answer, _ := j.result.Attrs.Get("answer"); result.Answer(answer.Value) {
		case result.No:
			r.Report(No)
		case result.Unknown:
			r.Report(Undecided)
		}
	}
	lead := j.Format().Header()
	if r.tally.results > 0 {
		lead = j.Format().Separator()
	}
	return r.Emit(func(w io.Writer) error {
		if _, err := io.WriteString(w, lead); err != nil {
			return err
		}
		return j.encode(w)
	})
}
