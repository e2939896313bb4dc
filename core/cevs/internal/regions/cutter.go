package regions

import (
	"slices"

	"example.com/cleave/core/cevs/internal/patch"
	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/arena"
	"example.com/cleave/core/internal/schedule"
)

// A cutter is one worker's scratch space for making regions.
type cutter struct {
	place    []int32 // by vertex: its number in the region plus one, or 0, or metOnce
	vertices []int32
	met      []int32
	edges    []graph.Edge
}

// metOnce marks a vertex outside the region that has one edge into its range.
const metOnce = -1

// cut makes the region of a range. A cluster belongs to the range that has its
// middle member, so to exactly one. The region's vertices are those of the range and
// of its clusters, and the neighbours that might join those.
//
// Without splits, regions must share no vertex. They then have only the members of
// their own clusters, and the vertices of their range that are alone.
func (k *cutter) cut(g weighted.Graph, whole *patch.Cover, span Range, meter *schedule.Meter) region {
	if k.place == nil {
		k.place = make([]int32, g.Order())
	}
	k.vertices = nil
	for v := span.Lo; v < span.Hi; v++ {
		if !g.NoSplit || len(whole.Clusters[v]) == 0 {
			k.admit(v)
		}
	}
	own := ownClusters(whole, span)
	for _, c := range own {
		for _, v := range whole.Members[c] {
			k.admit(v)
		}
	}
	if !g.NoSplit {
		k.admitNeighbors(g, whole, span)
	}
	r := region{g: k.induce(g, meter), vertices: k.vertices, numbers: own}
	k.restrictClusters(&r, whole, meter)
	for _, v := range k.vertices {
		k.place[v] = 0
	}
	return r
}

func (k *cutter) admit(v int32) {
	if k.place[v] <= 0 {
		k.vertices = append(k.vertices, v)
		k.place[v] = int32(len(k.vertices))
	}
}

// ownClusters returns, in increasing order, the clusters whose middle member is in span.
func ownClusters(whole *patch.Cover, span Range) []int32 {
	near := distinct(slices.Concat(whole.Clusters[span.Lo:span.Hi]...))
	return slices.DeleteFunc(near, func(c int32) bool {
		members := whole.Members[c]
		below, within := 0, 0
		for _, v := range members {
			if v < span.Lo {
				below++
			} else if v < span.Hi {
				within++
			}
		}
		return below > len(members)/2 || below+within <= len(members)/2
	})
}

func distinct(list []int32) []int32 {
	slices.Sort(list)
	return slices.Compact(list)
}

// admitNeighbors adds those outside that are alone, or have two edges into the range.
func (k *cutter) admitNeighbors(g weighted.Graph, whole *patch.Cover, span Range) {
	k.met = k.met[:0]
	for v := span.Lo; v < span.Hi; v++ {
		for _, u := range g.Neighbors(v) {
			if k.place[u] == metOnce || k.place[u] == 0 && len(whole.Clusters[u]) == 0 {
				k.admit(u)
			} else if k.place[u] == 0 {
				k.place[u] = metOnce
				k.met = append(k.met, u)
			}
		}
	}
	for _, u := range k.met {
		k.place[u] = max(k.place[u], 0)
	}
}

// induce is weighted.Graph.Induced without a table of its own for the whole graph.
func (k *cutter) induce(g weighted.Graph, meter *schedule.Meter) weighted.Graph {
	k.edges = k.edges[:0]
	for i, v := range k.vertices {
		above, _ := g.Above(v)
		for _, u := range above {
			if j := k.place[u]; j > 0 {
				k.edges = append(k.edges, graph.Edge{U: int32(i), V: j - 1})
			}
		}
		meter.Spend(100 + 30*len(above))
	}
	return g.On(graph.NewWithThreads(len(k.vertices), k.edges, 1), k.vertices)
}

// restrictClusters lists what lies in the region of each cluster that meets it. Of
// the frozen clusters with just one vertex here, it keeps one for each vertex, which
// then pays for a split in any other.
func (k *cutter) restrictClusters(r *region, whole *patch.Cover, meter *schedule.Meter) {
	var near []int32
	for _, v := range k.vertices {
		near = append(near, whole.Clusters[v]...)
	}
	var store arena.Arena
	var part []int32
	restrict := func(c int32) {
		part = part[:0]
		for _, v := range whole.Members[c] {
			if k.place[v] > 0 {
				part = append(part, k.place[v]-1)
			}
		}
		meter.Spend(200 + 20*len(whole.Members[c]))
	}
	pinned := make([]bool, len(k.vertices))
	for _, c := range distinct(near) {
		if _, own := slices.BinarySearch(r.numbers, c); own {
			continue
		}
		restrict(c)
		if len(part) > 1 || !pinned[part[0]] {
			pinned[part[0]] = true
			r.clusters = append(r.clusters, store.Keep(part))
		}
	}
	r.frozen = len(r.clusters)
	for _, c := range r.numbers {
		restrict(c)
		r.clusters = append(r.clusters, store.Keep(part))
	}
}
