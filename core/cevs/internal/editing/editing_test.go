package editing

import (
	"context"
	"testing"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/search"
)

// randomInstance returns an instance of one of several kinds: costs of size 1,
// small or large ones, with few or many positive pairs, with twins or zeros.
func randomInstance(random *rng.Source, n int) *Instance {
	spread := []int{1, 1, 2, 5, 1000, 1 << 36}[random.Intn(6)]
	density := 0.2 + 0.6*random.Float64()
	zeros := []float64{0, 0, 0.2}[random.Intn(3)]
	weights, heaviest := make([]int, n), 1+2*random.Intn(2)
	grain := 1 + 2*(random.Intn(4)/3)
	for v := range weights {
		weights[v] = 1 + random.Intn(heaviest)
	}
	return NewInstance(n, func(u, v int32) int {
		cost := grain * weights[u] * weights[v] * (1 + int(random.Uint64()%uint64(spread)))
		switch {
		case random.Float64() < zeros:
			return 0
		case random.Float64() < density:
			return cost
		}
		return -cost
	})
}

// optimum returns the least cost of a partition, by dynamic programming over
// the sets of vertices.
func optimum(in *Instance) int64 {
	const never = -1 << 61
	inside, best := make([]int64, 1<<in.n), make([]int64, 1<<in.n)
	for v := range in.n {
		for rest := range 1 << v {
			set := rest | 1<<v
			inside[set] = inside[rest]
			for u, c := range in.row(int32(v))[:v] {
				if rest>>u&1 == 1 {
					inside[set] = max(never, inside[set]+max(c, never))
				}
			}
			best[set] = best[rest]
			for part := rest; part > 0; part = (part - 1) & rest {
				best[set] = max(best[set], inside[part|1<<v]+best[rest&^part])
			}
		}
	}
	return in.apart - best[len(best)-1]
}

func TestSearchMatchesBruteForce(t *testing.T) {
	random := rng.New(1, 0)
	for trial := range 300 {
		in := randomInstance(&random, 2+trial%11)
		want := optimum(in)
		s := New(in, singletons(in.n), 0, uint64(trial))
		cost, bound := schedule.Run(context.Background(), []schedule.Job{s}, 0, search.Options{Threads: 1})
		if int64(cost) != want || int64(bound) != want || in.Price(s.Best().Labels).Cost != want {
			t.Fatalf("trial %d: %d..%d with %v, want %d", trial, bound, cost, s.Best(), want)
		}
	}
}
