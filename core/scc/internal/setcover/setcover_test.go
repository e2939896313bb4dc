package setcover

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

const groupCount = 5

// randomProblem has up to 14 columns, and odd cycles enough to need cuts.
func randomProblem(random *rng.Source, withLazy bool) (p *Problem, groups [][]int32) {
	p = &Problem{}
	n := 3 + random.Intn(12)
	for j := range int32(n) {
		p.Columns = append(p.Columns, Column{ID: j, Cost: int32(2 + random.Intn(3))})
		groups = append(groups, []int32{int32(random.Intn(groupCount))})
	}
	for i := range int32(2 + random.Intn(25)) {
		picks := make([]int32, 2+random.Intn(3))
		for k := range picks {
			picks[k] = int32(random.Intn(n))
		}
		slices.Sort(picks)
		picks = slices.Compact(picks)
		if withLazy {
			cut := 1 + random.Intn(len(picks))
			options := LazyConstraint{picks[:cut], picks[cut:]}
			p.Lazy = append(p.Lazy, slices.DeleteFunc(options, func(o []int32) bool { return len(o) == 0 }))
			continue
		}
		count := int32(1 + random.Intn(6)/5*(len(picks)-1)/2)
		p.Rows = append(p.Rows, Row{Sense: lp.AtLeast, Count: count, Price: random.Float64()})
		for _, j := range picks {
			p.Columns[j].Rows = append(p.Columns[j].Rows, i)
		}
	}
	return p, groups
}

// costOf returns the cost of a set of columns, or MaxInt if it is no solution.
func costOf(p *Problem, chosen uint) (cost int) {
	counts := make([]int32, len(p.Rows))
	values := make([]float64, len(p.Columns))
	for j, c := range p.Columns {
		if chosen>>j&1 == 1 {
			cost += int(c.Cost)
			values[j] = 1
			for _, i := range c.Rows {
				counts[i]++
			}
		}
	}
	for i, row := range p.Rows {
		if int32(row.Sense)*(counts[i]-row.Count) < 0 {
			return math.MaxInt
		}
	}
	if slices.ContainsFunc(p.Lazy, func(n LazyConstraint) bool { return n.met(values) < 1 }) {
		return math.MaxInt
	}
	return cost
}

func optimum(p *Problem) int {
	best := math.MaxInt
	for chosen := range uint(1) << len(p.Columns) {
		if 2*bits.OnesCount(chosen) < best {
			best = min(best, costOf(p, chosen))
		}
	}
	return best
}

// A watchful goal fails the test on a false bound.
type watchful struct {
	t              *testing.T
	limit, optimum int
}

func (w watchful) Limit() int { return w.limit }

func (w watchful) Raise(bound int) {
	if w.optimum <= w.limit && bound > w.optimum {
		w.t.Fatalf("bound %d, optimum %d", bound, w.optimum)
	}
}

func TestMinimizeMatchesBruteForce(t *testing.T) {
	for seed := range uint64(1200) {
		random := rng.New(seed, 0)
		p, groups := randomProblem(&random, seed%2 == 1)
		want := optimum(p)
		goal := watchful{t, want - 1 + random.Intn(5), want}
		choice, found := NewSolver(groups, groupCount, 1, schedule.Unlimited()).Minimize(p, goal)
		chosen := uint(0)
		for _, id := range choice.IDs {
			chosen |= 1 << id
		}
		if found != (goal.limit >= want) || found && (choice.Cost != want || costOf(p, chosen) != want) {
			t.Fatalf("seed %d: found %v at cost %d within %d; the optimum is %d", seed, found, choice.Cost, goal.limit, want)
		}
	}
}

func TestCutsAreViolatedAndKeepEverySolution(t *testing.T) {
	total := 0
	for seed := range uint64(300) {
		random := rng.New(seed, 1)
		p, groups := randomProblem(&random, false)
		s := NewSolver(groups, groupCount, 1, schedule.Unlimited())
		s.relax(p, 1000, seed%2 == 0)
		cuts := s.separate(p)
		cut := p.with(cuts...)
		for i, activity := range cut.activity()[len(p.Rows):] {
			if activity >= float64(cuts[i].Count) {
				t.Fatalf("seed %d: cut %d is not violated", seed, i)
			}
		}
		for chosen := uint(0); len(cuts) > 0 && chosen < 1<<len(p.Columns); chosen++ {
			if costOf(p, chosen) != costOf(cut, chosen) {
				t.Fatalf("seed %d: a cut rules out the solution %b", seed, chosen)
			}
		}
		total += len(cuts)
	}
	if total < 50 {
		t.Errorf("only %d cuts were found", total)
	}
}

func TestBranchesDivideTheSolutions(t *testing.T) {
	for seed := range uint64(100) {
		random := rng.New(seed, 2)
		p, groups := randomProblem(&random, false)
		s := NewSolver(groups, groupCount, 1, schedule.Unlimited())
		reduced, _ := s.relax(p, 1000, seed%2 == 0)
		sides := s.branch(p, reduced, 1000)
		for chosen := range uint(1) << len(p.Columns) {
			if costOf(p, chosen) != min(costOf(sides[0], chosen), costOf(sides[1], chosen)) {
				t.Fatalf("seed %d: neither side has the solution %b", seed, chosen)
			}
		}
	}
}
