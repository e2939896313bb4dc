// Package granularity compares covers that were found at different costs, by the
// minimum description length principle (Rissanen, "Modeling by Shortest Data
// Description", Automatica 14, 1978). The model is that of Karrer and Newman
// ("Stochastic Blockmodels and Community Structure in Networks", Physical Review
// E 83, 2011): a cluster raises the rate of edges above what the degrees predict.
package granularity

import (
	"cmp"
	"math"
	"slices"

	"example.com/cleave/core/cevs/internal/weighted"
	"example.com/cleave/core/cover"
)

// leastRest is the share of the expected edges that is always left to the background.
const leastRest = 0.01

// Length returns how many nats it takes to describe g by way of the clusters, up
// to a constant that depends on g alone. Only edges of positive cost count, and
// no vertex may stand for twins.
//
// Each edge belongs to the smallest cluster that holds it. A cluster costs the
// choice of its members and of its rate. With m edges, where the degrees predict
// E, it saves m·ln(m/E). The edges in no cluster are treated as one more.
func Length(g weighted.Graph, clusters cover.Family) float64 {
	degree := make([]float64, g.Order())
	inside := make([]float64, len(clusters))
	bySize := slices.Clone(clusters)
	slices.SortStableFunc(bySize, func(a, b []int32) int { return cmp.Compare(len(a), len(b)) })
	own := bySize.Memberships(g.Order())
	edges, rest := 0.0, 0.0
	for i, e := range g.Edges() {
		if g.Costs.Weight(i) <= 0 {
			continue
		}
		edges++
		degree[e.U]++
		degree[e.V]++
		if c, found := firstCommon(own[e.U], own[e.V]); found {
			inside[c]++
		} else {
			rest++
		}
	}
	if edges == 0 {
		return 0
	}
	length, unexplained := 0.0, edges
	for c, members := range bySize {
		sum, squares := 0.0, 0.0
		for _, v := range members {
			sum += degree[v]
			squares += degree[v] * degree[v]
		}
		expected := (sum*sum - squares) / (4 * edges)
		unexplained -= expected
		length += logBinomial(g.Order(), len(members)) + math.Log(edges) - saving(inside[c], expected)
	}
	return length - saving(rest, max(unexplained, leastRest*edges))
}

func saving(edges, expected float64) float64 {
	if edges == 0 {
		return 0
	}
	return edges * math.Log(edges/expected)
}

func logBinomial(n, k int) float64 {
	logFactorial := func(x int) float64 {
		value, _ := math.Lgamma(float64(x + 1))
		return value
	}
	return logFactorial(n) - logFactorial(k) - logFactorial(n-k)
}

// firstCommon returns the least number that is in both of two increasing lists.
func firstCommon(a, b []int32) (int32, bool) {
	if len(a) > len(b) {
		a, b = b, a
	}
	for _, x := range a {
		if _, found := slices.BinarySearch(b, x); found {
			return x, true
		}
	}
	return 0, false
}
