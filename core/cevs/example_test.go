package cevs_test

import (
	"context"
	"fmt"

	"example.com/cleave/core/cevs"
	"example.com/cleave/core/graph"
	"example.com/cleave/core/modify"
)

// Two groups share the vertex 3, and the left one lacks two edges.
//
//	0---1   5
//	|\ /|  /|
//	| 4 | / |
//	|/ \|/  |
//	2---3---6
func ExampleSolve() {
	g := graph.New(7, []graph.Edge{
		{U: 0, V: 1}, {U: 1, V: 3}, {U: 3, V: 2}, {U: 2, V: 0},
		{U: 4, V: 0}, {U: 4, V: 1}, {U: 4, V: 2}, {U: 4, V: 3},
		{U: 3, V: 5}, {U: 5, V: 6}, {U: 6, V: 3},
	})
	r := cevs.Solve(context.Background(), g, cevs.Options{})
	fmt.Println(r.Sets, r.Cost, r.Optimal())
	fmt.Printf("%+v\n", modify.New(g, r.Sets).Counts())
	// Output:
	// [[0 1 2 3 4] [3 5 6]] 3 true
	// {Additions:2 Deletions:0 Splits:1}
}
