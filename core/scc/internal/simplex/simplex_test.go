package simplex

import (
	"math"
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
)

type problem struct {
	cost         []float64
	rows         [][]int32 // by column
	lower, upper []float64
}

func randomProblem(random *rng.Source) problem {
	m := 1 + random.Intn(40)
	p := problem{}
	for range 1 + random.Intn(80) {
		var rows []int32
		for range 1 + random.Intn(6) {
			rows = append(rows, int32(random.Intn(m)))
		}
		slices.Sort(rows)
		p.cost = append(p.cost, 1+3*random.Float64())
		p.rows = append(p.rows, rows)
	}
	for range m {
		lower := float64(random.Intn(3))
		p.lower = append(p.lower, lower)
		p.upper = append(p.upper, lower+float64(random.Intn(4)*10))
	}
	return p
}

// load starts from a random choice of basic variables, seldom a true basis.
func (p problem) load(program *Program, random *rng.Source) {
	start := func() Start { return Start{float32(random.Intn(2))} }
	program.Reset()
	for j, cost := range p.cost {
		program.AddColumn(cost, p.rows[j], start())
	}
	for i := range p.lower {
		program.AddRow(p.lower[i], p.upper[i], start())
	}
	program.Begin()
}

// bound is the Lagrangian bound, which holds at any prices.
func (p problem) bound(prices []float64) (sum float64) {
	for i, y := range prices {
		sum += min(y*p.lower[i], y*p.upper[i])
	}
	for j, reduced := range p.cost {
		for _, i := range p.rows[j] {
			reduced -= prices[i]
		}
		sum += min(0, reduced)
	}
	return sum
}

const limit = 1000 // more than any problem's total cost

// Every answer comes with its own proof: feasible values that cost the bound, or
// a bound above the cost of all the columns.
func TestAnswersProveThemselves(t *testing.T) {
	var program Program
	feasibles := 0
	for seed := range uint64(600) {
		random := rng.New(seed, 0)
		p := randomProblem(&random)
		p.load(&program, &random)
		if seed%3 == 0 {
			program.Adopt(slices.Repeat([]float64{0.5}, len(p.lower)), func() {})
		}
		for program.Step(limit) {
		}
		bound := p.bound(program.Prices())
		if bound > limit-1 {
			continue
		}
		feasibles++
		cost := 0.0
		activity := make([]float64, len(p.lower))
		for j, x := range program.Values() {
			cost += x * p.cost[j]
			for _, i := range p.rows[j] {
				activity[i] += x
			}
		}
		for i, a := range activity {
			if a < p.lower[i]-1e-5 || a > p.upper[i]+1e-5 {
				t.Fatalf("seed %d: row %d is %v, outside [%v, %v]", seed, i, a, p.lower[i], p.upper[i])
			}
		}
		if math.Abs(cost-bound) > 1e-4 || math.Abs(cost-program.Objective()) > 1e-4 {
			t.Fatalf("seed %d: cost %v, bound %v, objective %v", seed, cost, bound, program.Objective())
		}
	}
	if feasibles < 100 || feasibles > 550 {
		t.Errorf("%d feasible problems: both kinds should be common", feasibles)
	}
}

func TestProbeMatchesSolvingAndLeavesNoTrace(t *testing.T) {
	var program, other Program
	for seed := range uint64(300) {
		random := rng.New(seed, 1)
		p := randomProblem(&random)
		for p.load(&program, &random); program.Step(limit); {
		}
		row := random.Intn(len(p.lower))
		if program.Objective() > limit || !program.RowStart(row).IsBasic() {
			continue
		}
		before := program.Values()
		p.lower[row] += 2
		p.upper[row] += 2
		probed := program.Probe(row, p.lower[row], p.upper[row], limit, 1000)
		for p.load(&other, &random); other.Step(limit); {
		}
		if want := min(other.Objective(), limit); math.Abs(min(probed, limit)-want) > 1e-4 {
			t.Fatalf("seed %d: probe reached %v, want %v", seed, probed, want)
		}
		if program.Step(limit) || !slices.Equal(before, program.Values()) {
			t.Fatalf("seed %d: the probe changed the solution", seed)
		}
	}
}
