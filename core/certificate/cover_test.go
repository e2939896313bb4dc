package certificate_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/brute"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

var coverProblems = []certificate.Problem{certificate.SCC, certificate.CVS, certificate.ECC, certificate.NCC}

var objectives = map[certificate.Problem]scc.Objective{
	certificate.SCC: scc.TotalSize, certificate.CVS: scc.Splits,
	certificate.ECC: scc.EdgeCliques, certificate.NCC: scc.VertexCliques,
}

func bestCover(s certificate.Subject) int {
	switch s.Problem {
	case certificate.CVS:
		return brute.SCC(s.Graph) - s.Graph.NonIsolated()
	case certificate.ECC:
		return brute.ECC(s.Graph)
	case certificate.NCC:
		return brute.NCC(s.Graph)
	}
	return brute.SCC(s.Graph)
}

// proveCover returns the solver's result and its certificate.
func proveCover(ctx context.Context, s certificate.Subject, opt search.Options) (scc.Result, string) {
	r, steps := scc.Certify(ctx, s.Graph, scc.Options{Options: opt, Objective: objectives[s.Problem]})
	var text strings.Builder
	if err := certificate.Write(&text, s, steps, r.Bound); err != nil {
		panic(err)
	}
	return r, text.String()
}

func checkText(s certificate.Subject, text string) (int, error) {
	return certificate.NewReader(strings.NewReader(text)).Check(context.Background(), s)
}

// certifiedCover fails unless the certificate proves the solver's bound, and no more.
func certifiedCover(ctx context.Context, t rapid.TB, s certificate.Subject, opt search.Options) (scc.Result, string) {
	t.Helper()
	r, text := proveCover(ctx, s, opt)
	if bound, err := checkText(s, text); err != nil || bound != r.Bound {
		t.Fatalf("%s: the solver's bound is %d; the checker says %d, %v", s.Problem, r.Bound, bound, err)
	}
	higher := strings.Replace(text, fmt.Sprint("\nclaim ", r.Bound), fmt.Sprint("\nclaim ", r.Bound+1), 1)
	if _, err := checkText(s, higher); err == nil {
		t.Fatalf("%s: the steps prove more than the solver's bound of %d", s.Problem, r.Bound)
	}
	return r, text
}

func TestSmallCoversAreCertifiedOptimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(8).Draw(t, "graph")
		for _, problem := range coverProblems {
			s := certificate.Subject{Graph: g, Problem: problem}
			r, _ := certifiedCover(context.Background(), t, s, search.Options{})
			if best := bestCover(s); r.Bound != best || r.Cost != best {
				t.Fatalf("%s: %d..%d, but the optimum is %d", problem, r.Bound, r.Cost, best)
			}
			certifiedCover(context.Background(), t, s, search.Options{Quick: true})
		}
	})
}

// searchedGraph returns graphs that are too large for brute force, and often need a search. They
// are dense groups with a few edges between, so that a search often falls into parts.
func searchedGraph(seed uint64) *graph.Graph {
	const group = 10
	random := rand.New(rand.NewPCG(seed, 1))
	order := group * int32(6+seed%4)
	var edges []graph.Edge
	for v := range order {
		for u := range v {
			if chance := random.Float64(); chance < 0.04 || chance < 0.8 && u/group == v/group {
				edges = append(edges, graph.Edge{U: u, V: v})
			}
		}
	}
	return graph.New(int(order), edges)
}

func TestSearchesAreCertified(t *testing.T) {
	var subjects []certificate.Subject
	add := func(problem certificate.Problem, g *graph.Graph) {
		subjects = append(subjects, certificate.Subject{Graph: g, Problem: problem})
	}
	for seed := uint64(26); seed <= 42; seed++ {
		add(certificate.SCC, searchedGraph(seed))
		add(certificate.ECC, searchedGraph(seed))
	}
	// Cuts settle most of those. These need branchings.
	add(certificate.SCC, graphtest.Random(23, 0.55, 2))
	add(certificate.ECC, graphtest.Random(26, 0.55, 0))
	add(certificate.NCC, graphtest.Random(45, 0.5, 10))
	add(certificate.NCC, graphtest.Random(45, 0.5, 13))
	assumptions := 0
	for k, s := range subjects {
		r, text := certifiedCover(t.Context(), t, s, search.Options{})
		if !r.Optimal() {
			t.Errorf("graph %d: %d..%d", k, r.Bound, r.Cost)
		}
		assumptions += strings.Count(text, "\nassume")
	}
	if assumptions < 40 {
		t.Errorf("the searches made only %d assumptions", assumptions)
	}
}

// cocktailParty returns the complete graph on so many pairs, less an edge in each.
func cocktailParty(pairs int32) *graph.Graph {
	var edges []graph.Edge
	for v := range 2 * pairs {
		for u := range v - v%2 {
			edges = append(edges, graph.Edge{U: u, V: v})
		}
	}
	return graph.New(int(2*pairs), edges)
}

func TestNearCliquesAreCertifiedByMatchings(t *testing.T) {
	for _, c := range []struct {
		problem      certificate.Problem
		pairs, bound int
	}{{certificate.SCC, 10, 60}, {certificate.SCC, 16, 110}, {certificate.ECC, 10, 6}} {
		s := certificate.Subject{Graph: cocktailParty(int32(c.pairs)), Problem: c.problem}
		r, text := certifiedCover(t.Context(), t, s, search.Options{Budget: new(c.bound - 1)})
		if r.Bound != c.bound || !strings.Contains(text, "matching") {
			t.Errorf("%s on %d pairs: the bound is %d, not %d by a matching", c.problem, c.pairs, r.Bound, c.bound)
		}
	}
}

func TestAStoppedSearchProvesItsBound(t *testing.T) {
	for _, problem := range coverProblems {
		s := certificate.Subject{Graph: graphtest.Random(30, 0.5, 1), Problem: problem}
		for reports := range 7 {
			ctx, cancel := context.WithCancel(t.Context())
			stop := func(int, int) {
				reports--
				if reports <= 0 {
					cancel()
				}
			}
			certifiedCover(ctx, t, s, search.Options{Progress: stop})
			cancel()
		}
	}
}

func TestARefutedBudgetIsProven(t *testing.T) {
	for seed := uint64(26); seed < 30; seed++ {
		s := certificate.Subject{Graph: searchedGraph(seed), Problem: certificate.SCC}
		k := scc.Solve(t.Context(), s.Graph, scc.Options{}).Cost - 1 - int(seed%2)
		if r, _ := certifiedCover(t.Context(), t, s, search.Options{Budget: &k}); r.Bound <= k {
			t.Errorf("seed %d: the bound %d does not refute %d", seed, r.Bound, k)
		}
	}
}

func TestThreadsDoNotChangeACertificate(t *testing.T) {
	s := certificate.Subject{Graph: graphtest.Collaboration(1500), Problem: certificate.SCC}
	_, one := certifiedCover(t.Context(), t, s, search.Options{Threads: 1})
	if _, many := proveCover(t.Context(), s, search.Options{Threads: 4}); one != many {
		t.Error("the certificates differ")
	}
}
