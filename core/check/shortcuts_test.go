package check

import (
	"slices"
	"testing"

	"example.com/cleave/core/graph"
)

func TestCountingEditsFirstHidesNoFault(t *testing.T) {
	c := New(graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}), [][]int32{{0, 1}}, nil)
	c.Cliques()
	c.CoverEdges()
	if want := []string{"the edge 1 -- 2 is in no set"}; !slices.Equal(c.Faults, want) {
		t.Errorf("faults %q, want %q", c.Faults, want)
	}
}

func TestEqualChecksumsMakeNoTwins(t *testing.T) {
	first := map[uint32]int32{}
	b := int32(2)
	for ; first[scatter(b)] == 0; b++ {
		first[scatter(b)] = b
	}
	path := []graph.Edge{{U: first[scatter(b)], V: 0}, {U: 0, V: 1}, {U: 1, V: b}}
	if leader := New(graph.New(int(b)+1, path), nil, nil).leaders(); leader[1] != 1 {
		t.Errorf("the middle vertices of the path %v are taken for twins", path)
	}
}
