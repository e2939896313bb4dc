package model_test

import (
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/model"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/setcover"
	"example.com/cleave/core/scc/internal/valency"
)

type goal int

func (g goal) Limit() int { return int(g) }
func (goal) Raise(int)    {}

// solve returns the optimal covers that the two models give. Where members are
// free, only the first applies.
func solve(in *instance.Instance) (covers []cover.Family) {
	meter := schedule.Unlimited()
	first := greedy.Cover(in, instancetest.Watch())
	limit := in.Total(first)
	master := relax.New(in, relax.FromCover(in, valency.Quick(in, instancetest.Watch()).Vertex, first), meter)
	for range 8 {
		master.Step()
	}
	relaxed := master.Solution()
	cliques, _ := master.List(limit, 1<<22)
	problem := model.Cliques(in, cliques, relaxed, master.Best, meter)
	choice, _ := setcover.NewSolver(cliques, in.Order(), relaxed.Typical, meter).Minimize(problem, goal(limit))
	var chosen cover.Family
	for _, id := range choice.IDs {
		chosen = append(chosen, cliques[id])
	}
	covers = append(covers, chosen)
	if m, ok := model.NewMembers(in, relaxed, 1<<20, meter); ok {
		choice, _ := setcover.NewSolver(m.Groups, in.Order()+1, relaxed.Typical, meter).Minimize(m.Problem, goal(limit))
		covers = append(covers, m.Cover(choice))
	}
	return covers
}

func TestModelsMatchBruteForce(t *testing.T) {
	for seed := range uint64(400) {
		in := instancetest.Random(seed, 8, 20)
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		for k, cliques := range solve(in) {
			if got := instancetest.Check(t, in, cliques); got != want {
				t.Fatalf("seed %d: model %d gives %d, want %d", seed, k, got, want)
			}
		}
	}
}

// These are too large for brute force, and large enough to need branching.
func TestModelsAgree(t *testing.T) {
	for seed := range uint64(40) {
		in := instancetest.Random(seed, 13, 48)
		if in.CountsOnly() {
			continue
		}
		covers := solve(in)
		if len(covers) != 2 {
			t.Fatalf("seed %d: %d of the two models gave a cover", seed, len(covers))
		}
		if a, b := instancetest.Check(t, in, covers[0]), instancetest.Check(t, in, covers[1]); a != b {
			t.Fatalf("seed %d: cliques give %d and members %d", seed, a, b)
		}
	}
}
