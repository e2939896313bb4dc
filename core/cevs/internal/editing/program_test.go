package editing

import (
	"math"
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
)

// check compares what the program keeps up to date with what it stands for.
func (p *program) check(t *testing.T) {
	t.Helper()
	p.audit()
	reduced := make([]float64, len(p.pairs))
	sizes := make([]float64, len(p.pairs))
	for i := range p.node.pool.cuts {
		c := &p.node.pool.cuts[i]
		centres, leaves := p.node.pool.sides(c)
		side := make([]int, p.node.n)
		for k, v := range slices.Concat(centres, leaves) {
			if side[v] != outside {
				t.Fatalf("the cut %v %v has a vertex twice", centres, leaves)
			}
			side[v] = leafSide
			if k < len(centres) {
				side[v] = centreSide
			}
		}
		terms := map[int][]int32{}
		for j, ends := range p.pairs {
			if factor := -side[ends.u] * side[ends.v]; factor != 0 {
				terms[factor] = append(terms[factor], int32(j))
				reduced[j] -= float64(factor) * c.multiplier
				sizes[j] += c.multiplier
			}
		}
		sorted := func(from, to int32) []int32 { return slices.Sorted(slices.Values(p.terms[from:to])) }
		plus, minus := sorted(c.first, c.middle), sorted(c.middle, c.end)
		if c.multiplier < 0 || !slices.Equal(plus, terms[1]) || !slices.Equal(minus, terms[-1]) {
			t.Fatalf("the cut %v %v, times %g, has the terms %v", centres, leaves, c.multiplier, p.terms[c.first:c.end])
		}
	}
	for j, s := range p.springs {
		want := float64(p.anchors[j]) + float64(s.mobility)*(reduced[j]+float64(p.costs[j]))
		if math.Abs(float64(s.position)-want) > 1e-3*(1+float64(s.mobility)*sizes[j]) {
			t.Fatalf("variable %d is at %g, want %g", j, s.position, want)
		}
	}
}

// checkDual tests the promise of the dual on every partition.
func (p *program) checkDual(t *testing.T) {
	t.Helper()
	eachPartition(&p.node.Instance, func(labels Partition, cost int64) {
		least := p.dual.bound
		for j, ends := range p.pairs {
			if reduced := p.dual.reduced[j]; labels[ends.u] == labels[ends.v] {
				least += max(0, -reduced)
			} else {
				least += max(0, reduced)
			}
		}
		if least > cost<<p.dual.shift || p.dual.ceiling(1) > cost {
			t.Fatalf("%v costs %d, but the dual says %d >> %d", labels, cost, least, p.dual.shift)
		}
	})
}

func TestDualHoldsAndStateStaysConsistent(t *testing.T) {
	random := rng.New(6, 0)
	for trial := range 500 {
		d, root := randomNode(&random, 4+trial%5)
		for range 2 {
			p := newProgram(d, root)
			for range 1 + random.Intn(6) {
				p.improve(true)
				p.check(t)
			}
			p.checkDual(t)
			p.publish()
			d = d.decide(randomDecisions(&random, d.n, 2), p.meter)
			if d == nil || d.n == 0 {
				break
			}
		}
	}
}

func TestDualHoldsForAnyMultipliers(t *testing.T) {
	random := rng.New(7, 0)
	for trial := range 500 {
		d, root := randomNode(&random, 6)
		p := newProgram(d, root)
		p.improve(true)
		for i := range d.pool.cuts {
			d.pool.cuts[i].multiplier = math.Ldexp(random.Float64()-0.2, trial%80)
			if trial%50 == 0 {
				d.pool.cuts[i].multiplier = []float64{math.NaN(), math.Inf(1), math.Inf(-1)}[random.Intn(3)]
			}
		}
		p.audit()
		p.checkDual(t)
	}
}

func TestStarsKeepTheirBoundThroughDecisions(t *testing.T) {
	random := rng.New(8, 0)
	for trial := range 500 {
		d, root := randomNode(&random, 10)
		p := newProgram(d, root)
		for range 3 {
			p.improve(false)
		}
		next := d.decide(randomDecisions(&random, d.n, 4), p.meter)
		if next == nil {
			continue
		}
		q := newProgram(next, root)
		q.audit()
		if before, after := p.dual.value(), q.dual.value(); after < before-1e-3*root.lightCost() {
			t.Fatalf("trial %d: the bound fell from %g to %g", trial, before, after)
		}
	}
}

func TestSeveralCentresBeatStars(t *testing.T) {
	in := coinFlips(22)
	boundOf := func(vary bool) float64 {
		p := newProgram(newRoot(in, singletons(in.n)), in)
		for range 60 {
			p.improve(vary)
		}
		p.check(t)
		return p.dual.value()
	}
	s := New(in, singletons(in.n), 0, 1)
	watched{Search: s}.run(t, 1)
	stars, all, best := boundOf(false), boundOf(true), float64(s.Best().Cost)
	if stars < 0.9*best || all < stars+0.3 || all > best {
		t.Errorf("stars give %g and all cuts %g, of %g", stars, all, best)
	}
}

func TestCeilingRoundsUpToTheGrain(t *testing.T) {
	cases := []struct{ quarters, grain, want int64 }{{-5, 3, 0}, {0, 1, 0}, {1, 1, 1}, {12, 3, 3}, {13, 3, 6}, {16, 1, 4}}
	for _, c := range cases {
		d := dual{shift: 2, bound: c.quarters}
		if got := d.ceiling(c.grain); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}
