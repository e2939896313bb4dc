package main

import (
	"fmt"
	"slices"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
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

	state := newReplay(job.Doc, q)
	clusters, fault := state.run(steps, cli.Place(opt.steps.name))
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
	v.countSteps(state.bill)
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

// A replay is a graph under modification, whose vertices have names.
type replay struct {
	*check.Replay
	question
	doc   *formats.Document
	names formats.Names
	index map[string]int32
	bill  check.Bill // its Cost is that of the additions and deletions, if there is a model
}

func newReplay(doc *formats.Document, q question) *replay {
	r := &replay{question: q, doc: doc}
	for v := range int32(doc.Graph.Order()) {
		r.names.Append(doc.Names.At(v))
	}
	r.index = lists.Index(&r.names)
	r.Replay = check.NewReplay(q.costs.Graph(doc), quoted(&r.names))
	return r
}

// run makes the steps of the file at place, and returns the clusters that result.
func (r *replay) run(steps []lists.Step, place string) (cover.Family, error) {
	for _, step := range steps {
		if err := r.make(step); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", place, step.Line, err)
		}
	}
	return r.Clusters()
}

func (r *replay) make(step lists.Step) error {
	mentioned := slices.Concat([]string{step.U}, step.Kept, step.Given)
	if step.Verb != lists.Split {
		mentioned = append(mentioned, step.V)
	}
	var vertices []int32
	for _, name := range mentioned {
		v, ok := r.index[name]
		if !ok {
			return fmt.Errorf("there is no vertex %q", name)
		}
		vertices = append(vertices, v)
	}
	if step.Verb != lists.Split {
		return r.edit(step.Verb, vertices[0], vertices[1])
	}
	if _, taken := r.index[step.V]; taken {
		return fmt.Errorf("there is a vertex %q already", step.V)
	}
	r.bill.Splits++
	r.index[step.V] = r.names.Append(step.V)
	return r.Split(vertices[0], vertices[1:1+len(step.Kept)], vertices[1+len(step.Kept):])
}

// edit adds or deletes an edge, at the cost of the pair that its ends came from.
func (r *replay) edit(verb lists.Verb, u, v int32) error {
	if r.model != nil {
		r.bill.Charge(1, r.pairCost(r.doc, r.Origin(u), r.Origin(v)))
	}
	if verb == lists.Add {
		r.bill.Additions++
		return r.Add(u, v)
	}
	r.bill.Deletions++
	return r.Delete(u, v)
}
