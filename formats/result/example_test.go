package result_test

import (
	"context"
	"fmt"

	"example.com/cleave/core/graph"
	"example.com/cleave/core/scc"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

func ExampleResult_On() {
	// Ann - Bo - Cy
	doc := &formats.Document{
		Graph: graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}),
		Names: formats.NamesOf("Ann", "Bo", "Cy"),
	}
	found := scc.Solve(context.Background(), doc.Graph, scc.Options{})
	doc = result.Solved(result.SCC, found.Result, new(3)).On(doc)
	for _, attr := range doc.Attrs {
		fmt.Printf("%s=%s\n", attr.Key, attr.Value)
	}
	fmt.Println("Bo is in the sets", result.MarksOf(doc).Vertex(1))
	// Output:
	// problem=scc
	// cost=4
	// lower_bound=4
	// status=optimal
	// k=3
	// answer=no
	// Bo is in the sets [0 1]
}
