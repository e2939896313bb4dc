// Package greedy builds a first clique cover quickly, and tidies any cover.
package greedy

import (
	"math/bits"
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Cover returns a cover of the open edges, pruned unless the watch is over. Of
// its two methods one suits sparse instances and one very dense ones; in between
// it tries both.
func Cover(in *instance.Instance, watch *schedule.Watch) cover.Family {
	if in.Order() > mostDense || 2*in.Size() <= denseDegree*in.Order() {
		return byRoots(in, watch)
	}
	cliques := byRatio(in, watch)
	if !watch.Over() && 2*in.Size() < veryDenseDegree*in.Order() {
		if other := byRoots(in, watch); in.Total(other) < in.Total(cliques) {
			return other
		}
	}
	return cliques
}

// byRoots takes the vertices from the lowest degree up, since those have the
// least choice, and grows cliques over the edges of each that are still uncovered. The
// time is that of listing the triangles. Once the watch is over, each edge that
// is left is a clique alone.
func byRoots(in *instance.Instance, watch *schedule.Watch) cover.Family {
	b := builder{local: oriented.NewLocal(in.Graph), count: newCounts(in), cliques: make(cover.Family, 0, in.Order())}
	for root := int32(0); int(root) < in.Order() && !watch.Over(); root++ {
		if above, first := in.Above(root); slices.Contains(b.count[first:first+len(above)], 0) {
			watch.Spend(b.coverSpokes(root))
		}
	}
	if !watch.Over() {
		return b.count.prune(in, b.cliques, watch)
	}
	ends := make([]int32, 0, 2*in.Size())
	for e, edge := range in.Edges() {
		if b.count[e] == 0 {
			ends = append(ends, edge.U, edge.V)
		}
	}
	return appendPairs(b.cliques, ends)
}

// appendPairs appends a clique for each two ends.
func appendPairs(cliques cover.Family, ends []int32) cover.Family {
	return slices.AppendSeq(slices.Grow(cliques, len(ends)/2), slices.Chunk(ends, 2))
}

type builder struct {
	local   *oriented.Local
	count   counts
	cliques cover.Family
	store   arena.Arena

	uncoveredAt bitset.Matrix // the uncovered edges among the local vertices
	sets        bitset.Matrix
	clique      []int32
}

// coverSpokes covers the uncovered edges at a root and returns the work done.
func (b *builder) coverSpokes(root int32) (steps int) {
	l := b.local
	steps = 2 * l.Load(root)
	d := len(l.Vertices)
	b.uncoveredAt.Reset(d, d)
	b.sets.Reset(3, d)
	spokes := b.sets.Row(0)
	members := b.sets.Row(1)
	candidates := b.sets.Row(2)
	for i := range d {
		if b.count[l.Spoke(i)] == 0 {
			spokes.Add(i)
		}
		for j := range l.Adjacent.Row(i).All() {
			if b.count[l.Edge(i, j)] == 0 {
				b.uncoveredAt.Row(i).Add(j)
			}
		}
	}
	for next := spokes.First(); next >= 0; next = spokes.First() {
		clear(members)
		candidates.Fill(d)
		for ; next >= 0; next = b.bestCandidate(spokes, members, candidates) {
			b.count[l.Spoke(next)]++
			for j := range members.All() {
				b.count[l.Edge(next, j)]++
				b.uncoveredAt.Row(next).Remove(j)
				b.uncoveredAt.Row(j).Remove(next)
			}
			spokes.Remove(next)
			members.Add(next)
			candidates.And(candidates, l.Adjacent.Row(next))
			steps += 4 * len(members) * candidates.Count()
		}
		b.clique = l.AppendClique(b.clique[:0], members)
		b.cliques = append(b.cliques, b.store.Keep(b.clique))
	}
	return steps
}

// bestCandidate returns the vertex to add to the clique, or -1 if none covers a
// uncovered edge. The root's edges count most, as this is the last chance to cover
// them without another copy of the root.
func (b *builder) bestCandidate(spokes, members, candidates bitset.Set) int {
	best, bestScore := -1, 0
	for i := range candidates.All() {
		gain := b.uncoveredAt.Row(i).Common(members)
		if spokes.Has(i) {
			gain += spokeGain
		}
		if gain == 0 {
			continue
		}
		adjacent, keeps := b.local.Adjacent.Row(i), 0
		for w := range adjacent {
			keeps += bits.OnesCount64(adjacent[w] & candidates[w] & spokes[w])
		}
		if score := 4*gain + 4*keeps + b.uncoveredAt.Row(i).Common(candidates); score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}
