package certificate_test

import (
	"context"
	"fmt"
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
		g := graphtest.Small(9).Draw(t, "graph")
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

// searchedGraph returns graphs that are too large for brute force, and often need a search.
func searchedGraph(seed uint64) *graph.Graph {
	if seed%2 == 0 {
		return graphtest.Random(15+int(seed%7), 0.5, seed)
	}
	return graphtest.Random(25+int(seed%20), 0.25, seed)
}

func TestSearchesAreCertified(t *testing.T) {
	used := map[string]bool{}
	for seed := range uint64(40) {
		for _, problem := range []certificate.Problem{certificate.SCC, certificate.ECC, certificate.NCC} {
			s := certificate.Subject{Graph: searchedGraph(seed), Problem: problem}
			r, text := certifiedCover(t.Context(), t, s, search.Options{})
			if plain := scc.Solve(t.Context(), s.Graph, scc.Options{Objective: objectives[problem]}); r.Bound != plain.Cost {
				t.Fatalf("%s, seed %d: the bound is %d, and the optimum %d", problem, seed, r.Bound, plain.Cost)
			}
			for line := range strings.Lines(text) {
				used[strings.Fields(line)[0]] = true
			}
		}
	}
	for _, word := range strings.Fields("force piece valency bond clique assume sum cut refuted") {
		if !used[word] {
			t.Errorf("no certificate has the step %q", word)
		}
	}
}
