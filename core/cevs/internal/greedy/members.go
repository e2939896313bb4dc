package greedy

import "example.com/cleave/core/cevs/internal/weighted"

// memberBound returns what the vertices pay at least where members cost something.
// Each is either in a cluster, or loses all its edges and answers for half of each.
// As a proof, that is a star of one leaf for each half that is counted.
func memberBound(g weighted.Graph, keep Keeper) (bound int) {
	if g.Costs.Member == 0 {
		return 0
	}
	for v := range int32(g.Order()) {
		left := g.MembershipCost(v, 0)
		for _, u := range g.Neighbors(v) {
			if left == 0 {
				break
			}
			share := min(left, max(0, g.PairCost(u, v)/2))
			left -= share
			bound += share
			if share > 0 && keep != nil {
				keep(v, []int32{u}, share)
			}
		}
	}
	return bound
}
