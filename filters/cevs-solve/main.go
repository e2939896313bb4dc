// Cevs-solve finds overlapping clusters in a noisy graph, and a lower bound that
// proves how good they are. See cevs-solve(1).
package main

import (
	"context"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/modify"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

func main() {
	tool := frame.New(about)
	var noSplit bool
	tool.Flags().BoolVar(&noSplit, "no-split", false, "solve Cluster Editing, in which clusters do not overlap")
	budget := tool.Budget("decide whether `N` modifications are enough, and stop once that is known")
	solver := tool.Solver()
	tool.Modifications()

	tool.Filter(func(job *frame.Job) (*formats.Document, error) {
		problem := result.CEVS
		if noSplit || !tool.Flags().Changed("no-split") && result.ProblemOf(job.Doc) == result.CE {
			problem = result.CE
		}
		k, err := budget.For(job.Doc, problem)
		if err != nil {
			return nil, err
		}
		found := job.Search(solver, k, func(ctx context.Context, opt search.Options) search.Result {
			return cevs.Solve(ctx, job.Doc.Graph, cevs.Options{Options: opt, NoSplit: problem == result.CE})
		})
		r := result.Solved(problem, found, k)
		counts := modify.New(job.Doc.Graph, found.Sets).Counts()
		r.Additions, r.Deletions, r.Splits = &counts.Additions, &counts.Deletions, &counts.Splits
		return r.On(job.Doc), nil
	})
}
