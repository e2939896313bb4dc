package certificate_test

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/internal/rng"
)

// A draft is a proof about one piece, with what its steps mean worked out in tables
// that have an entry for every u ≤ v. Its vertex v stands for size[v] twins.
type draft struct {
	subject   certificate.Subject
	g         *graph.Graph
	costs     cost.Model
	size      []int
	piece     string
	steps     string
	low, high map[[2]int]int
	factor    map[[2]int]int
	constant  int
	scale     int
}

func drawDraft(t *rapid.T) *draft {
	g := graphtest.Small(9).Filter(func(g *graph.Graph) bool { return g.Order() > 1 }).Draw(t, "graph")
	d := &draft{g: g, costs: graphtest.Costs(g).Draw(t, "costs"), piece: "piece" + numbersBelow(g.Order())}
	d.low, d.high, d.factor = map[[2]int]int{}, map[[2]int]int{}, map[[2]int]int{}
	d.costs.Split |= 1 // with an addition at a power of two, the grain is 1
	d.costs.Add = 1 << rapid.IntRange(0, 3).Draw(t, "add")
	d.subject = certificate.Subject{Problem: certificate.CEVS, Costs: d.costs}
	var origin []int32
	for v := range g.Order() {
		origin = append(origin, int32(v))
	}
	d.size = slices.Repeat([]int{1}, g.Order())
	for range rapid.IntRange(0, 4).Draw(t, "twins") {
		v := rapid.IntRange(1, g.Order()-1).Draw(t, "original")
		d.piece += fmt.Sprintf(";twins %d %d", v, len(origin))
		d.size[v]++
		origin = append(origin, int32(v))
	}
	var edges []graph.Edge
	d.subject.Costs.Weights = []int{}
	for i, u := range origin {
		for j := i + 1; j < len(origin); j++ {
			if e := g.EdgeIndex(u, origin[j]); e >= 0 {
				edges = append(edges, graph.Edge{U: int32(i), V: int32(j)})
				d.subject.Costs.Weights = append(d.subject.Costs.Weights, d.costs.Weight(e))
			}
		}
	}
	d.subject.Graph = graph.New(len(origin), edges)
	for x := range d.variables {
		d.high[x] = 1
		if x[0] == x[1] {
			d.high[x] = max(1, g.Degree(int32(x[0])))
		}
	}
	return d
}

func (d *draft) variables(yield func([2]int) bool) {
	for v := range d.g.Order() {
		for u := range v + 1 {
			if !yield([2]int{u, v}) {
				return
			}
		}
	}
}

func (d *draft) price(x [2]int, value int) int {
	if x[0] == x[1] {
		return d.size[x[0]] * d.costs.Memberships(value)
	}
	weight := -d.costs.Add
	if e := d.g.EdgeIndex(int32(x[0]), int32(x[1])); e >= 0 {
		weight = d.costs.Weight(e)
	}
	return d.size[x[0]] * d.size[x[1]] * max(0, weight*(1-2*value))
}

// narrow writes a comparison that divides the values of x after k.
func (d *draft) narrow(word string, x [2]int, k int, above bool) {
	if above {
		d.low[x] = k + 1
		d.steps += fmt.Sprintf(";%s >= %d %d", word, k+1, x[0])
	} else {
		d.high[x] = k
		d.steps += fmt.Sprintf(";%s <= %d %d", word, k, x[0])
	}
	if x[0] != x[1] {
		d.steps += fmt.Sprint(" ", x[1])
	}
}

// drawSum writes so many stars and wheels at random.
func (d *draft) drawSum(t *rapid.T, stars, wheels int) {
	d.scale = rapid.IntRange(1, 8).Draw(t, "scale")
	d.steps += fmt.Sprint(";sum ", d.scale)
	add := func(u, v, factor int) { d.factor[[2]int{min(u, v), max(u, v)}] += factor }
	for i := range stars + wheels {
		y := rapid.IntRange(0, 12).Draw(t, "multiplier")
		vertices := rapid.Permutation([]int{0, 1, 2, 3, 4, 5, 6, 7, 8}[:d.g.Order()]).Draw(t, "vertices")
		centre := vertices[0]
		leaves := vertices[1 : len(vertices)-rapid.IntRange(0, len(vertices)-1).Draw(t, "fewer")]
		if i < stars {
			slices.Sort(leaves)
			d.steps += fmt.Sprintf(";star %d %d", y, centre)
		} else if len(leaves) >= 3 {
			leaves = leaves[:len(leaves)-1+len(leaves)%2]
			d.steps += fmt.Sprintf(";wheel %d %d", y, centre)
			d.constant -= y * (len(leaves) - 3)
		} else {
			continue
		}
		add(centre, centre, -y)
		for k, v := range leaves {
			d.steps += fmt.Sprint(" ", v)
			add(centre, v, y)
			others := leaves[:k]
			if i >= stars {
				others = leaves[(k+1)%len(leaves):][:1]
			}
			for _, u := range others {
				add(u, v, -y)
			}
		}
	}
}

func (d *draft) lagrangian() int {
	total := d.constant
	for x := range d.variables {
		least := math.MaxInt
		for value := d.low[x]; value <= d.high[x]; value++ {
			least = min(least, d.scale*d.price(x, value)+d.factor[x]*value)
		}
		total += least
	}
	return total
}

