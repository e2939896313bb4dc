package main

import (
	"strconv"

	"example.com/cleave/core/reduction"
	"example.com/cleave/filters/internal/lift"
	"example.com/cleave/formats"
	"example.com/cleave/formats/result"
)

// document returns the target of a reduction of doc, with or without attributes
// on its vertices and edges.
func document(doc *formats.Document, r *reduction.Reduction, attributes bool) *formats.Document {
	source, target := chain[r.Source.Problem], chain[r.Target.Problem]
	if r.Refuted {
		return lift.NoInstance(doc, source, r.Source.Budget, target)
	}
	stale := result.ProblemOf(doc) == result.Critical // universal vertices change what is reducible
	doc = result.Result{Problem: target, Budget: &r.Target.Budget}.On(doc)
	if !attributes {
		doc.VertexAttrs, doc.EdgeAttrs = nil, nil
	}
	out := result.Derive(doc, r.Target.Graph, r.Origin)
	lift.Record(out, source, r.Source.Budget)

	separator := lift.Separator(doc)
	copies := 0
	var name string
	var attrs formats.Attrs
	for v, origin := range r.Origin {
		if v == 0 || origin != r.Origin[v-1] {
			name, attrs = describe(doc, origin, separator, target == result.CEVS)
			copies = 0
			if stale {
				attrs = attrs.Without(result.KeyReducible)
			}
		}
		copies++
		if target == result.CEVS {
			out.Names.Append(name + separator + strconv.Itoa(copies))
		} else {
			out.Names.Append(name)
		}
		if attributes {
			out.VertexAttrs.Set(v, attrs)
		}
	}
	return out
}

// describe returns the name of an origin, and the attributes of the vertices that
// it gives rise to. A universal vertex copies nothing, so it is its own origin.
func describe(doc *formats.Document, origin int32, separator string, copied bool) (string, formats.Attrs) {
	if added := int(origin) - doc.Graph.Order(); added >= 0 {
		name := "u" + separator + strconv.Itoa(added+1)
		return name, formats.Attrs{
			{Key: result.KeyOrigin, Value: name},
			{Key: result.KeyUniversal, Value: "true", Kind: formats.Bool},
		}
	}
	name := doc.Names.At(origin)
	attrs := doc.VertexAttrs.At(int(origin))
	if copied {
		attrs = attrs.With(formats.Attr{Key: result.KeyOrigin, Value: name})
	}
	return name, attrs
}
