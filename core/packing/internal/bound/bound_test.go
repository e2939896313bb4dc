package bound

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
)

var leafLimits = []int{2, math.MaxInt}

func vertices(g *graph.Graph) (all []int32) {
	for v := range int32(g.Order()) {
		all = append(all, v)
	}
	return all
}

// starsAt lists the stars at c from the definition, with increasing leaves.
func starsAt(g *graph.Graph, c int32, maxLeaves int) cover.Family {
	stars := cover.Family{{c}}
	for _, x := range g.Neighbors(c) {
		for _, star := range stars {
			if len(star) <= maxLeaves && !slices.ContainsFunc(star[1:], func(y int32) bool { return g.HasEdge(x, y) }) {
				stars = append(stars, append(slices.Clone(star), x))
			}
		}
	}
	return slices.DeleteFunc(stars, func(star []int32) bool { return len(star) < 3 })
}

func allStars(g *graph.Graph, maxLeaves int) (stars cover.Family) {
	for _, c := range vertices(g) {
		stars = append(stars, starsAt(g, c, maxLeaves)...)
	}
	return stars
}

func worth(packing cover.Family) int { return packing.Weight() - 2*len(packing) }

func inConflict(a, b []int32) bool {
	shared := 0
	for _, v := range a {
		if slices.Contains(b, v) {
			shared++
		}
	}
	return a[0] == b[0] || shared > 1
}

// optimalPackings tries every packing of the stars.
func optimalPackings(stars cover.Family) (best []cover.Family) {
	var extend func(packing, rest cover.Family)
	extend = func(packing, rest cover.Family) {
		if len(best) > 0 && worth(packing) > worth(best[0]) {
			best = nil
		}
		if len(best) == 0 || worth(packing) == worth(best[0]) {
			best = append(best, slices.Clone(packing))
		}
		for i, star := range rest {
			compatible := slices.DeleteFunc(slices.Clone(rest[i+1:]), func(other []int32) bool { return inConflict(star, other) })
			extend(append(packing, star), compatible)
		}
	}
	extend(nil, stars)
	return best
}

// key is the same for any order of the stars and of their leaves.
func key(packing ...[]int32) string {
	var names []string
	for _, star := range packing {
		names = append(names, fmt.Sprint(star[0], slices.Sorted(slices.Values(star[1:]))))
	}
	slices.Sort(names)
	return fmt.Sprint(names)
}

// lagrangian returns the bound of the present prices, from the definition.
func lagrangian(r *Relaxation) float64 {
	paid := func(star []int32) (sum float64) {
		for i, v := range star {
			for _, u := range star[:i] {
				sum += r.price(u, v)
			}
		}
		return sum
	}
	bound := paid(vertices(r.g))
	for _, c := range vertices(r.g) {
		profit := 0.0
		for _, star := range starsAt(r.g, c, r.maxLeaves) {
			profit = max(profit, value(star)-paid(star))
		}
		bound += profit
	}
	return bound
}

// Arbitrary prices have none of the ties behind which a fault hides at the optimum.
func TestBoundHoldsAtAnyPrices(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(12).Draw(t, "g")
		random := rng.New(rapid.Uint64().Draw(t, "seed"), 0)
		for _, c := range []struct {
			maxLeaves, nodeLimit int
			hub, exact           bool
		}{
			{maxLeaves: 2, exact: true},
			{maxLeaves: math.MaxInt, nodeLimit: math.MaxInt, exact: true},
			{maxLeaves: math.MaxInt, nodeLimit: random.Intn(4)},
			{maxLeaves: math.MaxInt, nodeLimit: math.MaxInt, hub: true},
		} {
			centres := vertices(g)
			hubs := 0
			if c.hub {
				hubs = min(1, len(centres))
			}
			r := New(schedule.Unlimited(), g, centres[hubs:], c.maxLeaves, nil)
			r.nodeLimit = c.nodeLimit
			for _, hub := range centres[:hubs] {
				r.addHub(hub)
			}
			for _, v := range centres {
				for u := range v + 1 {
					r.row(u, v)
				}
			}
			scale := 1.5 * random.Float64()
			for i := range r.program.Price {
				r.program.Price[i] = -scale * random.Float64() * random.Float64()
			}
			want := lagrangian(r)
			got := r.Improve(0)
			if got < want-1e-9 || c.exact && got > want+1e-9 || r.Bound() < int(want) {
				t.Fatalf("%+v: the bound is %v or %d, and the prices give %v", c, got, r.Bound(), want)
			}
		}
	})
}