// holds reports whether the checker takes all the steps, if the cost is to be at most most.
func (d *draft) holds(t *rapid.T, most int, last string) bool {
	steps := fmt.Sprintf("%s;bound %d%s%s;stop", d.piece, most+1, d.steps, last)
	_, err := checkEditing(context.Background(), d.subject, editingText(d.subject, 0, steps))
	message := fmt.Sprint(err)
	passed := strings.Contains(message, `"stop"`)
	if !passed && !strings.Contains(message, "do not rule out") && !strings.Contains(message, "no conflict") {
		t.Fatalf("%s: %v", steps, err)
	}
	return passed
}

// The checker must refute a cost, or rule out some values, just where the definition does.
func TestSumsMatchTheDefinition(t *testing.T) {
	tried := 0
	try := func(t *rapid.T) {
		d := drawDraft(t)
		for range rapid.IntRange(0, 20).Draw(t, "assumptions") {
			x := rapid.SampledFrom(slices.Collect(d.variables)).Draw(t, "variable")
			if d.low[x] < d.high[x] {
				d.narrow("assume", x, rapid.IntRange(d.low[x], d.high[x]-1).Draw(t, "value"), rapid.Bool().Draw(t, "above"))
			}
		}
		d.drawSum(t, rapid.IntRange(0, 4).Draw(t, "stars"), rapid.IntRange(0, 1).Draw(t, "wheels"))
		value := d.lagrangian()
		last := ";refuted"
		if x := rapid.SampledFrom(slices.Collect(d.variables)).Draw(t, "fixed"); d.low[x] < d.high[x] {
			k := rapid.IntRange(d.low[x], d.high[x]-1).Draw(t, "value")
			above := rapid.Bool().Draw(t, "above")
			otherwise := *d
			otherwise.low, otherwise.high = maps.Clone(d.low), maps.Clone(d.high)
			otherwise.narrow("", x, k, !above)
			value = otherwise.lagrangian()
			d.narrow("fix", x, k, above)
			last = ""
		}
		least := max(0, (value+d.scale-1)/d.scale) // of the costs that are not ruled out
		if d.holds(t, least, last) || least > 0 && !d.holds(t, least-1, last) {
			t.Fatalf("%s should rule out just the costs below %d", d.steps, least)
		}
		if least > 0 {
			tried++
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		for range 8 {
			try(t)
		}
	})
	if tried < 100 {
		t.Errorf("only %d sums proved anything", tried)
	}
}

// With every variable assumed to be as in some clusters, no step may refute their cost.
func TestNoStepRefutesASolution(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawDraft(t)
		random := rng.New(rapid.Uint64().Draw(t, "seed"), 0)
		clusters := make([]int, 1+random.Intn(5))
		for k := range clusters {
			clusters[k] = random.Intn(1 << d.g.Order())
		}
		for v := range d.g.Order() {
			for k := d.high[[2]int{v, v}]; k < len(clusters); k++ {
				clusters[k] &^= 1 << v
			}
		}
		total := 0
		for x := range d.variables {
			value := 0
			for _, cluster := range clusters {
				value += cluster >> x[0] & (cluster >> x[1]) & 1
			}
			value = min(value, d.high[x])
			total += d.price(x, value)
			if value > 0 {
				d.narrow("assume", x, value-1, true)
			}
			if value < d.high[x] {
				d.narrow("assume", x, value, false)
			}
		}
		if d.holds(t, total, ";conflict"+numbersBelow(d.g.Order())) {
			t.Fatalf("the clusters %b are taken for a conflict", clusters)
		}
		assumptions := d.steps
		for k := range 20 {
			d.steps = assumptions
			d.drawSum(t, k%2, 1-k%2)
			if d.holds(t, total, ";refuted") {
				t.Fatalf("the clusters %b are refuted by %s", clusters, d.steps[len(assumptions):])
			}
		}
	})
}

// Where clusters exist but leave no room to spare, the checker must backtrack to find them.
func TestPlantedClustersAreNoConflict(t *testing.T) {
	const n = 10
	s := certificate.Subject{Graph: graphtest.Random(n, 1, 0), Problem: certificate.CEVS, Costs: cost.Unit()}
	for seed := range uint64(100) {
		random := rng.New(seed, 0)
		var clustersOf [n]uint
		for v := range clustersOf {
			for range 3 {
				clustersOf[v] |= 1 << random.Intn(6)
			}
		}
		steps := "piece" + numbersBelow(n) + ";bound 1"
		for v, own := range clustersOf {
			steps += fmt.Sprintf(";assume <= %d %d", bits.OnesCount(own), v)
			for u, other := range clustersOf[:v] {
				if own&other != 0 {
					steps += fmt.Sprintf(";assume >= 1 %d %d", u, v)
				} else {
					steps += fmt.Sprintf(";assume <= 0 %d %d", u, v)
				}
			}
		}
		_, err := checkEditing(t.Context(), s, editingText(s, 1, steps+";conflict"+numbersBelow(n)))
		if !strings.Contains(fmt.Sprint(err), "no conflict") {
			t.Errorf("seed %d: got %v", seed, err)
		}
	}
}
