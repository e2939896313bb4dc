package graphtest

import (
	"pgregory.net/rapid"

	"example.com/cleave/core/cost"
	"example.com/cleave/core/graph"
)

// Costs draws prices for g: some zero, some far apart, and half the time with a
// weight for each edge, of either sign. Twins then mostly weigh differently.
func Costs(g *graph.Graph) *rapid.Generator[cost.Model] {
	return rapid.Custom(func(t *rapid.T) cost.Model {
		price := rapid.SampledFrom([]int{4, 1, 2, 0, 3, 8, 6, 25})
		prices := cost.Model{Delete: 4, Add: price.Draw(t, "add"), Split: price.Draw(t, "split")}
		if rapid.Bool().Draw(t, "members cost") {
			prices.Member = price.Draw(t, "member")
		}
		if rapid.Bool().Draw(t, "weighted") {
			weight := rapid.SampledFrom([]int{4, 8, 1, 5, -3, 2, 12, 0, 3, -20, 40})
			prices.Weights = rapid.SliceOfN(weight, g.Size(), g.Size()).Draw(t, "weights")
		}
		return prices
	})
}
