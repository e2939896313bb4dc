package bound

import (
	"math"
	"testing"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/internal/schedule"
)

// The search for stars goes deepest where one takes all of maxDegree leaves.
func TestBoundOfOneStarAroundTheGreatestSearchedDegree(t *testing.T) {
	for leaves := maxDegree - 1; leaves <= maxDegree+1; leaves++ {
		edges := make([]graph.Edge, leaves)
		for i := range edges {
			edges[i] = graph.Edge{U: 0, V: int32(i + 1)}
		}
		r := New(schedule.Unlimited(), graph.New(leaves+1, edges), []int32{0}, math.MaxInt, nil)
		r.Improve(0)
		if got := r.Bound(); got != leaves-1 {
			t.Errorf("%d leaves: got the bound %d, want %d", leaves, got, leaves-1)
		}
	}
}
