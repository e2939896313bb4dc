package result

import (
	"fmt"
	"slices"
	"strings"

	"example.com/cleave/core/graph"
	"example.com/cleave/formats"
)

// KeyWeight is the usual key of an edge's weight.
const KeyWeight = "weight"

// EdgeKey returns the first of some keys that an edge of doc has, in any case and
// as doc spells it, or "" if there is none.
func EdgeKey(doc *formats.Document, keys ...string) string {
	for _, key := range keys {
		for _, attrs := range doc.EdgeAttrs {
			for _, attr := range attrs {
				if len(attr.Key) == len(key) && attr.Value != "" && strings.EqualFold(attr.Key, key) {
					return attr.Key
				}
			}
		}
	}
	return ""
}

// Weights returns the attribute key of each edge, or nil if key is empty. An edge
// that lacks it, or has a value that is no finite number, is an error.
func Weights(doc *formats.Document, key string) ([]Amount, error) {
	switch key {
	case "":
		return nil, nil
	case KeySets, KeyEdit:
		return nil, fmt.Errorf("a result replaces the attribute %s, so it cannot hold the weights; rename it", key)
	}
	weights := make([]Amount, doc.Graph.Size())
	for i, e := range doc.Graph.Edges() {
		attrs := doc.EdgeAttrs.At(i)
		attr, _ := attrs.Get(key)
		weight, ok := ParseAmount(attr.Value)
		if !ok {
			return nil, weightFault(fmt.Sprintf("the edge %q -- %q", doc.Names.At(e.U), doc.Names.At(e.V)), attrs, key)
		}
		weights[i] = weight
	}
	return weights, nil
}

// weightFault says why the attributes of an edge give it no weight. If they have
// another number, it suggests that as the setting WeightKey.
func weightFault(edge string, attrs formats.Attrs, key string) error {
	attr, found := attrs.Get(key)
	if !found && key == KeyWeight {
		attr, _ = attrs.Get("column3") // as an edge list without a header calls a weight that is no number
	}
	if _, ok := ParseAmount(attr.Value); !ok && attr.Value != "" {
		return formats.Errorf(0, "%s has %s=%.40q, which is not a finite number; correct it, or remove the edge",
			edge, key, attr.Value)
	}
	fault := formats.Errorf(0, "%s has no %s; give every edge one", edge, key)
	for _, attr := range slices.Backward(attrs.Without(KeySets)) { // a table's summary comes last
		if _, ok := ParseAmount(attr.Value); ok {
			return fault.With(", or name another attribute, as in %v", formats.Setting{Option: "WeightKey", Value: attr.Key})
		}
	}
	return fault
}

// Apart reports whether the attributes of an edge of a document give it a negative
// weight, so that it stands for a pair that is no edge. The costs may be nil.
func (c *Costs) Apart(attrs formats.Attrs) bool {
	if c == nil || c.WeightKey == "" {
		return false
	}
	attr, _ := attrs.Get(c.WeightKey)
	if !strings.Contains(attr.Value, "-") {
		return false
	}
	weight, _ := ParseAmount(attr.Value)
	return c.units(weight) < 0
}

// apartPairs returns the edges of doc that are [Costs.Apart].
func (c *Costs) apartPairs(doc *formats.Document) (pairs []graph.Edge) {
	if c == nil || c.WeightKey == "" {
		return nil
	}
	for i, e := range doc.Graph.Edges() {
		if c.Apart(doc.EdgeAttrs.At(i)) {
			pairs = append(pairs, e)
		}
	}
	return pairs
}

// Graph returns the graph that a solution modifies: that of doc, less the pairs
// that are [Costs.Apart]. The costs may be nil.
func (c *Costs) Graph(doc *formats.Document) *graph.Graph {
	apart := c.apartPairs(doc)
	if apart == nil {
		return doc.Graph
	}
	edges := make([]graph.Edge, 0, doc.Graph.Size()-len(apart))
	for _, e := range doc.Graph.Edges() {
		if len(apart) > 0 && e == apart[0] {
			apart = apart[1:]
		} else {
			edges = append(edges, e)
		}
	}
	return graph.New(doc.Graph.Order(), edges)
}
