package graph_test

import (
	"testing"

	gonum "gonum.org/v1/gonum/graph"

	"example.com/cleave/core/graph"
)

func TestGonumIteratorsHaveNoNodeOutsideTheirRange(t *testing.T) {
	view := graph.New(4, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}).Gonum()
	for want, nodes := range map[int]gonum.Nodes{0: view.From(3), 1: view.From(0), 2: view.From(1), 4: view.Nodes()} {
		for range 2 {
			before := nodes.Node()
			count := 0
			for nodes.Next() {
				count++
			}
			if after := nodes.Node(); before != nil || after != nil || count != want {
				t.Errorf("%d nodes of %d, with %v before them and %v after", count, want, before, after)
			}
			nodes.Reset()
		}
	}
}
