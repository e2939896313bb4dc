// Scc-solve finds the cheapest clique cover of a graph, and a lower bound that
// proves how good it is. See scc-solve(1).
package main

import (
	"context"
	"errors"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

var objectives = map[result.Problem]scc.Objective{
	result.SCC: scc.TotalSize, result.CVS: scc.Splits, result.NCC: scc.VertexCliques, result.ECC: scc.EdgeCliques,
}

func main() {
	tool := frame.New(about)
	var chosen result.Problem
	cli.Choice(tool, &chosen, "problem", "p", "solve `PROBLEM` (default: the one that the input poses, else scc)",
		result.SCC, result.CVS, result.NCC, result.ECC)
	budget := tool.Budget("decide whether the cost can be `N` or less, and stop once that is known")
	starts := tool.Starts()
	solver := tool.Solver()
	tool.Modifications()
	shard := addSharding(tool, budget)
	addCertificates(tool)

	tool.Filter(func(job *frame.Job) (*formats.Document, error) {
		problem := problemFor(job.Doc, chosen)
		if job.Modifying() && !problem.Modifies() {
			return nil, errors.New("a solution of ncc makes no splits; leave out --split and -T steps, or choose another problem")
		}
		k, err := budget.For(job.Doc, problem)
		if err != nil {
			return nil, err
		}
		start, err := starts.For(job, problem, nil)
		if err != nil {
			return nil, err
		}
		q := question{problem: problem, budget: k, start: start}
		if shard.Count > 0 {
			return shard.solve(job, solver, q)
		}
		found := job.Search(solver, k, func(ctx context.Context, opt search.Options) search.Result {
			return solveWhole(ctx, job, problem, q.options(opt, scc.Shard{}))
		})
		return solved(job.Doc, problem, found, k).On(job.Doc), nil
	})
}

// A question is what is asked of one graph.
type question struct {
	problem result.Problem
	budget  *int
	start   []cover.Family
}

func (q question) options(opt search.Options, share scc.Shard) scc.Options {
	opt.Start = q.start
	return scc.Options{Options: opt, Objective: objectives[q.problem], Shard: share}
}

// problemFor returns the problem chosen by -p, else the one that doc poses.
func problemFor(doc *formats.Document, chosen result.Problem) result.Problem {
	for _, problem := range []result.Problem{chosen, result.ProblemOf(doc)} {
		if _, ours := objectives[problem]; ours {
			return problem
		}
	}
	return result.SCC
}

// solved returns the result of a cover, with its splits where they are its point.
func solved(doc *formats.Document, problem result.Problem, found search.Result, budget *int) result.Result {
	r := result.Solved(problem, found, budget)
	if problem.Definition().CountsSplits {
		r.Splits = new(found.Sets.Weight() - doc.Graph.NonIsolated())
	}
	return r
}
