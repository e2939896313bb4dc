package main

import (
	"context"

	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats/result"
)

// addCertificates adds --certificate, which proves a bound for the whole graph only.
func addCertificates(tool *frame.Tool) {
	tool.Certificates()
	tool.Exclusive("certificate", "shard", "merge")
}

// solveWhole solves the job's graph, with a certificate if one is wanted.
func solveWhole(ctx context.Context, job *frame.Job, problem result.Problem, opt scc.Options) search.Result {
	if !job.Certifying() {
		return scc.Solve(ctx, job.Doc.Graph, opt).Result
	}
	found, steps := scc.Certify(ctx, job.Doc.Graph, opt)
	job.Certify(frame.Subject(job.Doc, problem, nil), steps, found.Bound)
	return found.Result
}
