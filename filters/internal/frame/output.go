package frame

import (
	"errors"
	"io"
	"strings"
	"time"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// reportFormat is the output of Job.Printf.
const reportFormat write.Format = "report"

// outputOptions say how results are written.
type outputOptions struct {
	to                 write.Format
	plain, split       bool
	overview           bool
	minSize            cli.Count
	modifies, inspects bool
}

// Modifications adds --split and -T steps, for a tool whose solutions turn the
// graph into a cluster graph. The frame derives both from the filter's result.
func (t *Tool) Modifications() {
	t.output.modifies = true
	t.Flags().BoolVar(&t.output.split, "split", false, "write the cluster graph that results, not the annotated input")
	t.Check(func() error {
		if t.output.split && t.output.to == write.Steps {
			return errors.New("--split and -T steps do not go together; give one of them")
		}
		return nil
	})
}

// Modifying reports whether --split or -T steps was given.
func (j *Job) Modifying() bool { return j.run.tool.output.split || j.Format() == write.Steps }

// ShowsSets reports whether the output is made of the sets alone.
func (j *Job) ShowsSets() bool { return j.Format().ListsSets() || j.run.tool.output.overview }

func (t *Tool) addOutputFlags() {
	opt := &t.output
	outputs := []write.Format{
		write.DOT, write.GraphML, write.JSON, write.Sets, write.TSV, write.Clusters, write.Summary, write.Edges,
	}
	if opt.inspects {
		outputs = append([]write.Format{reportFormat}, outputs...)
	}
	if opt.modifies {
		outputs = append(outputs, write.Steps)
	}
	opt.to = outputs[0]
	cli.Choice(t, &opt.to, "to", "T", "write `FORMAT`", outputs...)
	for _, picture := range []string{"svg", "png", "pdf", "ps", "jpg"} {
		t.Advise("to", `for a picture, pipe dot into "neato -T`+picture+`"`, picture)
	}
	t.Shared("Output options", func() {
		t.Flags().BoolVar(&opt.plain, "plain", false, "annotate, but leave colours and styles as they came")
		t.Flags().Var(&opt.minSize, "min-size",
			"leave sets of under `N` members out of lists and tables, and uncoloured in drawings")
		t.Flags().BoolVar(&opt.overview, "overview", false,
			"write a graph with a vertex for each set, to draw a result that is too large to read")
	})
	t.Exclusive("overview", "split")
	t.Check(func() error {
		if opt.overview && opt.to == reportFormat && !t.Flags().Changed("to") {
			opt.to = write.DOT
		}
		if opt.overview && !opt.to.KeepsAttributes() {
			return errors.New("--overview writes a graph; choose dot, graphml or json for -T")
		}
		return nil
	})
}

// prepareOutput turns the filter's result into what the options ask for. The work
// on the job began at start.
func (j *Job) prepareOutput(start time.Time) error {
	opt := &j.run.tool.output
	if opt.split {
		_, maxEdges := j.Limits()
		clusters, err := result.ClusterGraph(j.result, maxEdges)
		if fault, ok := errors.AsType[*formats.Error](err); ok {
			return errors.New(cli.Explain(fault))
		}
		if err != nil {
			return err
		}
		j.result = clusters
	}
	if opt.overview && j.result.Sets == nil {
		return errors.New("--overview needs a result with sets, and this graph has none; solve it first")
	}
	if opt.to.KeepsAttributes() && !opt.overview {
		if keys := result.Clashes(j.Doc, result.ProblemOf(j.result)); keys != nil {
			j.Warnf("the result takes the place of the input's own %s; rename what you want to keep", strings.Join(keys, ", "))
		}
	}
	j.options = write.Options{
		Format: opt.to, Plain: opt.plain, MinSize: int(opt.minSize), Overview: opt.overview,
		Number: j.Number, Elapsed: time.Since(start),
	}
	return nil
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

// emit writes the result, after the format's header or separator.
func (j *Job) emit() error {
	lead := j.Format().Header()
	if j.run.Results() > 0 {
		lead = j.Format().Separator()
	}
	return j.run.Emit(func(w io.Writer) error {
		if _, err := io.WriteString(w, lead); err != nil {
			return err
		}
		return j.encode(w)
	})
}
