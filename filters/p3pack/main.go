// P3pack packs induced paths or stars into a graph, which proves a lower bound on
// the modifications that make it a cluster graph. See p3pack(1).
package main

import (
	"context"

	"example.com/cleave/core/packing"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

func main() {
	tool := frame.New(about)
	stars := tool.Flags().Bool("stars", false, "pack induced stars, where one with t leaves is worth t-1")
	budget := tool.Budget("try to prove that `N` modifications are too few, and stop once that is settled")
	solver := tool.Solver()
	solver.Maximises = true

	tool.Filter(func(job *frame.Job) (*formats.Document, error) {
		k, err := budget.For(job.Doc, result.Packing)
		if err != nil {
			return nil, err
		}
		found := job.Search(solver, k, func(ctx context.Context, opt search.Options) search.Result {
			return packing.Solve(ctx, job.Doc.Graph, packing.Options{Options: opt, Stars: *stars})
		})
		return result.Solved(result.Packing, found, k).On(job.Doc), nil
	})
}
