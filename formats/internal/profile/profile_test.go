package profile

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// randomResult returns overlapping sets in a graph, and the weights of its edges,
// of which some are negative.
func randomResult(r *rand.Rand) (*formats.Document, []float64) {
	n := 2 + r.Int32N(12)
	edges := make([]graph.Edge, 3*n)
	for i := range edges {
		edges[i] = graph.Edge{U: r.Int32N(n), V: r.Int32N(n)}
	}
	doc := &formats.Document{Graph: graph.New(int(n), edges)}
	weights := make([]float64, doc.Graph.Size())
	for i := range weights {
		weights[i] = float64(r.IntN(12)-3) / 4
		doc.EdgeAttrs.Set(i, formats.Attrs{{Key: "w", Value: strconv.FormatFloat(weights[i], 'f', -1, 64)}})
	}
	sets := make(cover.Family, 1+r.IntN(6))
	for i := range sets {
		for _, v := range r.Perm(int(n))[:1+r.Int32N(n/2)] {
			sets[i] = append(sets[i], int32(v))
		}
	}
	return result.Result{Problem: result.CEVS, Sets: sets, Costs: &result.Costs{WeightKey: "w", Unit: 2}}.On(doc), weights
}

// across counts and weighs the edges that have one end of each kind.
func across(doc *formats.Document, weights []float64, one, other func(int32) bool) (edges int, weight float64) {
	for i, e := range doc.Graph.Edges() {
		if weights[i] >= 0 && (one(e.U) && other(e.V) || one(e.V) && other(e.U)) {
			edges++
			weight += weights[i]
		}
	}
	return edges, weight
}

func only(set, without []int32) func(int32) bool {
	return func(v int32) bool { return slices.Contains(set, v) && !slices.Contains(without, v) }
}

func TestSetsMatchTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		doc, weights := randomResult(r)
		p := New(doc, 2)
		for i, s := range p.Sets {
			in := only(doc.Sets[s.Index], nil)
			edges, inside := across(doc, weights, in, in)
			_, outside := across(doc, weights, in, func(v int32) bool { return !in(v) })
			others := slices.Concat(slices.Concat(doc.Sets[:s.Index], doc.Sets[s.Index+1:])...)
			shared := len(slices.DeleteFunc(slices.Clone(s.Members), only(s.Members, others)))
			if s.Edges != edges || s.Inside != inside || s.Outside != outside || s.Shared != shared || len(s.Members) < 2 {
				t.Fatalf("%+v, want %d edges, %g inside, %g outside, %d shared", s, edges, inside, outside, shared)
			}
			if i > 0 && p.Sets[i-1].merit() < s.merit() {
				t.Fatalf("%+v comes before %+v", p.Sets[i-1], s)
			}
			last := inside
			for _, v := range p.Central(s) {
				_, within := across(doc, weights, only([]int32{v}, nil), in)
				if within > last {
					t.Fatalf("%v does not put the central members first", p.Central(s))
				}
				last = within
			}
		}
	}
}

func TestLinksMatchTheirDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 500 {
		doc, weights := randomResult(r)
		p := New(doc, 2)
		var want []Link
		for i, a := range p.Sets {
			for j, b := range p.Sets {
				shared := len(slices.DeleteFunc(slices.Clone(a.Members), only(a.Members, b.Members)))
				_, between := across(doc, weights, only(a.Members, b.Members), only(b.Members, a.Members))
				if i < j && (shared > 0 || between > 0) {
					want = append(want, Link{From: int32(i), To: int32(j), Shared: shared, Between: between})
				}
			}
		}
		got := p.Links()
		for i := range got {
			got[i].Rank = 0
		}
		if !slices.Equal(got, want) {
			t.Fatalf("links %v, want %v", got, want)
		}
	}
}

func TestTheLinksOfAStarAreFew(t *testing.T) {
	for leaves, most := range map[int32]int{hubSets: hubSets * MaxLinks, hubSets + 1: 0} {
		doc := &formats.Document{}
		var edges []graph.Edge
		for v := range leaves {
			edges = append(edges, graph.Edge{U: v, V: leaves})
			doc.Sets = append(doc.Sets, []int32{v, leaves})
		}
		doc.Graph = graph.New(int(leaves)+1, edges)
		if got := len(New(doc, 0).Links()); got > most || got < most/2 {
			t.Errorf("%d sets that share a vertex have %d links", leaves, got)
		}
	}
}
