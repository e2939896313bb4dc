package setcover

import (
	"math/bits"
	"testing"

	"example.com/cleave/core/internal/lp"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// addTriples adds to p a part of its own, in which most triples of the columns need one
// chosen. Its relaxation is so weak that even with cuts the search must branch.
func addTriples(p *Problem, random *rng.Source) (best int) {
	const columns = 11
	part := &Problem{}
	for j := range columns {
		part.Columns = append(part.Columns, Column{ID: int32(len(p.Columns) + j), Cost: int32(2 + random.Intn(3))})
	}
	for triple := range uint(1) << columns {
		if bits.OnesCount(triple) != 3 || random.Intn(3) > 0 {
			continue
		}
		for j := range part.Columns {
			if triple>>j&1 == 1 {
				part.Columns[j].Rows = append(part.Columns[j].Rows, int32(len(part.Rows)))
			}
		}
		part.Rows = append(part.Rows, Row{Sense: lp.AtLeast, Count: 1})
	}
	best = optimum(part)
	for _, c := range part.Columns {
		for k := range c.Rows {
			c.Rows[k] += int32(len(p.Rows))
		}
		p.Columns = append(p.Columns, c)
	}
	p.Rows = append(p.Rows, part.Rows...)
	return best
}

func TestPartsThatNeedBranchingAreSolved(t *testing.T) {
	for seed := range uint64(25) {
		random := rng.New(seed, 3)
		p := &Problem{}
		want := addTriples(p, &random) + addTriples(p, &random)
		solver := func() *Solver {
			return NewSolver(make([][]int32, len(p.Columns)), 0, 1, schedule.Unlimited())
		}
		if choice, found := solver().Minimize(p.with(), watchful{t, want + 3, want}); !found || choice.Cost != want {
			t.Fatalf("seed %d: found %v at cost %d; the optimum is %d", seed, found, choice.Cost, want)
		}
		for target := want - 1; target <= want; target++ {
			if _, found := solver().decide(p.with(), target); found != (target == want) {
				t.Fatalf("seed %d: found %v within %d; the optimum is %d", seed, found, target, want)
			}
		}
	}
}