func TestRoundingErrorCannotLowerABound(t *testing.T) {
	for _, c := range []struct {
		bound, margin float64
		want          int
	}{{math.Nextafter(23, 0), 1e-12, 23}, {22.99, 0.02, 23}, {22.99, 1e-12, 22}} {
		if got := floor(c.bound, c.margin); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestEnumerateKeepsEveryOptimalPacking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(7).Draw(t, "g")
		for _, maxLeaves := range leafLimits {
			optima := optimalPackings(allStars(g, maxLeaves))
			r := New(schedule.Unlimited(), g, vertices(g), maxLeaves, nil)
			for range 12 {
				r.Improve(20)
				stars, complete := r.Enumerate(worth(optima[0]), 1000)
				listed := map[string]bool{}
				for _, star := range stars {
					listed[key(star)] = true
				}
				for _, star := range slices.Concat(optima...) {
					if !complete || !listed[key(star)] {
						t.Fatalf("%v is not among %v", star, stars)
					}
				}
			}
		}
	})
}

func TestEnumerateOwnsUpToAnIncompleteList(t *testing.T) {
	star := func(leaves int32) *graph.Graph {
		var edges []graph.Edge
		for v := range leaves {
			edges = append(edges, graph.Edge{U: 0, V: v + 1})
		}
		return graph.New(int(leaves)+1, edges)
	}
	for name, c := range map[string]struct {
		g             *graph.Graph
		target, limit int
	}{
		"a hub":          {star(maxDegree + 1), maxDegree, 1000},
		"too many stars": {star(4), 1, 10}, // of 11
		"too many nodes": {star(nodesPerEnumerated + 1), nodesPerEnumerated, 1},
	} {
		r := New(schedule.Unlimited(), c.g, []int32{0}, math.MaxInt, nil)
		r.Improve(0)
		if stars, complete := r.Enumerate(c.target, c.limit); complete {
			t.Errorf("%s: %v is called complete", name, stars)
		}
	}
}

// A stubborn incumbent notes what it is offered, and never improves.
type stubborn struct {
	value   int
	offered map[string]bool
}

func (s stubborn) Value() int               { return s.value }
func (s stubborn) Offer(stars cover.Family) { s.offered[key(stars...)] = true }

// While the incumbent is 1 short, nothing may cut off any optimal packing, so
// one that the rounding finds by luck does not hide a lost branch.
func exhaustOptima(t rapid.TB, stars cover.Family) {
	t.Helper()
	optima := optimalPackings(stars)
	incumbent := stubborn{worth(optima[0]) - 1, map[string]bool{}}
	Exhaust(schedule.Unlimited(), stars, incumbent)
	for _, packing := range optima {
		if !incumbent.offered[key(packing...)] {
			t.Fatalf("%v was never offered", packing)
		}
	}
}

func TestExhaustReachesEveryOptimalPacking(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(7).Draw(t, "g")
		for _, maxLeaves := range leafLimits {
			exhaustOptima(t, allStars(g, maxLeaves))
		}
	})
}

// A random few of a graph's stars leave a wider gap, so that optimal packings
// have stars with a reduced cost.
func TestReducedCostFixingKeepsEveryOptimalPacking(t *testing.T) {
	for seed := range uint64(100) {
		random := rng.New(seed, 1)
		stars := allStars(graphtest.Random(10, 0.45, seed), math.MaxInt)
		rng.Shuffle(&random, stars)
		exhaustOptima(t, stars[:min(len(stars), 25)])
	}
}
