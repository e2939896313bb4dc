package editing

import (
	"slices"
	"testing"

	"example.com/cleave/core/cevs/internal/cevstest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

// check compares what the clustering keeps up to date with what it stands for.
func (c *clustering) check(t *testing.T) {
	t.Helper()
	priced(t, c.in, c.solution())
	sizes, ties := make([]int32, c.in.n), make([]int64, len(c.ties))
	for u, label := range c.labels {
		sizes[label]++
		for v, cost := range c.in.row(int32(u)) {
			ties[int(label)*c.in.n+v] += cost
		}
	}
	var vacant []int32
	for label, size := range sizes {
		if size == 0 {
			vacant = append(vacant, int32(label))
		}
	}
	listed := slices.Sorted(slices.Values(c.vacant))
	if !slices.Equal(sizes, c.sizes) || !slices.Equal(ties, c.ties) || !slices.Equal(vacant, listed) {
		t.Fatalf("%v has the sizes %v, vacant labels %v and ties %v", c.labels, c.sizes, c.vacant, c.ties)
	}
}

func TestMovesKeepTheClusteringConsistent(t *testing.T) {
	random := rng.New(9, 0)
	for trial := range 300 {
		in := randomInstance(&random, 2+trial%20)
		start := in.Price(randomPartition(&random, in.n))
		a := newAnnealer(in, start, in.lightCost(), random)
		a.meter = schedule.Unlimited()
		a.friends = in.friends(a.meter)
		a.reset(in, start.Labels)
		if a.cost != start.Cost {
			t.Fatalf("trial %d: starts at %d, want %d", trial, a.cost, start.Cost)
		}
		for _, change := range []func(){a.plant, func() { a.sweep(a.lightCost) }, a.descend} {
			change()
			a.check(t)
		}
		for v := range in.n {
			for label := range int32(in.n) {
				moved := slices.Clone(a.labels)
				moved[v] = label
				if in.Price(moved).Cost < a.cost {
					t.Fatalf("trial %d: after the descent to %v, %v is cheaper", trial, a.labels, moved)
				}
			}
		}
	}
}

func TestCrossTakesTheBetterOfEachRegion(t *testing.T) {
	path := NewInstance(4, func(u, v int32) int { return []int{0, 2, -1, -1}[v-u] })
	a, b := path.Price(Partition{0, 0, 1, 2}), path.Price(Partition{3, 2, 0, 0})
	if child := path.cross(a, b); !slices.Equal(child.Labels, Partition{0, 0, 2, 2}) {
		t.Errorf("got %v", child)
	}
	random := rng.New(10, 0)
	for trial := range 1000 {
		in := randomInstance(&random, 2+trial%9)
		a, b := in.Price(randomPartition(&random, in.n)), in.Price(randomPartition(&random, in.n))
		if child := in.cross(a, b); priced(t, in, child) > min(a.Cost, b.Cost) {
			t.Fatalf("trial %d: %v and %v gave %v", trial, a, b, child)
		}
	}
}

func TestAnnealingAloneFindsTheOptimum(t *testing.T) {
	random := rng.New(11, 0)
	for trial := range 60 {
		in := randomInstance(&random, 10)
		a := newAnnealer(in, in.Price(singletons(in.n)), in.lightCost(), random)
		cevstest.Run(a.run, 6, func() {})
		if want := optimum(in); priced(t, in, a.best) != want {
			t.Errorf("trial %d: got %d, want %d", trial, a.best.Cost, want)
		}
	}
}
