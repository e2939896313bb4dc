package pricing

import (
	"cmp"
	"slices"

	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// A bond says that, in an optimal cover, a clique inside closure holds all of
// group or none of it.
//
// The closure of an open edge is the set of vertices that are in every maximal
// clique around it. A clique inside the closure that holds just one end could
// be merged with the clique that covers the edge, which saves that end's weight.
// A group is a connected set of open edges with the same closure.
type bond struct{ closure, group []int32 }

// findBonds returns, for each vertex, the bonds whose closures hold it.
func findBonds(in *instance.Instance, meter *schedule.Meter) [][]*bond {
	index := bondIndex{byEnd: map[bondEnd]*bond{}, byVertex: make([][]*bond, in.Order())}
	around := oriented.NewNeighborhood(in.Graph)
	var sets bitset.Matrix
	var closure []int32
	for v := range int32(in.Order()) {
		neighbors := in.Neighbors(v)
		if len(neighbors) > oriented.LargestNeighborhood || !in.AnySpoke(v, in.Open) {
			continue
		}
		meter.Spend(around.Load(neighbors))
		for i := range neighbors {
			around.Adjacent.Row(i).Add(i)
		}
		sets.Reset(1, len(neighbors))
		above, first := in.Above(v)
		for k, u := range above {
			if !in.Open[first+k] {
				continue
			}
			common := around.Adjacent.Row(len(neighbors) - len(above) + k)
			all := sets.Row(0)
			copy(all, common)
			for w := range common.All() {
				all.And(all, around.Adjacent.Row(w))
			}
			closure = append(closure[:0], v)
			for w := range all.All() {
				closure = append(closure, neighbors[w])
			}
			if len(closure) > 2 {
				index.add(v, u, closure)
			}
			meter.Spend(100 + 2*common.Count()*len(all) + 10*len(closure))
		}
	}
	return index.byVertex
}

type bondIndex struct {
	byEnd    map[bondEnd]*bond
	byVertex [][]*bond
}

// A bondEnd is a member of a group, with the fingerprint of the group's closure.
type bondEnd struct {
	closure uint64
	vertex  int32
}

// add puts the edge uv in a group that has its closure and one of its ends, or
// in a new one. Groups are not merged: two that overlap say as much as their union.
func (x bondIndex) add(u, v int32, closure []int32) {
	slices.Sort(closure)
	hash := instance.Fingerprint(closure)
	b := cmp.Or(x.byEnd[bondEnd{hash, u}], x.byEnd[bondEnd{hash, v}])
	if b == nil || !slices.Equal(b.closure, closure) {
		b = &bond{closure: slices.Clone(closure)}
		for _, w := range closure {
			x.byVertex[w] = append(x.byVertex[w], b)
		}
	}
	for _, w := range [...]int32{u, v} {
		x.byEnd[bondEnd{hash, w}] = b
		if !slices.Contains(b.group, w) {
			b.group = append(b.group, w)
		}
	}
}

// localBonds are the bonds at one root, on its local vertices.
type localBonds struct {
	closures, groups bitset.Matrix
	hasRoot, hasLess []bool // whether the group holds the root; a vertex below it
}

func (l *localBonds) load(local *oriented.Local, bonds []*bond) (steps int) {
	l.closures.Reset(len(bonds), len(local.Vertices))
	l.groups.Reset(len(bonds), len(local.Vertices))
	l.hasRoot, l.hasLess = l.hasRoot[:0], l.hasLess[:0]
	mark := func(set bitset.Set, vertices []int32) {
		for _, v := range vertices {
			if i, found := slices.BinarySearch(local.Vertices, v); found {
				set.Add(i)
			}
		}
		steps += 15 * len(vertices)
	}
	for i, b := range bonds {
		mark(l.closures.Row(i), b.closure)
		mark(l.groups.Row(i), b.group)
		l.hasRoot = append(l.hasRoot, slices.Contains(b.group, local.Root))
		l.hasLess = append(l.hasLess, slices.Min(b.group) < local.Root)
	}
	return steps
}

// narrow drops the candidates that the bonds rule out for cliques of the root,
// the chosen and some candidates. It returns false if they rule out all such
// cliques. It leaves the chosen and the candidates in reach.
func (l *localBonds) narrow(reach, chosen, candidates bitset.Set) bool {
	reach.Or(chosen, candidates)
	for i, hasRoot := range l.hasRoot {
		group := l.groups.Row(i)
		if !reach.Within(l.closures.Row(i)) || !l.hasLess[i] && group.Within(reach) {
			continue
		}
		if hasRoot || group.Common(chosen) > 0 {
			return false
		}
		candidates.AndNot(candidates, group)
		reach.AndNot(reach, group)
	}
	return true
}
