package improve

import (
	"fmt"
	"slices"
	"testing"

	"example.com/cleave/core/internal/rng"
	"example.com/cleave/core/internal/schedule"
	"example.com/cleave/core/scc/internal/instancetest"
)

// check recomputes from the cliques all that the state keeps up to date.
func (s *state) check() error {
	count := make([]int32, len(s.edges))
	cost := 0
	s.eachPair(func(e int32, _, _ member) { count[e]++ })
	loss := make([]int64, len(s.memberships))
	s.eachPair(func(e int32, a, b member) {
		if count[e] == 1 {
			loss[a.membership] += s.edges[e].weight
			loss[b.membership] += s.edges[e].weight
		}
	})
	for c, members := range s.cliques {
		cost += s.in.Charge * min(1, len(members))
		for i, m := range members {
			cost += int(s.in.Weight[m.vertex])
			own := s.memberships[m.membership]
			if own.vertex != m.vertex || int(own.clique) != c || int(own.inClique) != i || !s.isLive(m.membership) {
				return fmt.Errorf("member %d of clique %d is filed as %+v", i, c, own)
			}
			if own.loss != loss[m.membership] {
				return fmt.Errorf("%+v should have the loss %d", own, loss[m.membership])
			}
			if slices.ContainsFunc(members[:i], func(other member) bool { return !s.in.HasEdge(m.vertex, other.vertex) }) {
				return fmt.Errorf("%v is not a clique", members)
			}
		}
	}
	uncovered := 0
	for e, edge := range s.edges {
		if edge.count != count[e] {
			return fmt.Errorf("edge %d is in %d cliques, not %d", e, count[e], edge.count)
		}
		if s.in.Open[e] && edge.count == 0 {
			uncovered++
			if int(s.uncovered[edge.uncoveredAt]) != e {
				return fmt.Errorf("edge %d is not listed as uncovered", e)
			}
		}
	}
	if cost != s.cost || uncovered != len(s.uncovered) {
		return fmt.Errorf("cost %d with %d edges uncovered, not %d with %d", cost, uncovered, s.cost, len(s.uncovered))
	}
	return nil
}

// eachPair visits the open edges of each clique.
func (s *state) eachPair(visit func(e int32, a, b member)) {
	for _, members := range s.cliques {
		for i, a := range members {
			for _, b := range members[:i] {
				if e := s.in.EdgeIndex(a.vertex, b.vertex); e >= 0 && s.in.Open[e] {
					visit(int32(e), a, b)
				}
			}
		}
	}
}

func TestStateStaysConsistent(t *testing.T) {
	for seed := range uint64(60) {
		in, meter := instancetest.Random(seed, 16, 80), schedule.Unlimited()
		s := New(in, instancetest.Pairs(in), nil, rng.New(seed, 0), meter)
		for step := range 150 {
			s.Run(1, 0, meter)
			if err := s.check(); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
		}
	}
}
