// Package frame is the pipeline of the tools that filter graphs: it reads a stream
// of graphs, hands each to the tool, and writes the results in order. The command
// line beneath it is package cli.
//
// A filter declares its own flags and hands over one function:
//
//	func main() {
//		tool := frame.New(about)
//		solver := tool.Solver()
//		tool.Filter(func(job *frame.Job) (*formats.Document, error) {
//			found := job.Search(solver, nil, func(ctx context.Context, opt search.Options) search.Result {
//				return solve(ctx, job.Doc.Graph, opt)
//			})
//			return result.Solved(result.SCC, found, nil).On(job.Doc), nil
//		})
//	}
package frame

import (
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/formats"
)

// A Tool is the command line of a filter of graphs, under construction.
type Tool struct {
	*cli.Tool
	input    inputOptions
	output   outputOptions
	original *Original
	oneByOne bool

	gathering *bool
	gather    func([]*Job) (*formats.Document, error)
}

// New returns a tool. [Tool.Filter] or [Tool.Inspect] runs it.
func New(about cli.About) *Tool { return &Tool{Tool: cli.New(about)} }

// A pipeline is one run of a Tool.
type pipeline struct {
	*cli.Run
	tool *Tool
}
