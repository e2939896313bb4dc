// Cevs-solve finds overlapping clusters in a noisy graph, and a lower bound that
// proves how good they are. See cevs-solve(1).
package main

import (
	"context"
	"errors"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cevs"
	"example.com/cleave/core/modify"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/costflags"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// options are the tool's flags.
type options struct {
	tool    *frame.Tool
	noSplit bool
	costs   *costflags.Flags
	budget  *frame.Budget
	starts  *frame.Starts
	solver  *cli.Solver
}

func main() {
	tool := frame.New(about)
	opt := options{tool: tool, costs: costflags.Add(tool)}
	tool.Flags().BoolVar(&opt.noSplit, "no-split", false, "solve Cluster Editing, in which clusters do not overlap")
	opt.budget = tool.DecimalBudget("decide whether the cost can be `N` or less, and stop once that is known")
	opt.starts = tool.Starts()
	opt.solver = tool.Solver()
	tool.Modifications()
	tool.Certificates()
	tool.Check(func() error {
		if !opt.budget.Whole() && !opt.costs.Given() {
			return errors.New("-k counts modifications unless weights or costs are given; give a whole number")
		}
		return nil
	})
	tool.Filter(opt.filter)
}

func (opt *options) filter(job *frame.Job) (*formats.Document, error) {
	problem := opt.problem(job.Doc)
	costs, model, err := opt.costs.For(job, job.Doc)
	if err != nil {
		return nil, err
	}
	opt.costs.Hint(job, costs)
	solving := cevs.Options{NoSplit: problem.Definition().Disjoint, Costs: model}
	if job.Certifying() {
		solving.Proof = new(certificate.Steps)
	}
	solving.Start, err = opt.starts.For(job, problem, costs)
	if err != nil {
		return nil, err
	}
	var r result.Result
	if costs == nil {
		r, err = opt.solveAtUnitCosts(job, problem, solving)
	} else {
		r, err = opt.solveAtCosts(job, problem, solving, costs)
	}
	if err != nil {
		return nil, err
	}
	counts := modify.New(costs.Graph(job.Doc), r.Sets).Counts()
	r.Additions, r.Deletions, r.Splits = &counts.Additions, &counts.Deletions, &counts.Splits
	return r.On(job.Doc), nil
}

// problem returns the problem that the flags ask for, or else the graph.
func (opt *options) problem(doc *formats.Document) result.Problem {
	if opt.noSplit || !opt.tool.Flags().Changed("no-split") && result.ProblemOf(doc) == result.CE {
		return result.CE
	}
	return result.CEVS
}

func (opt *options) solveAtUnitCosts(job *frame.Job, problem result.Problem, solving cevs.Options) (result.Result, error) {
	k, err := opt.budget.For(job.Doc, problem)
	if err != nil {
		return result.Result{}, err
	}
	found := job.Search(opt.solver, k, func(ctx context.Context, common search.Options) search.Result {
		common.Start = solving.Start
		solving.Options = common
		return cevs.Solve(ctx, job.Doc.Graph, solving)
	})
	certify(job, problem, solving, found)
	return result.Solved(problem, found, k), nil
}

// solveAtCosts sets costs.Add if the preset picks it.
func (opt *options) solveAtCosts(
	job *frame.Job, problem result.Problem, solving cevs.Options, costs *result.Costs,
) (result.Result, error) {
	k, err := opt.budget.Under(job.Doc, problem, costs)
	if err != nil {
		return result.Result{}, err
	}
	if opt.costs.PicksAdd() && !opt.budget.Given() {
		k = nil // the graph's own may be for another cost than the one to be picked
	}
	job.Unit = costs.Unit
	found := job.Search(opt.solver, costs.Budget(k), func(ctx context.Context, common search.Options) search.Result {
		common.Start = solving.Start
		solving.Options = common
		if !opt.costs.PicksAdd() {
			return cevs.Solve(ctx, job.Doc.Graph, solving)
		}
		found, picked := cevs.SolveCommunities(ctx, job.Doc.Graph, solving)
		solving.Costs = &picked
		costs.Add = costs.Unit.Amount(picked.Add)
		job.Warnf("the preset picked --add-cost %s; more gives smaller clusters, and less gives larger ones", costs.Add)
		return found
	})
	if found.Cost > result.MaxUnits {
		return result.Result{}, costs.TooLarge()
	}
	job.Verbosef("the costs are: %s, in units of %s", costs, costs.Unit.Format(1))
	certify(job, problem, solving, found)
	return costs.Solved(problem, found, k), nil
}

// certify hands over the proof of a bound, if one was asked for.
func certify(job *frame.Job, problem result.Problem, solved cevs.Options, found search.Result) {
	if solved.Proof != nil {
		job.Certify(frame.Subject(job.Doc, problem, solved.Costs), *solved.Proof, found.Bound)
	}
}
