package main

import (
	"fmt"

	"example.com/cleave/core/check"
	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

// judgeClusters checks the output of --split: that it is a cluster graph, and that
// joining the copies again gives a solution for the original. Without the
// original it uses the graph that the origins imply, which lacks deleted edges.
func judgeClusters(doc, original *formats.Document, ask asker, claimed result.Result) (*verdict, error) {
	shape := judge(doc, question{problem: result.ECC}, claimed.Sets)
	shape.form = "cluster graph"
	shape.Disjoint()
	shape.compareMarks(doc)

	names, err := originNames(doc)
	if err != nil {
		return nil, err
	}
	joined := original
	if original == nil {
		joined = implied(doc, names, claimed.Costs)
	}
	q, err := ask(joined)
	if err != nil {
		return nil, err
	}
	index := lists.Index(&joined.Names)
	origins := make([]int32, len(names))
	for u, name := range names {
		origin, found := index[name]
		if !found {
			shape.Faultf("the original has no vertex %q", name)
			shape.found.Problem = q.problem
			return shape, nil
		}
		origins[u] = origin
	}
	sets := make(cover.Family, len(claimed.Sets))
	for i, set := range claimed.Sets {
		for _, u := range set {
			sets[i] = append(sets[i], origins[u])
		}
	}

	v := judge(joined, q, sets)
	v.form = shape.form
	v.absorb(shape)
	v.compareCopies(doc, origins, claimed.Costs.Graph(joined))
	if original == nil {
		v.trustDeletions(claimed)
	}
	return v, nil
}

// originNames returns the name of the origin of each vertex of a cluster graph.
func originNames(doc *formats.Document) ([]string, error) {
	names := make([]string, doc.Graph.Order())
	for u := range names {
		origin, ok := doc.VertexAttrs.At(u).Get(result.KeyOrigin)
		if name := doc.Names.At(int32(u)); !ok && name != "" {
			return nil, fmt.Errorf("the vertex %q of this cluster graph has no origin; check it as --split wrote it", name)
		}
		names[u] = origin.Value
	}
	return names, nil
}

// compareCopies requires the cluster graph doc to have a copy of a vertex for each
// of its sets, and to mark just the edges that the graph before it lacked.
func (v *verdict) compareCopies(doc *formats.Document, origins []int32, before *graph.Graph) {
	copies := make([]int, before.Order())
	for _, origin := range origins {
		copies[origin]++
	}
	for u, count := range copies {
		if want := max(len(v.Holding(int32(u))), 1); count != want {
			v.Faultf("there are %d copies of %q, but its clusters need %d", count, v.doc.Names.At(int32(u)), want)
		}
	}
	for i, e := range doc.Graph.Edges() {
		if before.HasEdge(origins[e.U], origins[e.V]) == isAdded(doc, i) {
			v.Faultf("the edge %q -- %q is wrongly marked, or not marked, as added", doc.Names.At(e.U), doc.Names.At(e.V))
		}
	}
}

// trustDeletions takes from the claims what a cluster graph no longer shows: the
// number of deleted edges and, if they had weights, their cost.
func (v *verdict) trustDeletions(claimed result.Result) {
	v.found.Clusters = true
	note := "that it comes from the right graph; give --original"
	if v.problem.Edits() && claimed.Deletions != nil {
		v.found.Deletions = claimed.Deletions
		v.partial = *claimed.Deletions != 0
		note = "the deletions, and " + note
		bill := check.Bill{Cost: v.units}
		if v.costs == nil || v.costs.WeightKey == "" {
			bill.Charge(max(*claimed.Deletions, 0), v.unit().One())
		} else if cost := claimed.CostAmount(); cost != nil && *claimed.Deletions > 0 && v.answers(claimed) {
			bill.Cost = max(bill.Cost, v.unit().Round(*cost))
		}
		v.setCost(bill.Cost)
	}
	v.unchecked = append(v.unchecked, note)
}

func isAdded(doc *formats.Document, edge int) bool {
	edit, _ := doc.EdgeAttrs.At(edge).Get(result.KeyEdit)
	return edit.Value == result.Add
}

// implied joins the copies in a cluster graph and drops the added edges, but for
// those that had a negative weight under the costs.
func implied(doc *formats.Document, origins []string, costs *result.Costs) *formats.Document {
	joined := &formats.Document{Name: doc.Name}
	index := map[string]int32{}
	for _, name := range origins {
		if _, seen := index[name]; !seen {
			index[name] = joined.Names.Append(name)
		}
	}
	var edges []graph.Edge
	var attrs formats.Table
	for i, e := range doc.Graph.Edges() {
		if !isAdded(doc, i) || costs.Apart(doc.EdgeAttrs.At(i)) {
			attrs = append(attrs, doc.EdgeAttrs.At(i))
			edges = append(edges, graph.Edge{U: index[origins[e.U]], V: index[origins[e.V]]})
		}
	}
	joined.Graph = graph.New(len(index), edges)
	for i, e := range edges {
		if e.U != e.V {
			joined.EdgeAttrs.Set(joined.Graph.EdgeIndex(e.U, e.V), attrs[i])
		}
	}
	return joined
}
