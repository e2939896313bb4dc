// Package cost prices the modifications that turn a graph into overlapping
// clusters. Prices are whole numbers, in a unit that the caller chooses, so every
// cost and bound is exact.
//
// A family of sets, in which only those of two or more vertices count as
// clusters, costs the sum of:
//
//   - the weight of each edge of positive weight that lies in no cluster;
//   - the size of the weight of each edge of negative weight that lies in one;
//   - Add for each non-edge that lies in one;
//   - Member for each member of each cluster;
//   - Split for each cluster of a vertex after its first.
package cost

import (
	"errors"
	"fmt"

	"example.com/cleave/core/graph"
)

// A Model holds the prices for one graph. In the zero value everything is free;
// [Unit] returns the usual ones.
type Model struct {
	// Weights, if not nil, has a weight for each edge of the graph, by its index.
	// A negative weight marks a pair that is known to be apart, and is no edge.
	Weights []int
	// Delete is the weight of every edge where Weights is nil.
	Delete int
	// Add, Split and Member are as in the package comment.
	Add, Split, Member int
}

// Unit returns the prices of Cluster Editing with Vertex Splitting: one for each
// deletion, addition and split.
func Unit() Model { return Model{Delete: 1, Add: 1, Split: 1} }

// IsUnit reports whether m equals [Unit], with no weights.
func (m Model) IsUnit() bool {
	return m.Weights == nil && m.Delete == 1 && m.Add == 1 && m.Split == 1 && m.Member == 0
}

// Weight returns the weight of the edge with the given index.
func (m Model) Weight(edge int) int {
	if m.Weights == nil {
		return m.Delete
	}
	return m.Weights[edge]
}

// Memberships returns what a vertex pays for lying in so many clusters.
func (m Model) Memberships(clusters int) int {
	return m.Member*clusters + m.Split*max(0, clusters-1)
}

// MaxTotal limits the sums that [Model.Validate] forms. Below it they are exact
// in floating point, with room to spare.
const MaxTotal = 1 << 50

// ErrTooLarge is the error for prices whose total passes [MaxTotal].
var ErrTooLarge = errors.New("the weights and costs add up to more than can be counted exactly")

// Validate reports why m cannot price g, or returns nil. No price but a weight
// may be negative. The sizes of the weights, and an addition, a split and a
// membership for each vertex and for each end of an edge, must together be at
// most [MaxTotal].
func (m Model) Validate(g *graph.Graph) error {
	if m.Weights != nil && len(m.Weights) != g.Size() {
		return fmt.Errorf("%d weights for %d edges", len(m.Weights), g.Size())
	}
	prices := []struct {
		name  string
		value int
	}{{"a deletion", m.Delete}, {"an addition", m.Add}, {"a split", m.Split}, {"a membership", m.Member}}
	for _, price := range prices {
		if price.value < 0 {
			return fmt.Errorf("the cost of %s is negative", price.name)
		}
	}
	total := (float64(m.Add) + float64(m.Split) + float64(m.Member)) * float64(g.Order()+2*g.Size())
	for edge := range g.Size() {
		weight := float64(m.Weight(edge))
		total += max(weight, -weight)
	}
	if total > MaxTotal {
		return ErrTooLarge
	}
	return nil
}
