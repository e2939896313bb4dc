package piece

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/greedy"
	"example.com/cleave/core/scc/internal/instance"
	"example.com/cleave/core/scc/internal/instancetest"
	"example.com/cleave/core/scc/internal/relax"
	"example.com/cleave/core/scc/internal/valency"
	"example.com/cleave/core/search"
)

// A proof is a way to the optimum that uses no heuristic.
type proof struct {
	name  string
	suits func(*instance.Instance) bool
	lane  func(*Job, *knowledge, *schedule.Meter)
}

func always(*instance.Instance) bool      { return true }
func weighted(in *instance.Instance) bool { return !in.CountsOnly() }

// afterRelaxation returns a lane that runs the relaxation and then one exact search.
func afterRelaxation(search func(*prover)) func(*Job, *knowledge, *schedule.Meter) {
	return func(j *Job, known *knowledge, meter *schedule.Meter) {
		p := &prover{knowledge: known, in: j.in, meter: meter}
		p.master = relax.New(j.in, relax.FromCover(j.in, j.floors.Vertex, p.cover), meter)
		p.converge(1)
		search(p)
		meter.Yield()
	}
}

var proofs = []proof{
	{"whole lane", always, (*Job).prove},
	{"cliques", always, afterRelaxation(func(p *prover) { p.searchCliques(p.cost-1, mostPairs) })},
	{"deepening", always, afterRelaxation((*prover).deepen)},
	{"members", weighted, afterRelaxation(func(p *prover) { p.searchMembers(mostMembers) })},
	{"labels", func(in *instance.Instance) bool { return weighted(in) && in.Order() <= 12 },
		func(j *Job, known *knowledge, meter *schedule.Meter) {
			known.raised = j.floors.Vertex
			j.searchLabels(known, meter)
		}},
}

// A lone job has one lane of a piece.
type lone struct {
	job  *Job
	lane func(*Job, *knowledge, *schedule.Meter)
}

func (l lone) Sync() (cost, bound int) { return l.job.Sync() }

func (l lone) Lanes() []schedule.Lane {
	return []schedule.Lane{l.job.lane(func(known *knowledge, meter *schedule.Meter) { l.lane(l.job, known, meter) })}
}

// run starts a proof from the poorest cover, so that it must find the optimum as well as prove it.
func (p proof) run(t *testing.T, in *instance.Instance) (optimum int) {
	t.Helper()
	return p.runFrom(t, in, instancetest.Pairs(in))
}

func (p proof) runFrom(t *testing.T, in *instance.Instance, start cover.Family) (optimum int) {
	t.Helper()
	job := New(in, start, valency.Quick(in, instancetest.Watch()), 0)
	cost, bound := schedule.Run(t.Context(), []schedule.Job{lone{job, p.lane}}, 0, search.Options{Threads: 1})
	if checked := instancetest.Check(t, in, job.best.cover); checked != cost || bound != cost {
		t.Fatalf("%s ends at %d..%d, with a cover of cost %d", p.name, bound, cost, checked)
	}
	return cost
}

func TestEachProofAloneMatchesBruteForce(t *testing.T) {
	for seed := range uint64(160) {
		in := instancetest.Random(seed, 8, 20)
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		for _, p := range proofs {
			if !p.suits(in) {
				continue
			}
			if got := p.run(t, in); got != want {
				t.Fatalf("seed %d: %s proves %d, want %d", seed, p.name, got, want)
			}
		}
	}
}

// These are too large for brute force, and need cuts and branching.
func TestProofsAgree(t *testing.T) {
	for seed := range uint64(8) {
		in := instancetest.Random(seed, 12, 46)
		want := proofs[0].run(t, in)
		for _, p := range proofs[1:] {
			// With a charge or few edges, the labels are too many.
			if !p.suits(in) || p.name == "labels" && (in.Charge > 0 || in.OpenEdges() < 36 || in.Size() < 50) {
				continue
			}
			if got := p.run(t, in); got != want {
				t.Fatalf("seed %d: %s proves %d, and the whole lane %d", seed, p.name, got, want)
			}
		}
	}
}

func readGraph(t *testing.T, path string) *graph.Graph {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var edges []graph.Edge
	order := 0
	for word := range strings.FieldsSeq(string(text)) {
		var e graph.Edge
		if _, err := fmt.Sscanf(word, "%d-%d", &e.U, &e.V); err != nil {
			t.Fatal(err)
		}
		edges = append(edges, e)
		order = max(order, int(e.V)+1)
	}
	return graph.New(order, edges)
}

// On these generated graphs the heuristics are slow to find the optimum.
func TestEachProofAloneFindsHiddenOptima(t *testing.T) {
	for _, c := range []struct {
		problem      string
		weight       int32
		charge, want int
	}{{"scc", 1, 0, 29}, {"scc", 1, 0, 61}, {"ecc", 0, 1, 20}, {"ecc", 0, 1, 54}} {
		in := instancetest.Whole(readGraph(t, fmt.Sprintf("testdata/%s-optimum-%d.txt", c.problem, c.want)), c.weight, c.charge)
		for _, p := range proofs {
			if !p.suits(in) {
				continue
			}
			if got := p.run(t, in); got != c.want {
				t.Errorf("%s: %s proves %d, want %d", c.problem, p.name, got, c.want)
			}
		}
	}
}

// A search must not overlook a cover that is cheaper by just one.
func TestEachProofAloneBeatsANearlyOptimalCover(t *testing.T) {
	tried := 0
	for seed := range uint64(200) {
		in := instancetest.Random(seed, 8, 17)
		start := greedy.Cover(in, instancetest.Watch())
		want := instancetest.Optimum(in, instancetest.Cliques(in))
		for _, p := range proofs {
			if !p.suits(in) || in.Total(start) != want+1 {
				continue
			}
			tried++
			if got := p.runFrom(t, in, start); got != want {
				t.Fatalf("seed %d: %s proves %d, want %d", seed, p.name, got, want)
			}
		}
	}
	if tried < 30 {
		t.Errorf("only %d searches were tried", tried)
	}
}

func TestASearchProvesNothingPastItsCeiling(t *testing.T) {
	p := &prover{knowledge: &knowledge{cost: 30}, meter: schedule.Unlimited()}
	goal{p, 10}.Raise(20)
	if p.bound != 11 {
		t.Errorf("bound %d", p.bound)
	}
}

// A lane that proves too much must come to light, wherever its bound comes from.
func TestABoundAboveTheCostIsNotHidden(t *testing.T) {
	in := instancetest.Whole(instancetest.NearClique(3), 1, 0)
	job := New(in, instancetest.Pairs(in), valency.Quick(in, instancetest.Watch()), 0)
	job.lane(func(known *knowledge, meter *schedule.Meter) {
		p := prover{knowledge: known, meter: meter}
		p.Raise(p.cost + 1)
	})(schedule.Unlimited())
	if cost, bound := job.Sync(); bound != cost+1 {
		t.Errorf("cost %d and bound %d", cost, bound)
	}
}
