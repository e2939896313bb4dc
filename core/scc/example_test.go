package scc_test

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/graph/simple"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc"
)

// Two triangles that share a vertex, and a tail:
//
//	0   3
//	|\ /|
//	| 2 |
//	|/ \|
//	1   4 - 5
func ExampleSolve() {
	g := graph.New(6, []graph.Edge{
		{U: 0, V: 1}, {U: 0, V: 2}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 2, V: 4}, {U: 3, V: 4}, {U: 4, V: 5},
	})
	r := scc.Solve(context.Background(), g, scc.Options{})
	fmt.Println(r.Sets, r.Cost, r.Optimal())

	r = scc.Solve(context.Background(), g, scc.Options{Objective: scc.Splits})
	fmt.Println(r.Cost, "splits")
	// Output:
	// [[0 1 2] [2 3 4] [4 5]] 8 true
	// 2 splits
}

// A gonum graph goes in, and a cover in terms of its nodes comes out.
func ExampleSolve_gonum() {
	network := simple.NewUndirectedGraph()
	for _, e := range [][2]int64{{10, 20}, {20, 30}, {10, 30}, {30, 40}} {
		network.SetEdge(simple.Edge{F: simple.Node(e[0]), T: simple.Node(e[1])})
	}
	g, ids := graph.FromGonum(network)
	for _, clique := range scc.Solve(context.Background(), g, scc.Options{}).Sets {
		var nodes []int64
		for _, v := range clique {
			nodes = append(nodes, ids[v])
		}
		fmt.Println(nodes)
	}
	// Output:
	// [10 20 30]
	// [30 40]
}
