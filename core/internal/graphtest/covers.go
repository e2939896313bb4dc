package graphtest

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/rng"
)

// AnyCliqueCover returns random cliques that cover the edges of g. They need not
// be maximal, nor all be needed.
func AnyCliqueCover(g *graph.Graph, seed uint64) (cliques cover.Family) {
	random := rng.New(seed, 0)
	greed := 0.5 + random.Float64()
	for _, e := range g.Edges() {
		holds := func(clique []int32) bool { return slices.Contains(clique, e.U) && slices.Contains(clique, e.V) }
		if slices.ContainsFunc(cliques, holds) && random.Float64() < greed {
			continue
		}
		clique := []int32{e.U, e.V}
		others := slices.Clone(g.Neighbors(e.U))
		rng.Shuffle(&random, others)
		for _, w := range others {
			if random.Float64() < greed && !slices.ContainsFunc(clique, func(u int32) bool { return !g.HasEdge(u, w) }) {
				clique = append(clique, w)
			}
		}
		cliques = append(cliques, clique)
	}
	return cliques
}

// Spoil returns a copy of sets in which a few of n vertices have joined or left
// a set, or a new one.
func Spoil(sets cover.Family, n int, seed uint64) cover.Family {
	random := rng.New(seed, 0)
	spoilt := append(slices.Clone(sets), nil)
	for range min(n, 1+random.Intn(4)) {
		s := random.Intn(len(spoilt))
		v := int32(random.Intn(n))
		set := slices.Clone(spoilt[s])
		if at := slices.Index(set, v); at >= 0 {
			spoilt[s] = slices.Delete(set, at, at+1)
		} else {
			spoilt[s] = append(set, v)
		}
	}
	return spoilt
}
