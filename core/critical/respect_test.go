package critical_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/critical"
	"example.com/cleave/core/internal/graphtest"
	"example.com/cleave/core/modify"
)

func ExamplePartition_Respect() {
	// The counterexample of Firbas et al., with an optimal cover that cuts {2, 6}.
	//     1 - 2 - 3
	//   / | X | X | \
	// 0 - 7 - 6 - 5 - 4
	g := graphtest.Parse(graphtest.Paper)
	cutting := cover.Family{{0, 1, 2, 7}, {2, 3, 4, 5, 6}}
	p := critical.Cliques(g)
	whole := p.Expand(p.Respect(cutting))
	fmt.Println(whole, modify.New(g, cutting).Counts().Cost(), modify.New(g, whole).Counts().Cost())
	// Output: [[0 1 2 6 7] [2 3 4 5 6]] 6 6
}

func TestRespectCutsNothingAndCostsNoMore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := graphtest.Small(12).Draw(t, "g")
		p := critical.Cliques(g)
		// A good cover leaves no slack to hide a bad choice in, so each round spoils
		// the last one's best by a little.
		sets, best := p.Members, g.Size()
		for seed := range uint64(40) {
			given := graphtest.Spoil(sets, g.Order(), seed)
			whole := p.Expand(p.Respect(given))
			c := check.New(g, whole, nil)
			c.CoverVertices()
			before, after := modify.New(g, given).Counts().Cost(), modify.New(g, whole).Counts().Cost()
			if len(c.Faults) > 0 || len(c.Cut()) > 0 || after > before {
				t.Fatalf("%v costs %d, and becomes %v at %d, with faults %v and cuts %v",
					given, before, whole, after, c.Faults, c.Cut())
			}
			if after <= best {
				sets, best = whole, after
			}
		}
	})
}
