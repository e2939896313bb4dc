package local

import "context"

// Start finds a first cover in near-linear time: disjoint clusters grown around
// pivots, and then a few greedy visits of every vertex, unless ctx ends first.
func (s *Search) Start(ctx context.Context) {
	s.partition()
	for range startSweeps {
		for v := range int32(s.g.Order()) {
			if s.steps > 1<<20 {
				if s.steps = 0; ctx.Err() != nil {
					break
				}
			}
			s.visit(v, frozen, 2)
		}
	}
	s.commit()
}

const startSweeps = 2

// partition gives each vertex that is still alone a cluster of those neighbours
// that are alone too, and adjacent to most of the cluster when their turn comes.
func (s *Search) partition() {
	// A tie is the weight of a vertex's neighbours in the cluster of pivot-1.
	type tie struct{ pivot, weight int32 }
	ties := make([]tie, s.g.Order())
	for pivot := range int32(s.g.Order()) {
		if len(s.clusters[pivot]) > 0 {
			continue
		}
		c, size := int32(none), 0
		admit := func(v int32) {
			size += int(s.g.Weight[v])
			for _, u := range s.g.Neighbors(v) {
				if ties[u].pivot != pivot+1 {
					ties[u] = tie{pivot: pivot + 1}
				}
				ties[u].weight += s.g.Weight[v]
			}
		}
		admit(pivot)
		for _, v := range s.g.Neighbors(pivot) {
			gain := 2*int(ties[v].weight) - size
			if gain <= 0 || len(s.clusters[v]) > 0 {
				continue
			}
			if c == none {
				c = s.open(pivot)
			}
			s.link(v, c)
			s.cost -= int(s.g.Weight[v]) * gain
			admit(v)
		}
	}
}
