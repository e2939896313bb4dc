package frame

import (
	"context"
	"fmt"
	"io"

	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// A Job is the work on one graph. Jobs on small graphs run side by side, so a
// tool must not let them share anything that changes. Their results and messages
// still come out in the order of the input.
type Job struct {
	// Doc is the graph as read, less the styling of any earlier filter.
	Doc *formats.Document
	// Number counts the graphs of all inputs, from 1.
	Number int
	// Place names the graph in messages: its file, and which graph of the file it
	// is if not the first. The job's own messages and errors are given it already.
	Place string
	// Unit is what the costs of [Job.Search] are counted in. A filter may set it.
	Unit result.Unit

	run       *pipeline
	shared    bool // other jobs are running
	messages  []string
	report    []string
	result    *formats.Document
	options   write.Options
	encoded   []byte                // the result, if it has been written out already
	companion func(io.Writer) error // writes what goes with the result, or nil
	err       error
	done      chan struct{}

	lastKnown chan struct{} // closed once last is set
	last      bool
}

// Last reports whether no graph follows this one. It waits for the input to tell.
func (j *Job) Last() bool {
	select {
	case <-j.lastKnown:
		return j.last
	case <-j.run.Context().Done():
		return false
	}
}

// Context ends when a signal arrives or the output fails.
func (j *Job) Context() context.Context { return j.run.Context() }

// Run returns the run that the job belongs to, for [cli.Load].
func (j *Job) Run() *cli.Run { return j.run.Run }

// Format returns the output format.
func (j *Job) Format() write.Format { return j.run.tool.output.to }

// Plain reports whether --plain was given.
func (j *Job) Plain() bool { return j.run.tool.output.plain }

// Limits returns the largest numbers of vertices and edges that a graph may have.
func (j *Job) Limits() (vertices, edges int) {
	return int(j.run.tool.input.maxVertices), int(j.run.tool.input.maxEdges)
}

// Search is [cli.Run.Search] for this graph. The budget may be nil.
func (j *Job) Search(s *cli.Solver, budget *int, solve cli.Solve) search.Result {
	task := cli.Task{Label: j.Place, Budget: budget, Unit: j.Unit, OneCore: j.shared, Warnf: j.Warnf}
	return j.run.SearchFor(s, task, solve)
}

// Report is [cli.Run.Report]. A result's own answer is reported without it.
func (j *Job) Report(status cli.Status) { j.run.Report(status) }

// Warnf is [cli.Run.Warnf] for this graph.
func (j *Job) Warnf(format string, args ...any) {
	if !j.run.Quiet() {
		j.messages = append(j.messages, j.Place+": "+fmt.Sprintf(format, args...))
	}
	if !j.shared {
		j.sayMessages()
	}
}

// Verbosef is [cli.Run.Verbosef] for this graph.
func (j *Job) Verbosef(format string, args ...any) {
	if j.run.Verbose() {
		j.Warnf(format, args...)
	}
}

// Printf adds a line to the report of a [Tool.Inspect]. When another format is
// chosen, the line is a warning.
func (j *Job) Printf(format string, args ...any) {
	if j.Format() != reportFormat {
		j.Warnf(format, args...)
		return
	}
	j.report = append(j.report, cli.Printable(j.Place+": "+fmt.Sprintf(format, args...)))
}

func (j *Job) sayMessages() {
	for _, message := range j.messages {
		j.run.Warnf("%s", message)
	}
	j.messages = nil
}

// Size spells the numbers of vertices and edges of doc for a message.
func Size(doc *formats.Document) string {
	return formats.Count(doc.Graph.Order(), "vertex") + " and " + formats.Count(doc.Graph.Size(), "edge")
}
