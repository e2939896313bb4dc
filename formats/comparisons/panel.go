package comparisons

import (
	"example.com/cleave/core/graph"
	"example.com/cleave/core/letters"
)

// A Panel is a family of treatments that were all compared with one another.
type Panel struct {
	// Name distinguishes the panel from others in its input, as "wool=A" does.
	Name string
	// Treatments are in the order of the input.
	Treatments []string
	// Untested are the treatments with nothing but NA, which take no part.
	Untested []string
	// Means holds a mean for each treatment, or is nil.
	Means []float64
	// Source describes what was recognised: the layout and the columns.
	Source string
	// OrderDoubt says why the table's differences or statistics do not order the
	// treatments. It is empty if they do, or if the table has none.
	OrderDoubt string

	keys []key
	// title is the line above its table.
	title string
	// For treatments u and v, at u*len(Treatments)+v:
	differ []bool
	above  []bool // u is higher than v; nil if the table does not say
}

// Differ reports whether two treatments differ significantly.
func (p *Panel) Differ(u, v int32) bool { return p.differ[int(u)*len(p.Treatments)+int(v)] }

// Order returns the treatments from the highest to the lowest, by their means
// and, where those are equal or unknown, by the table's differences. With neither,
// it returns the order of the input and false.
func (p *Panel) Order() (order []int32, ranked bool) {
	n := len(p.Treatments)
	return letters.Rank(n, func(u, v int32) bool {
		if p.Means != nil && p.Means[u] != p.Means[v] {
			return p.Means[u] > p.Means[v]
		}
		return p.above != nil && p.above[int(u)*n+int(v)]
	}), p.Means != nil || p.above != nil
}

// Alike returns the graph that joins the treatments that do not differ. Its
// vertex i is treatment order[i].
func (p *Panel) Alike(order []int32) *graph.Graph {
	var edges []graph.Edge
	for i, u := range order {
		for j, v := range order[:i] {
			if !p.Differ(u, v) {
				edges = append(edges, graph.Edge{U: int32(j), V: int32(i)})
			}
		}
	}
	return graph.New(len(order), edges)
}
