// Package valency bounds from below how many cliques must hold each vertex, and
// how many there must be in all. Together these bound the cost of a cover.
package valency

import (
	"slices"

	"example.com/cleave/core/internal/bitset"
	"example.com/cleave/core/internal/oriented"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instance"
)

// Floors are numbers that no cover of an instance goes below.
type Floors struct {
	Vertex  []int32 // cliques that hold each vertex
	Cliques int     // cliques in all; 0 where they carry no charge

	Witnesses *Witnesses // or nil
}

// Bound returns the least cost that the floors allow.
func (f Floors) Bound(in *instance.Instance) int {
	bound := in.Charge * f.Cliques
	for v, floor := range f.Vertex {
		bound += int(in.Weight[v]) * int(floor)
	}
	return bound
}

// Quick finds floors greedily, in about the time it takes to list triangles.
// Once the watch is over, the rest stay at zero.
func Quick(in *instance.Instance, watch *schedule.Watch) Floors { return quick(in, nil, watch) }

func quick(in *instance.Instance, witnesses *Witnesses, watch *schedule.Watch) Floors {
	floors := Floors{Vertex: make([]int32, in.Order()), Witnesses: witnesses}
	blocked := make([]int32, in.Order())
	for v := int32(0); int(v) < in.Order() && !watch.Over(); v++ {
		floors.Vertex[v] = independent(in, v, blocked, witnesses, watch)
	}
	if in.Charge > 0 && in.Order() > 0 {
		floors.Cliques = max(apartEdges(in, witnesses, watch), int(slices.Max(floors.Vertex)))
	}
	return floors
}

// independent returns the size of an independent set among the open neighbours
// of v. No clique holds two of them, and each shares one with v.
func independent(in *instance.Instance, v int32, blocked []int32, witnesses *Witnesses, watch *schedule.Watch) (size int32) {
	neighbors := in.Neighbors(v)
	above, first := in.Above(v)
	below := len(neighbors) - len(above)
	watch.Spend(50 * len(neighbors))
	for i, u := range neighbors {
		if blocked[u] == v+1 {
			continue
		}
		edge := first + i - below
		if i < below {
			edge = in.EdgeIndex(u, v)
		}
		if !in.Open[edge] {
			continue
		}
		size++
		witnesses.addNeighbor(v, u)
		later, _ := in.Above(u)
		for _, w := range later {
			blocked[w] = v + 1
		}
		watch.Spend(len(later))
	}
	return size
}

// apartEdges counts open edges of which no two lie in one clique.
func apartEdges(in *instance.Instance, witnesses *Witnesses, watch *schedule.Watch) (count int) {
	free := slices.Clone(in.Open)
	local := oriented.NewLocal(in.Graph)
	for root := int32(0); int(root) < in.Order() && !watch.Over(); root++ {
		if !in.AnySpoke(root, free) {
			continue
		}
		watch.Spend(local.Load(root))
		for i := range local.Vertices {
			if free[local.Spoke(i)] {
				count++
				witnesses.addEdge(local.Spoke(i))
				watch.Spend(blockAround(local, i, local.Adjacent.Row(i), free))
			}
		}
	}
	return count
}

// blockAround unmarks the edges that share a clique with the spoke to i.
func blockAround(local *oriented.Local, i int, common bitset.Set, free []bool) (steps int) {
	for j := range common.All() {
		free[local.Spoke(j)] = false
		free[local.Edge(i, j)] = false
		for k := range local.Adjacent.Row(j).Among(common) {
			free[local.Edge(j, k)] = false
			steps += 2
		}
	}
	return steps
}
