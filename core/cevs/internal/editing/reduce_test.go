package editing

import (
	"math"
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

func TestDecisionsKeepCostsAndTheOptimum(t *testing.T) {
	random := rng.New(3, 0)
	for trial := range 1500 {
		d, root := randomNode(&random, 3+trial%5)
		made := randomDecisions(&random, d.n, 5)
		want := int64(math.MaxInt64)
		eachPartition(&d.Instance, func(labels Partition, cost int64) {
			if made.obeys(labels) {
				want = min(want, cost)
			}
		})
		next := d.decide(made, schedule.Unlimited())
		if (next == nil) != (want == math.MaxInt64) {
			t.Fatalf("trial %d: got the node %v, but the optimum is %d", trial, next, want)
		}
		if next == nil {
			continue
		}
		if got := optimum(&next.Instance); got != want {
			t.Fatalf("trial %d: the optimum is %d, want %d", trial, got, want)
		}
		eachPartition(&next.Instance, func(labels Partition, cost int64) { priced(t, root, Solution{next.lift(labels), cost}) })
	}
}

func TestDistantPairsKeepAnOptimum(t *testing.T) {
	random := rng.New(4, 0)
	for trial := range 5000 {
		d, _ := randomNode(&random, 3+trial%6)
		want := optimum(&d.Instance)
		distant := d.distantPairs(schedule.Unlimited())
		for _, p := range distant {
			d.set(p.u, p.v, forbidden)
		}
		if got := optimum(&d.Instance); got != want {
			t.Fatalf("trial %d: forbidding %v raised the optimum from %d to %d", trial, distant, want, got)
		}
	}
}

func TestDistantPairsAtUnitCostsHaveOneCommonNeighbourAtMost(t *testing.T) {
	in := coinFlips(9)
	var want []pair
	for u := range int32(in.n) {
		for v := range u {
			common := 0
			for w := range in.n {
				if in.row(u)[w] > 0 && in.row(v)[w] > 0 {
					common++
				}
			}
			if in.row(u)[v] < 0 && common <= 1 {
				want = append(want, pair{u, v})
			}
		}
	}
	if got := in.distantPairs(schedule.Unlimited()); len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestForcedChoicesHoldInEveryPartitionWithinTheGoal(t *testing.T) {
	random := rng.New(5, 0)
	merged, forbade := 0, 0
	for trial := range 2000 {
		d, root := randomNode(&random, 4+trial%4)
		p := newProgram(d, root)
		p.audit()
		for range random.Intn(4) {
			p.improve(true)
		}
		goal := optimum(&d.Instance) + int64(random.Intn(3))*int64(root.lightCost())
		made := p.forcedChoices(&residual{}, goal)
		eachPartition(&d.Instance, func(labels Partition, cost int64) {
			if cost <= min(goal, d.apart) && !made.obeys(labels) {
				t.Fatalf("trial %d: %v costs %d of %d, against %v", trial, labels, cost, goal, made)
			}
		})
		merged += len(made.merge)
		forbade += len(made.forbid)
		if made := p.forcedChoices(&residual{}, MostTotal); !made.obeys(singletons(d.n)) {
			t.Fatalf("trial %d: a huge goal forces %v", trial, made)
		}
	}
	if merged < 500 || forbade < 500 {
		t.Errorf("only %d merges and %d separations were tested", merged, forbade)
	}
}
