package main

import (
	"errors"
	"fmt"

	"example.com/cleave/core/cover"
	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
	"example.com/cleave/formats/lists"
	"example.com/cleave/formats/result"
)

// judgeClusters checks the output of --split: that it is a cluster graph, and that
// joining the copies again gives a solution for the original. Without the
// original it uses the graph that the origins imply, which lacks deleted edges.
func judgeClusters(doc, original *formats.Document, problem result.Problem, claimed result.Result) (*verdict, error) {
	if !problem.Modifies() {
		return nil, errors.New("a cluster graph solves scc, cvs, ecc, cevs or ce; choose one of those for -p")
	}
	shape := judge(doc, result.ECC, claimed.Sets)
	shape.Disjoint()
	shape.compareMarks(doc)

	names := make([]string, doc.Graph.Order())
	for u := range names {
		origin, ok := doc.VertexAttrs.At(u).Get(result.KeyOrigin)
		if !ok && doc.Names.At(int32(u)) != "" {
			return nil, fmt.Errorf("the vertex %q of this cluster graph has no origin; check it as --split wrote it", doc.Names.At(int32(u)))
		}
		names[u] = origin.Value
	}
	joined := original
	if original == nil {
		joined = implied(doc, names)
	}
	index, origins := lists.Index(&joined.Names), make([]int32, len(names))
	copies := make([]int, joined.Graph.Order())
	for u, name := range names {
		var found bool
		if origins[u], found = index[name]; !found {
			shape.Faultf("the original has no vertex %q", name)
			shape.found.Problem, shape.form = problem, "cluster graph"
			return shape, nil
		}
		copies[origins[u]]++
	}
	sets := make(cover.Family, len(claimed.Sets))
	for i, set := range claimed.Sets {
		for _, u := range set {
			sets[i] = append(sets[i], origins[u])
		}
	}

	v := judge(joined, problem, sets)
	v.form = "cluster graph"
	v.absorb(shape)
	for u, count := range copies {
		if want := max(len(v.Holding(int32(u))), 1); count != want {
			v.Faultf("there are %d copies of %q, but its clusters need %d", count, joined.Names.At(int32(u)), want)
		}
	}
	for i, e := range doc.Graph.Edges() {
		if was := joined.Graph.HasEdge(origins[e.U], origins[e.V]); was == isAdded(doc, i) {
			v.Faultf("the edge %q -- %q is wrongly marked, or not marked, as added", doc.Names.At(e.U), doc.Names.At(e.V))
		}
	}
	if original == nil {
		v.found.Clusters = true
		note := "that it comes from the right graph; give --original"
		if problem.Edits() && claimed.Deletions != nil {
			v.found.Deletions, v.found.Cost = claimed.Deletions, new(*v.found.Cost+*claimed.Deletions)
			note = "the deletions, and " + note
		}
		v.unchecked = append(v.unchecked, note)
	}
	return v, nil
}

func isAdded(doc *formats.Document, edge int) bool {
	edit, _ := doc.EdgeAttrs.At(edge).Get(result.KeyEdit)
	return edit.Value == result.Add
}

// implied joins the copies in a cluster graph and drops the added edges.
func implied(doc *formats.Document, origins []string) *formats.Document {
	joined := &formats.Document{Name: doc.Name}
	index := map[string]int32{}
	for _, name := range origins {
		if _, seen := index[name]; !seen {
			index[name] = joined.Names.Append(name)
		}
	}
	var edges []graph.Edge
	for i, e := range doc.Graph.Edges() {
		if !isAdded(doc, i) {
			edges = append(edges, graph.Edge{U: index[origins[e.U]], V: index[origins[e.V]]})
		}
	}
	joined.Graph = graph.New(len(index), edges)
	return joined
}
