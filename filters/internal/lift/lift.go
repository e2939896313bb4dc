// Package lift is what cvs-kernel and cevs-reduce share: they make one instance
// from another, and with --lift make it again to carry a solution back.
package lift

import (
	"errors"
	"fmt"
	"strconv"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/search"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

// Filter adds --lift and runs the tool: back on each solution and its original
// if that is given, and otherwise forward on each graph.
func Filter(tool *frame.Tool, forward frame.Filter, back func(*frame.Job, *formats.Document) (*formats.Document, error)) {
	original := tool.Original("lift", "read a solution of what the tool made of `ORIGINAL`, and write the solution of ORIGINAL")
	tool.Modifications()
	tool.Filter(func(job *frame.Job) (*formats.Document, error) {
		if original.Given() {
			doc, err := original.For(job)
			if err != nil {
				return nil, err
			}
			return back(job, doc)
		}
		if job.Modifying() || job.ShowsSets() {
			return nil, frame.Fatal(errors.New("--split, --overview and -T sets, tsv, clusters or steps show a solution, " +
				"and there is none without --lift; choose another format"))
		}
		return forward(job)
	})
}

// A Solution is a checked solution of a reduced graph, in that graph's numbering.
type Solution struct {
	// Problem is scc, cvs or cevs.
	Problem result.Problem
	Sets    cover.Family
	// Bound is the solver's lower bound, on trust. For scc it counts splits too.
	Bound int
}

// Read returns the solution that solved carries, which must be a valid one of the
// graph reduced, for one of the problems. The first of those is the default.
func Read(solved, reduced *formats.Document, problems ...result.Problem) (Solution, error) {
	claimed, err := result.Read(solved)
	if err != nil {
		return Solution{}, err
	}
	s := Solution{Problem: problems[0]}
	for _, problem := range problems {
		if problem == claimed.Problem {
			s.Problem = problem
		}
	}
	switch {
	case claimed.Sets == nil:
		return s, errors.New("the graph carries no solution to lift; solve it first, and keep the result as dot, graphml or json")
	case claimed.Clusters:
		return s, errors.New("a cluster graph cannot be lifted; move --split from the solver to the lift")
	case claimed.Costs != nil:
		return s, errors.New("this result is for other costs than 1 for each modification; solve the reduced graph without them")
	case claimed.Problem != "" && claimed.Problem != s.Problem:
		return s, fmt.Errorf("this is a result for %s, but the reduced graph poses %s; solve that problem",
			claimed.Problem, s.Problem)
	}
	position, err := Match(solved, reduced)
	if err != nil {
		return s, err
	}
	if s.Bound, err = verify(solved, s.Problem, claimed); err != nil {
		return s, err
	}
	s.Sets = frame.Renumber(claimed.Sets, position)
	return s, nil
}

// Foreign returns the error for a solution of another graph, with the reason.
func Foreign(format string, args ...any) error {
	reason := fmt.Sprintf(format, args...)
	return fmt.Errorf("this solution belongs to another graph: %s; give --lift the graph that was reduced", reason)
}

// IsNoInstance reports whether solved is the path that stands for a refuted budget of original.
func IsNoInstance(solved, original *formats.Document) bool {
	_, err := Match(solved, NoInstance(original, result.CVS, 0, result.CVS))
	return err == nil
}

// Match returns the number in reduced of each vertex of solved, or an error unless
// the two have the same names and edges.
func Match(solved, reduced *formats.Document) ([]int32, error) {
	index := lists.Index(&reduced.Names)
	position := make([]int32, solved.Graph.Order())
	for v := range position {
		name := solved.Names.At(int32(v))
		at, found := index[name]
		if !found {
			return nil, Foreign("the original does not reduce to one with the vertex %q", name)
		}
		position[v] = at
	}
	for _, e := range solved.Graph.Edges() {
		if !reduced.Graph.HasEdge(position[e.U], position[e.V]) {
			return nil, Foreign("the original does not reduce to one with the edge %q -- %q",
				solved.Names.At(e.U), solved.Names.At(e.V))
		}
	}
	if solved.Graph.Order() != reduced.Graph.Order() || solved.Graph.Size() != reduced.Graph.Size() {
		return nil, Foreign("it has %s, but the original reduces to %s", frame.Size(solved), frame.Size(reduced))
	}
	return position, nil
}

// verify checks a solution, and returns its lower bound on the modifications.
func verify(solved *formats.Document, problem result.Problem, claimed result.Result) (bound int, err error) {
	c := check.New(solved.Graph, claimed.Sets, func(v int32) string { return strconv.Quote(solved.Names.At(v)) })
	cost := c.Splits()
	if problem == result.CEVS {
		additions, deletions := c.Edits()
		cost += additions + deletions
	} else {
		c.Cliques()
		c.CoverEdges()
	}
	free := 0
	if problem == result.SCC {
		free = solved.Graph.NonIsolated()
	}
	switch {
	case len(c.Faults) > 0:
		return 0, fmt.Errorf("the solution is not valid: %s; solve the graph again", c.Faults[0])
	case claimed.LowerBound == nil:
		return 0, nil
	case *claimed.LowerBound > cost+free:
		return 0, fmt.Errorf("the solution costs %d, less than its own lower bound of %d; solve the graph again",
			cost+free, *claimed.LowerBound)
	}
	return max(*claimed.LowerBound, free) - free, nil
}

// Solved returns the original with lifted cliques for ncc, scc or cvs, and a
// lower bound on their cost. It says so if they are not proven optimal.
func Solved(job *frame.Job, original *formats.Document, problem result.Problem,
	cliques cover.Family, bound int, budget *int,
) (*formats.Document, error) {
	splits := cliques.Weight() - original.Graph.NonIsolated()
	cost := problem.CliqueCost(len(cliques), cliques.Weight(), splits)
	if cost < bound {
		return nil, fmt.Errorf("the solution lifts to a cost of %d, which refutes its lower bound; solve the graph again", cost)
	}
	r := result.Solved(problem, search.Result{Sets: cliques, Cost: cost, Bound: bound}, budget)
	if problem.Definition().CountsSplits {
		r.Splits = &splits
	}
	if cost > bound {
		job.Warnf("cost %d, lower bound %d, not proven optimal", cost, bound)
	}
	return r.On(original), nil
}
