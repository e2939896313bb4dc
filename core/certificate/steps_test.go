package certificate

import (
	"context"
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/graphtest"
)

// These tests make up steps at random. Whatever the checker accepts must be true by brute force.

// attempt has do read some text, and returns the refusal, if any.
func attempt(p *parser, text string, do func()) (err error) {
	*p = newParser(strings.NewReader(text))
	p.ctx = context.Background()
	defer catch(&err)
	do()
	return nil
}

func line(word string, numbers ...any) string {
	return strings.NewReplacer("[", "", "]", "").Replace(fmt.Sprintln(append([]any{word}, numbers...)...))
}

func randomRemainder(random *rand.Rand) *remainder {
	g := graphtest.Random(3+random.IntN(4), 0.4+0.55*random.Float64(), random.Uint64())
	return newRemainder(&parser{}, g, []Problem{SCC, SCC, ECC, NCC}[random.IntN(4)])
}

func allCliques(g *graph.Graph) (cliques [][]int32) {
	for v := range int32(g.Order()) {
		for _, clique := range append(slices.Clip(cliques), nil) {
			if !slices.ContainsFunc(clique, func(u int32) bool { return !g.HasEdge(u, v) }) {
				cliques = append(cliques, append(slices.Clip(clique), v))
			}
		}
	}
	return cliques
}

func edgeMask(in *instance, clique []int32) (mask uint64) {
	for k, v := range clique {
		for _, u := range clique[:k] {
			if in.isOpen(u, v) {
				mask |= 1 << in.EdgeIndex(u, v)
			}
		}
	}
	return mask
}

// cheapest returns the cost of the best cover by some of the given cliques.
func cheapest(in *instance, cliques [][]int32) int64 {
	var open uint64
	masks := make([]uint64, len(cliques))
	for k, clique := range cliques {
		masks[k] = edgeMask(in, clique)
	}
	for e, is := range in.open {
		if is {
			open |= 1 << e
		}
	}
	known := map[uint64]int64{0: 0}
	var best func(left uint64) int64
	best = func(left uint64) int64 {
		if cost, found := known[left]; found {
			return cost
		}
		cost := int64(1000)
		for k, mask := range masks {
			if mask>>bits.TrailingZeros64(left)&1 == 1 {
				cost = min(cost, in.cost(cliques[k])+best(left&^mask))
			}
		}
		known[left] = cost
		return cost
	}
	return best(open)
}

func optimum(in *instance) int64 { return cheapest(in, allCliques(in.Graph)) }

func TestReductionsLowerTheOptimumByWhatTheyCount(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	accepted := map[int]int{}
	for range 500 {
		r := randomRemainder(random)
		for range 25 {
			before := *r
			before.open = slices.Clone(r.open)
			before.weight = slices.Clone(r.weight)
			before.openDegree = slices.Clone(r.openDegree)
			u, v := random.Int32N(int32(r.Order())), random.Int32N(int32(r.Order()))
			kind := random.IntN(3)
			var counted int64
			err := attempt(r.parser, "", func() {
				switch kind {
				case 0:
					r.twin(u, v)
				case 1:
					counted = r.force(u, v)
				default:
					counted = separateSome(r, random)
				}
			})
			if err != nil {
				*r = before
				continue
			}
			accepted[kind]++
			if was, is := optimum(&before.instance), optimum(&r.instance); was < counted+is {
				t.Fatalf("step %d on %d and %d counts %d, but the optimum goes from %d to %d", kind, u, v, counted, was, is)
			}
		}
	}
	if min(accepted[0], accepted[1], accepted[2]) < 100 {
		t.Errorf("too few steps were accepted: %v", accepted)
	}
}

// separateSome takes some open edges as a piece, and returns its optimum.
func separateSome(r *remainder, random *rand.Rand) int64 {
	part := r.instance
	part.open = make([]bool, r.Size())
	var edges []graph.Edge
	for e, edge := range r.Edges() {
		if r.open[e] && random.IntN(3) == 0 {
			part.open[e] = true
			r.close(edge.U, edge.V)
			edges = append(edges, edge)
		}
	}
	r.separate(edges)
	return optimum(&part)
}

