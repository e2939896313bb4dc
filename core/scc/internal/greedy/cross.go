package greedy

import (
	"slices"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/internal/unionfind"
	"example.com/cleave/core/scc/internal/instance"
)

// Cross returns a cover that costs no more than either of two. The cliques in
// which they differ fall into regions that share no edge left by the common
// cliques, and in each region it takes the cheaper side, or b's if they tie.
// The result shares its cliques with a and b.
//
// This is the partition crossover of D. Whitley, D. Hains and A. Howe, "Tunneling
// Between Optima: Partition Crossover for the Traveling Salesman Problem", GECCO
// 2009, applied to covers.
func Cross(in *instance.Instance, a, b cover.Family) cover.Family {
	inA := make(map[uint64]int, len(a))
	for i, clique := range a {
		inA[instance.Fingerprint(clique)] = i
	}
	const shared = -1
	holder := make([]int32, in.Size()) // by edge: a differing clique + 1, or shared
	common := make([]bool, len(a))
	var child, differing cover.Family
	for _, clique := range b {
		if i, has := inA[instance.Fingerprint(clique)]; !has || !slices.Equal(a[i], clique) {
			differing = append(differing, clique)
		} else if !common[i] {
			common[i] = true
			child = append(child, clique)
			for pair := range in.OpenPairs(clique) {
				holder[pair.Edge] = shared
			}
		}
	}
	fromB := len(differing)
	for i, clique := range a {
		if !common[i] {
			differing = append(differing, clique)
		}
	}
	regions := unionfind.New(len(differing))
	for k, clique := range differing {
		for pair := range in.OpenPairs(clique) {
			if other := holder[pair.Edge]; other == 0 {
				holder[pair.Edge] = int32(k) + 1
			} else if other != shared {
				regions.Union(int32(k), other-1)
			}
		}
	}
	excess := make([]int, len(differing)) // by region: b's cost less a's
	for k, clique := range differing {
		if k < fromB {
			excess[regions.Find(int32(k))] += in.Cost(clique)
		} else {
			excess[regions.Find(int32(k))] -= in.Cost(clique)
		}
	}
	for k, clique := range differing {
		if (k < fromB) == (excess[regions.Find(int32(k))] <= 0) {
			child = append(child, clique)
		}
	}
	return child
}
