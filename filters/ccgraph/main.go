// Ccgraph writes the critical clique graph: one vertex for each class of vertices
// with the same closed neighbourhood. See ccgraph(1).
package main

import (
	"slices"
	"strconv"

	"example.com/cleave/core/critical"
	"example.com/cleave/filters/internal/frame"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
	"example.com/cleave/formats/write"
)

func main() {
	tool := frame.New(about)
	annotate := tool.Flags().Bool("annotate", false, "mark the critical cliques on the input graph instead")

	tool.Filter(func(job *frame.Job) (*formats.Document, error) {
		format := job.Format()
		c := classesOf(job.Doc)
		job.Verbosef("%s, of which %d reducible", formats.Count(len(c.Members), "critical clique"), c.countReducible())
		if *annotate || job.ShowsSets() {
			return c.annotated(format), nil
		}
		return c.quotient(format, job.Plain()), nil
	})
}

// classes are the critical cliques of a document.
type classes struct {
	critical.Partition
	doc       *formats.Document
	reducible []bool
}

func classesOf(doc *formats.Document) classes {
	p := critical.Cliques(doc.Graph)
	return classes{p, doc, p.Reducibles()}
}

func (c classes) countReducible() (count int) {
	for _, reducible := range c.reducible {
		if reducible {
			count++
		}
	}
	return count
}

func (c classes) mark(class int32) formats.Attr {
	return formats.Attr{Key: result.KeyReducible, Value: strconv.FormatBool(c.reducible[class]), Kind: formats.Bool}
}

// annotated returns the input graph with the classes as its sets.
func (c classes) annotated(format write.Format) *formats.Document {
	out := result.Result{Problem: result.Critical, Sets: c.Members}.On(c.doc)
	if format.KeepsAttributes() {
		marked := make(formats.Table, len(c.Class))
		for v, class := range c.Class {
			marked[v] = out.VertexAttrs.At(v).With(c.mark(class))
		}
		out.VertexAttrs = marked
	}
	return out
}

// quotient returns the critical clique graph. A class has the name of its first
// member and the attributes on which all its members agree.
func (c classes) quotient(format write.Format, plain bool) *formats.Document {
	doc := result.Result{Problem: result.Critical}.On(c.doc)
	out := &formats.Document{Name: doc.Name, Graph: c.Graph, Attrs: doc.Attrs}
	for _, members := range c.Members {
		out.Names.Append(doc.Names.At(members[0]))
	}
	if !format.KeepsAttributes() {
		return out
	}
	out.VertexAttrs = make(formats.Table, len(c.Members))
	for class, members := range c.Members {
		attrs := agreed(doc.VertexAttrs, members)
		if format == write.DOT && !plain && len(members) > 1 {
			attrs = attrs.With(result.MembersLabel(doc, members))
		}
		out.VertexAttrs[class] = attrs.With(append(result.Members(doc, members, format == write.JSON), c.mark(int32(class)))...)
	}
	if len(doc.EdgeAttrs) > 0 {
		for i, e := range c.Graph.Edges() {
			out.CopyEdge(i, doc, c.Members[e.U][0], c.Members[e.V][0]) // for the order of its ends
			out.EdgeAttrs.Set(i, agreed(doc.EdgeAttrs, c.edgesBetween(e.U, e.V)))
		}
	}
	return out
}

// edgesBetween returns the edges of the input that join two adjacent classes.
func (c classes) edgesBetween(a, b int32) (edges []int32) {
	for _, u := range c.Members[a] {
		for _, v := range c.Members[b] {
			edges = append(edges, int32(c.doc.Graph.EdgeIndex(u, v)))
		}
	}
	return edges
}

// agreed returns the attributes that all the items have, with the same value.
func agreed(table formats.Table, items []int32) formats.Attrs {
	attrs := table.At(int(items[0]))
	for _, item := range items[1:] {
		other := table.At(int(item))
		attrs = slices.DeleteFunc(slices.Clone(attrs), func(attr formats.Attr) bool { return !slices.Contains(other, attr) })
	}
	return attrs
}