// randomPiece returns a piece with most of its edges open, and no prices.
func randomPiece(random *rand.Rand, n int) *piece {
	g := graphtest.Random(n, 0.6+0.4*random.Float64(), random.Uint64())
	c := newPiece(&parser{}, g, random.Int64N(2), 6)
	for v := range c.weight {
		c.weight[v] = (1 - c.charge) * (1 + random.Int64N(2))
	}
	for e := range c.open {
		c.open[e] = random.IntN(5) > 0
	}
	return c
}

// mostProfit returns the greatest profit of a clique.
func mostProfit(c *piece) int64 {
	most := -int64(largest)
	for _, clique := range allCliques(c.Graph) {
		profit := -c.scale * c.cost(clique)
		for k, v := range clique {
			profit += c.vertexPrice[v]
			for _, u := range clique[:k] {
				profit += c.edgePrice[c.EdgeIndex(u, v)]
			}
		}
		most = max(most, profit)
	}
	return most
}

// raisePrices raises random prices by one, each time as far as they stay feasible, and
// calls tried with every raise.
func raisePrices(c *piece, random *rand.Rand, times int, tried func(feasible bool)) {
	for range times {
		price := &c.vertexPrice[random.IntN(c.Order())]
		if e := random.IntN(c.Size() + 1); e < c.Size() && c.open[e] {
			price = &c.edgePrice[e]
		}
		*price++
		feasible := mostProfit(c) <= 0
		tried(feasible)
		if !feasible {
			*price--
		}
	}
}

// sparseEnough reports whether the checker takes the order of the vertices.
func sparseEnough(c *piece) bool {
	return attempt(c.parser, "", (&search{piece: c}).allocate) == nil
}

func TestPricesAreConfirmedExactlyIfNoCliqueProfits(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 120 {
		c := randomPiece(random, 3+random.IntN(6))
		if !sparseEnough(c) {
			continue
		}
		raisePrices(c, random, 120, func(feasible bool) {
			if err := attempt(c.parser, "", c.confirmPrices); (err == nil) != feasible {
				t.Fatalf("the greatest profit is %d, and the checker says: %v", mostProfit(c), err)
			}
		})
	}
}

func TestTheCliquesThatTheCheckerAsksForHoldAnOptimum(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	bonds := 0
	for range 400 {
		c := randomPiece(random, 3+random.IntN(4))
		if !sparseEnough(c) {
			continue
		}
		raisePrices(c, random, random.IntN(60), func(bool) {})
		clear(c.vertexPrice)
		for _, price := range c.edgePrice {
			c.worth += price
		}
		best := optimum(&c.instance)
		l := c.newLister(best)
		for range 30 {
			hull := make([]int, 2+random.IntN(3))
			for k := range hull {
				hull[k] = random.IntN(c.Order())
			}
			if attempt(c.parser, line("bond", 2+random.IntN(2), hull), func() { c.expect("bond"); l.readBond() }) == nil {
				bonds++
			}
		}
		var asked [][]int32
		for {
			l.chosen = nil
			fault, refused := errors.AsType[*Error](attempt(c.parser, "", l.confirmList))
			if !refused {
				break
			}
			cliques := allCliques(c.Graph)
			named := func(clique []int32) bool { return strings.Contains(fault.Reason, fmt.Sprint(clique)) }
			at := slices.IndexFunc(cliques, named)
			asked = append(asked, cliques[at])
			l.listed[key(cliques[at])] = true
		}
		if got := cheapest(&c.instance, asked); got != best {
			t.Fatalf("the optimum is %d, but among the cliques %v it is %d", best, asked, got)
		}
	}
	if bonds < 100 {
		t.Errorf("only %d bonds were accepted", bonds)
	}
}

func TestAValencyIsConfirmedExactlyIfItsWitnessesNeedIt(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range 300 {
		g := graphtest.Random(1+random.IntN(7), random.Float64(), random.Uint64())
		needed := optimum(&newRemainder(&parser{}, g, NCC).instance)
		c := newPiece(&parser{ctx: t.Context()}, g, 0, 1)
		for k := range int64(g.Order() + 1) {
			if c.fewCliquesCover(g, int(k)) != (k >= needed) {
				t.Fatalf("%d cliques are needed, but the checker is wrong about %d", needed, k)
			}
		}
	}
}
