// Package greedy builds a first clique cover quickly, and tidies any cover.
package greedy

import (
	"math/bits"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/scc/internal/instance"
)

// Cover completes the cliques in given to a cover of the open edges, and prunes
// it. It takes the vertices from the lowest degree up, since those have the
// least choice, and grows cliques over the edges of each that are still bare.
// The time is that of listing the triangles. Once the watch is over, each edge
// that is left becomes a clique by itself. The cliques in given may be changed.
func Cover(in *instance.Instance, given cover.Family, watch *instance.Watch) cover.Family {
	b := builder{in: in, local: instance.NewLocal(in), bare: slices.Clone(in.Open), cliques: given}
	for _, clique := range given {
		for pair := range in.OpenPairs(clique) {
			b.bare[pair.Edge] = false
		}
	}
	for root := range int32(in.Order()) {
		if !in.AnySpoke(root, b.bare) {
			continue
		}
		if !watch.Over() {
			watch.Spend(b.coverSpokes(root))
			continue
		}
		above, first := in.Above(root)
		for i, v := range above {
			if b.bare[first+i] {
				b.cliques = append(b.cliques, b.arena.Keep([]int32{root, v}))
			}
		}
	}
	if watch.Over() {
		return b.cliques
	}
	return Prune(in, b.cliques)
}

type builder struct {
	in      *instance.Instance
	local   *instance.Local
	bare    []bool // by edge: open, and in no clique yet
	cliques cover.Family
	arena   instance.Arena

	bareAt bitset.Matrix // the bare edges among the local vertices
	sets   bitset.Matrix
	clique []int32
}

// coverSpokes covers the bare edges at a root and returns the work done.
func (b *builder) coverSpokes(root int32) (steps int) {
	l := b.local
	steps = 2 * l.Load(root)
	d := len(l.Vertices)
	b.bareAt.Reset(d, d)
	b.sets.Reset(3, d)
	spokes, members, candidates := b.sets.Row(0), b.sets.Row(1), b.sets.Row(2)
	for i := range d {
		if b.bare[l.Spoke(i)] {
			spokes.Add(i)
		}
		for j := range l.Adjacent.Row(i).All() {
			if b.bare[l.Edge(i, j)] {
				b.bareAt.Row(i).Add(j)
			}
		}
	}
	for next := spokes.First(); next >= 0; next = spokes.First() {
		clear(members)
		candidates.Fill(d)
		for ; next >= 0; next = b.bestCandidate(spokes, members, candidates) {
			for j := range b.bareAt.Row(next).Among(members) {
				b.bare[l.Edge(next, j)] = false
				b.bareAt.Row(next).Remove(j)
				b.bareAt.Row(j).Remove(next)
			}
			spokes.Remove(next)
			members.Add(next)
			candidates.And(candidates, l.Adjacent.Row(next))
			steps += 4 * len(members) * candidates.Count()
		}
		b.clique = l.AppendClique(b.clique[:0], members)
		b.cliques = append(b.cliques, b.arena.Keep(b.clique))
	}
	return steps
}

// bestCandidate returns the vertex to add to the clique, or -1 if none covers a
// bare edge. The root's edges count most, as this is the last chance to cover
// them without another copy of the root.
func (b *builder) bestCandidate(spokes, members, candidates bitset.Set) int {
	best, bestScore := -1, 0
	for i := range candidates.All() {
		gain := b.bareAt.Row(i).Common(members)
		if spokes.Has(i) {
			gain += 1 << 10
		}
		if gain == 0 {
			continue
		}
		adjacent, keeps := b.local.Adjacent.Row(i), 0
		for w := range adjacent {
			keeps += bits.OnesCount64(adjacent[w] & candidates[w] & spokes[w])
		}
		if score := 4*gain + 4*keeps + b.bareAt.Row(i).Common(candidates); score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}
