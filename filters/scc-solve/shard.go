package main

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/cli"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

// A shard is the value of --shard.
type shard struct{ scc.Shard }

// maxShards keeps a slip of the finger from exhausting memory.
const maxShards = 1 << 20

func (s *shard) String() string { return "" }
func (s *shard) Type() string   { return "share" }

func (s *shard) Set(typed string) error {
	before, after, _ := strings.Cut(typed, "/")
	number, err1 := strconv.Atoi(before)
	count, err2 := strconv.Atoi(after)
	if err1 != nil || err2 != nil || number < 1 || number > count || count > maxShards {
		return errors.New("give I/N with I from 1 to N, such as 2/8")
	}
	s.Shard = scc.Shard{Index: number - 1, Count: count}
	return nil
}

// addSharding adds --shard and --merge.
func addSharding(tool *frame.Tool, budget *frame.Budget) *shard {
	s := &shard{}
	tool.Flags().Var(s, "shard", "search only the share `I/N` of the graph's independent pieces")
	merging := tool.Flags().Bool("merge", false, "join the results of all the shards of one graph")
	tool.Exclusive("shard", "merge", "split", "budget")
	tool.Exclusive("merge", "problem", "time", "quick", "seed", "start")
	tool.Gather(merging, func(jobs []*frame.Job) (*formats.Document, error) { return merge(jobs, budget) })
	return s
}

// solve searches this shard's share of the job's graph. It records the budget, but
// leaves the answer to the merge.
func (s *shard) solve(job *frame.Job, solver *cli.Solver, q question) (*formats.Document, error) {
	if job.Number > 1 {
		return nil, frame.Fatal(fmt.Errorf("%s: --shard divides one graph; give each of many graphs a run of its own", job.Place))
	}
	if f := job.Format(); f != write.DOT && f != write.GraphML && f != write.JSON {
		return nil, frame.Fatal(fmt.Errorf("-T %s would lose what --merge needs; write a shard as dot, graphml or json", f))
	}
	place := job.Place
	job.Place += fmt.Sprintf(": share %d/%d", s.Index+1, s.Count)
	var whole scc.Result
	job.Search(solver, nil, func(ctx context.Context, opt search.Options) search.Result {
		whole = scc.Solve(ctx, job.Doc.Graph, q.options(opt, s.Shard))
		return s.standing(job.Doc, q.problem, whole)
	})
	job.Place = place
	if !whole.Optimal() {
		job.Warnf("the whole cover costs %d, not proven optimal; --merge joins the shards", whole.Cost)
	}
	r := solved(job.Doc, q.problem, whole.Result, nil)
	r.Budget = q.budget
	r.Shard = &result.Shard{
		Number: s.Index + 1, Count: s.Count, Sets: whole.Share.Sets, Bound: whole.Share.Bound,
		Fingerprint: fingerprint(job.Doc, q.problem),
	}
	return r.On(job.Doc), nil
}

// standing returns the cost and bound of the share alone. Splits cannot be divided
// among shares, so for cvs it counts memberships.
func (s *shard) standing(doc *formats.Document, problem result.Problem, whole scc.Result) search.Result {
	bound := whole.Share.Bound
	if problem == result.CVS {
		problem = result.SCC
		if s.Index == 0 {
			bound += doc.Graph.NonIsolated()
		}
	}
	return search.Result{Cost: costOf(doc, problem, whole.Sets[:whole.Share.Sets]), Bound: bound}
}
