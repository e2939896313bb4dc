package frame

import (
	"bytes"
	"errors"
	"fmt"
	"time"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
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

// Gather gives a tool a second way to work, chosen by the flag *when: combine
// makes one document of all the graphs. Its errors should name their place.
func (t *Tool) Gather(when *bool, combine func([]*Job) (*formats.Document, error)) {
	t.gathering = when
	t.gather = combine
}

// Filter adds the options for reading and writing graphs, calls filter for each
// graph of the input, writes what it returns, and exits.
func (t *Tool) Filter(filter Filter) {
	t.addOutputFlags()
	t.Shared("Input options", t.addInputFlags)
	t.Main(func(run *cli.Run) error {
		r := &pipeline{Run: run, tool: t}
		if t.gathering != nil && *t.gathering {
			return r.gatherAll()
		}
		return r.stream(filter)
	})
}

// Inspect is Filter for a tool whose output is, unless -T says otherwise, the
// lines that it gives to [Job.Printf]. Only [Job.Report] sets its exit status.
func (t *Tool) Inspect(filter Filter) {
	t.output.inspects = true
	t.Filter(filter)
}

// work runs the filter. It may be called for several jobs at once.
func (j *Job) work(filter Filter) {
	start := time.Now()
	j.err = cli.Guard(func() (err error) {
		j.result, err = filter(j)
		return err
	})
	if j.err == nil && j.result != nil {
		j.err = j.prepareOutput(start)
	}
	if j.err != nil {
		if !isFatal(j.err) {
			j.err = fmt.Errorf("%s: %w", j.Place, j.err)
		}
		return
	}
	if j.shared && j.result != nil && isSmall(j.result) {
		var text bytes.Buffer
		j.err = j.encode(&text)
		j.encoded = text.Bytes()
	}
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
		r.Withhold()
		return nil
	}
	if !r.tool.output.inspects {
		switch answer, _ := j.result.Attrs.Get("answer"); result.Answer(answer.Value) {
		case result.No:
			r.Report(cli.No)
		case result.Unknown:
			r.Report(cli.Undecided)
		}
	}
	if j.companion != nil {
		if err := r.EmitCompanion(j.companion); err != nil {
			return err
		}
	}
	return j.emit()
}
