package main

import (
	"errors"
	"fmt"
	"slices"

	"example.com/cleave/core/check"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

// examineSteps replays the modifications of --steps.
func examineSteps(job *frame.Job, opt *options) (*verdict, error) {
	lines, err := opt.steps.lines(job)
	if err != nil {
		return nil, err
	}
	steps, err := lists.Steps(lines)
	if err != nil {
		return nil, opt.steps.fault(err)
	}
	made := map[lists.Verb]int{}
	for _, step := range steps {
		made[step.Verb]++
	}
	edits := made[lists.Add] + made[lists.Delete]
	problem := opt.problemFor(job.Doc)
	switch {
	case problem.Modifies():
	case edits > 0:
		problem = result.CEVS
	default:
		problem = result.CVS
	}
	q, err := opt.ask(job, job.Doc, problem)
	if err != nil {
		return nil, err
	}

	bill := check.Bill{Additions: made[lists.Add], Deletions: made[lists.Delete], Splits: made[lists.Split]}
	clusters, fault := lists.Replay(q.costs.Graph(job.Doc), &job.Doc.Names, steps, func(u, v int32) {
		if q.model != nil {
			bill.Charge(1, q.pairCost(job.Doc, u, v))
		}
	})
	if _, atStep := errors.AsType[*formats.Error](fault); atStep {
		fault = cli.Locate(cli.Place(opt.steps.name), fault)
	}
	switch {
	case fault != nil:
	case edits > 0 && !problem.Edits():
		fault = fmt.Errorf("%s allows only splits, but the steps add or delete %s", problem, formats.Count(edits, "edge"))
	case made[lists.Split] > 0 && problem.Definition().Disjoint:
		fault = fmt.Errorf("%s allows no splits, but the steps make %d", problem, made[lists.Split])
	}
	if !problem.Edits() {
		clusters = slices.DeleteFunc(clusters, func(cluster []int32) bool { return len(cluster) == 1 })
	}
	v := judge(job.Doc, q, clusters)
	v.form = "steps"
	if fault != nil {
		v.Faults = []string{fault.Error()}
		v.More = false
	}
	v.countSteps(bill)
	return v, nil
}

// countSteps takes the figures from the steps that were made. Those may be wasteful,
// so it is they that count and not the clusters that they leave.
func (v *verdict) countSteps(made check.Bill) {
	switch {
	case v.model != nil:
		made.Charge(made.Splits, v.model.Split)
		made.Charge(v.bill().Members, v.model.Member)
		v.setBill(made)
	case v.problem.Edits():
		made.Cost = made.Additions + made.Deletions + made.Splits
		v.setBill(made)
	default:
		wasted := made.Splits - *v.found.Splits
		v.found.Splits = &made.Splits
		v.setCost(v.problem.CliqueCost(len(v.found.Sets), v.Size()+wasted, made.Splits))
	}
}
