package certificate_test

import (
	"context"
	"fmt"
	"strings"

	"example.com/cleave/core/certificate"
	"example.com/cleave/core/graph"
)

// Each end of a path is in one edge only, so both edges are cliques of every cover.
func Example() {
	path := certificate.Subject{Graph: graph.New(3, []graph.Edge{{U: 0, V: 1}, {U: 1, V: 2}}), Problem: certificate.SCC}
	var steps certificate.Steps
	steps.Add("force", 0, 1)
	steps.Add("force", 2, 1)
	for _, claim := range []int{4, 5} {
		var text strings.Builder
		if err := certificate.Write(&text, path, steps, claim); err != nil {
			panic(err)
		}
		fmt.Println(certificate.NewReader(strings.NewReader(text.String())).Check(context.Background(), path))
	}
	// Output:
	// 4 <nil>
	// 0 line 10: the certificate claims the bound 5, but its steps prove 4
}
