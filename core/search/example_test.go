package search_test

import (
	"context"
	"fmt"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc"
	"example.com/cleave/core/search"
)

// A budget ends a search as soon as the cost or the bound decides it.
func ExampleOptions() {
	// 0   3
	// |\ /|
	// | 2 |
	// |/ \|
	// 1   4
	g := graph.New(5, []graph.Edge{{U: 0, V: 1}, {U: 0, V: 2}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 2, V: 4}, {U: 3, V: 4}})
	for _, budget := range []int{5, 6} {
		r := scc.Solve(context.Background(), g, scc.Options{Options: search.Options{Budget: &budget}})
		fmt.Printf("budget %d: met %v, refuted %v\n", budget, r.Cost <= budget, r.Bound > budget)
	}
	// Output:
	// budget 5: met false, refuted true
	// budget 6: met true, refuted false
}
