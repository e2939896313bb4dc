// Cvs-kernel shrinks an instance of Cluster Vertex Splitting to at most 3k+3
// vertices, and lifts solutions back. See cvs-kernel(1).
package main

import (
	"example.com/cleave/core/kernel"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/filters/internal/lift"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

func main() {
	tool := frame.New(about)
	budget := tool.Budget("ask whether `K` splits are enough, and apply Rule II as well")
	lift.Filter(tool,
		func(job *frame.Job) (*formats.Document, error) { return shrink(job, budget) },
		func(job *frame.Job, original *formats.Document) (*formats.Document, error) {
			return restore(job, original, budget)
		})
}

// shrink returns the kernel of a job's graph.
func shrink(job *frame.Job, budget *frame.Budget) (*formats.Document, error) {
	k, err := budget.For(job.Doc, result.CVS)
	if err != nil {
		return nil, err
	}
	kern := kernel.New(job.Doc.Graph)
	explain(job, kern, k)
	if k != nil && *k < kern.LowerBound() {
		return lift.NoInstance(job.Doc, result.CVS, *k, result.CVS), nil
	}
	doc := result.Result{Problem: result.CVS, Budget: k, LowerBound: new(kern.LowerBound())}.On(job.Doc)
	if !job.Format().KeepsAttributes() {
		return named(doc, kern), nil
	}
	out := result.Derive(doc, kern.Graph, kern.Vertices)
	out.Names = named(doc, kern).Names
	for v := range kern.Vertices {
		if members := kern.Members(int32(v)); len(members) > 1 {
			out.VertexAttrs.Set(v, out.VertexAttrs.At(v).With(result.Members(doc, members, job.Format() == write.JSON)...))
		}
	}
	return out, nil
}

// named returns the kernel of doc, without attributes on its vertices and edges.
func named(doc *formats.Document, kern *kernel.Kernel) *formats.Document {
	out := &formats.Document{Name: doc.Name, Graph: kern.Graph, Attrs: doc.Attrs}
	for _, v := range kern.Vertices {
		out.Names.Append(doc.Names.At(v))
	}
	return out
}

// explain says, under -v, what each rule did.
func explain(job *frame.Job, kern *kernel.Kernel, k *int) {
	vertices := func(n int) string { return formats.Count(n, "vertex") }
	removed := kern.Removed
	left := vertices(kern.Graph.Order())
	job.Verbosef("dropped %s with no neighbour", vertices(removed.Isolated))
	job.Verbosef("Rule I removed %s from %s, and %s in %s", vertices(removed.Twins),
		formats.Count(removed.Shrunk, "reducible critical clique"),
		vertices(removed.InCliques), formats.Count(removed.Cliques, "complete component"))
	switch {
	case k == nil:
		job.Verbosef("Rule II gives the lower bound %d for the %s left", kern.LowerBound(), left)
	case *k < kern.LowerBound():
		job.Verbosef("Rule II removed the %s left, which is more than 3k = %d; the answer is no", left, 3**k)
	default:
		job.Verbosef("Rule II does not apply to the %s left; it gives the lower bound %d", left, kern.LowerBound())
	}
}
