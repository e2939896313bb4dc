// Cover-check confirms the result of any tool from the definitions alone, and
// scores the clusters of other programs. See cover-check(1).
package main

import (
	"errors"

	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/costflags"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// options are the tool's own flags.
type options struct {
	problem     result.Problem
	budget      *frame.Budget
	costs       *costflags.Flags
	sets, steps listFile
	truth       listFile
	singletons  bool
	original    *frame.Original
	proofs      *proofFile
}

func main() {
	tool := frame.New(about)
	var opt options
	cli.Choice(tool, &opt.problem, "problem", "p",
		"take the sets as a solution of `PROBLEM` (default: the one that the input names, else scc)", result.Problems()...)
	opt.budget = tool.DecimalBudget("fail if the cost is more than `N`")
	tool.Flags().StringVar(&opt.sets.name, "sets", "", "take the sets from `FILE`, one a line")
	tool.Flags().BoolVar(&opt.singletons, "singletons", false, "give each vertex that --sets leaves out a set of its own")
	tool.Flags().StringVar(&opt.steps.name, "steps", "", "replay the modifications in `FILE`, as -T steps writes them")
	tool.Flags().StringVar(&opt.truth.name, "truth", "", "score the sets against the known groups in `FILE`, one a line")
	opt.original = tool.Original("original", "also check that the result belongs to the graph in `ORIGINAL`")
	opt.proofs = addProofFile(tool)
	opt.costs = costflags.Add(tool)
	tool.Exclusive("steps", "sets", "original")
	tool.Exclusive("sets", "original")
	tool.Check(func() error {
		if opt.singletons && opt.sets.name == "" {
			return errors.New("--singletons needs --sets")
		}
		if opt.steps.name != "" && opt.problem != "" && !opt.problem.Modifies() {
			return errors.New("steps solve scc, cvs, ecc, cevs or ce; choose one of those for -p")
		}
		if opt.costs.Given() && opt.problem != "" && !opt.problem.Edits() {
			return errors.New("weights and costs are for cevs and ce; choose one of those for -p")
		}
		return nil
	})

	tool.Inspect(func(job *frame.Job) (*formats.Document, error) {
		examine := examineResult
		if opt.sets.name != "" {
			examine = examineSets
		} else if opt.steps.name != "" {
			examine = examineSteps
		}
		v, err := examine(job, &opt)
		if err != nil {
			return nil, err
		}
		return opt.proofs.conclude(job, v, func() (*formats.Document, error) { return opt.conclude(job, v) })
	})
}

// conclude reports a verdict and, for valid sets, any scores against known groups.
func (opt *options) conclude(job *frame.Job, v *verdict) (*formats.Document, error) {
	if opt.truth.name == "" || len(v.Faults) > 0 {
		return v.report(job, opt.budget)
	}
	scores, lines, err := v.score(job, &opt.truth)
	if err != nil {
		return nil, err
	}
	doc, err := v.report(job, opt.budget)
	if err != nil {
		return nil, err
	}
	for _, line := range lines {
		job.Printf("%s", line)
	}
	return result.WithScores(doc, scores), nil
}
